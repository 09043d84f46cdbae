/* Wave components that the library owns. */
#ifndef WTI_CORE_COMPONENTS_H
#define WTI_CORE_COMPONENTS_H

#include "core/arena.h"

typedef struct wti_components {
    size_t count;
    double *amplitude, *omega, *wavenumber, *heading, *phase;
} wti_components;

wt_status wti_allocate_components(wti_arena *arena, size_t count, wti_components *components);

/* Checks the caller's components. */
wt_status wti_read_components(const wt_components *components, wt_components *checked);

/* Checks the caller's arrays, and that they hold `count` components. */
wt_status wti_read_component_arrays(const wt_component_arrays *out, size_t count,
                                    wt_component_arrays *checked);

wt_status wti_export_components(const wti_components *components, const wt_component_arrays *out);

/* Copies n values; a null source means zeros, and a null target is skipped. */
void wti_copy_values(double *target, const double *source, size_t n);

#endif

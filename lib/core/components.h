/* Wave components that the library owns. */
#ifndef WTI_CORE_COMPONENTS_H
#define WTI_CORE_COMPONENTS_H

#include "core/arena.h"

typedef struct wti_components {
    size_t count;
    double *amplitude, *omega, *wavenumber, *heading, *phase;
    bool by_frequency; /* omega is given, and the wavenumber follows from it */
} wti_components;

wt_status wti_allocate_components(wti_arena *arena, size_t count, wti_components *components);

/* Checks and copies the caller's components. Of omega and wavenumber, the one not given is left
 * zero. Null amplitudes are refused, unless `unit_amplitudes` lets them mean 1. */
wt_status wti_read_components(wti_arena *arena, const wt_components *components,
                              bool unit_amplitudes, wti_components *copy);

/* Checks the caller's arrays, and that they hold `count` components. */
wt_status wti_read_component_arrays(const wt_component_arrays *out, size_t count,
                                    wt_component_arrays *checked);

wt_status wti_export_components(const wti_components *components, const wt_component_arrays *out);

/* Copies n values; a null source means zeros, and a null target is skipped. */
void wti_copy_values(double *target, const double *source, size_t n);

#endif

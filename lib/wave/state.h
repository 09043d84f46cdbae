/* The wave-state handle. */
#ifndef WTI_WAVE_STATE_H
#define WTI_WAVE_STATE_H

#include "third_order/loads.h"
#include "wave/bound_terms.h"

struct wt_wave {
    wti_arena arena;
    wt_water water;
    wt_wave_options options; /* without the caller's pointers */
    wt_wall wall;            /* only its place */
    wti_isa isa;

    wti_components components;
    wti_colours colours;      /* above order 1 */
    double *shift, *harmonic; /* of each component, at order 3 */
    wt_wave_report report;    /* only its nonlinear part */

    wti_free_terms free;
    wti_bound_terms bound;
    double level; /* the elevation due to components with k = 0 */
    wti_load mean_load;
    double film; /* a point this far above the surface is still wet, so that rounding never dries z
                    = eta */
};

/* Lays out the terms of a state whose components are in place. `wall` may be null. */
wt_status wti_build_linear(wt_wave *wave);
wt_status wti_build_nonlinear(wt_wave *wave, const wt_wall *wall, const wti_progress *progress);

#endif

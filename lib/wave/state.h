/* The wave-state handle. */
#ifndef WTI_WAVE_STATE_H
#define WTI_WAVE_STATE_H

#include "wave/free_terms.h"

#include <wavetheory/wave.h>

struct wt_wave {
    wti_arena arena;
    wt_water water;
    wt_wave_options options;
    wti_isa isa;
    wti_components components;
    wti_free_terms free;
    double level; /* the elevation due to components with k = 0 */
    double film;  /* a point this far above the surface is still wet, so that rounding never dries z
                     = eta */
};

#endif

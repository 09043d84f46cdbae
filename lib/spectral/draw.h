/* Drawing components from a spectrum. */
#ifndef WTI_SPECTRAL_DRAW_H
#define WTI_SPECTRAL_DRAW_H

#include "core/components.h"

#include <wavetheory/spectrum.h>

/* Allocates and fills all of `components` but the wavenumbers. */
wt_status wti_draw(wti_arena *arena, const wt_spectrum *spectrum, const wt_draw_options *draw,
                   wti_components *components, wt_draw_report *report);

#endif

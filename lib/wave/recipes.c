/* Wave states whose components the library works out. */
#include "spectral/draw.h"

#include <wavetheory/wave.h>

/* Makes the state and frees the scratch memory. `prepared` is the outcome of filling `c`. */
static wt_status finish(wt_status prepared, wti_arena *scratch, const wti_components *c,
                        const wt_water *water, const wt_wave_options *options, wt_wave **wave)
{
    const wt_components components = {.size = sizeof components,
                                      .count = c->count,
                                      .amplitude = c->amplitude,
                                      .omega = c->omega,
                                      .wavenumber = c->omega ? NULL : c->wavenumber,
                                      .heading = c->heading,
                                      .phase = c->phase};
    const wt_status status =
        prepared == WT_OK ? wt_wave_create(water, &components, options, wave) : prepared;
    wti_arena_free(scratch);
    return status;
}

wt_status wt_wave_create_sea(const wt_water *water, const wt_spectrum *spectrum,
                             const wt_draw_options *draw, const wt_wave_options *options,
                             wt_wave **wave)
{
    WTI_CLEAR_HANDLE(wave);
    wti_arena scratch = {0};
    wti_components c = {0};
    wt_draw_report report;
    return finish(wti_draw(&scratch, spectrum, draw, &c, &report), &scratch, &c, water, options,
                  wave);
}

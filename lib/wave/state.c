#include "wave/state.h"

#include "core/check.h"
#include "core/numeric.h"
#include "core/parallel.h"
#include "core/sized.h"
#include "core/water.h"
#include "linear/dispersion.h"

static wt_status read_options(const wt_wave_options *options, wt_wave_options *checked)
{
    WTI_TRY(WTI_READ_OPTIONS(options, checked));
    if (checked->order == 0)
        checked->order = 1;
    WTI_TRY(wti_check_choice("options.order", checked->order, 1, 1));
    WTI_TRY(wti_check_choice("options.stretching", checked->stretching, WT_STRETCHING_NONE,
                             WT_STRETCHING_EXTRAPOLATED));
    WTI_TRY(wti_check_choice("options.above_surface", checked->above_surface, WT_ABOVE_ZERO,
                             WT_ABOVE_CONTINUED));
    WTI_TRY(wti_default_value("options.ramp_time", &checked->ramp_time, 0.0, WTI_POSITIVE));
    return wti_check_threads(&checked->threads);
}

static wt_status build_terms(wt_wave *wave)
{
    const wti_components *c = &wave->components;
    wti_free_wave *waves = WTI_NEW(&wave->arena, wti_free_wave, c->count);
    WTI_TRY(wti_arena_status(&wave->arena));
    size_t n = 0;
    for (size_t j = 0; j < c->count; j++) {
        const double a = c->amplitude[j], k = c->wavenumber[j],
                     sigma = wti_intrinsic_frequency(&wave->water, k);
        const double restoring = wave->water.gravity * (1.0 + wti_capillarity(&wave->water, k));
        if (k < WTI_TINY * WTI_TINY)
            wave->level += a * cos(c->phase[j]);
        else if (a > 0.0)
            waves[n++] = (wti_free_wave){k, c->heading[j],        c->omega[j], sigma, c->phase[j],
                                         a, a * restoring / sigma};
    }
    double power = wti_square(wave->level);
    for (size_t j = 0; j < n; j++)
        power += wti_square(waves[j].elevation);
    wave->film = 2e-11 * sqrt(power);
    WTI_TRY(wti_build_free_terms(&wave->arena, wave->water.depth, n, waves, &wave->free));
    wti_release(&wave->arena, waves);
    return WT_OK;
}

static wt_status build(wt_wave *wave, const wt_water *water, const wt_components *components,
                       const wt_wave_options *options)
{

    WTI_TRY(wti_read_water(water, &wave->water));
    WTI_TRY(read_options(options, &wave->options));
    WTI_TRY(wti_read_components(&wave->arena, components, false, &wave->components));
    WTI_TRY(wti_complete_components(&wave->water, &wave->components));
    wave->isa = wti_best_isa();
    return build_terms(wave);
}

wt_status wt_wave_create(const wt_water *water, const wt_components *components,
                         const wt_wave_options *options, wt_wave **wave)
{
    WTI_CLEAR_HANDLE(wave);
    wt_wave *made = wti_new_handle(sizeof *made);
    if (!made)
        return WT_ERR_MEMORY;
    const wt_status status = build(made, water, components, options);
    if (status == WT_OK)
        *wave = made;
    else
        wt_wave_free(made);
    return status;
}

void wt_wave_free(wt_wave *wave)
{
    if (wave)
        wti_arena_free(&wave->arena);
}

size_t wt_wave_count(const wt_wave *wave)
{
    return wave ? wave->components.count : 0;
}

wt_status wt_wave_components(const wt_wave *wave, const wt_component_arrays *out)
{
    WTI_REQUIRE(wave);
    return wti_export_components(&wave->components, out);
}

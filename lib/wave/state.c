#include "wave/state.h"

#include "core/check.h"
#include "core/numeric.h"
#include "core/parallel.h"
#include "core/sized.h"
#include "core/water.h"
#include "linear/dispersion.h"

#include <wavetheory/linear.h>

static wt_status read_options(const wt_wave_options *options, wt_wave_options *checked)
{
    WTI_TRY(WTI_READ_OPTIONS(options, checked));
    if (checked->order == 0)
        checked->order = 1;
    WTI_TRY(wti_check_choice("options.order", checked->order, 1, 1));
    return wti_check_threads(&checked->threads);
}

static wt_status copy_components(wt_wave *wave, const wt_components *given)
{
    wti_components *own = &wave->components;
    const size_t n = given->count;
    WTI_TRY(wti_allocate_components(&wave->arena, n, own));
    wti_copy_values(own->amplitude, given->amplitude, n);
    wti_copy_values(own->omega, given->omega, n);
    wti_copy_values(own->wavenumber, given->wavenumber, n);
    wti_copy_values(own->heading, given->heading, n);
    wti_copy_values(own->phase, given->phase, n);
    if (given->omega)
        return wt_linear_wavenumbers(&wave->water, n, own->omega, own->wavenumber);
    for (size_t j = 0; j < n; j++)
        own->omega[j] = wti_intrinsic_frequency(&wave->water, own->wavenumber[j]);
    return WT_OK;
}

static wt_status build_terms(wt_wave *wave)
{
    const wti_components *c = &wave->components;
    wti_free_wave *waves = WTI_NEW(&wave->arena, wti_free_wave, c->count);
    WTI_TRY(wti_arena_status(&wave->arena));
    size_t n = 0;
    for (size_t j = 0; j < c->count; j++) {
        const double a = c->amplitude[j], k = c->wavenumber[j], sigma = c->omega[j];
        if (k < WTI_TINY * WTI_TINY)
            wave->level += a * cos(c->phase[j]);
        else if (a > 0.0)
            waves[n++] = (wti_free_wave){k,
                                         c->heading[j],
                                         c->omega[j],
                                         sigma,
                                         c->phase[j],
                                         a,
                                         a * wave->water.gravity / sigma};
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
    wt_components given;
    WTI_TRY(wti_read_water(water, &wave->water));
    WTI_TRY(read_options(options, &wave->options));
    WTI_TRY(wti_read_components(components, &given));
    WTI_TRY(copy_components(wave, &given));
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

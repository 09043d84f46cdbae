/* How near a wave state is to the limits of its theory. */
#include "core/numeric.h"
#include "core/sized.h"
#include "linear/dispersion.h"
#include "wave/state.h"

wt_status wt_wave_assess(const wt_wave *wave, wt_wave_report *report)
{
    WTI_REQUIRE(wave);
    const wt_water *water = &wave->water;
    const wti_components *c = &wave->components;
    double total = 0.0, power = 0.0, moment = 0.0;
    for (size_t j = 0; j < c->count; j++) {
        const double a = c->wavenumber[j] > 0.0 ? c->amplitude[j] : 0.0;
        total += a;
        power += a * a;
        moment += a * a * wti_intrinsic_frequency(water, c->wavenumber[j]);
    }
    wt_wave_report result = wave->report;
    if (moment > 0.0) {
        double k = 0.0;
        WTI_TRY(wti_wavenumber(water, 0.0, moment / power, &k));
        const double miche_limit = 0.142 * wti_depth_factor(water, k);
        result.height = wti_min(2.0 * total, 4.0 * sqrt(0.5 * power));
        result.wavelength = WTI_TWO_PI / k;
        result.steepness = result.height / result.wavelength;
        result.ursell = result.height / water->depth * wti_square(result.wavelength / water->depth);
        result.breaking = result.steepness / miche_limit;
    }
    return WTI_WRITE(report, &result);
}

/* Measured spectra. */
#include "core/check.h"
#include "core/numeric.h"
#include "core/sized.h"
#include "spectral/spectrum.h"

size_t wti_find_bin(const wti_bins *bins, double omega)
{
    return wti_count_up_to(bins->edge + 1, bins->count - 1, omega);
}

double wti_bins_integral(const wti_bins *bins, int order, double from, double to,
                         wti_function *weight, void *context)
{
    double sum = 0.0;
    for (size_t i = wti_find_bin(bins, from); i < bins->count && bins->edge[i] < to; i++) {
        const double lower = bins->edge[i], upper = bins->edge[i + 1], omega = bins->omega[i];
        const double share = (wti_min(to, upper) - wti_max(from, lower)) / (upper - lower);
        /* A bin at zero frequency has variance, but no period for a negative moment to weigh. */
        if (!(share > 0.0) || (omega == 0.0 && order < 0))
            continue;
        sum += share * bins->density[i] * bins->width[i] * (order == 0 ? 1.0 : pow(omega, order)) *
               (weight ? weight(omega, context) : 1.0);
    }
    return sum;
}

static wt_status check_bins(const wt_spectrum_bins *bins)
{
    const size_t n = bins->count;
    WTI_TRY(wti_check_count("bins.count", n, WTI_MAX_COMPONENTS));
    if (n < (bins->width ? 1U : 2U))
        return WTI_FAIL(WT_ERR_ARGUMENT, "bins.count is %zu; give two bins, or one and its width",
                        n);
    WTI_TRY(wti_check_array("bins.omega", n, bins->omega, WTI_NOT_NEGATIVE));
    WTI_TRY(wti_check_array("bins.density", n, bins->density, WTI_NOT_NEGATIVE));
    WTI_TRY(wti_check_optional_array("bins.width", n, bins->width, WTI_POSITIVE));
    for (size_t i = 1; i < n; i++)
        if (!(bins->omega[i] > bins->omega[i - 1] * (1.0 + 1e-14)))
            return WTI_FAIL(WT_ERR_ARGUMENT,
                            "bins.omega[%zu] is %g after %g; the frequencies must rise", i,
                            bins->omega[i], bins->omega[i - 1]);
    return WT_OK;
}

/* Neighbours share an edge: midway, or in the ratio of their widths where those are given. */
static void place_edges(wti_bins *bins, const double *width)
{
    const size_t last = bins->count - 1;
    const double *omega = bins->omega;
    for (size_t i = 1; i <= last; i++) {
        const double share = width ? width[i - 1] / (width[i - 1] + width[i]) : 0.5;
        bins->edge[i] = omega[i - 1] + share * (omega[i] - omega[i - 1]);
    }
    bins->edge[0] = omega[0] - 0.5 * (width ? width[0] : omega[1] - omega[0]);
    bins->edge[last + 1] =
        omega[last] + 0.5 * (width ? width[last] : omega[last] - omega[last - 1]);
    for (size_t i = 0; i <= last; i++)
        bins->width[i] = width ? width[i] : bins->edge[i + 1] - bins->edge[i];
    bins->edge[0] = wti_max(bins->edge[0], 0.0);
}

static wt_status copy_bins(wti_arena *arena, const wt_spectrum_bins *given, wti_bins *bins)
{
    const size_t n = given->count;
    *bins = (wti_bins){
        .count = n,
        .omega = wti_duplicate(arena, given->omega, n, sizeof(double)),
        .density = wti_duplicate(arena, given->density, n, sizeof(double)),
        .width = WTI_NEW(arena, double, n),
        .edge = WTI_NEW(arena, double, n + 1),
    };
    WTI_TRY(wti_arena_status(arena));
    place_edges(bins, given->width);
    return WT_OK;
}

wt_status wt_spectrum_create_measured(const wt_spectrum_bins *bins, wt_spectrum **spectrum)
{
    WTI_CLEAR_HANDLE(spectrum);
    wt_spectrum_bins given;
    WTI_TRY(WTI_READ_ARRAYS(bins, &given));
    WTI_TRY(check_bins(&given));
    WTI_TRY(wti_new_spectrum(1, spectrum));
    return wti_finish_spectrum(copy_bins(&(*spectrum)->arena, &given, &(*spectrum)->parts[0].bins),
                               spectrum);
}

/* Bluestein's convolution on GSL's radix-2 transform, which alone needs no allocation of GSL's
 * and is never quadratic. */
#include "core/fourier.h"

#include <gsl/gsl_fft_complex.h>
#include <math.h>

wt_status wti_plan_dft(wti_arena *arena, size_t n, wti_dft *plan)
{
    *plan = (wti_dft){.n = n, .padded = 1};
    if ((n & (n - 1)) == 0)
        return WT_OK;
    while (plan->padded < 2 * n)
        plan->padded *= 2;
    plan->chirp = WTI_NEW(arena, double complex, n);
    plan->filter = WTI_NEW(arena, double complex, plan->padded);
    plan->work = WTI_NEW(arena, double complex, plan->padded);
    WTI_TRY(wti_arena_status(arena));
    for (size_t j = 0; j < n; j++) {
        plan->chirp[j] = cexp(-I * M_PI * (double)((uint64_t)j * j % (2 * n)) / (double)n);
        plan->filter[j] = plan->filter[(plan->padded - j) % plan->padded] = conj(plan->chirp[j]);
    }
    gsl_fft_complex_radix2_forward((double *)plan->filter, 1, plan->padded);
    return WT_OK;
}

void wti_run_dft(const wti_dft *plan, double complex *values)
{
    if (!plan->chirp) {
        gsl_fft_complex_radix2_forward((double *)values, 1, plan->n);
        return;
    }
    for (size_t j = 0; j < plan->padded; j++)
        plan->work[j] = j < plan->n ? values[j] * plan->chirp[j] : 0.0;
    gsl_fft_complex_radix2_forward((double *)plan->work, 1, plan->padded);
    for (size_t j = 0; j < plan->padded; j++)
        plan->work[j] *= plan->filter[j];
    gsl_fft_complex_radix2_inverse((double *)plan->work, 1, plan->padded);
    for (size_t j = 0; j < plan->n; j++)
        values[j] = plan->work[j] * plan->chirp[j];
}

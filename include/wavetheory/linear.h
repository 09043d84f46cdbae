/** @file
 * Linear wave theory. The formulas are in @ref linear. */
#ifndef WAVETHEORY_LINEAR_H
#define WAVETHEORY_LINEAR_H

#include <wavetheory/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Solve the dispersion relation omega^2 = g k tanh(k h), to rounding at any depth.
 *
 * @param[in]  water  The water.
 * @param[in]  n      Number of frequencies.
 * @param[in]  omega  [n] frequencies in rad/s, not negative. Zero gives zero.
 * @param[out] k      [n] wavenumbers in rad/m; may be the same array as @p omega.
 * @since 1.0
 */
WT_API wt_status wt_linear_wavenumbers(const wt_water *water, size_t n, const double *omega,
                                       double *k);

#ifdef __cplusplus
}
#endif
#endif

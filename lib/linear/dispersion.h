/* The dispersion relation. */
#ifndef WTI_LINEAR_DISPERSION_H
#define WTI_LINEAR_DISPERSION_H

#include "core/cpu.h"
#include "core/status.h"

/* Solves omega^2 = g k tanh kh for checked input. `k` may be `omega`. */
typedef void wti_wavenumber_kernel(double depth, double gravity, size_t n, const double *omega,
                                   double *k);
WTI_DECLARE_KERNEL(wti_wavenumber_kernel, wti_gravity_wavenumbers);

double wti_gravity_wavenumber(double depth, double gravity, double omega);

/* tanh kh, also for k = 0 in infinite depth. */
double wti_depth_factor(const wt_water *water, double k);

/* The frequency sigma seen from the moving water. */
double wti_intrinsic_frequency(const wt_water *water, double k);

#endif

/* The dispersion relation sigma^2 = g k (1 + b) tanh kh, omega = sigma + k.U. */
#ifndef WTI_LINEAR_DISPERSION_H
#define WTI_LINEAR_DISPERSION_H

#include "core/components.h"
#include "core/cpu.h"

/* Solves omega^2 = g k tanh kh for checked input. `k` may be `omega`. */
typedef void wti_wavenumber_kernel(double depth, double gravity, size_t n, const double *omega,
                                   double *k);
WTI_DECLARE_KERNEL(wti_wavenumber_kernel, wti_gravity_wavenumbers);

/* With neither tension nor current. */
double wti_gravity_wavenumber(const wt_water *water, double omega);

/* tanh kh, also for k = 0 in infinite depth. */
double wti_depth_factor(const wt_water *water, double k);

/* b = Ts k^2 / (rho g) */
double wti_capillarity(const wt_water *water, double k);

/* 1 - cg/c, which keeps its digits in shallow water. */
double wti_group_deficit(const wt_water *water, double k);

/* These are seen from the moving water, for k > 0. */
double wti_intrinsic_frequency(const wt_water *water, double k);
double wti_group_speed(const wt_water *water, double k);

/* Where cg is least: infinite without tension, and 0 below the critical depth. */
double wti_slowest_group_wavenumber(const wt_water *water);

/* The ordinary root, with `current` the part of the current along the wave vector. */
wt_status wti_wavenumber(const wt_water *water, double current, double omega, double *k);

/* Works out whichever of omega and the wavenumber was not given. */
wt_status wti_complete_components(const wt_water *water, wti_components *components);

/* Checks and completes the input of a call that treats each component as a wave of its own. */
wt_status wti_read_waves(wti_arena *arena, const wt_water *water, const wt_components *components,
                         wt_water *checked, wti_components *waves);

#endif

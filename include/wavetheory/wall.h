/** @file
 * Loads on a vertical wall. See @ref nonlinear.
 *
 * The wall is that of the state's options, or else y = 0 with the water in y > 0. Positions are
 * distances along it. Loads are in closed form at the state's order, less their still-water
 * values, and positive when they push the wall. Moments are about the toe.
 *
 * Any output may be null. WT_ERR_RANGE refuses a moment in infinite depth, a force that is
 * unbounded there (normal incidence at order 2 or 3), and a current that crosses the wall. */
#ifndef WAVETHEORY_WALL_H
#define WAVETHEORY_WALL_H

#include <wavetheory/wave.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Force (N/m) and moment (N m/m) per metre at @p n positions @p x, at time @p t. @since 1.0 */
WT_API wt_status wt_wave_wall_load(const wt_wave *wave, size_t n, const double *x, double t,
                                   double *force, double *moment);

/** The same at the times t0 + i dt. Outputs are [steps][n]. @since 1.0 */
WT_API wt_status wt_wave_wall_series(const wt_wave *wave, size_t n, const double *x, double t0,
                                     double dt, size_t steps, double *force, double *moment);

/**
 * The total force (N) and moment (N m) on a caisson that runs from @p x to x + @p length, at the
 * times t0 + i dt. Outputs are [steps].
 * @since 1.0
 */
WT_API wt_status wt_wave_caisson_series(const wt_wave *wave, double x, double length, double t0,
                                        double dt, size_t steps, double *force, double *moment);

/** Gauge pressure (Pa) on the wall at position @p x, at @p n heights @p z. @since 1.0 */
WT_API wt_status wt_wave_wall_pressure(const wt_wave *wave, double x, size_t n, const double *z,
                                       double t, double *pressure);

/**
 * The highest and lowest elevation (m) at @p n positions @p x, from @p t0 to t0 + @p duration.
 * Over one period their difference is the wave height at the wall.
 * @since 1.0
 */
WT_API wt_status wt_wave_wall_height(const wt_wave *wave, size_t n, const double *x, double t0,
                                     double duration, double *crest, double *trough);

#ifdef __cplusplus
}
#endif
#endif

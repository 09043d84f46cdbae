/** @file
 * The inside of a second- or third-order wave state. See @ref nonlinear. */
#ifndef WAVETHEORY_NONLINEAR_H
#define WAVETHEORY_NONLINEAR_H

#include <wavetheory/wave.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The caller's arrays for the bound waves. A null array is skipped.
 *
 * A bound wave adds amplitude cos(theta) to the elevation, where theta is the signed sum of its
 * components' phases. With A the product of their amplitudes, it adds
 * potential_transfer A cosh K(z+h) / cosh Kh sin(theta) to the potential.
 * @since 1.0
 */
typedef struct wt_bound_waves {
    size_t size;                /**< `sizeof(wt_bound_waves)`. */
    size_t capacity;            /**< Length of each array; at least wt_wave_bound_count(). */
    int32_t *components;        /**< [][3] counted from 1; negative if subtracted; 0 if unused. */
    double *omega;              /**< The signed sum of the true frequencies, in rad/s. */
    double *wavenumber;         /**< K, the length of the summed wave vector, in rad/m. */
    double *amplitude;          /**< In m, with a sign; 0 for a triple that was omitted. */
    double *elevation_transfer; /**< amplitude / A: Yang and Huang's G. */
    double *potential_transfer; /**< Their F cosh Kh. */
    double *detuning;           /**< |W^2 - g K tanh Kh| / (W^2 + g K tanh Kh); 0 is resonance. */
} wt_bound_waves;

/** The number of bound waves; 0 at order 1, or for null. @since 1.0 */
WT_API size_t wt_wave_bound_count(const wt_wave *wave);

/**
 * List the bound waves, pairs first. Components with one wave vector count as the first of them,
 * with their combined amplitude and phase.
 * @since 1.0
 */
WT_API wt_status wt_wave_bound_waves(const wt_wave *wave, const wt_bound_waves *out);

/** The caller's arrays for what order 3 does to each component. Null is skipped. @since 1.0 */
typedef struct wt_corrections {
    size_t size;          /**< `sizeof(wt_corrections)`. */
    size_t capacity;      /**< Length of each array; at least wt_wave_count(). */
    double *linear_omega; /**< sigma, from the linear dispersion relation, in rad/s. */
    double *omega_shift;  /**< The true frequency less sigma and k.U, in rad/s. */
    /** The first harmonic of the elevation is a (1 + this) by the potential convention; that of
     * the potential is (1 - this) g a / sigma by the other. */
    double *harmonic;
} wt_corrections;

/** Read each component's corrections, which are zero below order 3. @since 1.0 */
WT_API wt_status wt_wave_corrections(const wt_wave *wave, const wt_corrections *out);

#ifdef __cplusplus
}
#endif
#endif

/** @file
 * Statistics of a spectrum, and fits of Hou and Wen's families to it. See @ref spectra. */
#ifndef WAVETHEORY_STATISTICS_H
#define WAVETHEORY_STATISTICS_H

#include <wavetheory/spectrum.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A number that describes a spectrum; m_n is its moment of order n. @since 1.0 */
typedef enum wt_statistic {
    WT_HM0 = 1,               /**< Significant height 4 sqrt(m0), in m. */
    WT_TP = 2,                /**< Period of the highest density (the longest, if tied), in s. */
    WT_TE = 3,                /**< Energy period 2 pi m_-1 / m0, in s. */
    WT_TM01 = 4,              /**< Mean period 2 pi m0 / m1, in s. */
    WT_TM02 = 5,              /**< Zero-crossing period 2 pi sqrt(m0 / m2), in s. */
    WT_TM24 = 6,              /**< Period between crests 2 pi sqrt(m2 / m4), in s. */
    WT_WIDTH = 7,             /**< Hou and Wen's B = m0 / (omega_peak S(omega_peak)). */
    WT_BANDWIDTH_NU = 8,      /**< sqrt(m0 m2 / m1^2 - 1). */
    WT_BANDWIDTH_EPSILON = 9, /**< sqrt(1 - m2^2 / (m0 m4)). */
    WT_MEAN_HEADING = 10,     /**< Direction of the energy's mean unit vector, in (-pi, pi]. */
    WT_HEADING_SPREAD = 11    /**< sqrt(2 (1 - r)), with r that vector's length; in radians. */
} wt_statistic;

/**
 * One statistic of the spectrum up to @p omega_max, which may be `INFINITY`.
 * @retval WT_ERR_RANGE  It needs a moment that diverges, or energy or directions that are lacking.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_statistic(const wt_spectrum *spectrum, wt_statistic statistic,
                                       double omega_max, double *value);

/**
 * Wave power in W per metre of crest: rho g times the integral of S cg up to @p omega_max.
 * The water must have neither current nor surface tension.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_power(const wt_spectrum *spectrum, const wt_water *water,
                                   double omega_max, double *power);

/**
 * The largest of N = duration / Tm02 wave heights that follow Rayleigh's law.
 *
 * @param[in]  spectrum       The spectrum.
 * @param[in]  duration       In s; at least Tm02.
 * @param[in]  omega_max      Cut-off in rad/s; may be `INFINITY`.
 * @param[out] expected       Its mean, in m; may be null.
 * @param[out] most_probable  Its mode for large N, Hm0 sqrt(ln(N) / 2), in m; may be null.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_largest_wave(const wt_spectrum *spectrum, double duration,
                                          double omega_max, double *expected,
                                          double *most_probable);

/** How a family is fitted. @since 1.0 */
typedef enum wt_fit_method {
    WT_FIT_LEAST_SQUARES = 0, /**< Scale, peak and twin are free, within the family's range. */
    WT_FIT_DIRECT = 1, /**< The spectrum's own m0, peak and B; refused if B is out of range. */
    WT_FIT_DIRECT_CLAMPED = 2 /**< The same, with B brought into range. */
} wt_fit_method;

/** What to fit. @since 1.0 */
typedef struct wt_fit_options {
    size_t size;    /**< `sizeof(wt_fit_options)`. */
    int32_t family; /**< A ::wt_spectrum_family; by default the one with the least residual. */
    int32_t method; /**< A ::wt_fit_method. */
} wt_fit_options;

/** A fitted model, ready for wt_spectrum_create() or wt_spectrum_create_twin(). @since 1.0 */
typedef struct wt_fit {
    size_t size;       /**< `sizeof(wt_fit)`. */
    int32_t family;    /**< A ::wt_spectrum_family. */
    int32_t at_limit;  /**< 1 if the end of the family's range held the width back, else 0. */
    double m0;         /**< In m^2. */
    double omega_peak; /**< In rad/s. */
    double width;      /**< B. */
    double twin;       /**< lambda, zeta, gamma or m. */
    double residual;   /**< sqrt(sum (model - S)^2 / sum S^2) over the bins. */
} wt_fit;

/**
 * Fit a family to a spectrum. One without bins is first sampled up to four times its peak.
 *
 * @param[in]  spectrum  The spectrum; it must have energy, and at least three bins if any.
 * @param[in]  options   Null for the defaults.
 * @param[out] fit       The result.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_fit(const wt_spectrum *spectrum, const wt_fit_options *options,
                                 wt_fit *fit);

#ifdef __cplusplus
}
#endif
#endif

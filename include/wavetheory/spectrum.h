/** @file
 * Wave spectra, and the components drawn from them. The formulas are in @ref spectra.
 *
 * A density is one-sided and per rad/s. A spectrum never changes after it is made. */
#ifndef WAVETHEORY_SPECTRUM_H
#define WAVETHEORY_SPECTRUM_H

#include <wavetheory/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A spectrum: a model or a measurement. @since 1.0 */
typedef struct wt_spectrum wt_spectrum;

/** Hou and Wen's families. In each a twin parameter sets the width B. @since 1.0 */
typedef enum wt_spectrum_family {
    WT_SPECTRUM_B_LAMBDA = 1, /**< Twin lambda in (1, 1.25]; B up to 0.698069. */
    WT_SPECTRUM_B_ZETA = 2,   /**< Twin zeta in (0, 1]; B up to 0.757814; an omega^-4 tail. */
    WT_SPECTRUM_B_GAMMA = 3,  /**< JONSWAP's shape, with twin gamma >= 1; B up to 0.698069. */
    WT_SPECTRUM_B_M = 4       /**< Wallops's shape, with twin m >= 5; B up to 0.698069. */
} wt_spectrum_family;

/**
 * Make a three-parameter spectrum.
 *
 * @param[in]  family      The shape.
 * @param[in]  m0          Variance of the elevation in m^2, which is (Hs/4)^2.
 * @param[in]  omega_peak  Peak frequency in rad/s.
 * @param[in]  width       B = m0 / (omega_peak S(omega_peak)), from 0.01 to the family's limit.
 * @param[out] spectrum    The new spectrum, or null on failure.
 * @retval WT_ERR_RANGE  The family cannot have this width; the message gives its range.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_create(wt_spectrum_family family, double m0, double omega_peak,
                                    double width, wt_spectrum **spectrum);

/** Spectra known by name. @since 1.0 */
typedef enum wt_spectrum_name {
    WT_JONSWAP = 1,          /**< From `hs`, `period` and `gamma`. */
    WT_PIERSON_MOSKOWITZ = 2 /**< From `hs` and `period`. */
} wt_spectrum_name;

/** The parameters of a named spectrum. @since 1.0 */
typedef struct wt_sea_state {
    size_t size;   /**< `sizeof(wt_sea_state)`. */
    double hs;     /**< Significant height 4 sqrt(m0), in m; met exactly. */
    double period; /**< Peak period in s. */
    double gamma;  /**< Peak enhancement, at least 1; 3.3 by default. */
} wt_sea_state;

/** Make a named spectrum. On failure @p spectrum is null. @since 1.0 */
WT_API wt_status wt_spectrum_create_named(wt_spectrum_name name, const wt_sea_state *sea,
                                          wt_spectrum **spectrum);

/** A measured spectrum: a density that is constant across each bin. @since 1.0 */
typedef struct wt_spectrum_bins {
    size_t size;           /**< `sizeof(wt_spectrum_bins)`. */
    size_t count;          /**< Number of bins, up to 4,194,304. */
    const double *omega;   /**< [count] centres in rad/s, rising. */
    const double *density; /**< [count] in m^2 s/rad. */
    const double *width;   /**< [count] in rad/s. Null puts the edges midway between centres. */
} wt_spectrum_bins;

/** Make a measured spectrum from a copy of @p bins. On failure @p spectrum is null. @since 1.0 */
WT_API wt_status wt_spectrum_create_measured(const wt_spectrum_bins *bins, wt_spectrum **spectrum);

/** Free a spectrum. Null is harmless. @since 1.0 */
WT_API void wt_spectrum_free(wt_spectrum *spectrum);

/** The density in m^2 s/rad at @p n frequencies, none negative. S(0) is 0. @since 1.0 */
WT_API wt_status wt_spectrum_density(const wt_spectrum *spectrum, size_t n, const double *omega,
                                     double *density);

/**
 * The integral of omega^order S(omega) from 0 to @p omega_max.
 * A measured spectrum sums its bins; one that the cut-off splits counts in proportion.
 *
 * @param[in]  spectrum   The spectrum.
 * @param[in]  order      From -8 to 8.
 * @param[in]  omega_max  Cut-off in rad/s; may be `INFINITY`.
 * @param[out] moment     In m^2 (rad/s)^order.
 * @retval WT_ERR_RANGE  The moment diverges without a cut-off.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_moment(const wt_spectrum *spectrum, int32_t order, double omega_max,
                                    double *moment);

/** Where drawn frequencies lie within their equal cells of the band. @since 1.0 */
typedef enum wt_spacing {
    WT_SPACING_RANDOM = 0, /**< Anywhere, so that the sea never repeats. */
    WT_SPACING_EVEN = 1    /**< On whole multiples of the cell's width, so that it does. */
} wt_spacing;

/** How to draw components from a spectrum. @since 1.0 */
typedef struct wt_draw_options {
    size_t size;      /**< `sizeof(wt_draw_options)`. */
    size_t count;     /**< Number of components, up to 4,194,304; 1000 by default. */
    uint64_t seed;    /**< A seed gives the same phases everywhere, in every release. */
    double omega_min; /**< Start of the band; by default, where the spectrum starts. */
    double omega_max; /**< Its end; by default a model's keeps 99.5 % of m0, and bins keep all. */
    double heading;   /**< Mean direction of travel. */
    double spreading; /**< s in cos^2s((heading - mean)/2); zero is long-crested. */
    int32_t
        directions;  /**< Number of equal-energy headings; by default each component has its own. */
    int32_t spacing; /**< A ::wt_spacing. */
} wt_draw_options;

/** What a draw came to. @since 1.0 */
typedef struct wt_draw_report {
    size_t size;          /**< `sizeof(wt_draw_report)`. */
    size_t count;         /**< Number of components. */
    double omega_min;     /**< Start of the band, in rad/s. */
    double omega_max;     /**< Its end. */
    double variance;      /**< The sum of a^2/2, which is the band's m0. */
    double repeat_period; /**< In s; `INFINITY` unless the spacing is even. */
} wt_draw_report;

/**
 * Draw components with random phases.
 *
 * @param[in]  spectrum  The spectrum.
 * @param[in]  draw      Null for the defaults.
 * @param[out] out       Receives the components; may be null. Its `wavenumber` must be null.
 * @param[out] report    May be null.
 * @since 1.0
 */
WT_API wt_status wt_spectrum_draw(const wt_spectrum *spectrum, const wt_draw_options *draw,
                                  const wt_component_arrays *out, wt_draw_report *report);

#ifdef __cplusplus
}
#endif
#endif

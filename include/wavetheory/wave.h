/** @file
 * The wave state: a set of components in given water, and the flow that they make.
 *
 * A state never changes after it is made, so any number of threads may share it. See @ref waves. */
#ifndef WAVETHEORY_WAVE_H
#define WAVETHEORY_WAVE_H

#include <wavetheory/core.h>
#include <wavetheory/spectrum.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A wave state. @since 1.0 */
typedef struct wt_wave wt_wave;

/** How a wave state is built and evaluated. @since 1.0 */
typedef struct wt_wave_options {
    size_t size;     /**< `sizeof(wt_wave_options)`. */
    int32_t order;   /**< Order of the theory; 1 by default. */
    int32_t threads; /**< Most threads in a call, up to 256; 1 by default. Changes no result. */
} wt_wave_options;

/**
 * The caller's arrays for the fields at n points. A null field is not computed.
 * At a point above the surface every field but the elevation is zero.
 * @since 1.0
 */
typedef struct wt_fields {
    size_t size;          /**< `sizeof(wt_fields)`. */
    double *elevation;    /**< [n] of the surface over the point, in m. */
    double *potential;    /**< [n] in m^2/s. */
    double *velocity;     /**< [n][3] in m/s. */
    double *acceleration; /**< [n][3] du/dt at a fixed point, in m/s^2. */
    double *pressure;     /**< [n] gauge pressure in Pa, with its hydrostatic part. */
} wt_fields;

/**
 * Make a wave state from components.
 *
 * @param[in]  water       The water.
 * @param[in]  components  Up to 4,194,304 components; they are copied.
 * @param[in]  options     Null for the defaults.
 * @param[out] wave        The new state, or null on failure.
 * @since 1.0
 */
WT_API wt_status wt_wave_create(const wt_water *water, const wt_components *components,
                                const wt_wave_options *options, wt_wave **wave);

/**
 * Make a random sea: wt_spectrum_draw() and wt_wave_create() in one call.
 *
 * @param[in]  water     The water.
 * @param[in]  spectrum  The sea state.
 * @param[in]  draw      How to draw the components; null for the defaults.
 * @param[in]  options   Null for the defaults.
 * @param[out] wave      The new state, or null on failure.
 * @since 1.0
 */
WT_API wt_status wt_wave_create_sea(const wt_water *water, const wt_spectrum *spectrum,
                                    const wt_draw_options *draw, const wt_wave_options *options,
                                    wt_wave **wave);

/** Free a wave state. Null is harmless. @since 1.0 */
WT_API void wt_wave_free(wt_wave *wave);

/** The number of components; 0 for null. @since 1.0 */
WT_API size_t wt_wave_count(const wt_wave *wave);

/** Read back the components in their given order, with both omega and k. @since 1.0 */
WT_API wt_status wt_wave_components(const wt_wave *wave, const wt_component_arrays *out);

/**
 * The fields at scattered points, at one time.
 *
 * @param[in]  wave  The wave state.
 * @param[in]  n     Number of points, up to 2^31.
 * @param[in]  xyz   [n][3] points in m, none below the bed.
 * @param[in]  t     Time in s.
 * @param[out] out   The fields that are wanted.
 * @since 1.0
 */
WT_API wt_status wt_wave_evaluate(const wt_wave *wave, size_t n, const double *xyz, double t,
                                  const wt_fields *out);

#ifdef __cplusplus
}
#endif
#endif

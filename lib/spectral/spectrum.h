/* The spectrum handle: a sum of parts, each a model or a set of bins. */
#ifndef WTI_SPECTRAL_SPECTRUM_H
#define WTI_SPECTRAL_SPECTRUM_H

#include "core/arena.h"
#include "spectral/shape.h"

/* S = scale f(omega / omega_peak) */
typedef struct wti_model {
    wti_shape shape;
    double scale, omega_peak;
} wti_model;

/* Bin i holds density[i] width[i] of variance, spread evenly from edge[i] to edge[i + 1]. */
typedef struct wti_bins {
    size_t count;
    double *omega, *density, *width, *edge;
} wti_bins;

typedef struct wti_part {
    wti_model model;
    wti_bins bins; /* empty in a model */
} wti_part;

struct wt_spectrum {
    wti_arena arena;
    size_t count;
    wti_part *parts;
};

/* A handle with `count` zeroed parts. */
wt_status wti_new_spectrum(size_t count, wt_spectrum **spectrum);

/* Ends a constructor: on failure frees the handle and sets it to null. */
wt_status wti_finish_spectrum(wt_status status, wt_spectrum **spectrum);

double wti_part_density(const wti_part *part, double omega);

/* The integral of omega^order S weight(omega) over a band. The weight may be null; it is bounded.
 */
double wti_part_integral(const wti_part *part, int order, double from, double to,
                         wti_function *weight, void *context);

double wti_band_variance(const wt_spectrum *spectrum, double from, double to);

double wti_model_density(const wti_model *model, double omega);
double wti_model_integral(const wti_model *model, int order, double from, double to,
                          wti_function *weight, void *context);

/* The bin that holds omega, or the nearest. */
size_t wti_find_bin(const wti_bins *bins, double omega);
double wti_bins_integral(const wti_bins *bins, int order, double from, double to,
                         wti_function *weight, void *context);

#endif

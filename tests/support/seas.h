/* Wave states and output arrays that several tests use. */
#ifndef TESTS_SUPPORT_SEAS_H
#define TESTS_SUPPORT_SEAS_H

#include "support/check.h"
#include "support/reference.h"

wt_spectrum *jonswap(double hs, double tp, double gamma);
wt_wave *regular_wave(const wt_water *water, double amplitude, double period, double heading,
                      const wt_wave_options *options);

/* Any headings, and frequencies from 0.4 to 2 rad/s; `height` is about the rms elevation. */
wt_components random_components(uint64_t *seed, size_t count, double height);

/* Within `reach` of the origin, and from `lowest` to `highest`. */
double *random_points(uint64_t *seed, size_t n, double reach, double lowest, double highest);

/* The five basic fields. */
wt_fields basic_fields(size_t n);

/* The basic fields at one point, in the order of reference.h. */
const double *fields_at(const wt_wave *wave, double x, double y, double z, double t);

/* The error of fields [steps][n] against the long-double sum, on at most 200 entries. */
double sampled_error(const wt_water *water, const wt_wave *wave, const wt_fields *fields, size_t n,
                     const double *xyz, double t0, double dt, size_t steps);

#endif

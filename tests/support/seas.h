/* Wave states and output arrays that several tests use. */
#ifndef TESTS_SUPPORT_SEAS_H
#define TESTS_SUPPORT_SEAS_H

#include "support/check.h"
#include "support/reference.h"

wt_spectrum *jonswap(double hs, double tp, double gamma);
double statistic(const wt_spectrum *spectrum, wt_statistic which);
wt_wave *regular_wave(const wt_water *water, double amplitude, double period, double heading,
                      const wt_wave_options *options);

/* Any headings, and frequencies from 0.4 to 2 rad/s; `height` is about the rms elevation. */
wt_components random_components(uint64_t *seed, size_t count, double height);

/* Within `reach` of the origin, and from `lowest` to `highest`. */
double *random_points(uint64_t *seed, size_t n, double reach, double lowest, double highest);

/* The five basic fields. */
wt_fields basic_fields(size_t n);

/* Values that follow those of reference.h. */
enum {
    DYNAMIC_PRESSURE = VALUE_COUNT,
    MATERIAL,
    SLOPE = MATERIAL + 3,
    RISE = SLOPE + 2,
    DISPLACEMENT,
    ALL_VALUES = DISPLACEMENT + 3
};

/* Every field at one point, but the displacement. */
const double *fields_at(const wt_wave *wave, double x, double y, double z, double t);

/* The derivative of one of those values along x, y, z or t (axis 0 to 3), by differences. */
double derivative(const wt_wave *wave, int value, int axis, const double *xyzt);

/* The error of fields [steps][n] against the long-double sum, on at most 200 entries. */
double sampled_error(const wt_water *water, const wt_wave *wave, const wt_fields *fields, size_t n,
                     const double *xyz, double t0, double dt, size_t steps);

#endif

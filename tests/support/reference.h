/* The fields of a wave state as a long-double sum, term by term. */
#ifndef TESTS_SUPPORT_REFERENCE_H
#define TESTS_SUPPORT_REFERENCE_H

#include <stdbool.h>
#include <wavetheory/wavetheory.h>

/* eta = elevation cos(theta); phi = potential cosh k(z+h) / cosh kh sin(theta) */
typedef struct reference_term {
    long double kx, ky, k, omega, phase, elevation, potential;
} reference_term;

typedef struct reference_sea {
    wt_water water;
    size_t count;
    reference_term *terms;
    bool nonlinear;
    double bernoulli;
} reference_sea;

enum {
    ELEVATION,
    POTENTIAL,
    VELOCITY,
    ACCELERATION = VELOCITY + 3,
    PRESSURE = ACCELERATION + 3,
    VALUE_COUNT
};

/* From what the state lists, with amplitudes by the elevation convention, no duplicates and no
 * current. `water` must give its gravity. The caller frees the terms. */
reference_sea reference_from(const wt_water *water, const wt_wave *wave);

/* Zero above the surface, as in the library. */
void reference_fields(const reference_sea *sea, const double *point, long double t, double *values);

/* The largest difference from the reference over each field's rms, and the worst of the fields
 * present. Entry entries[i] is compared with the point and time in xyzt[i]. */
double reference_error(const reference_sea *sea, const wt_fields *fields, size_t n,
                       const size_t *entries, const double *xyzt);

#endif

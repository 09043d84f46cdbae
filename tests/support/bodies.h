/* Hulls for tests. Their water has g = rho = 1, so that K = omega^2. */
#ifndef TESTS_SUPPORT_BODIES_H
#define TESTS_SUPPORT_BODIES_H

#include "support/check.h"

#include <complex.h>

#define UNIT_WATER SIZED(wt_water, .depth = INFINITY, .gravity = 1, .density = 1)
#define BODY_OPTIONS(...) SIZED(wt_body_options, __VA_ARGS__)

enum {
    SURGE,
    SWAY,
    HEAVE,
    ROLL,
    PITCH,
    YAW
};

typedef struct forces {
    double mass[6][6], damping[6][6]; /* the damping is over omega */
    double complex excitation[6];
    double error;
} forces;

/* Each panel has its own four vertices, so a test may move or reverse them freely. */
typedef struct hull {
    size_t count;
    double (*corners)[4][3];
} hull;

/* A profile of (radius, z) points from the waterline down, turned about the vertical. */
hull revolve(size_t points, const double (*profile)[2], size_t columns);
hull half_ellipsoid(double a, double b, double c, size_t rows, size_t columns);

wt_status try_hull(hull h, const wt_body_options *options, wt_body **body);
wt_body *hull_body(hull h, const wt_body_options *options);
wt_body *shape_body(wt_shape_kind kind, double draught, size_t panels);
wt_body_report assess(const wt_body *body);

/* The excitation is by waves of this heading. */
forces forces_at(const wt_body *body, wt_radiation_method method, double wavenumber,
                 double heading);

/* The largest difference of two matrices, over the largest entry of the second. */
double matrix_gap(const void *got, const void *want);

#endif

/* Small linear least squares by Givens rotations, a row at a time and with no allocation. */
#ifndef WTI_CORE_LEAST_SQUARES_H
#define WTI_CORE_LEAST_SQUARES_H

#include <stddef.h>

enum {
    WTI_MOST_UNKNOWNS = 14,
    WTI_MOST_TARGETS = 6
};

/* Starts as {.unknowns = n, .targets = m}. */
typedef struct wti_least_squares {
    size_t unknowns, targets;
    double triangle[WTI_MOST_UNKNOWNS][WTI_MOST_UNKNOWNS + WTI_MOST_TARGETS];
    double residual; /* the sum of squares, over all targets */
} wti_least_squares;

void wti_add_row(wti_least_squares *problem, double weight, const double *basis,
                 const double *targets);

/* Pulls each unknown towards zero with its own weight, which settles those that the rows leave
 * open. */
void wti_add_ridge(wti_least_squares *problem, const double *weights);

void wti_solve_least_squares(const wti_least_squares *problem, size_t target, double *solution);

/* The standard error of an unknown, for rows of unit error. */
double wti_sensitivity(const wti_least_squares *problem, size_t unknown);

#endif

/* Integrals and roots of functions of one variable. Neither allocates nor can abort. */
#ifndef WTI_CORE_SOLVE_H
#define WTI_CORE_SOLVE_H

typedef double wti_function(double x, void *context);

/* Halves the interval until each part is good to 1e-12 of itself, or to `tolerance`. */
double wti_integrate(wti_function *f, void *context, double from, double to, double tolerance);

/* A root to rounding, where f changes sign between a and b. If it does not, the end at which
 * |f| is smaller. */
double wti_find_root(wti_function *f, void *context, double a, double b);

/* A root beyond `start`, found by multiplying it by `factor` until f changes sign. */
double wti_find_root_outwards(wti_function *f, void *context, double start, double factor);

/* Where f is least, if it has one dip from a to b. Rounding in f limits that to about 1e-8. */
double wti_find_minimum(wti_function *f, void *context, double a, double b);

#endif

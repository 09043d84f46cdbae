#include "core/solve.h"

#include "core/numeric.h"

#include <float.h>
#include <gsl/gsl_integration.h>
#include <stdbool.h>

enum {
    DEEPEST_HALVING = 40,
    MOST_RULES = 2000,
    MOST_ROOT_STEPS = 4000
};

double wti_integrate(wti_function *f, void *context, double from, double to, double tolerance)
{
    const gsl_function integrand = {f, context};
    double ends[DEEPEST_HALVING + 1] = {to}, total = 0.0;
    for (int depth = 0, rules = 0; depth >= 0; rules++) {
        double part = 0.0, error = 0.0, magnitude = 0.0, variation = 0.0;
        gsl_integration_qk21(&integrand, from, ends[depth], &part, &error, &magnitude, &variation);
        if (error > wti_max(tolerance, 1e-12 * magnitude) && depth < DEEPEST_HALVING &&
            rules < MOST_RULES) {
            ends[depth + 1] = 0.5 * (from + ends[depth]);
            depth++;
        } else {
            total += part;
            from = ends[depth--];
        }
    }
    return total;
}

/* Chandrupatla's method: inverse quadratic interpolation where the last three values allow it,
 * and bisection elsewhere. GSL's solvers allocate, and abort when that fails. */
double wti_find_root(wti_function *f, void *context, double a, double b)
{
    double fa = f(a, context), fb = f(b, context), t = 0.5;
    for (int step = 0; step < MOST_ROOT_STEPS && fa != 0.0 && fb != 0.0 && (fa < 0.0) != (fb < 0.0);
         step++) {
        const double x = a + t * (b - a), fx = f(x, context);
        const bool same_side = (fx < 0.0) == (fa < 0.0);
        const double c = same_side ? a : b, fc = same_side ? fa : fb;
        if (!same_side) {
            b = a;
            fb = fa;
        }
        a = x;
        fa = fx;
        const double least_step = (DBL_EPSILON * wti_max(fabs(a), fabs(b)) + DBL_MIN) / fabs(b - a);
        if (least_step > 0.5)
            break;
        const double xi = (a - b) / (c - b), phi = (fa - fb) / (fc - fb);
        t = 0.5;
        if (phi * phi < xi && wti_square(1.0 - phi) < 1.0 - xi)
            t = fa / (fb - fa) * fc / (fb - fc) +
                (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb);
        t = wti_clamp(t, least_step, 1.0 - least_step);
    }
    return fabs(fa) < fabs(fb) ? a : b;
}

double wti_find_root_outwards(wti_function *f, void *context, double start, double factor)
{
    const bool negative = f(start, context) < 0.0;
    for (int step = 0; step < MOST_ROOT_STEPS && fabs(start) < 1e100 &&
                       (f(start * factor, context) < 0.0) == negative;
         step++)
        start *= factor;
    return wti_find_root(f, context, start, start * factor);
}

/* Golden-section search. */
double wti_find_minimum(wti_function *f, void *context, double a, double b)
{
    const double share = 0.5 * (sqrt(5.0) - 1.0);
    double x = a + share * (b - a), fx = f(x, context);
    for (int step = 0; step < 60; step++) {
        const double y = a + share * (x - a), fy = f(y, context);
        if (fy < fx) {
            b = x;
            x = y;
            fx = fy;
        } else {
            a = b;
            b = y;
        }
    }
    return x;
}

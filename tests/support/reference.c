#include "support/reference.h"

#include <math.h>
#include <stdlib.h>

reference_sea reference_from(const wt_water *water, const wt_wave *wave)
{
    const size_t n = wt_wave_count(wave);
    double *a = calloc(5 * n + 1, sizeof *a);
    reference_sea sea = {*water, n, calloc(n + 1, sizeof *sea.terms)};
    const wt_component_arrays c = {sizeof c, n, a, a + n, a + 2 * n, a + 3 * n, a + 4 * n};
    if (!a || !sea.terms || wt_wave_components(wave, &c) != WT_OK)
        abort();
    for (size_t j = 0; j < n; j++) {
        const long double k = c.wavenumber[j];
        sea.terms[j] = (reference_term){k * cosl(c.heading[j]),
                                        k * sinl(c.heading[j]),
                                        k,
                                        c.omega[j],
                                        c.phase[j],
                                        a[j],
                                        (long double)a[j] * water->gravity / c.omega[j]};
    }
    free(a);
    return sea;
}

void reference_fields(const reference_sea *sea, const double *point, long double t, double *values)
{
    const long double h = sea->water.depth, z = point[2], density = 1025.0L;
    long double sum[VALUE_COUNT] = {[PRESSURE] = -density * sea->water.gravity * z};
    for (const reference_term *m = sea->terms; m < sea->terms + sea->count; m++) {
        const long double theta = m->kx * point[0] + m->ky * point[1] - m->omega * t + m->phase;
        const long double c = cosl(theta), s = sinl(theta);
        const long double from_bed = isinf(h) ? 0.0L : expl(-2.0L * m->k * (z + h));
        const long double scale =
            m->potential * expl(m->k * z) / (isinf(h) ? 1.0L : 1.0L + expl(-2.0L * m->k * h));
        const long double even = scale * (1.0L + from_bed), odd = scale * (1.0L - from_bed);
        const long double parts[VALUE_COUNT] = {m->elevation * c,
                                                even * s,
                                                m->kx * even * c,
                                                m->ky * even * c,
                                                m->k * odd * s,
                                                m->omega * m->kx * even * s,
                                                m->omega * m->ky * even * s,
                                                -m->omega * m->k * odd * c,
                                                density * m->omega * even * c};
        for (int i = 0; i < VALUE_COUNT; i++)
            sum[i] += parts[i];
    }
    for (int i = 0; i < VALUE_COUNT; i++)
        values[i] = i == ELEVATION || z <= sum[ELEVATION] ? (double)sum[i] : 0.0;
}

double reference_error(const reference_sea *sea, const wt_fields *fields, size_t n,
                       const size_t *entries, const double *xyzt)
{
    struct {
        const double *got;
        size_t first, width;
        double worst, squares;
    } field[] = {{fields->elevation, ELEVATION, 1, 0, 0},
                 {fields->potential, POTENTIAL, 1, 0, 0},
                 {fields->velocity, VELOCITY, 3, 0, 0},
                 {fields->acceleration, ACCELERATION, 3, 0, 0},
                 {fields->pressure, PRESSURE, 1, 0, 0}};
    const size_t count = sizeof field / sizeof *field;
    for (size_t i = 0; i < n; i++) {
        double want[VALUE_COUNT];
        reference_fields(sea, xyzt + 4 * i, xyzt[4 * i + 3], want);
        for (size_t f = 0; f < count; f++) {
            for (size_t axis = 0; field[f].got && axis < field[f].width; axis++) {
                const double exact = want[field[f].first + axis];
                const double error = fabs(field[f].got[entries[i] * field[f].width + axis] - exact);
                field[f].worst = isnan(error) ? INFINITY : fmax(field[f].worst, error);
                field[f].squares += exact * exact / (double)(n * field[f].width);
            }
        }
    }
    double worst = 0.0;
    for (size_t f = 0; f < count; f++)
        if (field[f].worst > 0.0)
            worst = fmax(worst, field[f].worst / sqrt(field[f].squares));
    return worst;
}

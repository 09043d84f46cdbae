#include "support/reference.h"

#include <math.h>
#include <stdlib.h>

static void add_bound_waves(const wt_wave *wave, size_t free_count, reference_sea *sea)
{
    const size_t n = sea->count - free_count;
    int32_t *numbers = calloc(3 * n + 1, sizeof *numbers);
    double *values = calloc(2 * n + 1, sizeof *values);
    const wt_bound_waves bound = {.size = sizeof bound,
                                  .capacity = n,
                                  .components = numbers,
                                  .amplitude = values,
                                  .potential_transfer = values + n};
    if (!numbers || !values || wt_wave_bound_waves(wave, &bound) != WT_OK)
        abort();
    for (size_t j = 0; j < n; j++) {
        reference_term term = {.elevation = bound.amplitude[j],
                               .potential = bound.potential_transfer[j]};
        for (const int32_t *number = numbers + 3 * j; number < numbers + 3 * j + 3 && *number;
             number++) {
            const reference_term *factor = &sea->terms[abs(*number) - 1];
            const int sign = *number > 0 ? 1 : -1;
            term.kx += sign * factor->kx;
            term.ky += sign * factor->ky;
            term.omega += sign * factor->omega;
            term.phase += sign * factor->phase;
            term.potential *= factor->elevation;
        }
        term.k = hypotl(term.kx, term.ky);
        sea->terms[free_count + j] = term;
    }
    free(numbers);
    free(values);
}

reference_sea reference_from(const wt_water *water, const wt_wave *wave)
{
    const size_t n = wt_wave_count(wave), count = n + wt_wave_bound_count(wave);
    double *a = calloc(7 * n + 1, sizeof *a);
    reference_term *terms = calloc(count + 1, sizeof *terms);
    if (!a || !terms)
        abort();
    const wt_component_arrays c = {sizeof c, n, a, a + n, a + 2 * n, a + 3 * n, a + 4 * n};
    const wt_corrections corrections = {sizeof corrections, n, a + 5 * n, NULL, a + 6 * n};
    wt_wave_report report = {.size = sizeof report};
    if (wt_wave_components(wave, &c) || wt_wave_corrections(wave, &corrections) ||
        wt_wave_assess(wave, &report))
        abort();
    for (size_t j = 0; j < n; j++) {
        const long double k = c.wavenumber[j], potential = (1.0L - corrections.harmonic[j]) * a[j] *
                                                           water->gravity /
                                                           corrections.linear_omega[j];
        terms[j] = (reference_term){k * cosl(c.heading[j]),
                                    k * sinl(c.heading[j]),
                                    k,
                                    c.omega[j],
                                    c.phase[j],
                                    a[j],
                                    potential};
    }
    reference_sea sea = {*water, count, terms, count > n, report.bernoulli};
    add_bound_waves(wave, n, &sea);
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
    for (int i = VELOCITY; sea->nonlinear && i < VELOCITY + 3; i++)
        sum[PRESSURE] += density * (sea->bernoulli / 3.0L - 0.5L * sum[i] * sum[i]);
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

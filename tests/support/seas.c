#include "support/seas.h"

wt_spectrum *jonswap(double hs, double tp, double gamma)
{
    wt_spectrum *spectrum = NULL;
    assert_ok(wt_spectrum_create_named(
        WT_JONSWAP, SIZED(wt_sea_state, .hs = hs, .period = tp, .gamma = gamma), &spectrum));
    return spectrum;
}

double statistic(const wt_spectrum *spectrum, wt_statistic which)
{
    double value = NAN;
    assert_ok(wt_spectrum_statistic(spectrum, which, INFINITY, &value));
    return value;
}

wt_wave *regular_wave(const wt_water *water, double amplitude, double period, double heading,
                      const wt_wave_options *options)
{
    wt_wave *wave = NULL;
    assert_ok(wt_wave_create(water,
                             SIZED(wt_components, .count = 1, .amplitude = &amplitude,
                                   .omega = VALUES(2 * M_PI / period), .heading = &heading),
                             options, &wave));
    return wave;
}

wt_components random_components(uint64_t *seed, size_t count, double height)
{
    double *a = doubles(count), *omega = doubles(count), *heading = doubles(count),
           *phase = doubles(count);
    for (size_t j = 0; j < count; j++) {
        omega[j] = uniform(seed, 0.4, 2.0);
        a[j] = uniform(seed, 0.5, 1.5) * height / sqrt((double)count) / omega[j];
        heading[j] = uniform(seed, -M_PI, M_PI);
        phase[j] = uniform(seed, -10.0, 10.0);
    }
    return *SIZED(wt_components, .count = count, .amplitude = a, .omega = omega, .heading = heading,
                  .phase = phase);
}

double *random_points(uint64_t *seed, size_t n, double reach, double lowest, double highest)
{
    double *xyz = doubles(3 * n);
    for (size_t i = 0; i < 3 * n; i++)
        xyz[i] = i % 3 == 2 ? uniform(seed, lowest, highest) : uniform(seed, -reach, reach);
    return xyz;
}

wt_fields basic_fields(size_t n)
{
    return *SIZED(wt_fields, .elevation = doubles(n), .potential = doubles(n),
                  .velocity = doubles(3 * n), .acceleration = doubles(3 * n),
                  .pressure = doubles(n));
}

const double *fields_at(const wt_wave *wave, double x, double y, double z, double t)
{
    double *v = doubles(ALL_VALUES);
    assert_ok(wt_wave_evaluate(
        wave, 1, VALUES(x, y, z), t,
        SIZED(wt_fields, .elevation = v + ELEVATION, .potential = v + POTENTIAL,
              .velocity = v + VELOCITY, .acceleration = v + ACCELERATION, .pressure = v + PRESSURE,
              .dynamic_pressure = v + DYNAMIC_PRESSURE, .material_acceleration = v + MATERIAL,
              .slope = v + SLOPE, .rise = v + RISE)));
    return v;
}

double derivative(const wt_wave *wave, int value, int axis, const double *xyzt)
{
    const double step = 1e-3, weights[] = {1, -8, 0, 8, -1};
    double sum = 0.0, p[4];
    for (int i = 0; i < 5; i++) {
        memcpy(p, xyzt, sizeof p);
        p[axis] += (i - 2) * step;
        sum += weights[i] * fields_at(wave, p[0], p[1], p[2], p[3])[value];
    }
    return sum / (12 * step);
}

double sampled_error(const wt_water *water, const wt_wave *wave, const wt_fields *fields, size_t n,
                     const double *xyz, double t0, double dt, size_t steps)
{
    enum {
        SAMPLE = 200
    };
    const size_t total = n * steps, count = total < SAMPLE ? total : SAMPLE;
    size_t entries[SAMPLE];
    double xyzt[4 * SAMPLE];
    for (size_t i = 0; i < count; i++) {
        entries[i] = count > 1 ? i * (total - 1) / (count - 1) : 0;
        const size_t step = entries[i] / n;
        memcpy(xyzt + 4 * i, xyz + 3 * (entries[i] % n), 3 * sizeof *xyz);
        xyzt[4 * i + 3] = t0 + (double)step * dt;
    }
    const reference_sea sea = reference_from(water, wave);
    const double error = reference_error(&sea, fields, count, entries, xyzt);
    free(sea.terms);
    return error;
}

#include "support/seas.h"

static wt_wave *breakwater(double depth, double amplitude, double degrees, int32_t order)
{
    return regular_wave(WATER(depth), amplitude, 6.0, (degrees - 90) * M_PI / 180,
                        SIZED(wt_wave_options, .order = order, .wall = SIZED(wt_wall, .count = 0)));
}

static double force_at(const wt_wave *wave, double x, double t)
{
    double force = NAN;
    assert_ok(wt_wave_wall_load(wave, 1, &x, t, &force, NULL));
    return force;
}

TEST(oblique_waves_push_harder_than_head_on_ones)
{
    const double table[][3] = {{0, 98.6, 95.6},
                               {30, 105.0, 94.9},
                               {45, 108.2, 93.9},
                               {60, 110.4, 92.7},
                               {70, 111.1, 91.2}};
    for (size_t i = 0; i < LENGTH(table); i++) {
        wt_wave *linear = breakwater(10, 0.75, table[i][0], 1),
                *third = breakwater(10, 0.75, table[i][0], 3);
        assert_near(force_at(linear, 0, 0), 100.1e3, 50);
        assert_near(force_at(third, 0, 0), 1e3 * table[i][1], 50);
        assert_near(force_at(third, 0, 3), -1e3 * table[i][2], 50);
        wt_wave_free(linear);
        wt_wave_free(third);
    }
}

TEST(the_series_is_the_integral_of_the_pressure_to_its_order)
{
    enum {
        LEVELS = 2000
    };
    for (int32_t order = 1; order <= 3; order++) {
        double gaps[2][2];
        for (int half = 0; half < 2; half++) {
            wt_wave *wave = breakwater(10, half ? 0.02 : 0.04, 40, order);
            double z[LEVELS + 1], p[LEVELS + 1], force = NAN, moment = NAN;
            const double height = 10 + fields_at(wave, 2, 0, 0, 1)[ELEVATION];
            for (int i = 0; i <= LEVELS; i++)
                z[i] = height * i / LEVELS - 10;
            assert_ok(wt_wave_wall_pressure(wave, 2, LEVELS + 1, z, 1, p));
            assert_ok(wt_wave_wall_load(wave, 1, VALUES(2), 1, &force, &moment));
            gaps[half][0] = force + 1025 * 9.81 * 100 / 2;
            gaps[half][1] = moment + 1025 * 9.81 * 1000 / 6;
            for (int i = 0; i <= LEVELS; i++) {
                const double part = p[i] *
                                    (i % LEVELS == 0 ? 1
                                     : i % 2         ? 4
                                                     : 2) *
                                    height / (3 * LEVELS);
                gaps[half][0] -= part;
                gaps[half][1] -= part * (z[i] + 10);
            }
            wt_wave_free(wave);
        }
        assert_near(log2(gaps[0][0] / gaps[1][0]), order + 1, 0.1);
        assert_near(log2(gaps[0][1] / gaps[1][1]), order + 1, 0.1);
    }
}

TEST(a_wall_anywhere_stops_the_flow_and_has_the_same_loads)
{
    const double bearing = 2.2, c = cos(bearing), s = sin(bearing);
    uint64_t seed = 1;
    for (int32_t order = 1; order <= 3; order++) {
        const wt_components at_origin = random_components(&seed, 3, 0.1);
        const wt_water *water = SIZED(wt_water, .depth = 12, .current = {0.3}),
                       *turned = SIZED(wt_water, .depth = 12, .current = {0.3 * c, 0.3 * s});
        double k[6], heading[3], phase[3];
        wt_wave *plain = NULL, *moved = NULL;
        assert_ok(wt_wave_create(
            water, &at_origin,
            SIZED(wt_wave_options, .order = order, .wall = SIZED(wt_wall, .count = 0)), &plain));
        assert_ok(
            wt_wave_components(plain, SIZED(wt_component_arrays, .capacity = 6, .wavenumber = k)));
        for (size_t j = 0; j < 3; j++) {
            heading[j] = at_origin.heading[j] + bearing;
            phase[j] = at_origin.phase[j] - k[j] * (30 * cos(heading[j]) - 40 * sin(heading[j]));
        }
        assert_ok(
            wt_wave_create(turned,
                           SIZED(wt_components, .count = 3, .amplitude = at_origin.amplitude,
                                 .omega = at_origin.omega, .heading = heading, .phase = phase),
                           SIZED(wt_wave_options, .order = order,
                                 .wall = SIZED(wt_wall, .x = 30, .y = -40, .bearing = bearing)),
                           &moved));
        const double *f = fields_at(moved, 30 + 7 * c, -40 + 7 * s, -2, 5);
        assert_below(c * f[VELOCITY + 1] - s * f[VELOCITY], 1e-13);
        assert_near(force_at(moved, 7, 5), force_at(plain, 7, 5), 1e-8);
        wt_wave_free(plain);
        wt_wave_free(moved);
    }
}

TEST(coefficient_and_phase_set_the_height_at_the_wall)
{
    const wt_wall *wall =
        SIZED(wt_wall, .y = 9, .count = 1, .coefficient = VALUES(0.6), .phase = VALUES(1.0));
    wt_wave *wave = regular_wave(WATER(10), 0.5, 6, -1.0, SIZED(wt_wave_options, .wall = wall));
    double crest = NAN, trough = NAN;
    assert_ok(wt_wave_wall_height(wave, 1, VALUES(3), 0.7, 6, &crest, &trough));
    assert_close(crest, 0.5 * hypot(1 + 0.6 * cos(1), 0.6 * sin(1)), 1e-14);
    assert_close(trough, -crest, 1e-14);
    wt_wave_free(wave);
}

TEST(a_caisson_takes_the_integral_of_the_load_per_metre)
{
    enum {
        PLACES = 401,
        STEPS = 3
    };
    wt_wave *wave = breakwater(10, 0.75, 50, 3);
    double x[PLACES], force[STEPS][PLACES], moment[STEPS][PLACES], total[2][STEPS];
    for (int i = 0; i < PLACES; i++)
        x[i] = 5 + 0.1 * i;
    assert_ok(wt_wave_wall_series(wave, PLACES, x, 1, 0.7, STEPS, *force, *moment));
    assert_ok(wt_wave_caisson_series(wave, 5, 40, 1, 0.7, STEPS, total[0], total[1]));
    for (int step = 0; step < STEPS; step++) {
        double sums[2] = {0, 0};
        for (int i = 0; i < PLACES; i++) {
            const double weight = (i % (PLACES - 1) == 0 ? 1 : i % 2 ? 4 : 2) * 0.1 / 3;
            sums[0] += weight * force[step][i];
            sums[1] += weight * moment[step][i];
        }
        assert_close(total[0][step], sums[0], 1e-8);
        assert_close(total[1][step], sums[1], 1e-8);
    }
    wt_wave_free(wave);
}

TEST(the_papers_mirrored_reflection_drifts)
{
    const wt_wall *wall = SIZED(wt_wall, .count = 1, .coefficient = VALUES(0.6),
                                .reflection = WT_REFLECTION_SAME_WAVENUMBER);
    wt_wave *wave = NULL;
    double omega[2];
    assert_ok(wt_wave_create(WATER(15),
                             SIZED(wt_components, .count = 1, .amplitude = VALUES(1),
                                   .wavenumber = VALUES(0.08), .heading = VALUES(-0.9)),
                             SIZED(wt_wave_options, .order = 3, .wall = wall), &wave));
    assert_ok(wt_wave_components(wave, SIZED(wt_component_arrays, .capacity = 2, .omega = omega)));
    assert_near(omega[0], 0.81277, 5e-6);
    assert_near(omega[1], 0.80937, 5e-6);
    wt_wave_free(wave);
}

TEST(loads_that_do_not_exist_are_refused)
{
    double value = NAN;
    wt_wave *oblique = breakwater(INFINITY, 0.5, 30, 2), *normal = breakwater(INFINITY, 0.5, 0, 2),
            *wave = NULL;
    assert_true(isfinite(force_at(oblique, 0, 0)));
    assert_fails(wt_wave_wall_load(oblique, 1, VALUES(0), 0, NULL, &value), WT_ERR_RANGE, "no toe");
    assert_fails(wt_wave_wall_load(normal, 1, VALUES(0), 0, &value, NULL), WT_ERR_RANGE,
                 "unbounded");
    assert_fails(wt_wave_wall_load(normal, 1, VALUES(NAN), 0, &value, NULL), WT_ERR_ARGUMENT,
                 "x[0] is NaN");
    assert_true(isfinite(fields_at(normal, 0, 1, -1e4, 1)[PRESSURE]));
    const wt_components *one =
        SIZED(wt_components, .count = 1, .amplitude = VALUES(1), .omega = VALUES(1));
    assert_fails(wt_wave_create(SIZED(wt_water, .depth = 9, .current = {0, 1}), one,
                                SIZED(wt_wave_options, .wall = SIZED(wt_wall, .count = 0)), &wave),
                 WT_ERR_RANGE, "crosses the wall");
    assert_fails(wt_wave_create(WATER(9), one,
                                SIZED(wt_wave_options, .wall = SIZED(wt_wall, .count = 1,
                                                                     .coefficient = VALUES(1.5))),
                                &wave),
                 WT_ERR_ARGUMENT, "at most 1");
    assert_fails(
        wt_wave_create(WATER(9), one,
                       SIZED(wt_wave_options, .wall = SIZED(wt_wall, .coefficient = VALUES(0.5))),
                       &wave),
        WT_ERR_ARGUMENT, "wall.count is 0");
    wt_wave_free(oblique);
    wt_wave_free(normal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(oblique_waves_push_harder_than_head_on_ones),
        cmocka_unit_test(the_series_is_the_integral_of_the_pressure_to_its_order),
        cmocka_unit_test(a_wall_anywhere_stops_the_flow_and_has_the_same_loads),
        cmocka_unit_test(coefficient_and_phase_set_the_height_at_the_wall),
        cmocka_unit_test(a_caisson_takes_the_integral_of_the_load_per_metre),
        cmocka_unit_test(the_papers_mirrored_reflection_drifts),
        cmocka_unit_test(loads_that_do_not_exist_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

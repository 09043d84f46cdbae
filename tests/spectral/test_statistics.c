#include "support/seas.h"

#define SEA(...) SIZED(wt_sea_state, .gravity = 9.81, __VA_ARGS__)

static wt_spectrum *named(wt_spectrum_name name, const wt_sea_state *sea)
{
    wt_spectrum *spectrum = NULL;
    assert_ok(wt_spectrum_create_named(name, sea, &spectrum));
    return spectrum;
}

static double density(const wt_spectrum *spectrum, double omega)
{
    assert_ok(wt_spectrum_density(spectrum, 1, &omega, &omega));
    return omega;
}

TEST(periods_and_widths_match_the_check_values)
{
    const double cases[][6] = {
        {1.0, 0.85722254, 0.77177144, 0.71037068, 0.6980685914924, 9.332466},
        {3.3, 0.90329587, 0.83432796, 0.77739921, 0.3225814327429, 8.856456}};
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const double *c = cases[i];
        wt_spectrum *s = jonswap(2.0, 1.0, c[0]),
                    *by_te = named(WT_JONSWAP, SEA(.hs = 2, .period = 8, .gamma = c[0],
                                                   .period_kind = WT_PERIOD_ENERGY));
        assert_near(statistic(s, WT_TE), c[1], 5e-9);
        assert_near(statistic(s, WT_TM01), c[2], 5e-9);
        assert_near(statistic(s, WT_TM02), c[3], 5e-9);
        assert_close(statistic(s, WT_WIDTH), c[4], 1e-12);
        assert_near(statistic(s, WT_BANDWIDTH_NU), sqrt(pow(c[2] / c[3], 2) - 1), 1e-7);
        assert_near(statistic(by_te, WT_TP), c[5], 5e-7);
        assert_fails(wt_spectrum_statistic(s, WT_BANDWIDTH_EPSILON, INFINITY, doubles(1)),
                     WT_ERR_RANGE, "omega_max");
        assert_ok(wt_spectrum_statistic(s, WT_TM24, 30.0, doubles(1)));
        wt_spectrum_free(s);
        wt_spectrum_free(by_te);
    }
}

TEST(every_name_meets_its_height_and_any_kind_of_period)
{
    uint64_t seed = 1;
    for (int round = 0; round < 36; round++) {
        const wt_spectrum_name name = (wt_spectrum_name)(1 + round % 6);
        const double hs = uniform(&seed, 0.5, 4), period = uniform(&seed, 7, 14);
        const int32_t kind = 1 + round / 6 % 2;
        wt_spectrum *s =
            named(name, SEA(.hs = hs, .period = period, .period_kind = kind,
                            .depth = name == WT_TMA ? uniform(&seed, 2, 40) : 0,
                            .shape = name == WT_OCHI_HUBBLE ? uniform(&seed, 0.8, 6) : 0));
        assert_close(statistic(s, WT_HM0), hs, 1e-13);
        assert_close(statistic(s, kind == WT_PERIOD_ENERGY ? WT_TE : WT_TM02), period, 1e-12);
        assert_true(density(s, 0.0) == 0.0);
        wt_spectrum_free(s);
    }
}

TEST(named_spectra_follow_their_published_formulas)
{
    const double g = 9.81, w = 0.9, fetch = g * 1e5 / 400,
                 peak = 7 * M_PI * g / 20 * pow(fetch, -0.33), wp = 2 * M_PI / 9;
    wt_spectrum *s[] = {named(WT_PIERSON_MOSKOWITZ, SEA(.wind_speed = 20)),
                        named(WT_JONSWAP, SEA(.wind_speed = 20, .fetch = 1e5)),
                        named(WT_OCHI_HUBBLE, SEA(.hs = 3, .period = 9, .shape = 2)),
                        named(WT_NEUMANN, SEA(.hs = 3, .period = 9)),
                        named(WT_WALLOPS, SEA(.hs = 3, .period = 9)),
                        named(WT_TMA, SEA(.hs = 3, .period = 9, .depth = 10)),
                        jonswap(3, 9, 3.3),
                        named(WT_OCHI_HUBBLE, SEA(.hs = 5))};
    assert_close(density(s[0], w), 8.1e-3 * g * g * pow(w, -5) * exp(-0.74 * pow(g / (20 * w), 4)),
                 1e-13);
    assert_close(density(s[1], w),
                 0.076 * pow(fetch, -0.22) * g * g * pow(w, -5) * exp(-1.25 * pow(peak / w, 4)) *
                     pow(3.3, exp(-0.5 * pow((w / peak - 1) / 0.09, 2))),
                 1e-13);
    assert_close(density(s[2], w),
                 pow(2.25 * pow(wp, 4), 2) * 9 / (4 * pow(w, 9)) * exp(-2.25 * pow(wp / w, 4)),
                 1e-13);
    assert_close(statistic(s[3], WT_WIDTH), 0.8564194323726, 1e-12);
    assert_close(log(density(s[4], 100) / density(s[4], 200)),
                 fabs(log(pow(M_SQRT2 * M_PI * 0.75 / (g * 81 / (2 * M_PI)), 2))), 1e-8);
    const double kh = 0.88622444621, eight = 2 * M_PI / 8;
    assert_close(density(s[5], eight) / density(s[6], eight) /
                     (density(s[5], 9) / density(s[6], 9)),
                 pow(tanh(kh), 2) / (1 + 2 * kh / sinh(2 * kh)), 1e-10);
    assert_close(statistic(s[7], WT_HM0), 5.0, 1e-13);
    assert_close(statistic(s[7], WT_TP), 2 * M_PI / (0.7 * exp(-0.23)), 1e-3);
    for (size_t i = 0; i < LENGTH(s); i++)
        wt_spectrum_free(s[i]);
    assert_fails(wt_spectrum_create_named(WT_NEUMANN, SEA(.hs = 1, .period = 5, .gamma = 2), s),
                 WT_ERR_ARGUMENT, "does not take");
    assert_fails(wt_spectrum_create_named(WT_JONSWAP, SEA(.wind_speed = 5, .fetch = 1e6), s),
                 WT_ERR_RANGE, "fully developed");
}

TEST(power_has_its_deep_and_shallow_limits)
{
    wt_spectrum *s = jonswap(2.5, 8.0, 1.0);
    double power = NAN;
    assert_ok(wt_spectrum_power(s, WATER(INFINITY), INFINITY, &power));
    assert_near(power, 21027.9, 0.05);
    assert_ok(wt_spectrum_power(s, WATER(1e-6), INFINITY, &power));
    assert_close(power, 1025 * 9.81 * 6.25 / 16 * sqrt(9.81e-6), 1e-6);
    wt_spectrum_free(s);
}

TEST(the_largest_wave_follows_rayleigh)
{
    wt_spectrum *s = jonswap(M_SQRT2, 10.0, 3.3);
    const double tz = statistic(s, WT_TM02), mode = sqrt(log(1000.0));
    double expected = NAN, probable = NAN;
    assert_ok(wt_spectrum_largest_wave(s, 2 * tz, INFINITY, &expected, NULL));
    assert_close(expected, sqrt(M_PI) * (1 - 0.5 / M_SQRT2), 1e-12);
    assert_ok(wt_spectrum_largest_wave(s, 1000 * tz, INFINITY, &expected, &probable));
    assert_close(probable, mode, 1e-13);
    assert_close(expected, mode + 0.5772 / (2 * mode), 5e-3);
    wt_spectrum_free(s);
}

TEST(variance_survives_sums_and_new_grids)
{
    wt_spectrum *parts[2] = {jonswap(3, 6, 2), NULL}, *sum = NULL;
    assert_ok(wt_spectrum_create_measured(SIZED(wt_bins, .count = 3, .omega = VALUES(0.3, 0.4, 0.6),
                                                .density = VALUES(2, 5, 1),
                                                .width = VALUES(0.1, 0.1, 0.3)),
                                          &parts[1]));
    assert_ok(wt_spectrum_create_sum(2, (const wt_spectrum *const *)parts, &sum));
    wt_spectrum_free(parts[0]);
    wt_spectrum_free(parts[1]);
    assert_close(statistic(sum, WT_HM0), 5.0, 1e-14);
    assert_close(statistic(sum, WT_TP), 2 * M_PI / 0.4, 1e-14);
    uint64_t seed = 2;
    double edges[41] = {[40] = INFINITY}, cells[40], total = 0.0;
    for (size_t i = 1; i < 40; i++)
        edges[i] = edges[i - 1] + uniform(&seed, 0.001, 0.1);
    assert_ok(wt_spectrum_variances(sum, 40, edges, cells));
    for (size_t i = 0; i < 40; i++)
        total += cells[i];
    assert_close(total, 25.0 / 16, 1e-14);
    wt_spectrum_free(sum);
}

TEST(welch_keeps_the_variance_of_a_sine_at_any_segment_length)
{
    const size_t segments[] = {0, 200, 211, 256};
    double eta[4000];
    for (int i = 0; i < 4000; i++)
        eta[i] = 7.0 + 1.5 * cos(2 * M_PI * i * 0.25 / 5.0);
    wt_spectrum *s = NULL;
    for (size_t i = 0; i < LENGTH(segments); i++) {
        assert_ok(wt_spectrum_create_welch(4000, 0.25, eta, segments[i], &s));
        assert_close(statistic(s, WT_HM0), 4 * 1.5 / M_SQRT2, segments[i] == 200 ? 1e-13 : 2e-3);
        assert_close(statistic(s, WT_TP), 5.0, segments[i] == 200 ? 1e-13 : 0.07);
        wt_spectrum_free(s);
    }
    assert_fails(wt_spectrum_create_welch(100, 0.25, eta, 128, &s), WT_ERR_ARGUMENT,
                 "segment is 128");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(periods_and_widths_match_the_check_values),
        cmocka_unit_test(every_name_meets_its_height_and_any_kind_of_period),
        cmocka_unit_test(named_spectra_follow_their_published_formulas),
        cmocka_unit_test(power_has_its_deep_and_shallow_limits),
        cmocka_unit_test(the_largest_wave_follows_rayleigh),
        cmocka_unit_test(variance_survives_sums_and_new_grids),
        cmocka_unit_test(welch_keeps_the_variance_of_a_sine_at_any_segment_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

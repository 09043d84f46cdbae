#include "support/seas.h"

#include <complex.h>

enum {
    HEADINGS = 20000,
    DRAWN = 3000
};

/* The mean of exp(i n heading) under the spectrum's distribution. */
static double complex harmonic(const wt_spectrum *spectrum, double omega, int n)
{
    static double heading[HEADINGS], share[HEADINGS];
    for (size_t i = 0; i < HEADINGS; i++)
        heading[i] = 2 * M_PI * ((double)i + 0.5) / HEADINGS;
    assert_ok(wt_spectrum_directions(spectrum, omega, HEADINGS, heading, share));
    double complex sum = 0.0;
    for (size_t i = 0; i < HEADINGS; i++) {
        assert_true(share[i] >= 0.0);
        sum += share[i] * cexp(I * n * heading[i]) * 2 * M_PI / HEADINGS;
    }
    return sum;
}

/* The same for drawn components in a band, by energy. */
static double complex drawn_harmonic(const wt_spectrum *spectrum, double from, double to, int n)
{
    static double a[DRAWN], heading[DRAWN];
    assert_ok(wt_spectrum_draw(
        spectrum, SIZED(wt_draw_options, .count = DRAWN, .omega_min = from, .omega_max = to),
        SIZED(wt_component_arrays, .capacity = DRAWN, .amplitude = a, .heading = heading), NULL));
    double complex sum = 0.0;
    double energy = 0.0;
    for (size_t j = 0; j < DRAWN; j++) {
        sum += a[j] * a[j] * cexp(I * n * heading[j]);
        energy += a[j] * a[j];
    }
    return sum / energy;
}

static wt_spectrum *spread(double period, const wt_spreading *spreading)
{
    wt_spectrum *plain = jonswap(2, period, 3.3), *result = NULL;
    assert_ok(wt_spectrum_create_spread(plain, spreading, &result));
    wt_spectrum_free(plain);
    return result;
}

TEST(cos_2s_is_normalised_for_any_s_and_may_vary_with_frequency)
{
    const double peaks[] = {0.6, 2.5, 75.0, 3e4};
    for (size_t i = 0; i < LENGTH(peaks); i++) {
        wt_spectrum *s = spread(2 * M_PI, SIZED(wt_spreading, .heading = 1, .s_peak = peaks[i],
                                                .power_below = 5, .power_above = -2.5));
        const double below = peaks[i] * pow(0.9, 5), above = peaks[i] * pow(1.2, -2.5);
        assert_below(cabs(harmonic(s, 1.0, 0) - 1), 1e-7);
        assert_below(cabs(harmonic(s, 0.9, 1) - cexp(I) * below / (below + 1)), 1e-6);
        assert_below(cabs(drawn_harmonic(s, 1.199, 1.201, 1) - cexp(I) * above / (above + 1)),
                     2e-3);
        wt_spectrum_free(s);
    }
}

TEST(measured_moments_give_a_distribution_that_is_never_negative)
{
    uint64_t seed = 1;
    for (int round = 0; round < 24; round++) {
        const bool possible = round % 2;
        const double complex u = cexp(I * uniform(&seed, 0, 7)), v = cexp(I * uniform(&seed, 0, 7));
        const double complex first = round == 1 ? 0 : 0.6 * u + 0.3 * v,
                             second = round == 1 ? 0
                                      : possible ? 0.6 * u * u + 0.3 * v * v
                                                 : -0.9 * u * u;
        wt_spectrum *s = NULL;
        assert_ok(wt_spectrum_create_measured(
            SIZED(wt_bins, .count = 1, .omega = VALUES(1), .density = VALUES(1),
                  .width = VALUES(0.2), .a1 = VALUES(creal(first)), .b1 = VALUES(cimag(first)),
                  .a2 = VALUES(creal(second)), .b2 = VALUES(cimag(second))),
            &s));
        assert_below(cabs(harmonic(s, 1, 0) - 1), 1e-4);
        assert_below(cabs(harmonic(s, 1, 1) - first), 1e-4);
        assert_below(cabs(drawn_harmonic(s, 0, 0, 1) - first), 3e-3);
        if (possible)
            assert_below(cabs(drawn_harmonic(s, 0, 0, 2) - second), 3e-3);
        wt_spectrum_free(s);
    }
}

TEST(sectors_keep_their_shares)
{
    wt_spectrum *s = NULL;
    assert_ok(wt_spectrum_create_measured(
        SIZED(wt_bins, .count = 2, .omega = VALUES(1, 2), .density = VALUES(1, 3), .sectors = 4,
              .sector_heading = VALUES(0, M_PI / 2, M_PI, 3 * M_PI / 2),
              .sector_energy = VALUES(5, 0, 0, 0, 0, 0, 0, 2)),
        &s));
    assert_close(statistic(s, WT_MEAN_HEADING), atan2(-3, 1), 1e-14);
    assert_below(cabs(harmonic(s, 2, 1) + I * sin(M_PI / 4) / (M_PI / 4)), 1e-7);
    assert_near(carg(drawn_harmonic(s, 0, 0, 1)), atan2(-3, 1), 2e-3);
    wt_spectrum_free(s);
}

TEST(swell_and_wind_sea_keep_their_own_headings)
{
    wt_spectrum *parts[] = {spread(14, SIZED(wt_spreading, .heading = M_PI / 2)),
                            spread(8, SIZED(wt_spreading, .s_peak = 9))},
                *sum = NULL;
    assert_ok(wt_spectrum_create_sum(2, (const wt_spectrum *const *)parts, &sum));
    assert_close(statistic(sum, WT_MEAN_HEADING), atan2(1, 0.9), 1e-12);
    assert_below(cabs(drawn_harmonic(sum, 0, 0, 1) - (0.45 + 0.5 * I)), 0.01);
    assert_below(cabs(drawn_harmonic(sum, 0.3, 0.45, 1) - I), 1e-3);
    assert_fails(wt_spectrum_directions(sum, 1, 1, VALUES(0), doubles(1)), WT_ERR_RANGE,
                 "long-crested");
    wt_spectrum_free(parts[0]);
    wt_spectrum_free(parts[1]);
    wt_spectrum_free(sum);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cos_2s_is_normalised_for_any_s_and_may_vary_with_frequency),
        cmocka_unit_test(measured_moments_give_a_distribution_that_is_never_negative),
        cmocka_unit_test(sectors_keep_their_shares),
        cmocka_unit_test(swell_and_wind_sea_keep_their_own_headings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

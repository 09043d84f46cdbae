#include "support/check.h"

#define OMEGA (2 * M_PI / 8)

TEST(modes_match_the_check_values)
{
    const double want[] = {0.088622444621, 0.293020700736, 0.618181669268, 0.935768297751};
    double k[4], norm[4];
    assert_ok(wt_linear_modes(WATER(10), OMEGA, 4, k, norm));
    for (size_t n = 0; n < 4; n++) {
        const double x = 20 * k[n];
        assert_close(k[n], want[n], 1e-11);
        assert_close(norm[n], (n ? sin(x) + x : (sinh(x) + x) / pow(cosh(x / 2), 2)) / (4 * k[n]),
                     1e-14);
    }
    assert_ok(wt_linear_modes(WATER(4000), M_PI, 2, k, norm));
    assert_close(norm[0], 0.5 / k[0], 1e-15);
    assert_fails(wt_linear_modes(WATER(INFINITY), OMEGA, 2, k, NULL), WT_ERR_RANGE, "infinite");
}

TEST(only_modes_of_one_frequency_are_orthogonal)
{
    enum {
        N = 20001
    };
    double k[3], norm[3], c[3], other, *z = doubles(N), *profile = doubles(N);
    assert_ok(wt_linear_modes(WATER(10), OMEGA, 3, k, norm));
    for (size_t i = 0; i < N; i++) {
        z[i] = 10.0 * (double)i / (N - 1) - 10.0;
        profile[i] = 3 * cos(k[2] * (z[i] + 10));
    }
    assert_ok(wt_linear_expand(WATER(10), OMEGA, N, z, profile, 3, c));
    assert_below(fabs(c[0]) + fabs(c[1]) + fabs(c[2] - 3), 1e-7);

    assert_ok(wt_linear_wavenumbers(WATER(10), 1, VALUES(2 * M_PI / 5), &other));
    for (size_t i = 0; i < N; i++)
        profile[i] = cosh(other * (z[i] + 10)) / cosh(other * 10);
    assert_ok(wt_linear_expand(WATER(10), OMEGA, N, z, profile, 1, c));
    assert_near(c[0] * norm[0], 4.53545, 5e-6);
}

TEST(an_expansion_converges_to_its_profile)
{
    enum {
        COUNT = 3000
    };
    double *k = doubles(COUNT), *c = doubles(COUNT);
    assert_ok(wt_linear_modes(WATER(10), OMEGA, COUNT, k, NULL));
    assert_ok(wt_linear_expand(WATER(10), OMEGA, 4, VALUES(-10, -6, -6, 0), VALUES(1, 1, 1, 4),
                               COUNT, c));
    double sum = c[0] * cosh(7 * k[0]) / cosh(10 * k[0]);
    for (size_t n = 1; n < COUNT; n++)
        sum += c[n] * cos(7 * k[n]);
    assert_near(sum, 2.5, 1e-6);
    assert_fails(wt_linear_expand(WATER(10), OMEGA, 2, VALUES(0, -1), VALUES(1, 1), 1, c),
                 WT_ERR_ARGUMENT, "z[1]");
}

TEST(wavemakers_match_the_check_values_and_their_limits)
{
    const double cases[][3] = {{INFINITY, 0.875823746786, 0.0323092013271},
                               {10, 0.464487666574, -0.0716256093121},
                               {5, 0.249045393816, -0.0815439816853}};
    double t[2], k = 0.0;
    for (size_t i = 0; i < LENGTH(cases); i++) {
        assert_ok(wt_linear_wavemaker(WATER(10), OMEGA, cases[i][0], 2, t));
        assert_close(t[0], cases[i][1], 1e-11);
        assert_close(t[1], cases[i][2], 1e-11);
    }
    assert_ok(wt_linear_wavemaker(WATER(INFINITY), OMEGA, INFINITY, 1, t));
    assert_close(t[0], 2.0, 1e-15);
    assert_ok(wt_linear_wavenumbers(WATER(10), 1, VALUES(1e-8), &k));
    assert_ok(wt_linear_wavemaker(WATER(10), 1e-8, 10, 1, t));
    assert_close(t[0], k * 10 / 2, 1e-14);
    assert_fails(wt_linear_wavemaker(WATER(10), OMEGA, 11, 1, t), WT_ERR_ARGUMENT, "below the bed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(modes_match_the_check_values),
        cmocka_unit_test(only_modes_of_one_frequency_are_orthogonal),
        cmocka_unit_test(an_expansion_converges_to_its_profile),
        cmocka_unit_test(wavemakers_match_the_check_values_and_their_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Check values are from 25-digit arithmetic, for T = 8 s in 10 m unless a test says otherwise. */
#include "support/check.h"

#define OMEGA (2 * M_PI / 8)
#define FLOWING(h, u, v) SIZED(wt_water, .depth = (h), .gravity = 9.81, .current = {u, v})
#define TENSE(h, u)                                                                                \
    SIZED(wt_water, .depth = (h), .gravity = 9.81, .density = 1000, .surface_tension = 0.074,      \
          .current = {u})
#define WAVE(...) SIZED(wt_components, .count = 1, __VA_ARGS__)
#define PROPERTY(name, water, wave, z)                                                             \
    property(offsetof(wt_linear_properties, name), water, wave, z)

static double property(size_t offset, const wt_water *water, const wt_components *wave, double z)
{
    double value = NAN, *pointer = &value;
    wt_linear_properties out = {.size = sizeof out};
    memcpy((char *)&out + offset, &pointer, sizeof pointer);
    assert_ok(wt_linear_describe(water, wave, z, &out));
    return value;
}

TEST(speeds_energies_and_orbits_match_the_check_values)
{
    const wt_water *w = WATER(10.0);
    const wt_components *wave = WAVE(.amplitude = VALUES(2.0), .omega = VALUES(OMEGA));
    const double k = 0.088622444621, energy = 1025 * 9.81 * 2;
    assert_close(PROPERTY(wavelength, w, wave, 0), 2 * M_PI / k, 1e-11);
    assert_close(PROPERTY(phase_speed, w, wave, 0), 8.86229404703, 1e-11);
    assert_close(PROPERTY(group_speed, w, wave, 0), 7.1795375113, 1e-11);
    assert_close(PROPERTY(pressure_factor, w, wave, -10), 0.704681370567, 1e-11);
    assert_close(PROPERTY(kinetic_energy, w, wave, 0), energy / 2, 1e-15);
    assert_close(PROPERTY(potential_energy, w, wave, 0), energy / 2, 1e-15);
    assert_close(PROPERTY(energy_flux, w, wave, 0), energy * 7.1795375113, 1e-11);
    assert_close(PROPERTY(action, w, wave, 0), energy / OMEGA, 1e-15);
    assert_close(PROPERTY(acceleration, w, wave, 0), 2 * 9.81 * k, 1e-11);
    assert_close(PROPERTY(orbit_horizontal, w, wave, -3), 2 * cosh(7 * k) / sinh(10 * k), 1e-11);
    assert_close(PROPERTY(orbit_vertical, w, wave, -3), 2 * sinh(7 * k) / sinh(10 * k), 1e-11);
    assert_close(PROPERTY(particle_energy, w, wave, -3),
                 OMEGA * OMEGA * cosh(14 * k) / pow(sinh(10 * k), 2), 1e-10);
    assert_near(PROPERTY(bulk_decay, w, wave, 0), 1.57e-8, 5e-11);
    assert_near(PROPERTY(bed_decay, w, wave, 0), 1.94e-5, 5e-8);
    assert_close(PROPERTY(orbit_horizontal, WATER(INFINITY), wave, -3),
                 2 * exp(-3 * OMEGA * OMEGA / 9.81), 1e-15);
    assert_true(PROPERTY(bed_decay, WATER(1e5), wave, 0) == 0.0);
    assert_fails(wt_linear_describe(w, wave, -11, SIZED(wt_linear_properties, .omega = NULL)),
                 WT_ERR_ARGUMENT, "z is -11");
}

TEST(group_speed_is_the_slope_of_the_dispersion_relation)
{
    uint64_t seed = 1;
    for (int round = 0; round < 500; round++) {
        const double depth = round % 7 ? log_uniform(&seed, 1e-3, 1e4) : INFINITY,
                     k = log_uniform(&seed, 1e-3, 1e4), step = 1e-5 * k;
        const wt_water *w = round % 2 ? TENSE(depth, 0) : WATER(depth);
        const double slope = (PROPERTY(omega, w, WAVE(.wavenumber = VALUES(k + step)), 0) -
                              PROPERTY(omega, w, WAVE(.wavenumber = VALUES(k - step)), 0)) /
                             (2 * step);
        const wt_components *by_omega =
            WAVE(.omega = VALUES(PROPERTY(omega, w, WAVE(.wavenumber = &k), 0)));
        assert_close(PROPERTY(wavenumber, w, by_omega, 0), k, 2e-15);
        assert_close(PROPERTY(group_speed, w, by_omega, 0), slope, 1e-9);
    }
}

TEST(tension_gives_a_least_speed_in_deep_enough_water)
{
    wt_slowest_waves *s = SIZED(wt_slowest_waves, .phase_speed = 0);
    assert_ok(wt_linear_slowest(TENSE(INFINITY, 0), s));
    assert_close(s->phase_speed, 0.232134761478, 1e-11);
    assert_close(s->phase_wavenumber, 364.098293827, 1e-11);
    assert_close(s->group_speed, 0.178303047233, 1e-11);
    assert_close(s->group_wavenumber, 364.098293827 * sqrt(2 / sqrt(3) - 1), 1e-11);
    assert_near(s->critical_depth, 4.7571e-3, 5e-8);
    assert_close(PROPERTY(surface_energy, TENSE(1.0, 0), WAVE(.wavenumber = VALUES(100.0)), 0),
                 0.074 * 1e4 / 4, 1e-15);
    const wt_water *film = TENSE(0.006, 0);
    assert_ok(wt_linear_slowest(film, s));
    for (int side = -1; side <= 1; side += 2) {
        assert_true(PROPERTY(phase_speed, film,
                             WAVE(.wavenumber = VALUES(s->phase_wavenumber + 0.01 * side)),
                             0) > s->phase_speed);
        assert_true(PROPERTY(group_speed, film,
                             WAVE(.wavenumber = VALUES(s->group_wavenumber + 0.01 * side)),
                             0) > s->group_speed);
    }
    assert_fails(wt_linear_slowest(TENSE(0.004, 0), s), WT_ERR_RANGE, "critical depth");
    assert_fails(wt_linear_slowest(WATER(1.0), s), WT_ERR_RANGE, "surface_tension is 0");
}

TEST(layers_match_the_check_values_and_their_limits)
{
    double lid, slow, fast;
    const wt_layer_frequencies *out =
        SIZED(wt_layer_frequencies, .under_lid = &lid, .slow = &slow, .fast = &fast);
    wt_layers layers = {sizeof layers, 2, 8, 1000, 1025, 0.03, 5, 9.81};
    assert_ok(wt_linear_layers(&layers, 1, VALUES(0.5), out));
    assert_close(lid, 0.229130680008, 1e-11);
    assert_close(slow, 0.228747888729, 1e-11);
    assert_close(fast, 2.21462561662, 1e-11);
    layers = (wt_layers){sizeof layers, INFINITY, INFINITY, 1.0, 1.0 + 0x1p-40, 0, 0, 9.81};
    assert_ok(wt_linear_layers(&layers, 1, VALUES(0.5), out));
    assert_close(slow, sqrt(9.81 * 0.5 * 0x1p-40 / (2 + 0x1p-40)), 1e-14);
    layers.upper_density = 2.0;
    assert_fails(wt_linear_layers(&layers, 1, VALUES(0.5), out), WT_ERR_RANGE, "unstable");
}

TEST(a_current_has_its_roots_and_blocks)
{
    const double cases[][4] = {{1, 0.0780797618589, 0, 11.32633473},
                               {-1, 0.103736479495, 8.16364301061, 0},
                               {-2, 0.12919341815, 1.56880227983, 0},
                               {-3.2, 0, 0, 0}};
    double r[5], k = 0.0;
    const wt_current_roots *roots =
        SIZED(wt_current_roots, .ordinary = r, .swept_back = r + 1, .reversed = r + 2,
              .blocking_speed = r + 3, .blocking_wavenumber = r + 4);
    for (size_t i = 0; i < LENGTH(cases); i++) {
        assert_ok(wt_linear_current_roots(FLOWING(10, 5, cases[i][0]), 1, VALUES(OMEGA), M_PI / 2,
                                          roots));
        for (size_t j = 0; j < 3; j++)
            assert_close(r[j], cases[i][j + 1], j == 2 ? 1e-9 : 5e-11);
        assert_close(r[3], 3.09237027808, 1e-11);
        assert_close(r[4], 0.277060254684, 1e-11);
    }
    assert_ok(wt_linear_wavenumbers(FLOWING(10, -1, 0), 1, VALUES(OMEGA), &k));
    assert_close(k, 0.103736479495, 1e-11);
    assert_ok(wt_linear_wavenumbers(FLOWING(10, -r[3] * (1 - 1e-12), 0), 1, VALUES(OMEGA), &k));
    assert_true(k < r[4] && k > r[4] * (1 - 1e-5));
    assert_fails(wt_linear_wavenumbers(FLOWING(10, -3.2, 0), 1, VALUES(OMEGA), &k), WT_ERR_RANGE,
                 "blocking speed is 3.09237028");
}

TEST(any_root_that_is_returned_carries_energy_forward)
{
    uint64_t seed = 2;
    int blocked = 0;
    for (int round = 0; round < 2000; round++) {
        const double depth = round % 5 ? log_uniform(&seed, 1e-3, 1e3) : INFINITY,
                     omega = log_uniform(&seed, 0.1, 200.0),
                     u = uniform(&seed, -1, 1) * log_uniform(&seed, 0.01, 5);
        const wt_water *w = round % 2 ? TENSE(depth, u) : FLOWING(depth, u, 0);
        double k = NAN;
        if (wt_linear_wavenumbers(w, 1, &omega, &k) == WT_ERR_RANGE) {
            blocked++;
            continue;
        }
        assert_near(PROPERTY(omega, w, WAVE(.wavenumber = &k), 0), omega,
                    4e-15 * (omega + k * fabs(u)));
        assert_true(PROPERTY(group_speed, w, WAVE(.wavenumber = &k), 0) + u > 0.0);
    }
    assert_in_range(blocked, 50, 600);
}

typedef struct arrival {
    double amplitude, k, heading;
} arrival;

static wt_status shoal(const wt_water *from, double heading, const wt_water *to, arrival *a)
{
    return wt_linear_shoal(from, WAVE(.omega = VALUES(OMEGA), .heading = &heading), to,
                           SIZED(wt_component_arrays, .capacity = 1, .amplitude = &a->amplitude,
                                 .wavenumber = &a->k, .heading = &a->heading));
}

TEST(shoaling_matches_the_check_values)
{
    arrival a;
    assert_ok(shoal(WATER(50), M_PI / 6, WATER(10), &a));
    assert_close(a.heading * 180 / M_PI, 20.8580018108, 1e-11);
    assert_close(a.amplitude, 0.906449076201, 1e-11);
    assert_ok(shoal(WATER(50), M_PI / 6, FLOWING(10, -1, 0.5), &a));
    assert_close(a.k, 0.100026345489, 1e-11);
    assert_close(a.heading * 180 / M_PI, 18.3885782198, 1e-11);
    assert_close(a.amplitude, 1.06382758891, 1e-11);
    assert_ok(shoal(WATER(INFINITY), M_PI, FLOWING(INFINITY, 1, 0), &a));
    assert_close(a.amplitude, 1.20726948258, 1e-11);
    assert_ok(shoal(WATER(INFINITY), 0,
                    WATER(1.19967864026 * tanh(1.19967864026) * 9.81 / (OMEGA * OMEGA)), &a));
    assert_close(a.amplitude, 0.912993187051, 1e-11);
    assert_fails(shoal(WATER(5), 1.2, WATER(50), &a), WT_ERR_RANGE, "turned back");
    assert_fails(shoal(WATER(50), 0, FLOWING(10, -3.2, 0), &a), WT_ERR_RANGE, "blocked");
}

TEST(shoaling_there_and_back_changes_nothing)
{
    uint64_t seed = 3;
    int arrived = 0;
    for (int round = 0; round < 400; round++) {
        const wt_water *from =
            FLOWING(log_uniform(&seed, 2, 200), uniform(&seed, -1, 1), uniform(&seed, -1, 1));
        const wt_water *to =
            FLOWING(log_uniform(&seed, 2, 200), uniform(&seed, -2, 2), uniform(&seed, -1, 1));
        const double heading = uniform(&seed, -M_PI, M_PI);
        arrival there, back;
        if (shoal(from, heading, to, &there) == WT_ERR_RANGE)
            continue;
        arrived++;
        assert_ok(shoal(to, there.heading, from, &back));
        assert_near(back.heading, heading, 1e-10);
        assert_close(there.amplitude * back.amplitude, 1.0, 1e-9);
    }
    assert_true(arrived > 250);
}

TEST(amplitude_follows_a_slow_change_of_depth)
{
    double a[2];
    for (int side = 0; side < 2; side++)
        assert_ok(wt_linear_change_depth(
            WATER(10), WAVE(.omega = VALUES(OMEGA)), side ? 10.0001 : 9.9999,
            SIZED(wt_component_arrays, .capacity = 1, .amplitude = &a[side])));
    assert_close((a[1] - a[0]) / 2e-4, 0.0155060894685, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(speeds_energies_and_orbits_match_the_check_values),
        cmocka_unit_test(group_speed_is_the_slope_of_the_dispersion_relation),
        cmocka_unit_test(tension_gives_a_least_speed_in_deep_enough_water),
        cmocka_unit_test(layers_match_the_check_values_and_their_limits),
        cmocka_unit_test(a_current_has_its_roots_and_blocks),
        cmocka_unit_test(any_root_that_is_returned_carries_energy_forward),
        cmocka_unit_test(shoaling_matches_the_check_values),
        cmocka_unit_test(shoaling_there_and_back_changes_nothing),
        cmocka_unit_test(amplitude_follows_a_slow_change_of_depth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

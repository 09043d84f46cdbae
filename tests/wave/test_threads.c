/* Also run under ThreadSanitizer. */
#include "support/seas.h"

#include <pthread.h>

enum {
    POINTS = 700,
    CALLERS = 8
};

typedef struct caller {
    const wt_wave *wave;
    const double *xyz;
    wt_fields fields;
    wt_status status;
} caller;

static void *call(void *argument)
{
    caller *self = argument;
    self->status = wt_wave_evaluate(self->wave, POINTS, self->xyz, 12.5, &self->fields);
    return NULL;
}

TEST(many_callers_share_a_threaded_handle_and_get_the_same_bits)
{
    uint64_t seed = 1;
    const wt_components components = random_components(&seed, 400, 1.0);
    const double *xyz = random_points(&seed, POINTS, 100.0, -20.0, 1.0);
    wt_wave *single = NULL, *threaded = NULL;
    assert_ok(wt_wave_create(WATER(20.0), &components, NULL, &single));
    assert_ok(
        wt_wave_create(WATER(20.0), &components, SIZED(wt_wave_options, .threads = 3), &threaded));
    caller alone = {single, xyz, basic_fields(POINTS), WT_OK}, callers[CALLERS];
    call(&alone);
    pthread_t threads[CALLERS];
    for (size_t i = 0; i < CALLERS; i++) {
        callers[i] = (caller){threaded, xyz, basic_fields(POINTS), WT_OK};
        assert_int_equal(pthread_create(&threads[i], NULL, call, &callers[i]), 0);
    }
    for (size_t i = 0; i < CALLERS; i++) {
        pthread_join(threads[i], NULL);
        assert_ok(callers[i].status);
        assert_memory_equal(callers[i].fields.velocity, alone.fields.velocity,
                            sizeof(double[POINTS][3]));
    }
    wt_wave_free(single);
    wt_wave_free(threaded);
}

TEST(threads_change_no_bit_of_a_nonlinear_series)
{
    enum {
        N = 20,
        STEPS = 300
    };
    uint64_t seed = 2;
    const wt_components components = random_components(&seed, 200, 0.3);
    const double *xyz = random_points(&seed, N, 100.0, -20.0, 0.0);
    double *velocity[2];
    for (int i = 0; i < 2; i++) {
        wt_wave *wave = NULL;
        velocity[i] = doubles(3 * N * STEPS);
        assert_ok(wt_wave_create(WATER(20.0), &components,
                                 SIZED(wt_wave_options, .order = 2, .threads = 1 + 2 * i), &wave));
        assert_ok(
            wt_wave_series(wave, N, xyz, 0, 0.5, STEPS, SIZED(wt_fields, .velocity = velocity[i])));
        wt_wave_free(wave);
    }
    assert_memory_equal(velocity[0], velocity[1], sizeof(double[N][STEPS][3]));
}

TEST(bad_thread_counts_are_refused)
{
    wt_wave *wave = NULL;
    const wt_components *none = SIZED(wt_components, .count = 0);
    assert_fails(wt_wave_create(WATER(1.0), none, SIZED(wt_wave_options, .threads = -1), &wave),
                 WT_ERR_ARGUMENT, "threads");
    assert_fails(wt_wave_create(WATER(1.0), none, SIZED(wt_wave_options, .threads = 257), &wave),
                 WT_ERR_LIMIT, "threads");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_callers_share_a_threaded_handle_and_get_the_same_bits),
        cmocka_unit_test(threads_change_no_bit_of_a_nonlinear_series),
        cmocka_unit_test(bad_thread_counts_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

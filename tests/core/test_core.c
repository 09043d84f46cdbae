#include "core/arena.h"
#include "core/solve.h"
#include "support/check.h"

#include <pthread.h>

TEST(a_shorter_struct_reads_as_zero_filled)
{
    wt_water water = {.size = offsetof(wt_water, gravity), .depth = INFINITY, .gravity = NAN};
    double k = 0.0;
    assert_ok(wt_linear_wavenumbers(&water, 1, VALUES(2.0), &k));
    assert_close(k, 4.0 / 9.80665, 1e-16);
}

TEST(a_longer_struct_is_refused_unless_its_unknown_bytes_are_zero)
{
    struct {
        wt_water water;
        double future;
    } longer = {{.size = sizeof longer, .depth = 10.0}, 0.0};
    double k = 0.0;
    assert_ok(wt_linear_wavenumbers(&longer.water, 1, VALUES(1.0), &k));
    longer.future = 1.0;
    assert_fails(wt_linear_wavenumbers(&longer.water, 1, VALUES(1.0), &k), WT_ERR_ARGUMENT,
                 "water.size");
}

TEST(an_unset_size_is_refused)
{
    const size_t sizes[] = {0, 3, 17, SIZE_MAX};
    double k = 0.0;
    for (size_t i = 0; i < LENGTH(sizes); i++)
        assert_fails(wt_linear_wavenumbers(&(wt_water){.size = sizes[i], .depth = 1.0}, 1, &k, &k),
                     WT_ERR_ARGUMENT, "water.size");
}

static void *fail_elsewhere(void *was_empty)
{
    *(bool *)was_empty = *wt_last_error() == '\0';
    wt_linear_wavenumbers(NULL, 0, NULL, NULL);
    return NULL;
}

TEST(each_thread_has_its_own_message)
{
    assert_fails(wt_linear_wavenumbers(WATER(-3.0), 0, NULL, NULL), WT_ERR_ARGUMENT,
                 "water.depth is -3");
    pthread_t thread;
    bool was_empty = false;
    assert_int_equal(pthread_create(&thread, NULL, fail_elsewhere, &was_empty), 0);
    pthread_join(thread, NULL);
    assert_true(was_empty);
    assert_non_null(strstr(wt_last_error(), "water.depth"));
}

TEST(the_version_matches_the_headers)
{
    char want[32];
    snprintf(want, sizeof want, "%d.%d.%d", WT_VERSION_MAJOR, WT_VERSION_MINOR, WT_VERSION_PATCH);
    assert_string_equal(wt_version(), want);
}

TEST(an_arena_aligns_and_refuses_overflow)
{
    wti_arena arena = {0};
    assert_int_equal((uintptr_t)WTI_NEW(&arena, char, 3) % 64, 0);
    assert_ok(wti_arena_status(&arena));
    assert_null(WTI_NEW(&arena, double, SIZE_MAX / 4));
    assert_fails(wti_arena_status(&arena), WT_ERR_MEMORY, "out of memory");
    wti_arena_free(&arena);
}

static double root_of_x_less(double x, void *offset)
{
    return sqrt(x) - *(double *)offset;
}

TEST(quadrature_and_roots_cope_with_a_singular_end)
{
    assert_close(wti_integrate(root_of_x_less, &(double){0.0}, 0.0, 1.0, 0.0), 2.0 / 3.0, 1e-14);
    assert_close(wti_find_root(root_of_x_less, &(double){1e-20}, 0.0, 1.0), 1e-40, 1e-15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shorter_struct_reads_as_zero_filled),
        cmocka_unit_test(a_longer_struct_is_refused_unless_its_unknown_bytes_are_zero),
        cmocka_unit_test(an_unset_size_is_refused),
        cmocka_unit_test(each_thread_has_its_own_message),
        cmocka_unit_test(the_version_matches_the_headers),
        cmocka_unit_test(an_arena_aligns_and_refuses_overflow),
        cmocka_unit_test(quadrature_and_roots_cope_with_a_singular_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

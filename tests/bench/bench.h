#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include "support/random.h"
#include "support/reference.h"

#include <stdbool.h>
#include <time.h>

typedef struct bench_options {
    const char *only; /* a prefix of the rows to run */
    int isa;          /* negative for the library's own choice */
} bench_options;

typedef void bench_action(void *context);

/* Rivals take turns this many times, so that a busy spell of the machine slows both. */
enum {
    ROUNDS = 8
};

/* The shortest run in a tenth of a second, in seconds. */
double best_time(clockid_t clock, bench_action *action, void *context);

/* Ends the program unless the call succeeded. */
void must(wt_status status);
void *must_allocate(size_t count, size_t size);

bool is_chosen(const bench_options *options, const char *name);

/* Seconds that the plain loop takes for one point, with the fields that `fields` has. */
double plain_point_time(const reference_sea *sea, const wt_fields *fields, size_t n,
                        const double *xyz);

void plain_wavenumbers(double depth, size_t n, const double *omega, double *k);

void bench_waves(const bench_options *options);

#endif

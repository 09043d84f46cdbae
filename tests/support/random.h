/* Seeded numbers for tests and benchmarks, independent of the library's. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <math.h>
#include <stdint.h>

// NOLINTNEXTLINE(bugprone-sizeof-expression): the elements may be pointers
#define LENGTH(array) (sizeof(array) / sizeof *(array))

static inline double uniform(uint64_t *seed, double from, double to)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return from + (to - from) * (double)(*seed >> 11) * 0x1p-53;
}

static inline double log_uniform(uint64_t *seed, double from, double to)
{
    return exp(uniform(seed, log(from), log(to)));
}

#endif

/* Random numbers that depend only on a seed, a purpose and an index.
 *
 * Users rely on a seed's sea in every release: nothing here may change. */
#ifndef WTI_SPECTRAL_RANDOM_H
#define WTI_SPECTRAL_RANDOM_H

#include <stdint.h>

typedef enum wti_stream {
    WTI_PHASE_STREAM = 0,
    WTI_FREQUENCY_STREAM = 1,
    WTI_HEADING_STREAM = 2,
    WTI_PART_STREAM = 3,
} wti_stream;

#define WTI_GOLDEN UINT64_C(0x9e3779b97f4a7c15) /* 2^64 over the golden ratio */

/* The output function of SplitMix64. */
static inline uint64_t wti_mix(uint64_t z)
{
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

static inline uint64_t wti_random_bits(uint64_t seed, wti_stream stream, uint64_t index)
{
    return wti_mix(wti_mix(seed + WTI_GOLDEN) + (4 * index + stream + 1) * WTI_GOLDEN);
}

/* Strictly between 0 and 1, and exact. */
static inline double wti_unit_interval(uint64_t bits)
{
    return ((double)(bits >> 12) + 0.5) * 0x1p-52;
}

static inline double wti_random(uint64_t seed, wti_stream stream, uint64_t index)
{
    return wti_unit_interval(wti_random_bits(seed, stream, index));
}

#endif

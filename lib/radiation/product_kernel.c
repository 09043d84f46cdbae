/* A block of the matrix times a few columns. BLAS would first repack the matrix, which takes three
 * times as long as streaming it once. */
#include "core/simd.h"
#include "radiation/dense.h"

typedef float floats __attribute__((vector_size(sizeof(vec)), may_alias));

#define FLOAT_LANES (2 * LANES)
#define HELD (LANES == 8 ? (size_t)2 : (size_t)1)

enum {
    TILE = 32
}; /* columns, which stay in the cache while their rows are covered */

INLINE void multiply(size_t width, size_t height, size_t n, const float *block, const float *x,
                     float *y)
{
    for (size_t first = 0; first < n; first += TILE) {
        const size_t end = first + TILE < n ? first + TILE : n;
        for (size_t row = 0; row < height; row += HELD * FLOAT_LANES) {
            floats sums[2 * WTI_MOST_SIDES][HELD] = {0};
            for (size_t j = first; j < end; j++) {
                EACH (i, HELD) {
                    const float *entries = block + j * height + row + i * FLOAT_LANES;
                    __builtin_prefetch(entries + TILE * height);
                    EACH (s, width)
                        sums[s][i] += *(const floats *)entries * x[j * width + s];
                }
            }
            EACH (s, width) {
                EACH (i, HELD)
                    *(floats *)(y + s * height + row + i * FLOAT_LANES) += sums[s][i];
            }
        }
    }
}

void WTI_KERNEL(wti_multiply_block)(bool is_complex, size_t n, const float *block, const float *x,
                                    float *y)
{
    if (is_complex)
        multiply(2 * WTI_MOST_SIDES, 2 * WTI_BLOCK, n, block, x, y);
    else
        multiply(WTI_MOST_SIDES, WTI_BLOCK, n, block, x, y);
}

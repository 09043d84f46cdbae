/* Dense linear systems in single precision, on OpenBLAS. That halves their memory and time, and
 * its error of 1e-6 is far below the panels'. */
#ifndef WTI_RADIATION_DENSE_H
#define WTI_RADIATION_DENSE_H

#include "core/arena.h"
#include "core/cpu.h"
#include "core/progress.h"

#include <complex.h>

enum {
    WTI_BLOCK = 64,
    WTI_MOST_SIDES = 6
};

/* Stored in blocks of WTI_BLOCK rows, the last padded. A block holds each column in turn: its real
 * parts and, in a complex matrix, then its imaginary parts. */
typedef struct wti_matrix {
    size_t n;
    bool is_complex;
    float *entries;
} wti_matrix;

static inline size_t wti_block_height(const wti_matrix *matrix)
{
    return (size_t)WTI_BLOCK * (matrix->is_complex ? 2 : 1);
}

static inline float *wti_matrix_block(const wti_matrix *matrix, size_t block)
{
    return matrix->entries + block * matrix->n * wti_block_height(matrix);
}

wt_status wti_allocate_matrix(wti_arena *arena, size_t n, bool is_complex, wti_matrix *matrix);

/* Replaces each right-hand side by its solution. The matrix may be overwritten. */
wt_status wti_solve_dense(const wti_matrix *matrix, wti_isa isa, int32_t threads, size_t count,
                          double complex *const *sides, const wti_progress *progress);

/* Adds to y [width][height] the block times x [n][width], where the width is WTI_MOST_SIDES real
 * columns, or as many real parts and then imaginary parts. */
typedef void wti_product_kernel(bool is_complex, size_t n, const float *block, const float *x,
                                float *y);
WTI_DECLARE_KERNEL(wti_product_kernel, wti_multiply_block);

#endif

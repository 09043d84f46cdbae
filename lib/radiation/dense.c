/* The equations are of the second kind, so GMRES as a rule needs a few dozen products and is
 * several times as fast as factoring. Factoring takes over where it has cost as much. */
#include "radiation/dense.h"

#include "core/numeric.h"
#include "core/parallel.h"

#include <string.h>

/* The Fortran names: a host that links GSL's own CBLAS would capture the C ones. */

typedef void getrf(const int *, const int *, float *, const int *, int *, int *);
typedef void getrs(const char *, const int *, const int *, const float *, const int *, const int *,
                   float *, const int *, int *, size_t);

getrf sgetrf_, cgetrf_;
getrs sgetrs_, cgetrs_;
void zgemv_(const char *, const int *, const int *, const double complex *, const double complex *,
            const int *, const double complex *, const int *, const double complex *,
            double complex *, const int *, size_t);

enum {
    FEWEST_STEPS = 16,
    MOST_STEPS = 200
};

/* On the residual. The limit flow's is tighter, as its small values at the waterline matter most.
 */
#define REAL_TOLERANCE 1e-6
#define COMPLEX_TOLERANCE 1e-5

static size_t block_count(const wti_matrix *a)
{
    return (a->n + WTI_BLOCK - 1) / WTI_BLOCK;
}

wt_status wti_allocate_matrix(wti_arena *arena, size_t n, bool is_complex, wti_matrix *matrix)
{
    const size_t read_ahead = 64; /* columns that the product prefetches past the end */
    *matrix = (wti_matrix){n, is_complex, NULL};
    matrix->entries =
        WTI_NEW(arena, float, (block_count(matrix) * n + read_ahead) * wti_block_height(matrix));
    return wti_arena_status(arena);
}

/* Rewrites the matrix by rows, which LAPACK takes for its transpose. */
static void store_by_rows(const wti_matrix *a, float *copy)
{
    const size_t height = wti_block_height(a), parts = height / WTI_BLOCK;
    for (size_t block = 0; block < block_count(a); block++) {
        float *entries = wti_matrix_block(a, block);
        memcpy(copy, entries, a->n * height * sizeof *copy);
        for (size_t j = 0; j < a->n; j++)
            for (size_t i = 0; i < height; i++)
                entries[(i % WTI_BLOCK * a->n + j) * parts + i / WTI_BLOCK] = copy[j * height + i];
    }
}

static wt_status factor_and_solve(wti_arena *scratch, const wti_matrix *a, size_t count,
                                  double complex *const *sides)
{
    const int n = (int)a->n, width = (int)count;
    const size_t length = a->n * (a->is_complex ? 2 : 1), stride = a->is_complex ? 1 : 2;
    int *pivots = WTI_NEW(scratch, int, a->n), info = 0;
    float *columns = WTI_NEW(scratch, float, a->n *wti_block_height(a));
    WTI_TRY(wti_arena_status(scratch));
    store_by_rows(a, columns);
    (a->is_complex ? cgetrf_ : sgetrf_)(&n, &n, a->entries, &n, pivots, &info);
    for (size_t i = 0; i < count * length; i++)
        columns[i] = (float)((const double *)sides[i / length])[i % length * stride];
    if (info == 0)
        (a->is_complex ? cgetrs_ : sgetrs_)("T", &n, &width, a->entries, &n, pivots, columns, &n,
                                            &info, 1);
    for (size_t i = 0; i < count * length; i++) {
        if (info != 0 || !isfinite(columns[i]))
            return WTI_FAIL(WT_ERR_CONVERGENCE,
                            "the panel equations are singular: some panels may overlap");
        ((double *)sides[i / length])[i % length * stride] = columns[i];
    }
    return WT_OK;
}

/* One right-hand side's Krylov space, with its Hessenberg matrix rotated to a triangle. */
typedef struct krylov {
    double complex *basis;
    double complex triangle[MOST_STEPS][MOST_STEPS + 1], cosine[MOST_STEPS], target[MOST_STEPS + 1];
    double sine[MOST_STEPS], goal;
    size_t steps;
} krylov;

static double normalise(size_t n, double complex *vector)
{
    double squares = 0.0;
    for (size_t i = 0; i < 2 * n; i++)
        squares += wti_square(((const double *)vector)[i]);
    const double scale = squares > 0.0 ? 1.0 / sqrt(squares) : 0.0;
    for (size_t i = 0; i < 2 * n; i++)
        ((double *)vector)[i] *= scale;
    return sqrt(squares);
}

static bool has_converged(const krylov *k)
{
    return cabs(k->target[k->steps]) <= k->goal;
}

/* out = keep out + factor (the basis, or its adjoint) in */
static void apply_basis(const krylov *k, size_t n, size_t vectors, const char *form, double factor,
                        const double complex *in, double keep, double complex *out)
{
    const int rows = (int)n, columns = (int)vectors, one = 1;
    zgemv_(form, &rows, &columns, &(double complex){factor}, k->basis, &rows, in, &one,
           &(double complex){keep}, out, &one, 1);
}

/* The next vector of the basis holds the matrix times the last. */
static void extend(krylov *k, size_t n)
{
    const size_t j = k->steps++;
    double complex *next = k->basis + (j + 1) * n, *h = k->triangle[j];
    apply_basis(k, n, j + 1, "C", 1.0, next, 0.0, h);
    apply_basis(k, n, j + 1, "N", -1.0, h, 1.0, next);
    const double below = normalise(n, next);
    for (size_t i = 0; i < j; i++) {
        const double complex upper = h[i];
        h[i] = conj(k->cosine[i]) * upper + k->sine[i] * h[i + 1];
        h[i + 1] = k->cosine[i] * h[i + 1] - k->sine[i] * upper;
    }
    const double size = hypot(cabs(h[j]), below);
    k->cosine[j] = h[j] / size;
    k->sine[j] = below / size;
    h[j] = size;
    k->target[j + 1] = -k->sine[j] * k->target[j];
    k->target[j] *= conj(k->cosine[j]);
}

static void finish(krylov *k, size_t n, double complex *solution)
{
    for (size_t j = k->steps; j-- > 0;) {
        k->target[j] /= k->triangle[j][j];
        for (size_t i = 0; i < j; i++)
            k->target[i] -= k->triangle[j][i] * k->target[j];
    }
    if (k->steps > 0)
        apply_basis(k, n, k->steps, "N", 1.0, k->target, 0.0, solution);
}

typedef struct iteration {
    const wti_matrix *matrix;
    wti_product_kernel *multiply;
    size_t threads, count;
    krylov *spaces;
    float *x;
} iteration;

static void multiply_blocks(void *context, size_t first, size_t end, size_t worker)
{
    (void)worker;
    const iteration *it = context;
    const wti_matrix *a = it->matrix;
    const size_t height = wti_block_height(a);
    for (size_t block = first; block < end; block++) {
        _Alignas(64) float y[2 * WTI_MOST_SIDES * 2 * WTI_BLOCK] = {0};
        it->multiply(a->is_complex, a->n, wti_matrix_block(a, block), it->x, y);
        for (size_t s = 0; s < it->count; s++) {
            const krylov *k = &it->spaces[s];
            const float *real = y + s * height, *imaginary = real + WTI_MOST_SIDES * height;
            double complex *next = k->basis + (k->steps + 1) * a->n + block * WTI_BLOCK;
            for (size_t i = 0; i < wti_min_size(WTI_BLOCK, a->n - block * WTI_BLOCK); i++)
                next[i] = a->is_complex ? CMPLX(real[i] - imaginary[WTI_BLOCK + i],
                                                real[WTI_BLOCK + i] + imaginary[i])
                                        : real[i];
        }
    }
}

/* Advances every side that has not converged, by one product with the matrix. */
static bool step_all(iteration *it)
{
    const wti_matrix *a = it->matrix;
    const size_t width = WTI_MOST_SIDES * (a->is_complex ? 2U : 1U);
    for (size_t s = 0; s < it->count; s++) {
        const double complex *last = it->spaces[s].basis + it->spaces[s].steps * a->n;
        for (size_t j = 0; j < a->n; j++) {
            it->x[j * width + s] = (float)creal(last[j]);
            if (a->is_complex)
                it->x[j * width + WTI_MOST_SIDES + s] = (float)cimag(last[j]);
        }
    }
    wti_parallel(it->threads, block_count(a), 1, multiply_blocks, it);
    bool done = true;
    for (krylov *k = it->spaces; k < it->spaces + it->count; k++) {
        if (!has_converged(k))
            extend(k, a->n);
        done &= has_converged(k);
    }
    return done;
}

static wt_status solve(wti_arena *scratch, iteration *it, double complex *const *sides,
                       const wti_progress *progress)
{
    const wti_matrix *a = it->matrix;
    const size_t n = a->n, most = wti_min_size(n / 25, MOST_STEPS);
    if (most < FEWEST_STEPS)
        return factor_and_solve(scratch, a, it->count, sides);
    it->x = WTI_NEW(scratch, float, 2 * WTI_MOST_SIDES * n);
    it->spaces = WTI_NEW(scratch, krylov, it->count);
    WTI_TRY(wti_arena_status(scratch));
    for (size_t s = 0; s < it->count; s++) {
        krylov *k = &it->spaces[s];
        k->basis = WTI_NEW(scratch, double complex, (most + 1) * n);
        WTI_TRY(wti_arena_status(scratch));
        memcpy(k->basis, sides[s], n * sizeof **sides);
        k->target[0] = normalise(n, k->basis);
        k->goal = creal(k->target[0]) * (a->is_complex ? COMPLEX_TOLERANCE : REAL_TOLERANCE);
    }
    for (size_t step = 0; step < most; step++) {
        WTI_TRY(wti_advance(progress, (double)step / ((double)step + 15.0)));
        if (!step_all(it))
            continue;
        for (size_t s = 0; s < it->count; s++)
            finish(&it->spaces[s], n, sides[s]);
        return WT_OK;
    }
    return factor_and_solve(scratch, a, it->count, sides);
}

wt_status wti_solve_dense(const wti_matrix *matrix, wti_isa isa, int32_t threads, size_t count,
                          double complex *const *sides, const wti_progress *progress)
{
    iteration it = {
        matrix, WTI_SELECT(wti_multiply_block, isa),
        wti_useful_threads(threads, block_count(matrix), 0.5 * wti_square((double)matrix->n)),
        count};
    wti_arena scratch = {0};
    return wti_free_after(&scratch, count > 0 ? solve(&scratch, &it, sides, progress) : WT_OK);
}

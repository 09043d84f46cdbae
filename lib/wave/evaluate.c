/* The fields at scattered points, by direct summation. */
#include "core/numeric.h"
#include "core/parallel.h"
#include "wave/fields.h"

#include <stdatomic.h>

enum {
    STACK_PHASES = 2048,
    POINTS_PER_TASK = 32
};

typedef struct evaluation {
    const wt_wave *wave;
    wti_request request;
    const double *xyz, *phases;
    double t;
    atomic_bool overflowed;
} evaluation;

static void sum_point(evaluation *e, const double *point, double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_free_terms *terms = &wave->free;
    wti_surface_kernel *const add_surface = WTI_SELECT(wti_free_surface, wave->isa);
    const wti_site site = {point[0], point[1], wti_max(point[2], -wave->water.depth), false};
    const wti_sum_set wanted = e->request.sums | WTI_ONLY(WTI_ETA);
    const double height = site.z - wave->level - wave->film;

    if (!(wanted & WTI_FLOW_SUMS) || height > terms->rest_height[0] ||
        site.z * terms->largest_k > WTI_DECAY_ZERO) {
        add_surface(terms, e->phases, &site, 0, wanted & WTI_SURFACE_SUMS, sums);
        if (wanted & WTI_FLOW_SUMS && height <= sums[WTI_ETA])
            e->overflowed = true;
        return;
    }
    const wti_extent extent = wti_free_extent(terms, wave->water.depth, site.z);
    WTI_SELECT(wti_free_flow, wave->isa)(terms, e->phases, &site, extent, wanted, sums);
    const bool surely_wet =
        height < sums[WTI_ETA] - terms->rest_height[extent.active / WTI_MAX_LANES];
    if (extent.active < terms->count && (e->request.sums & WTI_SURFACE_SUMS || !surely_wet))
        add_surface(terms, e->phases, &site, extent.active, wanted & WTI_SURFACE_SUMS, sums);
}

static void evaluate_points(void *context, size_t first, size_t end, size_t worker)
{
    (void)worker;
    evaluation *e = context;
    for (size_t i = first; i < end; i++) {
        double sums[WTI_SUM_COUNT] = {0};
        sum_point(e, e->xyz + 3 * i, sums);
        wti_write_fields(e->wave, &e->request.fields, i, e->xyz[3 * i + 2], e->t, sums);
    }
}

wt_status wt_wave_evaluate(const wt_wave *wave, size_t n, const double *xyz, double t,
                           const wt_fields *out)
{
    evaluation e = {.wave = wave, .xyz = xyz, .t = t};
    WTI_TRY(wti_read_request(wave, out, &e.request));
    WTI_TRY(wti_check_points(wave, n, xyz));
    WTI_TRY(wti_check_time(wave, "t", t));

    _Alignas(64) double on_stack[STACK_PHASES];
    wti_arena scratch = {0};
    double *phases =
        wave->free.count <= STACK_PHASES ? on_stack : WTI_NEW(&scratch, double, wave->free.count);
    WTI_TRY(wti_arena_status(&scratch));
    WTI_SELECT(wti_time_phases, wave->isa)(&wave->free, t, phases);
    e.phases = phases;
    const size_t threads = wti_useful_threads(wave->options.threads, n,
                                              (double)n * (2.0 * (double)wave->free.count + 50.0));
    wti_parallel(threads, n, POINTS_PER_TASK, evaluate_points, &e);
    wti_arena_free(&scratch);
    if (e.overflowed)
        return WTI_FAIL(WT_ERR_RANGE,
                        "exp(kz) overflows at a point far above still water, for k = %g",
                        wave->free.largest_k);
    return WT_OK;
}

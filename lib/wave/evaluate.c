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
    wti_instant now;
    atomic_bool overflowed;
} evaluation;

static void add_surface(const evaluation *e, const wti_site *site, size_t first, double *sums)
{
    const wti_sum_set wanted = (e->request.sums & WTI_SURFACE_SUMS) | WTI_ONLY(WTI_ETA);
    WTI_SELECT(wti_free_surface, e->wave->isa)
    (&e->wave->free, e->phases, site, first, wanted, sums);
}

static wti_extent add_flow(const evaluation *e, const wti_site *site, wti_sum_set wanted,
                           double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_extent extent = wti_free_extent(&wave->free, wave->water.depth, site->z);
    WTI_SELECT(wti_free_flow, wave->isa)(&wave->free, e->phases, site, extent, wanted, sums);
    return extent;
}

/* One pass gives flow and surface. The terms that have decayed are added to the surface only if
 * it is wanted, or if they could leave the point dry. */
static void sum_together(const evaluation *e, const wti_site *site, double z, double *sums)
{
    const wti_free_terms *terms = &e->wave->free;
    const size_t active = add_flow(e, site, e->request.sums | WTI_ONLY(WTI_ETA), sums).active;
    const double lowest = sums[WTI_ETA] - terms->rest_height[active / WTI_MAX_LANES];
    if (active < terms->count &&
        (e->request.sums & WTI_SURFACE_SUMS || !wti_is_wet(e->wave, &e->now, z, lowest)))
        add_surface(e, site, active, sums);
}

static void sum_surface_first(evaluation *e, const double *point, double *sums)
{
    const wt_wave *wave = e->wave;
    add_surface(e, &(wti_site){.x = point[0], .y = point[1]}, 0, sums);
    if (!(e->request.sums & WTI_FLOW_SUMS) || !wti_is_wet(wave, &e->now, point[2], sums[WTI_ETA]))
        return;
    const wti_site site = wti_flow_site(wave, point, wti_elevation(wave, &e->now, sums[WTI_ETA]));
    const double surface = sums[WTI_ETA];
    if (wti_site_in_range(wave, &site))
        add_flow(e, &site, e->request.sums & WTI_FLOW_SUMS, sums);
    else
        e->overflowed = true;
    sums[WTI_ETA] = surface;
}

static void sum_point(evaluation *e, const double *point, double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_site site = wti_flow_site(wave, point, 0.0);
    const bool may_be_wet = wti_is_wet(wave, &e->now, point[2], wave->free.rest_height[0]);
    if (e->request.sums & WTI_FLOW_SUMS && may_be_wet &&
        wave->options.stretching != WT_STRETCHING_WHEELER && wti_site_in_range(wave, &site))
        sum_together(e, &site, point[2], sums);
    else
        sum_surface_first(e, point, sums);
}

static void evaluate_points(void *context, size_t first, size_t end, size_t worker)
{
    (void)worker;
    evaluation *e = context;
    for (size_t i = first; i < end; i++) {
        double sums[WTI_SUM_COUNT] = {0};
        sum_point(e, e->xyz + 3 * i, sums);
        wti_write_fields(e->wave, &e->request.fields, i, e->xyz + 3 * i, &e->now, sums);
    }
}

wt_status wt_wave_evaluate(const wt_wave *wave, size_t n, const double *xyz, double t,
                           const wt_fields *out)
{
    evaluation e = {.wave = wave, .xyz = xyz};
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
    e.now = wti_instant_at(wave, t);
    const size_t threads = wti_useful_threads(wave->options.threads, n,
                                              (double)n * (2.0 * (double)wave->free.count + 50.0));
    wti_parallel(threads, n, POINTS_PER_TASK, evaluate_points, &e);
    wti_arena_free(&scratch);
    return e.overflowed ? wti_refuse_overflow(wave) : WT_OK;
}

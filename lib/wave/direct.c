#include "wave/direct.h"

#include "core/numeric.h"
#include "core/parallel.h"

#include <stdatomic.h>

enum {
    STACK_DOUBLES = 3072
};

typedef struct shared_state {
    const wti_job *job;
    double *scratch;
    size_t scratch_size;          /* for each worker */
    size_t step[WTI_MAX_THREADS]; /* 1 + the step whose time phases each worker holds */
    atomic_bool overflowed;
} shared_state;

/* One worker's view of one time. */
typedef struct evaluation {
    const wt_wave *wave;
    wti_sum_set wanted;
    wti_instant now;
    double *phases, *phasors;
} evaluation;

static void set_phasors(const evaluation *e, const wti_site *site, size_t slot)
{
    const wt_wave *wave = e->wave;
    WTI_SELECT(wti_set_phasors, wave->isa)
    (&wave->bound, &wave->free, e->phases, site, e->phasors + slot * wti_phasor_size(&wave->bound));
}

static void add_bound(const evaluation *e, const wti_site *site, wti_sum_set wanted, double *sums)
{
    const wt_wave *wave = e->wave;
    if (wave->bound.levels == 0)
        return;
    set_phasors(e, site, 0);
    WTI_SELECT(wti_bound_sums, wave->isa)(&wave->bound, e->phasors, site, wanted, sums);
}

static void add_free_surface(const evaluation *e, const wti_site *site, size_t first, double *sums)
{
    const wti_sum_set wanted = (e->wanted & WTI_SURFACE_SUMS) | WTI_ONLY(WTI_ETA);
    WTI_SELECT(wti_free_surface, e->wave->isa)
    (&e->wave->free, e->phases, site, first, wanted, sums);
}

static wti_extent add_flow(const evaluation *e, const wti_site *site, wti_sum_set wanted,
                           double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_extent extent = wti_free_extent(&wave->free, wave->water.depth, site->z);
    WTI_SELECT(wti_free_flow, wave->isa)(&wave->free, e->phases, site, extent, wanted, sums);
    add_bound(e, site, wanted, sums);
    return extent;
}

/* One pass gives flow and surface. The terms that have decayed are added to the surface only if
 * it is wanted, or if they could leave the point dry. */
static void sum_together(const evaluation *e, const wti_site *site, double z, double *sums)
{
    const wti_free_terms *terms = &e->wave->free;
    const size_t active = add_flow(e, site, e->wanted | WTI_ONLY(WTI_ETA), sums).active;
    const double lowest = sums[WTI_ETA] - terms->rest_height[active / WTI_MAX_LANES];
    if (active < terms->count &&
        (e->wanted & WTI_SURFACE_SUMS || !wti_is_wet(e->wave, &e->now, z, lowest)))
        add_free_surface(e, site, active, sums);
}

/* False if the flow would overflow. */
static bool sum_surface_first(const evaluation *e, const double *point, double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_site above = {.x = point[0], .y = point[1]};
    add_free_surface(e, &above, 0, sums);
    add_bound(e, &above, WTI_SURFACE_SUMS, sums);
    const double surface = sums[WTI_ETA];
    if (!(e->wanted & WTI_FLOW_SUMS) || !wti_is_wet(wave, &e->now, point[2], surface))
        return true;
    const wti_site site = wti_flow_site(wave, point, wti_elevation(wave, &e->now, surface));
    if (!wti_site_in_range(wave, &site))
        return false;
    add_flow(e, &site, e->wanted & WTI_FLOW_SUMS, sums);
    sums[WTI_ETA] = surface;
    return true;
}

static bool sum_point(const evaluation *e, const double *point, double *sums)
{
    const wt_wave *wave = e->wave;
    const wti_site site = wti_flow_site(wave, point, 0.0);
    const bool may_be_wet =
        wti_is_wet(wave, &e->now, point[2], wave->free.rest_height[0] + wave->bound.height);
    if (!(e->wanted & WTI_FLOW_SUMS) || !may_be_wet ||
        wave->options.stretching == WT_STRETCHING_WHEELER || !wti_site_in_range(wave, &site))
        return sum_surface_first(e, point, sums);
    sum_together(e, &site, point[2], sums);
    return true;
}

/* Two points at a time, which share each coefficient as it streams from memory. */
static void sum_elevations(const evaluation *e, const wti_points *points, size_t first, size_t end,
                           double *elevation)
{
    const wt_wave *wave = e->wave;
    for (size_t i = first; i < end; i += 2) {
        const size_t count = wti_min_size(2, end - i);
        double eta[2] = {0.0, 0.0}, point[3];
        for (size_t p = 0; p < count; p++) {
            wti_get_point(points, i + p, point);
            const wti_site site = {.x = point[0], .y = point[1]};
            add_free_surface(e, &site, 0, &eta[p]);
            if (wave->bound.levels > 0)
                set_phasors(e, &site, p);
        }
        if (wave->bound.levels > 0)
            WTI_SELECT(wti_bound_elevation, wave->isa)(&wave->bound, count, e->phasors, eta);
        for (size_t p = 0; p < count; p++)
            elevation[i + p] = wti_elevation(wave, &e->now, eta[p]);
    }
}

static void sum_step(shared_state *shared, size_t step, size_t first, size_t end, size_t worker)
{
    const wti_job *job = shared->job;
    const wt_wave *wave = job->wave;
    const size_t offset = step * job->points.count;
    double *scratch = shared->scratch + worker * shared->scratch_size;
    const evaluation e = {wave, job->request.sums,
                          wti_instant_at(wave, job->t0 + (double)step * job->dt), scratch,
                          scratch + wave->free.count};
    if (shared->step[worker] != step + 1) {
        WTI_SELECT(wti_time_phases, wave->isa)(&wave->free, e.now.t, e.phases);
        shared->step[worker] = step + 1;
    }
    if (e.wanted == WTI_ONLY(WTI_ETA)) {
        sum_elevations(&e, &job->points, first, end, job->request.fields.elevation + offset);
        return;
    }
    for (size_t i = first; i < end; i++) {
        double sums[WTI_SUM_COUNT] = {0}, point[3];
        wti_get_point(&job->points, i, point);
        if (!sum_point(&e, point, sums))
            shared->overflowed = true;
        wti_write_fields(wave, &job->request.fields, offset + i, point, &e.now, sums);
    }
}

static void sum_entries(void *context, size_t first, size_t end, size_t worker)
{
    shared_state *shared = context;
    const size_t n = shared->job->points.count;
    for (size_t step = first / n; step * n < end; step++)
        sum_step(shared, step, wti_max_size(first, step * n) - step * n,
                 wti_min_size(end - step * n, n), worker);
}

double wti_direct_cost(const wti_job *job)
{
    const wt_wave *wave = job->wave;
    const bool flow = job->request.sums & WTI_FLOW_SUMS;
    const double free = (double)wave->free.count,
                 bound = (double)(wave->bound.level[0].terms + wave->bound.level[1].terms);
    const double each = flow ? 2.5 * free + 2.0 * bound + 100.0 : 0.8 * free + 0.15 * bound + 30.0;
    return (double)job->steps * ((double)job->points.count * each + 0.5 * free) *
           (wave->isa == WTI_AVX512 ? 1.0 : 2.0);
}

wt_status wti_sum_directly(const wti_job *job)
{
    const wt_wave *wave = job->wave;
    const size_t entries = job->steps * job->points.count;
    const double cost = wti_direct_cost(job);
    const size_t threads = wti_useful_threads(wave->options.threads, entries, cost);
    _Alignas(64) double on_stack[STACK_DOUBLES];
    wti_arena arena = {0};
    shared_state shared;
    shared.job = job;
    shared.scratch_size = wave->free.count + 2 * wti_phasor_size(&wave->bound);
    shared.scratch = wave->bound.levels == 0 && threads * shared.scratch_size <= STACK_DOUBLES
                         ? on_stack
                         : WTI_NEW(&arena, double, threads *shared.scratch_size);
    WTI_TRY(wti_arena_status(&arena));
    atomic_init(&shared.overflowed, false);
    for (size_t worker = 0; worker < threads; worker++)
        shared.step[worker] = 0;

    const double task_nanoseconds = 50e3;
    wti_parallel(threads, entries,
                 threads == 1 ? entries
                              : 2 + 2 * (size_t)(0.5 * task_nanoseconds * (double)entries / cost),
                 sum_entries, &shared);
    wti_arena_free(&arena);
    return shared.overflowed ? wti_refuse_overflow(wave) : WT_OK;
}

/* The workloads of the wave state. doc/performance.md describes them. */
#include "bench/bench.h"

#ifdef BENCH_ISA
#include "wave/state.h"
#endif

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef enum call_kind {
    ALL_POINTS,
    ONE_POINT_A_CALL
} call_kind;
typedef enum field_choice {
    VELOCITY_ONLY,
    ELEVATION_ONLY,
    FOUR_FIELDS
} field_choice;

typedef struct workload {
    const char *name;
    double must, aim;
    call_kind call;
    field_choice fields;
    size_t components, points;
    double depth;
    int32_t order;
} workload;

static const workload workloads[] = {
    {"W1 velocity", 13, 17, .components = 1000, .points = 10000, .depth = 50},
    {"W1 four fields", 13, 16, .fields = FOUR_FIELDS, .components = 1000, .points = 10000,
     .depth = 50},
    {"W1 one point a call", 10, 14, ONE_POINT_A_CALL, FOUR_FIELDS, 1000, 10000, .depth = 50},
    {"W1 1000 m deep", 20, 48, .components = 1000, .points = 10000, .depth = 1000},
    {"W6 order 2, elevation", 100, 180, .fields = ELEVATION_ONLY, .components = 256, .points = 1000,
     .depth = 50, .order = 2},
    {"W6 order 2, velocity", 20, 28, .components = 256, .points = 200, .depth = 50, .order = 2},
    {"W7 order 3, elevation", 60, 180, .fields = ELEVATION_ONLY, .components = 32, .points = 1000,
     .depth = 50, .order = 3},
    {"W7 order 3, velocity", 15, 28, .components = 32, .points = 200, .depth = 50, .order = 3},
};

typedef struct job {
    const workload *load;
    wt_water water;
    wt_wave *wave;
    double *xyz, t;
    wt_fields fields;
} job;

static job prepare(const workload *load, const bench_options *options, wt_wave_options wave_options)
{
    job j = {.load = load,
             .water = {.size = sizeof j.water, .depth = load->depth, .gravity = 9.81},
             .t = 10000.0};
    const wt_sea_state storm = {.size = sizeof storm, .hs = 6.0, .period = 10.0};
    const wt_draw_options draw = {.size = sizeof draw,
                                  .count = load->components,
                                  .seed = 1,
                                  .omega_min = 0.3,
                                  .omega_max = 3.0,
                                  .heading = 0.4,
                                  .spreading = 10.0};
    wave_options.size = sizeof wave_options;
    wave_options.order = load->order;
    wave_options.resonance = WT_RESONANCE_OMIT;
    wt_spectrum *spectrum = NULL;
    must(wt_spectrum_create_named(WT_JONSWAP, &storm, &spectrum));
    must(wt_wave_create_sea(&j.water, spectrum, &draw, &wave_options, &j.wave));
    wt_spectrum_free(spectrum);
#ifdef BENCH_ISA
    if (j.wave && options->isa >= 0 && options->isa < (int)j.wave->isa)
        j.wave->isa = (wti_isa)options->isa;
#else
    (void)options;
#endif

    const size_t n = load->points;
    uint64_t seed = 7;
    j.xyz = must_allocate(3 * n, sizeof(double));
    for (size_t i = 0; i < 3 * n; i++)
        j.xyz[i] = i % 3 == 2 ? uniform(&seed, -load->depth, 0.0) : uniform(&seed, -500.0, 500.0);
    j.fields.size = sizeof j.fields;
    if (load->fields != VELOCITY_ONLY)
        j.fields.elevation = must_allocate(n, sizeof(double));
    if (load->fields != ELEVATION_ONLY)
        j.fields.velocity = must_allocate(3 * n, sizeof(double));
    if (load->fields == FOUR_FIELDS) {
        j.fields.acceleration = must_allocate(3 * n, sizeof(double));
        j.fields.pressure = must_allocate(n, sizeof(double));
    }
    return j;
}

static void release(job *j)
{
    wt_wave_free(j->wave);
    free(j->xyz);
    free(j->fields.elevation);
    free(j->fields.velocity);
    free(j->fields.acceleration);
    free(j->fields.pressure);
}

static void run(void *context)
{
    const job *j = context;
    const wt_fields *f = &j->fields;
    if (j->load->call == ALL_POINTS)
        must(wt_wave_evaluate(j->wave, j->load->points, j->xyz, j->t, f));
    for (size_t i = 0; j->load->call == ONE_POINT_A_CALL && i < j->load->points; i++) {
        const wt_fields one = {.size = sizeof one,
                               .elevation = f->elevation + i,
                               .velocity = f->velocity + 3 * i,
                               .acceleration = f->acceleration + 3 * i,
                               .pressure = f->pressure + i};
        must(wt_wave_evaluate(j->wave, 1, j->xyz + 3 * i, j->t, &one));
    }
}

static double measure_error(const job *j, const reference_sea *sea)
{
    enum {
        SAMPLE = 1000
    };
    static size_t entries[SAMPLE];
    static double xyzt[4 * SAMPLE];
    const size_t count = sea->count > 5000 ? 50 : SAMPLE;
    for (size_t i = 0; i < count; i++) {
        entries[i] = i * (j->load->points - 1) / (count - 1);
        memcpy(xyzt + 4 * i, j->xyz + 3 * entries[i], 3 * sizeof(double));
        xyzt[4 * i + 3] = j->t;
    }
    return reference_error(sea, &j->fields, count, entries, xyzt);
}

static void report(const workload *load, const bench_options *options)
{
    job j = prepare(load, options, (wt_wave_options){0});
    const reference_sea sea = reference_from(&j.water, j.wave);
    const double terms = (double)sea.count;
    size_t sample = load->points;
    runner library = {run, &j, 0}, loop = plain_loop(&sea, &j.fields, &sample, j.xyz);
    race(CLOCK_PROCESS_CPUTIME_ID, &library, &loop);
    free(loop.context);
    const double ours = library.seconds / (double)load->points,
                 plain = loop.seconds / (double)sample;
    printf("%-24s %9.4f %9.1f %7.1f %5.0f %5.0f %8.1e\n", load->name, 1e9 * ours / terms,
           1e9 * plain / terms, plain / ours, load->must, load->aim, measure_error(&j, &sea));
    free(sea.terms);
    release(&j);
}

typedef struct set_up {
    const job *model;
    wt_components components;
} set_up;

static void create(void *context)
{
    const set_up *s = context;
    const wt_wave_options options = {
        .size = sizeof options, .order = s->model->load->order, .resonance = WT_RESONANCE_OMIT};
    wt_wave *wave = NULL;
    must(wt_wave_create(&s->model->water, &s->components, &options, &wave));
    wt_wave_free(wave);
}

static void report_set_up(const workload *load, const bench_options *options)
{
    job j = prepare(load, options, (wt_wave_options){0});
    const reference_sea sea = reference_from(&j.water, j.wave);
    const size_t n = load->components;
    double *a = must_allocate(3 * n, sizeof *a);
    must(wt_wave_components(j.wave, &(wt_component_arrays){sizeof(wt_component_arrays), n, a, NULL,
                                                           a + n, a + 2 * n, NULL}));
    set_up s = {&j,
                {.size = sizeof s.components,
                 .count = n,
                 .amplitude = a,
                 .wavenumber = a + n,
                 .heading = a + 2 * n}};
    size_t sample = load->points;
    runner library = {create, &s, 0}, loop = plain_loop(&sea, &j.fields, &sample, j.xyz);
    race(CLOCK_PROCESS_CPUTIME_ID, &library, &loop);
    printf("set-up: order %d costs %.2f plain velocities at one point (must be at most 5)\n",
           (int)load->order, library.seconds * (double)sample / loop.seconds);
    free(loop.context);
    free(a);
    free(sea.terms);
    release(&j);
}

/* The time of W1 with other options, over its time with the defaults. */
static double relative_time(const bench_options *options, clockid_t clock, wt_wave_options other)
{
    job usual = prepare(&workloads[0], options, (wt_wave_options){0}),
        changed = prepare(&workloads[0], options, other);
    runner first = {run, &usual, 0}, second = {run, &changed, 0};
    race(clock, &first, &second);
    release(&usual);
    release(&changed);
    return second.seconds / first.seconds;
}

static void report_threads(const bench_options *options)
{
    printf("threads: two run W1 %.2f times as fast as one (must 1.7)\n",
           1.0 / relative_time(options, CLOCK_MONOTONIC, (wt_wave_options){.threads = 2}));
}

static void report_wheeler(const bench_options *options)
{
    printf("Wheeler: stretching takes %.2f times as long as W1 (must be at most 1.5)\n",
           relative_time(options, CLOCK_PROCESS_CPUTIME_ID,
                         (wt_wave_options){.stretching = WT_STRETCHING_WHEELER}));
}

void bench_waves(const bench_options *options)
{
    printf("%-24s %9s %9s %7s %5s %5s %8s\n", "", "ns/term", "plain", "ratio", "must", "aim",
           "error");
    for (size_t i = 0; i < LENGTH(workloads); i++)
        if (is_chosen(options, workloads[i].name))
            report(&workloads[i], options);
    for (size_t i = 0; is_chosen(options, "set-up") && i < LENGTH(workloads); i++)
        if (workloads[i].order > 1 && workloads[i].fields == VELOCITY_ONLY &&
            workloads[i].call == ALL_POINTS)
            report_set_up(&workloads[i], options);
    if (is_chosen(options, "Wheeler"))
        report_wheeler(options);
    if (is_chosen(options, "threads"))
        report_threads(options);
}

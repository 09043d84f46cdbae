/* DNV's spectral_wave_data, loaded from an installed shared library. It reads a spread sea as its
 * shape 6, and an even long-crested one as its shape 2, where it is fastest. */
#include "bench/job.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct swd_vector {
    double x, y, z;
} swd_vector;

typedef struct swd {
    void *(*allocate)(const char *, double, double, double, double, double, int, int, int, int, int,
                      bool);
    bool (*error_raised)(void *);
    void (*update_time)(void *, double);
    void (*close)(void *);
    double (*elev)(void *, double, double);
    double (*pressure)(void *, double, double, double);
    swd_vector (*grad_phi)(void *, double, double, double);
    swd_vector (*acc_euler)(void *, double, double, double);
    void *sea;
    const job *job;
    volatile double result;
} swd;

enum {
    SAMPLE = 100,
    SHAPE_2_STEPS = 8
};

static void bind(void *library, const char *name, void *function)
{
    void *symbol = library ? dlsym(library, name) : NULL;
    if (!symbol) {
        fprintf(stderr, "bench: %s\n", dlerror());
        exit(EXIT_FAILURE);
    }
    memcpy(function, &symbol, sizeof symbol);
}

static void put_floats(FILE *file, size_t n, const long double *values)
{
    for (size_t i = 0; i < n; i++)
        fwrite(&(float){(float)values[i]}, sizeof(float), 1, file);
}

/* Each of h, dh/dt, c and dc/dt for j = 0 to n, with eta = Re sum h exp(-i k x). */
static void write_shape_2_step(FILE *file, const reference_sea *sea, double t)
{
    for (int block = 0; block < 4; block++) {
        put_floats(file, 2, (long double[]){0, 0});
        for (const reference_term *m = sea->terms; m < sea->terms + sea->count; m++) {
            const long double size =
                (block < 2 ? m->elevation : m->potential) * (block % 2 ? m->omega : 1);
            const long double angle = m->omega * t - m->phase + M_PI_2 * ((block >= 2) + block % 2);
            put_floats(file, 2, (long double[]){size * cosl(angle), size * sinl(angle)});
        }
    }
}

static void write_sea(FILE *file, const reference_sea *sea, bool even)
{
    put_floats(file, 1, (long double[]){37.0221L});
    fwrite((int32_t[]){100, even ? 2 : 6, 1}, 4, 3, file);
    fprintf(file, "%-50s", "benchmark");
    fwrite(&(int32_t){1}, 4, 1, file);
    fputc('-', file);
    put_floats(file, 2, (long double[]){sea->water.gravity, 1});
    fwrite((int32_t[]){0, even ? SHAPE_2_STEPS : 0}, 4, 2, file);
    put_floats(file, 1, (long double[]){even ? 0.1L : -1});
    fwrite((int32_t[]){even ? -1 : 0, (int32_t)sea->count}, 4, 2, file);
    put_floats(file, even, &sea->terms[0].k);
    put_floats(file, 1, (long double[]){sea->water.depth});
    for (int step = 0; even && step < SHAPE_2_STEPS; step++)
        write_shape_2_step(file, sea, 0.1 * step);
    for (const reference_term *m = sea->terms; !even && m < sea->terms + sea->count; m++)
        put_floats(file, 4, (long double[]){m->elevation, m->k, atan2l(m->ky, m->kx), -m->phase});
}

/* SWD sets the time once for all the points of a step. */
static void run_swd(void *context)
{
    swd *s = context;
    const wt_fields *f = &s->job->fields;
    const size_t n = s->job->load.points;
    for (size_t i = 0; i < SAMPLE; i++) {
        const double *p = s->job->xyz + 3 * (i % n);
        if (i % n == 0 && !s->job->load.even)
            s->update_time(s->sea, 0.1 * (double)i);
        if (f->elevation)
            s->result = s->elev(s->sea, p[0], p[1]);
        if (f->velocity)
            s->result = s->grad_phi(s->sea, p[0], p[1], p[2]).x;
        if (f->pressure)
            s->result =
                s->acc_euler(s->sea, p[0], p[1], p[2]).x + s->pressure(s->sea, p[0], p[1], p[2]);
    }
}

double swd_ratio(const char *library, const job *j, const reference_sea *sea)
{
    void *handle = dlopen(library, RTLD_NOW);
    swd s = {.job = j};
    bind(handle, "swd_api_allocate", &s.allocate);
    bind(handle, "swd_api_error_raised", &s.error_raised);
    bind(handle, "swd_api_update_time", &s.update_time);
    bind(handle, "swd_api_close", &s.close);
    bind(handle, "swd_api_elev", &s.elev);
    bind(handle, "swd_api_pressure", &s.pressure);
    bind(handle, "swd_api_grad_phi", &s.grad_phi);
    bind(handle, "swd_api_acc_euler", &s.acc_euler);

    char path[] = "/tmp/wavetheory-swd-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "wb");
    if (!file)
        abort();
    write_sea(file, sea, j->load.even);
    fclose(file);
    s.sea = s.allocate(path, 0, 0, 0, 0, 1025, -1, -1, 0, 0, 0, false);
    if (s.error_raised(s.sea))
        abort();
    s.update_time(s.sea, 0.3);

    /* A speed counts only if SWD gives the same flow, to the single precision of its file. */
    double want[VALUE_COUNT], plain = NAN;
    reference_fields(sea, (double[]){1, 2, -9}, 0.3, want);
    runner peer = {run_swd, &s, 1.0};
    if (fabs(s.grad_phi(s.sea, 1, 2, -9).x - want[VELOCITY]) < 1e-4)
        race_plain(j, sea, &peer, &plain);
    s.close(s.sea);
    unlink(path);
    return plain * SAMPLE / peer.seconds;
}

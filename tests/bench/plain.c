/* The baseline: scalar C with libm, and every per-term constant worked out beforehand. */
#include "bench/bench.h"

#include <stdlib.h>

typedef struct plain_term {
    double kx, ky, k, omega, phase, elevation, u, v, w, pressure;
} plain_term;

typedef struct plain_job {
    size_t count, points;
    const double *xyz;
    double depth;
    volatile double result;
    plain_term terms[];
} plain_job;

static const double when = 100.0;

static void sum_elevation(void *context)
{
    plain_job *job = context;
    for (const double *p = job->xyz; p < job->xyz + 3 * job->points; p += 3) {
        double eta = 0.0;
        for (const plain_term *m = job->terms; m < job->terms + job->count; m++)
            eta += m->elevation * cos(m->kx * p[0] + m->ky * p[1] - m->omega * when + m->phase);
        job->result = eta;
    }
}

static inline void sum_flow(plain_job *job, bool everything)
{
    for (const double *p = job->xyz; p < job->xyz + 3 * job->points; p += 3) {
        double sum[8] = {0};
        for (const plain_term *m = job->terms; m < job->terms + job->count; m++) {
            const double theta = m->kx * p[0] + m->ky * p[1] - m->omega * when + m->phase;
            const double c = cos(theta), s = sin(theta);
            const double even = cosh(m->k * (p[2] + job->depth)),
                         odd = sinh(m->k * (p[2] + job->depth));
            sum[0] += m->u * even * c;
            sum[1] += m->v * even * c;
            sum[2] += m->w * odd * s;
            if (everything) {
                sum[3] += m->elevation * c;
                sum[4] += m->omega * m->u * even * s;
                sum[5] += m->omega * m->v * even * s;
                sum[6] -= m->omega * m->w * odd * c;
                sum[7] += m->pressure * even * c;
            }
        }
        for (size_t i = 0; i < LENGTH(sum); i++)
            job->result = sum[i];
    }
}

static void sum_velocity(void *job)
{
    sum_flow(job, false);
}

static void sum_everything(void *job)
{
    sum_flow(job, true);
}

runner plain_loop(const reference_sea *sea, const wt_fields *fields, size_t *n, const double *xyz)
{
    const size_t sample = 1 + 300000 / (sea->count + 1);
    plain_job *job = must_allocate(1, sizeof *job + sea->count * sizeof(plain_term));
    *n = *n < sample ? *n : sample;
    *job = (plain_job){sea->count, *n, xyz, sea->water.depth, 0.0};
    plain_term *terms = job->terms;
    for (size_t j = 0; j < sea->count; j++) {
        const reference_term *m = &sea->terms[j];
        const long double p = m->potential / cosh((double)m->k * sea->water.depth);
        terms[j] = (plain_term){(double)m->kx,       (double)m->ky,
                                (double)m->k,        (double)m->omega,
                                (double)m->phase,    (double)m->elevation,
                                (double)(p * m->kx), (double)(p * m->ky),
                                (double)(p * m->k),  (double)(1025.0L * p * m->omega)};
    }
    return (runner){.action = fields->pressure   ? sum_everything
                              : fields->velocity ? sum_velocity
                                                 : sum_elevation,
                    .context = job};
}

void plain_wavenumbers(double depth, size_t n, const double *omega, double *k)
{
    for (size_t i = 0; i < n; i++) {
        const double y = omega[i] * omega[i] * depth / 9.81;
        double x = y / sqrt(tanh(y)), step = 1.0;
        for (int round = 0; round < 4 && fabs(step) > 1e-8 * x; round++) {
            const double t = tanh(x);
            step = (x * t - y) / (t + x * (1.0 - t * t));
            x -= step;
        }
        k[i] = x / depth;
    }
}

#include "wave/fields.h"

#include "core/check.h"
#include "core/numeric.h"
#include "core/sized.h"

#include <stdio.h>

/* A point this fraction of the depth below the bed is taken to be on it. */
#define BED_TOLERANCE 1e-9

/* In radians. The kernels' range reduction ends at eight times this. */
#define LARGEST_PHASE 1e14

wt_status wti_read_request(const wt_wave *wave, const wt_fields *out, wti_request *request)
{
    WTI_REQUIRE(wave);
    const wt_fields *f = &request->fields;
    WTI_TRY(WTI_READ_ARRAYS(out, &request->fields));
    request->sums = (f->elevation ? WTI_ONLY(WTI_ETA) : 0) |
                    (f->potential ? WTI_ONLY(WTI_PHI) : 0) | (f->velocity ? WTI_VELOCITY_SUMS : 0) |
                    (f->acceleration ? WTI_ACCELERATION_SUMS : 0) |
                    (f->pressure ? WTI_ONLY(WTI_PHI_T) : 0);
    return WT_OK;
}

static wt_status refuse_point(const wt_wave *wave, size_t i, const double *point)
{
    for (int axis = 0; axis < 3; axis++) {
        char name[64];
        snprintf(name, sizeof name, "%c of point xyz[%zu]", "xyz"[axis], i);
        WTI_TRY(wti_check_value(name, point[axis], WTI_FINITE));
    }
    if (point[2] < -wave->water.depth * (1.0 + BED_TOLERANCE))
        return WTI_FAIL(WT_ERR_ARGUMENT,
                        "point xyz[%zu] has z = %.10g, below the bed at depth %.10g", i, point[2],
                        wave->water.depth);
    return WTI_FAIL(WT_ERR_RANGE,
                    "point xyz[%zu] at (%g, %g) is so far out that its phases have no digits left",
                    i, point[0], point[1]);
}

wt_status wti_check_points(const wt_wave *wave, size_t n, const double *xyz)
{
    WTI_TRY(wti_check_output("xyz", n, xyz));
    const double lowest = wti_max(-wave->water.depth * (1.0 + BED_TOLERANCE), -WTI_HUGE);
    const double k = wti_max(wave->free.largest_k, LARGEST_PHASE / WTI_HUGE);
    for (size_t i = 0; i < n; i++) {
        const double *p = xyz + 3 * i;
        if (!(k * (fabs(p[0]) + fabs(p[1])) <= LARGEST_PHASE && p[2] >= lowest && p[2] <= WTI_HUGE))
            return refuse_point(wave, i, p);
    }
    return WT_OK;
}

wt_status wti_check_time(const wt_wave *wave, const char *name, double t)
{
    WTI_TRY(wti_check_value(name, t, WTI_FINITE));
    if (fabs(t) * wave->free.largest_omega > LARGEST_PHASE)
        return WTI_FAIL(WT_ERR_RANGE, "%s is %g, so late that its phases have no digits left", name,
                        t);
    return WT_OK;
}

static void put_vector(double *field, size_t index, const double *vector)
{
    for (size_t axis = 0; field && axis < 3; axis++)
        field[3 * index + axis] = vector[axis];
}

void wti_write_fields(const wt_wave *wave, const wt_fields *fields, size_t index, double z,
                      double t, const double *sums)
{
    static const double nothing[3];
    const double eta = sums[WTI_ETA] + wave->level, g = wave->water.gravity;
    const bool wet = z <= eta + wave->film;
    wti_put(fields->elevation, index, eta);
    wti_put(fields->potential, index, wet ? sums[WTI_PHI] - g * wave->level * t : 0.0);
    put_vector(fields->velocity, index, wet ? sums + WTI_U : nothing);
    put_vector(fields->acceleration, index, wet ? sums + WTI_U_T : nothing);
    wti_put(fields->pressure, index,
            wet ? wave->water.density * (g * (wave->level - z) - sums[WTI_PHI_T]) : 0.0);
}

#include "support/bodies.h"

hull revolve(size_t points, const double (*profile)[2], size_t columns)
{
    const hull h = {(points - 1) * columns, (double(*)[4][3])doubles(12 * points * columns)};
    for (size_t i = 0; i < 4 * h.count; i++) {
        const size_t c = i % 4, column = i / 4 % columns + (c >= 2);
        const double *p = profile[i / 4 / columns + (c == 1 || c == 2)],
                     bearing = 2 * M_PI * (double)column / (double)columns;
        memcpy(h.corners[i / 4][c], VALUES(p[0] * cos(bearing), p[0] * sin(bearing), p[1]),
               sizeof(double[3]));
    }
    return h;
}

hull half_ellipsoid(double a, double b, double c, size_t rows, size_t columns)
{
    double(*profile)[2] = (double(*)[2])doubles(2 * rows + 2);
    for (size_t i = 0; i <= rows; i++) {
        profile[i][0] = a * cos(M_PI_2 * (double)i / (double)rows);
        profile[i][1] = -c * sin(M_PI_2 * (double)i / (double)rows);
    }
    const hull h = revolve(rows + 1, (const double(*)[2])profile, columns);
    for (size_t i = 0; i < 4 * h.count; i++)
        h.corners[i / 4][i % 4][1] *= b / a;
    return h;
}

wt_status try_hull(hull h, const wt_body_options *options, wt_body **body)
{
    uint32_t *panels = (uint32_t *)doubles(2 * h.count);
    for (uint32_t i = 0; i < 4 * h.count; i++)
        panels[i] = i;
    return wt_body_create(UNIT_WATER,
                          SIZED(wt_mesh, .vertex_count = 4 * h.count,
                                .vertices = (const double *)h.corners, .panel_count = h.count,
                                .panels = panels),
                          options, body);
}

wt_body *hull_body(hull h, const wt_body_options *options)
{
    wt_body *body = NULL;
    assert_ok(try_hull(h, options, &body));
    return body;
}

wt_body *shape_body(wt_shape_kind kind, double draught, size_t panels)
{
    wt_body *body = NULL;
    assert_ok(wt_body_create_shape(
        UNIT_WATER, kind, SIZED(wt_shape, .radius = 1, .draught = draught, .panels = panels), NULL,
        &body));
    return body;
}

wt_body_report assess(const wt_body *body)
{
    wt_body_report report = {.size = sizeof report};
    assert_ok(wt_body_assess(body, &report));
    return report;
}

forces forces_at(const wt_body *body, wt_radiation_method method, double wavenumber, double heading)
{
    const double omega = sqrt(wavenumber);
    forces f;
    assert_ok(wt_body_sweep(body,
                            SIZED(wt_sweep, .count = 1, .omega = &omega, .heading_count = 1,
                                  .heading = &heading, .method = method),
                            SIZED(wt_coefficients, .added_mass = (double *)f.mass,
                                  .damping = (double *)f.damping,
                                  .excitation = (double *)f.excitation, .error = &f.error)));
    for (size_t i = 0; i < 36 && omega > 0; i++)
        f.damping[i / 6][i % 6] /= omega;
    return f;
}

double matrix_gap(const void *got, const void *want)
{
    const double *a = got, *b = want;
    double gap = 0.0, size = 0.0;
    for (size_t i = 0; i < 36; i++) {
        gap = isnan(a[i] - b[i]) ? INFINITY : fmax(gap, fabs(a[i] - b[i]));
        size = fmax(size, fabs(b[i]));
    }
    return gap / size;
}

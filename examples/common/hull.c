#include "common/example.h"

wt_body *load_body(const char *path, double scale, double shift)
{
    const wt_water water = {.size = sizeof water, .depth = INFINITY};
    const wt_body_options options = {.size = sizeof options,
                                     .offset = {0.0, 0.0, shift},
                                     .scale = isnan(scale) ? 0.0 : scale,
                                     .threads = 2};
    const wt_shape shape = {
        .size = sizeof shape, .radius = 5.0, .radius_y = 3.5, .draught = 3.0, .panels = 1200};
    wt_body *body = NULL;
    wt_body_report r = {.size = sizeof r};
    check(path ? wt_body_read(&water, path, &options, &body)
               : wt_body_create_shape(&water, WT_SHAPE_ELLIPSOID, &shape, &options, &body));
    check(wt_body_assess(body, &r));
    if (!path)
        printf("No mesh given: half an ellipsoid with semi-axes of %g, %g and %g m\n", shape.radius,
               shape.radius_y, shape.draught);
    printf("%zu panels, displacing %.6g m^3, with a waterplane of %.6g m^2\n", r.panels, r.volume,
           r.waterplane_area);
    printf("The panels resolve waves up to %.3g rad/s\n", r.highest_omega);
    return body;
}

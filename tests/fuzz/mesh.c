/* WAMIT, Nemoh, HAMS and STL meshes, through to their short-wave forces. */
#include "fuzz/input.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const wt_water water = {sizeof water, INFINITY};
    wt_body *body = NULL;
    const wt_status status = wt_body_read(&water, input_file(0, bytes, size), NULL, &body);
    if (created(status, body)) {
        wt_body_report report = {sizeof report};
        double forces[72];
        require_finite(wt_body_assess(body, &report), 1, &report.highest_omega);
        require_finite(wt_body_stiffness(body, 0.0, NULL, forces), 36, forces);
        require_finite(wt_body_radiation(body, WT_RADIATION_ASYMPTOTIC, 1, &report.highest_omega,
                                         forces, forces + 36),
                       72, forces);
    }
    wt_body_free(body);
    return 0;
}

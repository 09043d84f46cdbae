/* SWD files, through to the flow at a point. */
#include "fuzz/input.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    wt_wave *wave = NULL;
    const wt_status status = wt_wave_read_swd(NULL, input_file(0, bytes, size), NULL, &wave);
    if (created(status, wave)) {
        double v[9];
        const wt_fields fields = {sizeof fields, v, v + 1, v + 2, v + 5, v + 8};
        require_finite(wt_wave_evaluate(wave, 1, (double[]){1, 2, -0.5}, 3.0, &fields), 9, v);
    }
    wt_wave_free(wave);
    return 0;
}

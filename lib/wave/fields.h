/* From the caller's request to sums, and from sums to the caller's fields. */
#ifndef WTI_WAVE_FIELDS_H
#define WTI_WAVE_FIELDS_H

#include "wave/state.h"

typedef struct wti_request {
    wt_fields fields;
    wti_sum_set sums; /* all that must be formed at a wet point, perhaps without the elevation */
} wti_request;

wt_status wti_read_request(const wt_wave *wave, const wt_fields *out, wti_request *request);

/* Refuses points that are not finite, lie below the bed, or leave a phase with no digits. */
wt_status wti_check_points(const wt_wave *wave, size_t n, const double *xyz);
wt_status wti_check_time(const wt_wave *wave, const char *name, double t);

/* Writes entry `index` of each wanted field. If the elevation was not asked for, sums[WTI_ETA]
 * need only be on the right side of z. */
void wti_write_fields(const wt_wave *wave, const wt_fields *fields, size_t index, double z,
                      double t, const double *sums);

#endif

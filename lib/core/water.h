/* The caller's water, checked and with its defaults filled in. */
#ifndef WTI_CORE_WATER_H
#define WTI_CORE_WATER_H

#include <math.h>
#include <stdbool.h>
#include <wavetheory/core.h>

#define WTI_STANDARD_GRAVITY 9.80665

wt_status wti_read_water(const wt_water *water, wt_water *checked);

static inline bool wti_has_current(const wt_water *water)
{
    return water->current[0] != 0.0 || water->current[1] != 0.0;
}

static inline double wti_current_along(const wt_water *water, double heading)
{
    return wti_has_current(water)
               ? water->current[0] * cos(heading) + water->current[1] * sin(heading)
               : 0.0;
}

/* WT_ERR_RANGE, saying that `subject` cannot take it. */
wt_status wti_refuse_current(const wt_water *water, const char *subject);
wt_status wti_refuse_tension(const wt_water *water, const char *subject);

#endif

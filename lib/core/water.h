/* The caller's water, checked and with its defaults filled in. */
#ifndef WTI_CORE_WATER_H
#define WTI_CORE_WATER_H

#include <wavetheory/core.h>

#define WTI_STANDARD_GRAVITY 9.80665

wt_status wti_read_water(const wt_water *water, wt_water *checked);

#endif

#include "core/water.h"

#include "core/check.h"
#include "core/sized.h"

#include <math.h>

wt_status wti_read_water(const wt_water *water, wt_water *checked)
{
    WTI_TRY(WTI_READ(water, checked));
    checked->size = sizeof *checked;
    WTI_TRY(wti_check_value("water.depth", checked->depth, WTI_POSITIVE_OR_INFINITE));
    if (checked->depth > WTI_HUGE)
        checked->depth = INFINITY;
    WTI_TRY(
        wti_default_value("water.gravity", &checked->gravity, WTI_STANDARD_GRAVITY, WTI_POSITIVE));
    return wti_default_value("water.density", &checked->density, 1025.0, WTI_POSITIVE);
}

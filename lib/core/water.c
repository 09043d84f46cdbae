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
    WTI_TRY(wti_default_value("water.density", &checked->density, 1025.0, WTI_POSITIVE));
    WTI_TRY(
        wti_default_value("water.surface_tension", &checked->surface_tension, 0.0, WTI_POSITIVE));
    WTI_TRY(wti_default_value("water.viscosity", &checked->viscosity, 1e-6, WTI_POSITIVE));
    return wti_check_array("water.current", 2, checked->current, WTI_FINITE);
}

wt_status wti_refuse_current(const wt_water *water, const char *subject)
{
    if (wti_has_current(water))
        return WTI_FAIL(WT_ERR_RANGE,
                        "water.current is (%g, %g), but the theory of %s has no current",
                        water->current[0], water->current[1], subject);
    return WT_OK;
}

wt_status wti_refuse_tension(const wt_water *water, const char *subject)
{
    if (water->surface_tension != 0.0)
        return WTI_FAIL(WT_ERR_RANGE, "water.surface_tension is %g, but the theory of %s has none",
                        water->surface_tension, subject);
    return WT_OK;
}

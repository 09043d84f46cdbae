#include "third_order/reflection.h"

#include "core/check.h"
#include "core/numeric.h"
#include "core/sized.h"
#include "core/water.h"

wt_status wti_read_wall(const wt_wall *wall, size_t components, wt_wall *checked)
{
    WTI_TRY(WTI_READ(wall, checked));
    WTI_TRY(wti_check_value("wall.x", checked->x, WTI_FINITE));
    WTI_TRY(wti_check_value("wall.y", checked->y, WTI_FINITE));
    WTI_TRY(wti_check_value("wall.bearing", checked->bearing, WTI_FINITE));
    WTI_TRY(wti_check_choice("wall.reflection", checked->reflection, WT_REFLECTION_SAME_FREQUENCY,
                             WT_REFLECTION_SAME_WAVENUMBER));
    WTI_TRY(wti_check_reserved("wall", checked->reserved));
    if ((checked->coefficient || checked->phase) && checked->count != 1 &&
        checked->count != components)
        return WTI_FAIL(WT_ERR_ARGUMENT,
                        "wall.count is %zu; it must be 1, or %zu for each component",
                        checked->count, components);
    WTI_TRY(wti_check_optional_array("wall.phase", checked->count, checked->phase, WTI_FINITE));
    WTI_TRY(wti_check_optional_array("wall.coefficient", checked->count, checked->coefficient,
                                     WTI_NOT_NEGATIVE));
    for (size_t j = 0; checked->coefficient && j < checked->count; j++)
        if (checked->coefficient[j] > 1.0)
            return WTI_FAIL(WT_ERR_ARGUMENT,
                            "wall.coefficient[%zu] is %g; a wall reflects at most 1", j,
                            checked->coefficient[j]);
    return WT_OK;
}

wt_status wti_refuse_crossing_current(const wt_water *water, const wt_wall *wall)
{
    const double across = wti_current_along(water, wall->bearing + M_PI_2);
    if (fabs(across) > 1e-9 * hypot(water->current[0], water->current[1]))
        return WTI_FAIL(WT_ERR_RANGE,
                        "water.current crosses the wall at %g m/s; it must run along it", across);
    return WT_OK;
}

bool wti_aim_reflection(const wt_wall *wall, wti_components *c, size_t j, double k)
{
    const size_t r = c->count / 2 + j;
    const double incident = c->wavenumber[j], angle = c->heading[j] - wall->bearing;
    const double along = incident * cos(angle), inwards = incident * sin(angle);
    const double square = inwards * inwards + (k - incident) * (k + incident);
    const bool mirrored = square < 0.0 || k == incident;
    const double outwards = mirrored ? -inwards : -copysign(sqrt(square), inwards);
    const double wall_offset = wall->y * cos(wall->bearing) - wall->x * sin(wall->bearing);
    c->wavenumber[r] = mirrored ? incident : k;
    c->heading[r] = wall->bearing + (mirrored ? -angle : atan2(outwards, along));
    c->phase[r] = c->phase[j] + (inwards - outwards) * wall_offset +
                  wti_entry(wall->phase, wall->count == 1 ? 0 : j);
    return square >= 0.0;
}

wt_status wti_add_reflections(wti_arena *arena, const wt_wall *wall, wti_components *components)
{
    const wti_components incident = *components;
    const size_t n = incident.count;
    WTI_TRY(wti_allocate_components(arena, 2 * n, components));
    components->by_frequency = incident.by_frequency;
    for (size_t j = 0; j < n; j++) {
        components->amplitude[j] = incident.amplitude[j];
        components->amplitude[n + j] =
            incident.amplitude[j] *
            (wall->coefficient ? wall->coefficient[wall->count == 1 ? 0 : j] : 1.0);
        components->omega[j] = components->omega[n + j] = incident.omega[j];
        components->wavenumber[j] = incident.wavenumber[j];
        components->heading[j] = incident.heading[j];
        components->phase[j] = incident.phase[j];
        wti_aim_reflection(wall, components, j, incident.wavenumber[j]);
    }
    return WT_OK;
}

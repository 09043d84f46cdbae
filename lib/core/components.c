#include "core/components.h"

#include "core/check.h"
#include "core/numeric.h"
#include "core/sized.h"

wt_status wti_allocate_components(wti_arena *arena, size_t count, wti_components *components)
{
    *components = (wti_components){
        .count = count,
        .amplitude = WTI_NEW(arena, double, count),
        .omega = WTI_NEW(arena, double, count),
        .wavenumber = WTI_NEW(arena, double, count),
        .heading = WTI_NEW(arena, double, count),
        .phase = WTI_NEW(arena, double, count),
    };
    return wti_arena_status(arena);
}

static wt_status check_components(const wt_components *checked, bool unit_amplitudes)
{
    const size_t n = checked->count;
    WTI_TRY(wti_check_count("components.count", n, WTI_MAX_COMPONENTS));
    if (checked->amplitude || !unit_amplitudes)
        WTI_TRY(wti_check_array("components.amplitude", n, checked->amplitude, WTI_NOT_NEGATIVE));
    if (checked->omega && checked->wavenumber)
        return WTI_FAIL(WT_ERR_ARGUMENT,
                        "give components.omega or components.wavenumber, not both");
    if (n > 0 && !checked->omega && !checked->wavenumber)
        return WTI_FAIL(WT_ERR_ARGUMENT,
                        "components.omega and components.wavenumber are both null; give one");
    WTI_TRY(wti_check_optional_array("components.omega", n, checked->omega, WTI_NOT_NEGATIVE));
    WTI_TRY(wti_check_optional_array("components.wavenumber", n, checked->wavenumber,
                                     WTI_NOT_NEGATIVE));
    WTI_TRY(wti_check_optional_array("components.heading", n, checked->heading, WTI_FINITE));
    return wti_check_optional_array("components.phase", n, checked->phase, WTI_FINITE);
}

wt_status wti_read_components(wti_arena *arena, const wt_components *components,
                              bool unit_amplitudes, wti_components *copy)
{
    wt_components given;
    WTI_TRY(WTI_READ_ARRAYS(components, &given));
    WTI_TRY(check_components(&given, unit_amplitudes));
    WTI_TRY(wti_allocate_components(arena, given.count, copy));
    copy->by_frequency = given.omega != NULL;
    for (size_t j = 0; j < given.count; j++) {
        copy->amplitude[j] = given.amplitude ? given.amplitude[j] : 1.0;
        copy->omega[j] = wti_entry(given.omega, j);
        copy->wavenumber[j] = wti_entry(given.wavenumber, j);
        copy->heading[j] = wti_entry(given.heading, j);
        copy->phase[j] = wti_entry(given.phase, j);
    }
    return WT_OK;
}

wt_status wti_read_component_arrays(const wt_component_arrays *out, size_t count,
                                    wt_component_arrays *checked)
{
    WTI_TRY(WTI_READ_ARRAYS(out, checked));
    return wti_check_capacity(checked->capacity, count, "components");
}

void wti_copy_values(double *target, const double *source, size_t n)
{
    for (size_t i = 0; target && i < n; i++)
        target[i] = wti_entry(source, i);
}

wt_status wti_export_components(const wti_components *components, const wt_component_arrays *out)
{
    const size_t n = components->count;
    wt_component_arrays arrays;
    WTI_TRY(wti_read_component_arrays(out, n, &arrays));
    wti_copy_values(arrays.amplitude, components->amplitude, n);
    wti_copy_values(arrays.omega, components->omega, n);
    wti_copy_values(arrays.wavenumber, components->wavenumber, n);
    wti_copy_values(arrays.heading, components->heading, n);
    wti_copy_values(arrays.phase, components->phase, n);
    return WT_OK;
}

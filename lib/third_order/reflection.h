/* Reflection from a straight wall. Of 2n components, n + j is the reflection of j. */
#ifndef WTI_THIRD_ORDER_REFLECTION_H
#define WTI_THIRD_ORDER_REFLECTION_H

#include "core/components.h"

#include <wavetheory/wave.h>

/* `wall` keeps the caller's arrays, and so lasts only as long as the call. */
wt_status wti_read_wall(const wt_wall *wall, size_t components, wt_wall *checked);

wt_status wti_refuse_crossing_current(const wt_water *water, const wt_wall *wall);

/* Replaces complete components by them and their mirror images. */
wt_status wti_add_reflections(wti_arena *arena, const wt_wall *wall, wti_components *components);

/* Gives the reflection of j the wavenumber k, keeping the part along the wall. If k is too small
 * for that, it is mirrored instead and the result is false. */
bool wti_aim_reflection(const wt_wall *wall, wti_components *components, size_t j, double k);

#endif

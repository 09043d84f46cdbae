#include "linear/dispersion.h"

#include "core/check.h"
#include "core/water.h"

#include <math.h>
#include <wavetheory/linear.h>

double wti_gravity_wavenumber(double depth, double gravity, double omega)
{
    double k = 0.0;
    WTI_SELECT(wti_gravity_wavenumbers, wti_best_isa())(depth, gravity, 1, &omega, &k);
    return k;
}

double wti_depth_factor(const wt_water *water, double k)
{
    return isinf(water->depth) ? 1.0 : tanh(k * water->depth);
}

double wti_intrinsic_frequency(const wt_water *water, double k)
{
    return sqrt(water->gravity * k * wti_depth_factor(water, k));
}

wt_status wt_linear_wavenumbers(const wt_water *water, size_t n, const double *omega, double *k)
{
    wt_water checked;
    WTI_TRY(wti_read_water(water, &checked));
    WTI_TRY(wti_check_array("omega", n, omega, WTI_NOT_NEGATIVE));
    WTI_TRY(wti_check_output("k", n, k));
    WTI_SELECT(wti_gravity_wavenumbers, wti_best_isa())
    (checked.depth, checked.gravity, n, omega, k);
    return WT_OK;
}

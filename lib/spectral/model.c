/* Spectra given by a formula. */
#include "core/check.h"
#include "core/numeric.h"
#include "core/sized.h"
#include "spectral/spectrum.h"

double wti_model_density(const wti_model *model, double omega)
{
    const double x = omega / model->omega_peak;
    return x > 0.0 && isfinite(x) ? model->scale * exp(wti_log_shape(&model->shape, log(x))) : 0.0;
}

typedef struct weighting {
    const wti_model *model;
    wti_function *weight;
    void *context;
} weighting;

static double weight_at(double log_x, void *context)
{
    const weighting *w = context;
    return w->weight(wti_min(w->model->omega_peak * exp(log_x), WTI_HUGE), w->context);
}

double wti_model_integral(const wti_model *model, int order, double from, double to,
                          wti_function *weight, void *context)
{
    const double peak = model->omega_peak;
    weighting w = {model, weight, context};
    return model->scale * pow(peak, order + 1) *
           wti_shape_integral(&model->shape, order, from / peak, to / peak,
                              weight ? weight_at : NULL, &w);
}

static wt_status create_model(wti_shape shape, double m0, double omega_peak, wt_spectrum **spectrum)
{
    WTI_TRY(wti_check_value("m0", m0, WTI_POSITIVE));
    WTI_TRY(wti_check_value("omega_peak", omega_peak, WTI_POSITIVE));
    WTI_TRY(wti_new_spectrum(1, spectrum));
    (*spectrum)->parts[0].model =
        (wti_model){shape, m0 / (omega_peak * wti_shape_width(&shape)), omega_peak};
    return WT_OK;
}

wt_status wt_spectrum_create(wt_spectrum_family family, double m0, double omega_peak, double width,
                             wt_spectrum **spectrum)
{
    WTI_CLEAR_HANDLE(spectrum);
    double twin = 0.0;
    WTI_TRY(wti_twin_from_width(family, width, &twin));
    return create_model(wti_family_shape(family, twin), m0, omega_peak, spectrum);
}

wt_status wt_spectrum_create_named(wt_spectrum_name name, const wt_sea_state *sea,
                                   wt_spectrum **spectrum)
{
    WTI_CLEAR_HANDLE(spectrum);
    wt_sea_state s;
    WTI_TRY(WTI_READ(sea, &s));
    WTI_TRY(wti_check_choice("name", (int32_t)name, WT_JONSWAP, WT_PIERSON_MOSKOWITZ));
    WTI_TRY(wti_check_value("sea.hs", s.hs, WTI_POSITIVE));
    WTI_TRY(wti_check_value("sea.period", s.period, WTI_POSITIVE));
    const double gamma = name == WT_PIERSON_MOSKOWITZ ? 1.0 : s.gamma == 0.0 ? 3.3 : s.gamma;
    WTI_TRY(wti_check_twin(WT_SPECTRUM_B_GAMMA, gamma));
    return create_model(wti_family_shape(WT_SPECTRUM_B_GAMMA, gamma), wti_square(s.hs / 4.0),
                        WTI_TWO_PI / s.period, spectrum);
}

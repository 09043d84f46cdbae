/* The discrete Fourier transform of any length. */
#ifndef WTI_CORE_FOURIER_H
#define WTI_CORE_FOURIER_H

#include "core/arena.h"

#include <complex.h>

typedef struct wti_dft {
    size_t n, padded;
    double complex *chirp, *filter, *work; /* null if n is a power of two */
} wti_dft;

wt_status wti_plan_dft(wti_arena *arena, size_t n, wti_dft *plan);

/* values[m] becomes the sum of values[j] exp(-2 pi i j m / n). */
void wti_run_dft(const wti_dft *plan, double complex *values);

#endif

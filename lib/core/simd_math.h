/* Elementary functions on `n` vectors at once, n <= IN_FLIGHT, good to a few roundings. */
#ifndef WTI_CORE_SIMD_MATH_H
#define WTI_CORE_SIMD_MATH_H

#include "core/coefficients.h"
#include "core/numeric.h"
#include "core/simd.h"

/* Adding this rounds |x| < 2^51 to an integer, which then sits in the low bits of the sum. */
#define ROUNDER 0x1.8p52

/* Horner's rule; coefficients run from the highest power down. */
INLINE void horner(size_t n, const vec *x, const double *coefficients, size_t count, vec *value)
{
    EACH (i, n)
        value[i] = splat(coefficients[0]);
    EACH (power, count - 1) {
        EACH (i, n)
            value[i] = value[i] * x[i] + coefficients[power + 1];
    }
}

#define POLYNOMIAL(n, x, coefficients, value)                                                      \
    horner(n, x, coefficients, WTI_LENGTH(coefficients), value)

/* x = whole + rest, with |rest| <= 1/2. */
INLINE void split_nearest(size_t n, const vec *x, vec_bits *whole, vec *rest, vec *rest_squared)
{
    EACH (i, n) {
        const vec shifted = x[i] + ROUNDER;
        whole[i] = (vec_bits)shifted;
        rest[i] = x[i] - (shifted - ROUNDER);
        rest_squared[i] = rest[i] * rest[i];
    }
}

/* Half-turns less the nearest whole turn; exact for |x| < 2^52. */
INLINE vec within_turn(vec x)
{
    return x - ((x + 2.0 * ROUNDER) - 2.0 * ROUNDER);
}

/* cos(pi x) and sin(pi x), for |x| < 2^51. An output that is not used costs nothing. */
INLINE void cos_sin_pi(size_t n, const vec *x, vec *cosine, vec *sine)
{
    vec_bits whole[IN_FLIGHT];
    vec rest[IN_FLIGHT], square[IN_FLIGHT];
    split_nearest(n, x, whole, rest, square);
    POLYNOMIAL(n, square, wti_cos_pi, cosine);
    POLYNOMIAL(n, square, wti_sin_pi, sine);
    EACH (i, n) {
        const vec_bits sign = whole[i] << 63;
        cosine[i] = (vec)((vec_bits)cosine[i] ^ sign);
        sine[i] = sine[i] * (vec)((vec_bits)rest[i] ^ sign);
    }
}

/* 2^x and 2^-x, for |x| < 1000, from one even and one odd polynomial. */
INLINE void exp2_pair(size_t n, const vec *x, vec *up, vec *down)
{
    vec_bits whole[IN_FLIGHT];
    vec rest[IN_FLIGHT], square[IN_FLIGHT], even[IN_FLIGHT], odd[IN_FLIGHT];
    split_nearest(n, x, whole, rest, square);
    POLYNOMIAL(n, square, wti_exp2_even, even);
    POLYNOMIAL(n, square, wti_exp2_odd, odd);
    EACH (i, n) {
        const vec_bits exponent = whole[i] << 52;
        up[i] = (vec)((vec_bits)(even[i] + rest[i] * odd[i]) + exponent);
        down[i] = (vec)((vec_bits)(even[i] - rest[i] * odd[i]) - exponent);
    }
}

/* 2^x - 1, for |x| < 1000, keeping its digits near x = 0. */
INLINE void exp2_minus_one(size_t n, const vec *x, vec *value)
{
    vec_bits whole[IN_FLIGHT];
    vec rest[IN_FLIGHT], square[IN_FLIGHT], even[IN_FLIGHT], odd[IN_FLIGHT];
    split_nearest(n, x, whole, rest, square);
    horner(n, square, wti_exp2_even, WTI_LENGTH(wti_exp2_even) - 1, even);
    POLYNOMIAL(n, square, wti_exp2_odd, odd);
    EACH (i, n) {
        const vec scale = (vec)((vec_bits)splat(1.0) + (whole[i] << 52));
        value[i] = scale * (rest[i] * (odd[i] + rest[i] * even[i])) + (scale - 1.0);
    }
}

#endif

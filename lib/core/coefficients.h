/* Written by coefficients.py. Highest power first; |r| <= 1/2. */
#ifndef WTI_CORE_COEFFICIENTS_H
#define WTI_CORE_COEFFICIENTS_H

/* clang-format off */
/* cos(pi r), in r^2. */
static const double wti_cos_pi[] = {
    0x1.179a329ef4140p-18,
    -0x1.b6a6feabe52e9p-14,
    0x1.f9d2c1f3b2167p-10,
    -0x1.a6d1f12b0bef2p-6,
    0x1.e1f5068620bcbp-3,
    -0x1.55d3c7e3c9051p+0,
    0x1.03c1f081b5a9fp+2,
    -0x1.3bd3cc9be45dep+2,
    0x1.0000000000000p+0,
};

/* sin(pi r) / r, in r^2. */
static const double wti_sin_pi[] = {
    -0x1.62903d02bb153p-16,
    0x1.e89f6fe44fe7bp-12,
    -0x1.e30631bdf732dp-8,
    0x1.5078327046959p-4,
    -0x1.32d2cce1ea145p-1,
    0x1.466bc677522bdp+1,
    -0x1.4abbce625bd83p+2,
    0x1.921fb54442d17p+1,
};

/* cosh(r ln 2), in r^2. */
static const double wti_exp2_even[] = {
    0x1.e5e9f548e5725p-28,
    0x1.62bfe46117445p-20,
    0x1.4309130378460p-13,
    0x1.3b2ab6fba385fp-7,
    0x1.ebfbdff82c590p-3,
    0x1.0000000000000p+0,
};

/* sinh(r ln 2) / r, in r^2. */
static const double wti_exp2_odd[] = {
    0x1.e9ec1fcb69a7fp-32,
    0x1.b524ebd13a55fp-24,
    0x1.ffcbfc6da6ed1p-17,
    0x1.5d87fe78a3f9cp-10,
    0x1.c6b08d704a0c6p-5,
    0x1.62e42fefa39efp-1,
};

/* D(y): x^2 = y^2 + y / D(y) solves x tanh x = y to 4e-6, for y <= 20. */
static const double wti_dispersion_guess[] = {
    0x1.b45300fe12bf5p-10,
    -0x1.d3c8a87ddeed7p-7,
    0x1.e9a5ad9250305p-5,
    -0x1.e04258533e153p-4,
    0x1.60a24bb9a9029p-3,
    -0x1.4ae915a4613bbp-5,
    0x1.9774284bef93ep-3,
    0x1.656db1c71d085p-2,
    0x1.5584e0b4fc429p-1,
    0x1.0000000000000p+0,
};
/* clang-format on */

#endif

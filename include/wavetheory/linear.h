/** @file
 * Linear wave theory. The formulas, and where they hold, are in @ref linear. */
#ifndef WAVETHEORY_LINEAR_H
#define WAVETHEORY_LINEAR_H

#include <wavetheory/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Solve the dispersion relation, to rounding at any depth. In a current the waves travel along
 * +x, and the root is the ordinary wave's; wt_linear_describe() takes any heading.
 *
 * @param[in]  water  The water.
 * @param[in]  n      Number of frequencies.
 * @param[in]  omega  [n] frequencies at a fixed point, in rad/s. Zero gives zero.
 * @param[out] k      [n] wavenumbers in rad/m; may be the same array as @p omega.
 * @retval WT_ERR_RANGE  The current blocks a wave; the message gives the blocking speed.
 * @since 1.0
 */
WT_API wt_status wt_linear_wavenumbers(const wt_water *water, size_t n, const double *omega,
                                       double *k);

/**
 * The caller's arrays, one entry a component. A null array is skipped.
 * Speeds and energies are seen from the moving water, and energies are means per unit area.
 * @since 1.0
 */
typedef struct wt_linear_properties {
    size_t size;              /**< `sizeof(wt_linear_properties)`. */
    double *omega;            /**< Frequency at a fixed point, sigma + k.U, in rad/s. */
    double *intrinsic_omega;  /**< Frequency sigma seen from the moving water, in rad/s. */
    double *wavenumber;       /**< In rad/m. */
    double *wavelength;       /**< In m. */
    double *phase_speed;      /**< In m/s. */
    double *group_speed;      /**< In m/s. */
    double *kinetic_energy;   /**< In J/m^2. */
    double *potential_energy; /**< Of gravity and surface tension together, in J/m^2. */
    double *surface_energy;   /**< The part of that due to tension, in J/m^2. */
    double *energy_flux;      /**< E cg, in W per metre of crest. */
    double *action;           /**< E / sigma, in J s/m^2. */
    double *bulk_decay;       /**< Viscous decay rate of the amplitude, 2 nu k^2, in 1/s. */
    double *bed_decay;        /**< The further rate due to a laminar bed layer, in 1/s. */
    double *pressure_factor;  /**< At height z: cosh k(z+h) / cosh kh. */
    double *orbit_horizontal; /**< At z: the orbit's horizontal semi-axis, in m. */
    double *orbit_vertical;   /**< At z: its vertical semi-axis, in m. */
    double *acceleration;     /**< At z: a particle's largest acceleration, in m/s^2. */
    double *particle_energy;  /**< At z: a particle's mean kinetic energy, in J/kg. */
} wt_linear_properties;

/**
 * Describe each component as a progressive wave.
 *
 * @param[in]  water       The water.
 * @param[in]  components  Of positive frequency or wavenumber. Null amplitudes are 1 m.
 * @param[in]  z           Height for the properties that need one, from the bed up to 0.
 * @param[out] out         The properties that are wanted.
 * @since 1.0
 */
WT_API wt_status wt_linear_describe(const wt_water *water, const wt_components *components,
                                    double z, const wt_linear_properties *out);

/** The slowest waves that gravity and surface tension allow. @since 1.0 */
typedef struct wt_slowest_waves {
    size_t size;             /**< `sizeof(wt_slowest_waves)`. */
    double phase_speed;      /**< The least phase speed in m/s, which there equals cg. */
    double phase_wavenumber; /**< Where it is reached, in rad/m. */
    double group_speed;      /**< The least group speed, in m/s. */
    double group_wavenumber; /**< Where it is reached, in rad/m. */
    double critical_depth;   /**< In shallower water there are no such minima; in m. */
} wt_slowest_waves;

/**
 * Find the least phase and group speeds.
 * @retval WT_ERR_RANGE  There is no surface tension, or the depth is below the critical one.
 * @since 1.0
 */
WT_API wt_status wt_linear_slowest(const wt_water *water, wt_slowest_waves *slowest);

/** The caller's arrays for every root k of (omega - kU)^2 = g k tanh kh. @since 1.0 */
typedef struct wt_current_roots {
    size_t size;            /**< `sizeof(wt_current_roots)`. */
    double *ordinary;       /**< The root that exists without a current; 0 if blocked. */
    double *swept_back;     /**< The shorter wave against a current, with cg + U < 0; else 0. */
    double *reversed;       /**< The root with sigma < 0 in a following current; else 0. */
    double *blocking_speed; /**< The speed of opposing current that blocks the wave, in m/s. */
    double *blocking_wavenumber; /**< Its wavenumber there, in rad/m. */
} wt_current_roots;

/**
 * Find all the roots for gravity waves in a current, and where they are blocked.
 *
 * @param[in]  water    The water, without surface tension.
 * @param[in]  n        Number of frequencies.
 * @param[in]  omega    [n] positive frequencies at a fixed point, in rad/s.
 * @param[in]  heading  The direction of the wave vector.
 * @param[out] out      [n] each; a null array is skipped.
 * @since 1.0
 */
WT_API wt_status wt_linear_current_roots(const wt_water *water, size_t n, const double *omega,
                                         double heading, const wt_current_roots *out);

/**
 * Shoal and refract waves, conserving wave action. Depth and current vary slowly along x.
 *
 * @param[in]  from        The water where the components are known.
 * @param[in]  components  Null amplitudes are 1 m. Phases are passed on unchanged.
 * @param[in]  to          The water that they reach.
 * @param[out] out         The components there.
 * @retval WT_ERR_RANGE  A wave is blocked or turned back before it arrives.
 * @since 1.0
 */
WT_API wt_status wt_linear_shoal(const wt_water *from, const wt_components *components,
                                 const wt_water *to, const wt_component_arrays *out);

/**
 * Follow waves while the depth changes slowly in time, everywhere alike, so that k is fixed.
 *
 * @param[in]  water       The water at the start.
 * @param[in]  components  Null amplitudes are 1 m.
 * @param[in]  depth       The depth at the end, in m.
 * @param[out] out         The components then.
 * @since 1.0
 */
WT_API wt_status wt_linear_change_depth(const wt_water *water, const wt_components *components,
                                        double depth, const wt_component_arrays *out);

/** Two layers of fluid over a flat bed. @since 1.0 */
typedef struct wt_layers {
    size_t size;          /**< `sizeof(wt_layers)`. */
    double upper_depth;   /**< Thickness in m; may be `INFINITY`. */
    double lower_depth;   /**< Thickness in m; may be `INFINITY`. */
    double upper_density; /**< In kg/m^3; required. */
    double lower_density; /**< In kg/m^3; required. */
    double tension;       /**< Of the interface, in N/m. */
    double stiffness;     /**< Bending stiffness of the interface, in N m. */
    double gravity;       /**< In m/s^2; 9.80665 by default. */
} wt_layers;

/** The caller's arrays for the frequencies of two layers, in rad/s. Null is skipped. @since 1.0 */
typedef struct wt_layer_frequencies {
    size_t size;       /**< `sizeof(wt_layer_frequencies)`. */
    double *under_lid; /**< The one mode under a rigid lid. */
    double *slow;      /**< Under a free surface: the slower mode, as a rule the interface's. */
    double *fast;      /**< Under a free surface: the faster mode. */
} wt_layer_frequencies;

/**
 * The frequencies of interfacial waves of @p n positive wavenumbers @p k.
 * @retval WT_ERR_RANGE  A wave grows instead: the heavier fluid is on top.
 * @since 1.0
 */
WT_API wt_status wt_linear_layers(const wt_layers *layers, size_t n, const double *k,
                                  const wt_layer_frequencies *out);

/**
 * The vertical modes of one frequency, in still water of finite depth without tension.
 * Mode 0 propagates, with the shape cosh k(z+h) / cosh kh. Mode j > 0 is evanescent, with the
 * shape cos kj(z+h).
 *
 * @param[in]  water  The water.
 * @param[in]  omega  Frequency in rad/s; positive.
 * @param[in]  count  Number of modes, up to 4,194,304.
 * @param[out] k      [count] wavenumbers in rad/m; may be null.
 * @param[out] norm   [count] integrals of the squared shapes over depth, in m; may be null.
 * @since 1.0
 */
WT_API wt_status wt_linear_modes(const wt_water *water, double omega, size_t count, double *k,
                                 double *norm);

/**
 * Expand a depth profile in the modes of wt_linear_modes().
 *
 * @param[in]  water        The water.
 * @param[in]  omega        Frequency in rad/s; positive.
 * @param[in]  n            Number of samples, at least 2.
 * @param[in]  z            [n] heights from the bed up to 0, in order. Repeat one for a jump.
 * @param[in]  profile      [n] values. The profile is linear between them and zero outside.
 * @param[in]  count        Number of modes.
 * @param[out] coefficient  [count] multipliers of the modes' shapes.
 * @since 1.0
 */
WT_API wt_status wt_linear_expand(const wt_water *water, double omega, size_t n, const double *z,
                                  const double *profile, size_t count, double *coefficient);

/**
 * The waves of a paddle that moves s sin(omega t) at z = 0:
 * eta = s (T0 cos(kx - omega t) + sum Tj exp(-kj x) sin(omega t)).
 *
 * @param[in]  water        The water; of finite depth unless @p count is 1.
 * @param[in]  omega        Frequency in rad/s; positive.
 * @param[in]  hinge_depth  Of a flap, at most the water's depth; `INFINITY` for a piston.
 * @param[in]  count        Number of modes.
 * @param[out] transfer     [count] T0, T1, ... T0 is also wave height over full stroke.
 * @since 1.0
 */
WT_API wt_status wt_linear_wavemaker(const wt_water *water, double omega, double hinge_depth,
                                     size_t count, double *transfer);

#ifdef __cplusplus
}
#endif
#endif

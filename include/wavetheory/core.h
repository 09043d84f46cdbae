/** @file
 * Status codes, messages and the water that every module shares.
 *
 * Units are SI, angles are radians and frequencies are rad/s. Every public struct begins with
 * `size`, which the caller sets to its `sizeof`; a field left zero takes its default. */
#ifndef WAVETHEORY_CORE_H
#define WAVETHEORY_CORE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
/** Marks a function that the shared library exports. */
#define WT_API __attribute__((visibility("default")))
#else
/** Marks a function that the shared library exports. */
#define WT_API
#endif

/** The outcome of a call. After any but WT_OK, wt_last_error() names the cause. @since 1.0 */
typedef enum wt_status {
    WT_OK = 0,              /**< Success. */
    WT_ERR_ARGUMENT = 1,    /**< A null, NaN or meaningless argument. */
    WT_ERR_RANGE = 2,       /**< A meaningful request that lies beyond the theory. */
    WT_ERR_RESONANCE = 3,   /**< Near-resonant triples swamp a third-order sea. */
    WT_ERR_CONVERGENCE = 4, /**< An iteration found no solution. */
    WT_ERR_LIMIT = 5,       /**< A stated size limit is exceeded. */
    WT_ERR_MEMORY = 6,      /**< Memory ran out. */
    WT_ERR_IO = 7,          /**< A file could not be read or written. */
    WT_ERR_FORMAT = 8,      /**< A file's content is damaged or not recognised. */
    WT_ERR_CANCELLED = 9    /**< The progress callback asked to stop. */
} wt_status;

/**
 * The message of this thread's latest failure; empty before the first, never null.
 * It lasts until the thread's next failure.
 * @since 1.0
 */
WT_API const char *wt_last_error(void);

/** A few fixed words for a status, such as "invalid argument"; never null. @since 1.0 */
WT_API const char *wt_status_text(wt_status status);

/**
 * Told of the progress of long work, on the calling thread.
 * @return 0 to go on. Anything else ends the call with WT_ERR_CANCELLED.
 * @since 1.0
 */
typedef int32_t (*wt_progress)(void *context, double fraction);

/**
 * The water, over a flat bed. z points up from the still surface.
 * A call whose theory cannot take surface tension or a current refuses them with WT_ERR_RANGE.
 * @since 1.0
 */
typedef struct wt_water {
    size_t size;            /**< `sizeof(wt_water)`. */
    double depth;           /**< Still-water depth in m; required, and may be `INFINITY`. */
    double gravity;         /**< In m/s^2; 9.80665 by default. */
    double density;         /**< In kg/m^3; 1025 by default. */
    double surface_tension; /**< In N/m; none by default. Clean water has 0.074. */
    double viscosity;  /**< Kinematic, in m^2/s; 1e-6 by default. It enters only decay rates. */
    double current[2]; /**< A uniform current along x and y, in m/s. */
} wt_water;

/** Linear wave components, eta = sum a cos(k.x - omega t + phase). @since 1.0 */
typedef struct wt_components {
    size_t size;              /**< `sizeof(wt_components)`. */
    size_t count;             /**< Length of each array; zero is still water. */
    const double *amplitude;  /**< In m, not negative. */
    const double *omega;      /**< True frequency at a fixed point, at any order; or null. */
    const double *wavenumber; /**< In rad/m. Give this or `omega`, not both. */
    const double *heading;    /**< Direction of travel, anticlockwise from +x; null is zero. */
    const double *phase;      /**< Null is zero. */
} wt_components;

/** The caller's arrays, to be filled with components. A null array is skipped. @since 1.0 */
typedef struct wt_component_arrays {
    size_t size;        /**< `sizeof(wt_component_arrays)`. */
    size_t capacity;    /**< Length of each array; at least the number of components. */
    double *amplitude;  /**< In m. */
    double *omega;      /**< True frequency at a fixed point, in rad/s. */
    double *wavenumber; /**< In rad/m. */
    double *heading;    /**< Direction of travel, anticlockwise from +x. */
    double *phase;      /**< In radians. */
} wt_component_arrays;

#ifdef __cplusplus
}
#endif
#endif

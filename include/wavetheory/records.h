/** @file
 * Measured spectra from files. The layouts are in @ref formats. */
#ifndef WAVETHEORY_RECORDS_H
#define WAVETHEORY_RECORDS_H

#include <wavetheory/spectrum.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The spectra of one file, in file order. @since 1.0 */
typedef struct wt_records wt_records;

/** What a plain table of two columns holds. @since 1.0 */
typedef enum wt_table_kind {
    WT_TABLE_DETECT = 0,   /**< What its header or its values show; a doubt is an error. */
    WT_TABLE_HERTZ = 1,    /**< Frequency in Hz and density in m^2/Hz. */
    WT_TABLE_RADIANS = 2,  /**< Frequency in rad/s and density in m^2 s/rad. */
    WT_TABLE_ELEVATION = 3 /**< Time in s and elevation in m. */
} wt_table_kind;

/** Whether to look for NDBC's directional files beside a density file. @since 1.0 */
typedef enum wt_companions {
    WT_COMPANIONS_BESIDE = 0, /**< Read them if they are there under NDBC's names. */
    WT_COMPANIONS_NAMED = 1   /**< Read only those that the options name. */
} wt_companions;

/** How to read a file of spectra. @since 1.0 */
typedef struct wt_records_options {
    size_t size;        /**< `sizeof(wt_records_options)`. */
    int32_t table;      /**< A ::wt_table_kind. */
    int32_t companions; /**< A ::wt_companions. */
    size_t segment;     /**< For an elevation record, as in wt_spectrum_create_welch(). */
    const char *alpha1; /**< Path of NDBC's mean directions; needs `r1`. */
    const char *r1;     /**< Path of their concentrations. */
    const char *alpha2; /**< Path of the principal directions; needs all the others. */
    const char *r2;     /**< Path of their concentrations. */
} wt_records_options;

/**
 * Read a file, whose format is recognised by its content.
 *
 * @param[in]  path     The file; at most 256 MiB, also after unpacking.
 * @param[in]  options  Null for the defaults.
 * @param[out] records  Its spectra, or null on failure.
 * @retval WT_ERR_FORMAT  The message gives the file, the line and the fault.
 * @since 1.0
 */
WT_API wt_status wt_records_read(const char *path, const wt_records_options *options,
                                 wt_records **records);

/** The number of spectra, without the missing ones; 0 for null. @since 1.0 */
WT_API size_t wt_records_count(const wt_records *records);

/** The number of records that the file marks as missing; 0 for null. @since 1.0 */
WT_API size_t wt_records_missing(const wt_records *records);

/** Make the spectrum of record @p index, counted from 0. The caller frees it. @since 1.0 */
WT_API wt_status wt_records_spectrum(const wt_records *records, size_t index,
                                     wt_spectrum **spectrum);

/**
 * The time of a record in seconds from 1970-01-01 00:00 UTC.
 * @retval WT_ERR_RANGE  The file gives no time.
 * @since 1.0
 */
WT_API wt_status wt_records_time(const wt_records *records, size_t index, double *seconds);

/** Free the records. Null is harmless, and spectra made from them live on. @since 1.0 */
WT_API void wt_records_free(wt_records *records);

#ifdef __cplusplus
}
#endif
#endif

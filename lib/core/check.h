/* Checks of the caller's numbers and arrays. Each message names the argument. */
#ifndef WTI_CORE_CHECK_H
#define WTI_CORE_CHECK_H

#include "core/status.h"

/* Magnitudes stay within these bounds, so that no product of a few inputs overflows. */
#define WTI_HUGE 1e30
#define WTI_TINY 1e-30

/* A point this fraction of the depth below the bed is taken to be on it. */
#define WTI_BED_TOLERANCE 1e-9

#define WTI_MAX_VALUES ((size_t)1 << 31) /* in one array of a call */
#define WTI_MAX_COMPONENTS ((size_t)1 << 22)

typedef enum wti_domain {
    WTI_FINITE,
    WTI_NOT_NEGATIVE,
    WTI_POSITIVE,
    WTI_POSITIVE_OR_INFINITE,
    WTI_NOT_NEGATIVE_OR_INFINITE,
} wti_domain;

wt_status wti_check_value(const char *name, double value, wti_domain domain);

/* Also refuses a length past WTI_MAX_VALUES, and a null array unless it is empty. */
wt_status wti_check_array(const char *name, size_t n, const double *values, wti_domain domain);
wt_status wti_check_optional_array(const char *name, size_t n, const double *values,
                                   wti_domain domain);
wt_status wti_check_output(const char *name, size_t n, const void *array);

/* WT_ERR_RANGE outside the bounds that a theory sets. */
wt_status wti_check_range(const char *name, double value, double least, double most);

wt_status wti_check_count(const char *name, size_t count, size_t limit);
wt_status wti_check_capacity(size_t capacity, size_t count, const char *things);
wt_status wti_check_choice(const char *name, int32_t value, int32_t first, int32_t last);

/* A field that fills out a struct must be zero, so that a later version can give it a meaning. */
wt_status wti_check_reserved(const char *name, int32_t value);

/* For a field whose zero means `fallback`. */
wt_status wti_default_value(const char *name, double *value, double fallback, wti_domain domain);

#endif

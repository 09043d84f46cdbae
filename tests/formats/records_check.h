/* Shared by the tests of the spectrum readers. */
#ifndef TESTS_FORMATS_RECORDS_CHECK_H
#define TESTS_FORMATS_RECORDS_CHECK_H

#include "support/check.h"

static inline wt_records *read_records(const char *path, const wt_records_options *options)
{
    wt_records *records = NULL;
    assert_ok(wt_records_read(path, options, &records));
    return records;
}

static inline double record_hm0(const wt_records *records, size_t index)
{
    wt_spectrum *spectrum = NULL;
    double m0 = NAN;
    assert_ok(wt_records_spectrum(records, index, &spectrum));
    assert_ok(wt_spectrum_moment(spectrum, 0, INFINITY, &m0));
    wt_spectrum_free(spectrum);
    return 4 * sqrt(m0);
}

static inline double record_time(const wt_records *records, size_t index)
{
    double time = NAN;
    assert_ok(wt_records_time(records, index, &time));
    return time;
}

#define assert_unreadable(text, words)                                                             \
    assert_fails(wt_records_read(scratch_text("bad", text), NULL, &(wt_records *){NULL}),          \
                 WT_ERR_FORMAT, words)

#endif

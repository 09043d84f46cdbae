/* Spectral files of NOAA's National Data Buoy Center. */
#include "core/numeric.h"
#include "formats/records.h"

typedef struct layout {
    bool has_minutes;
    size_t count;
    double *omega;
} layout;

/* Passes over "YY MM DD hh", in any of its spellings. */
static bool skip_date_names(wti_scanner *scanner)
{
    wti_field field;
    if (wti_next_field(scanner, &field) && wti_field_is(field, "#"))
        wti_next_field(scanner, &field);
    if (wti_field_starts(field, "#"))
        field = (wti_field){field.text + 1, field.length - 1};
    if (!wti_field_is(field, "yy") && !wti_field_is(field, "yyyy"))
        return false;
    static const char *const names[] = {"mm", "dd", "hh"};
    for (size_t i = 0; i < WTI_LENGTH(names); i++)
        if (!wti_next_field(scanner, &field) || !wti_field_is(field, names[i]))
            return false;
    return true;
}

bool wti_is_ndbc_header(const wti_scanner *scanner)
{
    wti_scanner ahead = *scanner;
    return skip_date_names(&ahead);
}

static wt_status read_header(wti_scanner *scanner, wti_arena *arena, layout *header)
{
    wti_field field;
    skip_date_names(scanner);
    *header = (layout){.has_minutes = wti_field_is(wti_peek_field(scanner), "mm")};
    if (header->has_minutes)
        wti_next_field(scanner, &field);
    header->count = wti_fields_left(scanner);
    if (header->count < 2 || !wti_starts_with_number(scanner))
        return WTI_SCAN_FAIL(scanner,
                             "this NDBC header lists no frequencies, so the file holds no spectra");
    header->omega = WTI_NEW(arena, double, header->count);
    WTI_TRY(wti_arena_status(arena));
    for (size_t i = 0; i < header->count; i++) {
        WTI_TRY(wti_scan_number(scanner, "a frequency", &header->omega[i]));
        header->omega[i] *= WTI_TWO_PI;
        WTI_TRY(wti_check_frequency(scanner, header->omega, i));
    }
    return WT_OK;
}

static wt_status read_time(wti_scanner *scanner, bool has_minutes, double *time)
{
    wti_date date = {0};
    WTI_TRY(wti_scan_integer(scanner, "the year", 0, 9999, &date.year));
    WTI_TRY(wti_scan_integer(scanner, "the month", 1, 12, &date.month));
    WTI_TRY(wti_scan_integer(scanner, "the day", 1, 31, &date.day));
    WTI_TRY(wti_scan_integer(scanner, "the hour", 0, 24, &date.hour));
    if (has_minutes)
        WTI_TRY(wti_scan_integer(scanner, "the minute", 0, 59, &date.minute));
    return wti_date_seconds(scanner, date, time);
}

/* NaN for the marks of a missing value. */
static wt_status read_value(wti_scanner *scanner, double *value)
{
    wti_field field;
    wti_next_field(scanner, &field);
    *value = 999.0;
    if (!wti_field_is(field, "mm"))
        WTI_TRY(wti_field_number(scanner, field, "a value", value));
    if (*value < 0.0)
        return WTI_SCAN_FAIL(scanner, "a value is %g; none can be negative", *value);
    if (*value == 999.0 || *value == 9999.0)
        *value = NAN;
    return WT_OK;
}

static wt_status read_row(wti_scanner *scanner, const layout *header, wt_records *records)
{
    double time = 0.0;
    WTI_TRY(read_time(scanner, header->has_minutes, &time));
    const size_t count = wti_fields_left(scanner);
    if (count != header->count)
        return WTI_SCAN_FAIL(scanner, "the row has %zu values for %zu frequencies", count,
                             header->count);
    double *density = WTI_NEW(&records->arena, double, count);
    WTI_TRY(wti_arena_status(&records->arena));
    bool missing = false;
    for (size_t i = 0; i < count; i++) {
        WTI_TRY(read_value(scanner, &density[i]));
        density[i] /= WTI_TWO_PI;
        missing |= isnan(density[i]);
    }
    records->missing += missing;
    return missing
               ? WT_OK
               : wti_add_record(records, time,
                                &(wt_spectrum_bins){
                                    .count = count, .omega = header->omega, .density = density});
}

wt_status wti_read_ndbc(wti_scanner *scanner, wt_records *records)
{
    layout header;
    WTI_TRY(read_header(scanner, &records->arena, &header));
    while (wti_next_line(scanner)) {
        if (wti_is_ndbc_header(scanner)) /* files joined end to end */
            WTI_TRY(read_header(scanner, &records->arena, &header));
        else if (!wti_is_comment(scanner, "#"))
            WTI_TRY(read_row(scanner, &header, records));
    }
    return WT_OK;
}

#include "common/example.h"

#include <inttypes.h>
#include <stdarg.h>

enum {
    MOST_ARRAYS = 64,
    MOST_SAMPLES = 50000000
};

static double *arrays[MOST_ARRAYS];
static size_t array_count;

_Noreturn void quit(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fputs("error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _Exit(EXIT_FAILURE);
}

void check(wt_status status)
{
    if (status != WT_OK)
        quit("%s", wt_last_error());
}

static void free_arrays(void)
{
    while (array_count > 0)
        free(arrays[--array_count]);
}

double *new_array(size_t count)
{
    if (array_count == 0)
        atexit(free_arrays);
    double *array = array_count < MOST_ARRAYS ? calloc(count ? count : 1, sizeof *array) : NULL;
    if (!array)
        quit("out of memory");
    return arrays[array_count++] = array;
}

size_t sample_count(double duration, double step)
{
    if (!(step > 0.0 && duration >= step && duration / step < MOST_SAMPLES))
        quit("--duration %g and --step %g must give from 2 to %d samples", duration, step,
             MOST_SAMPLES);
    return (size_t)(duration / step + 1e-9) + 1;
}

wt_spectrum *read_spectrum(const char *path, uint64_t record)
{
    wt_records *records = NULL;
    wt_spectrum *spectrum = NULL;
    check(wt_records_read(path, NULL, &records));
    if (record < 1 || record > wt_records_count(records))
        quit("--record is %" PRIu64 ", but %s has %zu records", record, path,
             wt_records_count(records));
    printf("%s: record %" PRIu64 " of %zu (%zu more are missing)\n", path, record,
           wt_records_count(records), wt_records_missing(records));
    check(wt_records_spectrum(records, record - 1, &spectrum));
    wt_records_free(records);
    return spectrum;
}

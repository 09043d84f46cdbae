/* What the fuzz targets share. Each reads its input from a file in memory, as a user's would be. */
#ifndef TESTS_FUZZ_INPUT_H
#define TESTS_FUZZ_INPUT_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wavetheory/wavetheory.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

enum {
    SLOTS = 5
};

static inline const char *input_file(size_t slot, const uint8_t *bytes, size_t size)
{
    static int descriptors[SLOTS];
    static char paths[SLOTS][32];
    if (!descriptors[slot]) {
        descriptors[slot] = memfd_create("input", 0);
        snprintf(paths[slot], sizeof paths[slot], "/proc/self/fd/%d", descriptors[slot]);
    }
    if (ftruncate(descriptors[slot], 0) != 0 ||
        pwrite(descriptors[slot], bytes, size, 0) != (ssize_t)size)
        abort();
    return paths[slot];
}

/* A create gives a handle, or else a message and no handle. */
static inline bool created(wt_status status, const void *handle)
{
    if ((status == WT_OK) != (handle != NULL) || (status != WT_OK && !*wt_last_error()))
        abort();
    return status == WT_OK;
}

static inline void require_finite(wt_status status, size_t n, const double *values)
{
    for (size_t i = 0; i < n && status == WT_OK; i++)
        if (!isfinite(values[i]))
            abort();
}

#endif

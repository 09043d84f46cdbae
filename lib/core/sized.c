#include "core/sized.h"

#include <string.h>

enum {
    LARGEST_STRUCT = 4096
}; /* anything larger is an uninitialised size */

static wt_status read_size(const char *name, const void *theirs, size_t granule, size_t *size)
{
    if (!theirs)
        return WTI_FAIL(WT_ERR_ARGUMENT, "%s is null", name);
    memcpy(size, theirs, sizeof *size);
    if (*size < sizeof *size || *size > LARGEST_STRUCT || (*size & (granule - 1)) != 0)
        return WTI_FAIL(WT_ERR_ARGUMENT, "%s.size is %zu; set it to the sizeof the struct", name,
                        *size);
    return WT_OK;
}

wt_status wti_read_struct(const char *name, const void *theirs, void *ours, size_t our_size,
                          size_t granule)
{
    size_t size = 0;
    memset(ours, 0, our_size);
    WTI_TRY(read_size(name, theirs, granule, &size));
    for (size_t i = our_size; i < size; i++)
        if (((const unsigned char *)theirs)[i] != 0)
            return WTI_FAIL(
                WT_ERR_ARGUMENT,
                "%s.size is %zu and byte %zu is set, but this version knows only %zu bytes", name,
                size, i, our_size);
    memcpy(ours, theirs, size < our_size ? size : our_size);
    return WT_OK;
}

wt_status wti_write_struct(const char *name, void *theirs, const void *ours, size_t our_size)
{
    size_t size = 0;
    WTI_TRY(read_size(name, theirs, sizeof(int32_t), &size));
    memset(theirs, 0, size);
    memcpy(theirs, ours, size < our_size ? size : our_size);
    memcpy(theirs, &size, sizeof size);
    return WT_OK;
}

/* Structs that begin with their size, and may be older or newer than ours. */
#ifndef WTI_CORE_SIZED_H
#define WTI_CORE_SIZED_H

#include "core/status.h"

/* Copies the caller's struct into ours, zero-filling what it lacks. Its size must be a multiple
 * of `granule`, the width of its narrowest field. */
wt_status wti_read_struct(const char *name, const void *theirs, void *ours, size_t our_size,
                          size_t granule);

/* Fills the caller's struct as far as it goes, keeping its size and zeroing what we lack. */
wt_status wti_write_struct(const char *name, void *theirs, const void *ours, size_t our_size);

#define WTI_READ(theirs, ours)                                                                     \
    wti_read_struct(#theirs, theirs, ours, sizeof *(ours), sizeof(int32_t))

/* For structs of pointers, where half a field would be a wild address. */
#define WTI_READ_ARRAYS(theirs, ours)                                                              \
    wti_read_struct(#theirs, theirs, ours, sizeof *(ours), sizeof(void *))

/* A null pointer leaves `ours`, which the caller has zeroed, at its defaults. */
#define WTI_READ_OPTIONS(theirs, ours) ((theirs) ? WTI_READ(theirs, ours) : WT_OK)

#define WTI_WRITE(theirs, ours) wti_write_struct(#theirs, theirs, ours, sizeof *(ours))

#endif

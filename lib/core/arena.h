/* Memory that is freed all at once: one arena for a handle, one for a call's scratch. */
#ifndef WTI_CORE_ARENA_H
#define WTI_CORE_ARENA_H

#include "core/status.h"

#include <stdbool.h>

/* Starts as {0}. A failed allocation is remembered, so that one check serves several. */
typedef struct wti_arena {
    struct wti_block *blocks;
    bool exhausted;
} wti_arena;

/* Zeroed and aligned for any vector; null, with the message set, when memory has run out. */
void *wti_allocate(wti_arena *arena, size_t count, size_t size);

/* The same, filled from `source`. */
void *wti_duplicate(wti_arena *arena, const void *source, size_t count, size_t size);

/* Returns `array`, or a larger copy of it, with room for `needed` elements. */
void *wti_grow(wti_arena *arena, void *array, size_t *capacity, size_t needed, size_t size);

/* Frees one allocation early. Null is harmless. */
void wti_release(wti_arena *arena, void *array);

/* The arena may lie inside its own memory. */
void wti_arena_free(wti_arena *arena);

/* A zeroed struct that owns its memory: its first member is the arena that it lies in. */
void *wti_new_handle(size_t size);

static inline wt_status wti_arena_status(const wti_arena *arena)
{
    return arena->exhausted ? WT_ERR_MEMORY : WT_OK;
}

/* Ends a call: frees its scratch memory, and passes on its status. */
static inline wt_status wti_free_after(wti_arena *scratch, wt_status status)
{
    wti_arena_free(scratch);
    return status;
}

#define WTI_NEW(arena, type, count) ((type *)wti_allocate(arena, count, sizeof(type)))

#endif

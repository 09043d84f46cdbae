#include "core/arena.h"

#include <stdlib.h>
#include <string.h>

enum {
    ALIGNMENT = 64
};

struct wti_block {
    struct wti_block *next;
};

static void *payload(struct wti_block *block)
{
    char *start = (char *)(block + 1);
    return start + (-(uintptr_t)start & (ALIGNMENT - 1));
}

void *wti_allocate(wti_arena *arena, size_t count, size_t size)
{
    const size_t overhead = sizeof(struct wti_block) + ALIGNMENT;
    const bool fits = count <= (PTRDIFF_MAX - overhead) / size;
    struct wti_block *block = fits ? calloc(1, count * size + overhead) : NULL;
    if (!block) {
        wti_set_message("out of memory: %.0f bytes were refused", (double)count * (double)size);
        arena->exhausted = true;
        return NULL;
    }
    block->next = arena->blocks;
    arena->blocks = block;
    return payload(block);
}

void *wti_duplicate(wti_arena *arena, const void *source, size_t count, size_t size)
{
    void *copy = wti_allocate(arena, count, size);
    if (copy && count > 0)
        memcpy(copy, source, count * size);
    return copy;
}

void *wti_grow(wti_arena *arena, void *array, size_t *capacity, size_t needed, size_t size)
{
    if (array && needed <= *capacity)
        return array;
    const size_t larger = needed > 2 * *capacity + 16 ? needed : 2 * *capacity + 16;
    void *grown = wti_allocate(arena, larger, size);
    if (!grown)
        return NULL;
    if (array)
        memcpy(grown, array, *capacity * size);
    wti_release(arena, array);
    *capacity = larger;
    return grown;
}

void wti_release(wti_arena *arena, void *array)
{
    for (struct wti_block **link = &arena->blocks; array && *link; link = &(*link)->next) {
        struct wti_block *block = *link;
        if (payload(block) == array) {
            *link = block->next;
            free(block);
            return;
        }
    }
}

void wti_arena_free(wti_arena *arena)
{
    struct wti_block *block = arena->blocks;
    *arena = (wti_arena){0};
    while (block) {
        struct wti_block *next = block->next;
        free(block);
        block = next;
    }
}

void *wti_new_handle(size_t size)
{
    wti_arena arena = {0};
    wti_arena *handle = wti_allocate(&arena, 1, size);
    if (handle)
        *handle = arena;
    return handle;
}

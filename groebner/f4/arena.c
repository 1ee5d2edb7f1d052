#include "arena.h"
#include "kernels/bands.h"

enum { FIRST_CHUNK = 1 << 9, DOUBLED_UP_TO = 1 << 17, LARGEST_CHUNK = 3 << 20 };

/* In words. Allocating a chunk takes a page fault on one thread, and filling it takes the others
 * on all. */
static size_t next_size(size_t size) {
    size = DPL_MAX(size, FIRST_CHUNK / 2);
    return DPL_MIN(size + (size < DOUBLED_UP_TO ? size : size / 4), LARGEST_CHUNK);
}

void *dpl_arena_take(dpl_arena *arena, size_t items, size_t item_size) {
    size_t count = (items * item_size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    if (!arena->count || arena->used + count > arena->size) {
        arena->size = DPL_MAX(next_size(arena->size), count);
        arena->used = 0;
        DPL_RESERVE(arena->chunks, arena->capacity, arena->count + 1);
        arena->chunks[arena->count++] =
            dpl_realloc(NULL, 1, arena->size * sizeof(uint64_t) + DPL_BAND_SLACK);
    }
    arena->used += count;
    return arena->chunks[arena->count - 1] + arena->used - count;
}

void dpl_arena_clear(dpl_arena *arena) {
    for (size_t i = 0; i < arena->count; i++)
        dpl_free(arena->chunks[i]);
    dpl_free(arena->chunks);
    *arena = (dpl_arena){0};
}

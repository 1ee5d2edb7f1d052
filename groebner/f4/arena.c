#include "arena.h"
#include "kernels/bands.h"

enum { FIRST_CHUNK = 1 << 9, DOUBLINGS = 10 };

void *dpl_arena_take(dpl_arena *arena, size_t items, size_t item_size) {
    size_t count = (items * item_size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    if (!arena->count || arena->used + count > arena->size) {
        arena->size = DPL_MAX((size_t)FIRST_CHUNK << DPL_MIN(arena->count, DOUBLINGS), count);
        arena->used = 0;
        DPL_RESERVE(arena->chunks, arena->capacity, arena->count + 1);
        arena->chunks[arena->count++] =
            dpl_realloc(NULL, 1, arena->size * sizeof(uint64_t) + DPL_BAND_SLACK);
    }
    arena->used += count;
    return arena->chunks[arena->count - 1] + arena->used - count;
}

void *dpl_arena_take_zeroed(dpl_arena *arena, size_t items, size_t item_size) {
    return memset(dpl_arena_take(arena, items, item_size), 0, items * item_size);
}

void dpl_arena_clear(dpl_arena *arena) {
    for (size_t i = 0; i < arena->count; i++)
        dpl_free(arena->chunks[i]);
    dpl_free(arena->chunks);
    *arena = (dpl_arena){0};
}

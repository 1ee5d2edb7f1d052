#include "arena.h"
#include "kernels/bands.h"

enum { FIRST_CHUNK = 1 << 9, DOUBLINGS = 10 };

void *dpl_arena_take(dpl_arena *arena, size_t items, size_t item_size) {
    size_t count = (items * item_size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    while (arena->current < arena->count &&
           arena->used + count > arena->chunks[arena->current].size) {
        arena->current++;
        arena->used = 0;
    }
    if (arena->current == arena->count) {
        size_t size = DPL_MAX((size_t)FIRST_CHUNK << DPL_MIN(arena->count, DOUBLINGS), count);
        DPL_RESERVE(arena->chunks, arena->capacity, arena->count + 1);
        arena->chunks[arena->count++] =
            (dpl_arena_chunk){dpl_realloc(NULL, 1, size * sizeof(uint64_t) + DPL_BAND_SLACK), size};
    }
    arena->used += count;
    return arena->chunks[arena->current].words + arena->used - count;
}

void *dpl_arena_take_zeroed(dpl_arena *arena, size_t items, size_t item_size) {
    return memset(dpl_arena_take(arena, items, item_size), 0, items * item_size);
}

void dpl_arena_rewind(dpl_arena *arena) {
    arena->current = arena->used = 0;
}

void dpl_arena_clear(dpl_arena *arena) {
    for (size_t i = 0; i < arena->count; i++)
        dpl_free(arena->chunks[i].words);
    dpl_free(arena->chunks);
    *arena = (dpl_arena){0};
}

#include "arena.h"

enum { FIRST_CHUNK = 1 << 10, DOUBLINGS = 10 };

uint32_t *dpl_arena_take(dpl_arena *arena, size_t count) {
    while (arena->current < arena->count &&
           arena->used + count > arena->chunks[arena->current].size) {
        arena->current++;
        arena->used = 0;
    }
    if (arena->current == arena->count) {
        size_t size = DPL_MAX((size_t)FIRST_CHUNK << DPL_MIN(arena->count, DOUBLINGS), count);
        DPL_RESERVE(arena->chunks, arena->capacity, arena->count + 1);
        arena->chunks[arena->count++] =
            (dpl_arena_chunk){dpl_realloc(NULL, size, sizeof(uint32_t)), size};
    }
    arena->used += count;
    return arena->chunks[arena->current].words + arena->used - count;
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

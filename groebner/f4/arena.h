/* Memory that is handed out piece by piece and taken back at once. Reusing it for one matrix after
 * another spares the allocator and the page faults, which together cost as much as the hashing. */
#ifndef DPL_ARENA_H
#define DPL_ARENA_H

#include "base.h"

typedef struct {
    uint64_t *words;
    size_t size;
} dpl_arena_chunk;

/* All-zero bytes are an empty one. */
typedef struct {
    dpl_arena_chunk *chunks;
    size_t count, capacity;
    size_t current, used; /* the chunk that is being handed out, and how much of it has been */
} dpl_arena;

/* Not zeroed. The band kernels may read past its end. */
void *dpl_arena_take(dpl_arena *arena, size_t items, size_t item_size);
void *dpl_arena_take_zeroed(dpl_arena *arena, size_t items, size_t item_size);
/* Takes back all that was handed out. */
void dpl_arena_rewind(dpl_arena *arena);
void dpl_arena_clear(dpl_arena *arena);

#endif

/* Memory that is handed out piece by piece and freed at once. */
#ifndef DPL_ARENA_H
#define DPL_ARENA_H

#include "base.h"

/* All-zero bytes are an empty one. */
typedef struct {
    uint64_t **chunks;
    size_t count, capacity;
    size_t size, used; /* words of the last chunk */
} dpl_arena;

/* Not zeroed. The band kernels may read past its end. */
void *dpl_arena_take(dpl_arena *arena, size_t items, size_t item_size);
void dpl_arena_clear(dpl_arena *arena);

#endif

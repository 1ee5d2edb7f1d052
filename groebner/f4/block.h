/* A block is as many rows as there are lanes, modulo one prime. */
#ifndef DPL_BLOCK_H
#define DPL_BLOCK_H

#include "kernels/bands.h"

typedef struct {
    uint32_t column, lanes;
} dpl_reducer_use;

/* All-zero bytes are rows that are 0. */
typedef struct {
    uint32_t *columns; /* those that are not 0, increasing */
    dpl_lanes *values;
    size_t count;
    size_t strips;         /* of the pivots, how many it has been reduced by */
    uint32_t independent;  /* once added to the pivots, a bit for each lane that became one */
    uint64_t work;         /* of its reduction by the reducers */
    dpl_reducer_use *uses; /* kept for a trace: the reducers that it met */
    size_t use_count, use_capacity;
} dpl_row_block;

void dpl_row_block_clear(dpl_row_block *block);

/* Blocks that are freed together. */
typedef struct {
    dpl_row_block *items;
    size_t count;
} dpl_row_blocks;
typedef dpl_row_blocks dpl_row_blocks_t[1];

void dpl_row_blocks_init(dpl_row_blocks *blocks, size_t count);
void dpl_row_blocks_clear(dpl_row_blocks *blocks);
DPL_DEFINE_LOCAL(dpl_row_blocks)

/* All that a thread has for itself, kept from matrix to matrix. All-zero bytes are an empty one. */
typedef struct {
    _Alignas(64) void *memory;
    size_t size, dirty; /* past `dirty` bytes it is 0 */
    dpl_row_block collected;
    size_t room;
} dpl_workspace;

void dpl_workspace_clear(dpl_workspace *space);

/* Sums that are 0, and that the caller leaves so. */
void *dpl_workspace_sums(dpl_workspace *space, size_t count, const dpl_band_field *field);
/* The same memory as lanes of any value. */
dpl_lanes *dpl_workspace_lanes(dpl_workspace *space, size_t count);

/* Empties `collected`, and makes room for so many columns in it. */
dpl_row_block *dpl_workspace_collect(dpl_workspace *space, size_t room);
/* Replaces the rows of `block` by a copy of those collected. */
void dpl_row_block_copy(dpl_row_block *block, const dpl_row_block *collected);
/* The same for one of the twins that were collected. */
void dpl_row_block_copy_twin(dpl_row_block *block, const dpl_row_block *collected, size_t twin);

/* Adds `factor` times a row to one lane of the sums. The band says where, and has no rows. */
void dpl_sums_add_row(void *sums, size_t lane, uint32_t factor, dpl_band *band, const void *row,
                      const dpl_band_field *field);

/* Sets up all of a band but its rows. */
static inline void dpl_band_start(dpl_band *band, const uint32_t *columns, size_t from, size_t to) {
    band->columns = columns;
    band->from = from;
    band->to = to;
    band->count = 0;
}

static inline void dpl_band_push(dpl_band *band, const void *row, dpl_lanes *lanes) {
    band->rows[band->count] = row;
    band->lanes[band->count++] = lanes;
}

#endif

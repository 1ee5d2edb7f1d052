/* Sparse Gaussian elimination modulo one prime, on blocks of 16 rows with a row in each lane. */
#ifndef DPL_BLOCK_H
#define DPL_BLOCK_H

#include "kernels/kernels.h"

/* The entries of a row after its leading 1. */
typedef struct {
    uint32_t *columns, *values; /* NULL if the column has no pivot */
    uint32_t count;
    bool owned;
} dpl_pivot;

typedef struct {
    dpl_moduli moduli;
    const dpl_kernels *kernels;
    size_t width;
    dpl_pivot *by_column;
} dpl_pivots;

dpl_pivots *dpl_pivots_new(size_t width, uint32_t prime, const dpl_kernels *kernels);
void dpl_pivots_free(dpl_pivots *pivots);
DPL_DEFINE_OWNED(dpl_pivots)

typedef struct {
    uint32_t column, lanes;
} dpl_pivot_use;

typedef struct {
    dpl_sums *sums; /* the rows before a reduction; 0 after it */
    size_t first;   /* no column before this one is in use */
    /* The rows after a reduction: the columns that are not 0. */
    uint32_t *columns;
    dpl_lanes *values;
    size_t count;
    /* The pivots that the last reduction used. */
    dpl_pivot_use *uses;
    size_t use_count;
} dpl_row_block;

dpl_row_block *dpl_row_block_new(size_t width);
void dpl_row_block_free(dpl_row_block *block);
DPL_DEFINE_OWNED(dpl_row_block)

void dpl_row_block_load(dpl_row_block *block, unsigned lane, const uint32_t *columns,
                        const uint32_t *values, size_t count);
/* Loads the result of the last reduction, to reduce it further. */
void dpl_row_block_reload(dpl_row_block *block);

/* Clears every column that has a pivot. */
void dpl_row_block_reduce(dpl_row_block *block, const dpl_pivots *pivots);

/* Makes pivots of the reduced rows, and returns the mask of the lanes that were independent of
 * the lanes below them. */
uint32_t dpl_row_block_promote(dpl_row_block *block, dpl_pivots *pivots);

/* The non-zero entries of one reduced row, from block->columns[from] on, in arrays of their own. */
dpl_pivot dpl_row_block_extract(const dpl_row_block *block, unsigned lane, size_t from);
void dpl_pivot_clear(dpl_pivot *pivot);

#endif

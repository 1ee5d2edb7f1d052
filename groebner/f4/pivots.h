/* An echelon form that grows block by block. The independent rows of a block become a strip: they
 * share their columns, and each is 0 in the leading columns of this strip and of all before it. */
#ifndef DPL_PIVOTS_H
#define DPL_PIVOTS_H

#include "block.h"
#include "tasks.h"

typedef struct {
    size_t count, length;
    uint32_t *columns; /* `length` of them */
    uint32_t *places;  /* of the leading column of each row; increasing */
    uint32_t *lanes;   /* where each row lay in its block */
    char *rows;        /* minus what follows a leading 1 */
    size_t row_size;
} dpl_strip;

typedef struct {
    const dpl_band_field *field;
    size_t width, rank;
    dpl_strip *strips;
    size_t count, capacity;
} dpl_pivots;
typedef dpl_pivots dpl_pivots_t[1];

void dpl_pivots_init(dpl_pivots *pivots, size_t width, const dpl_band_field *field);
/* Leaves them empty. */
void dpl_pivots_clear(dpl_pivots *pivots);
DPL_DEFINE_LOCAL(dpl_pivots)

static inline uint32_t dpl_strip_lead(const dpl_strip *strip, size_t row) {
    return strip->columns[strip->places[row]];
}

/* Clears every leading column in the block. Several threads may do so at once. */
void dpl_pivots_reduce(dpl_row_block *block, const dpl_pivots *pivots, dpl_workspace *space);

/* Adds the rows of the block that are independent of the pivots and of the lanes below them, and
 * spoils the block. Returns their strip, or NULL if there are none. */
const dpl_strip *dpl_pivots_add(dpl_pivots *pivots, dpl_row_block *block, dpl_workspace *space);

/* The same for each block in order. Thread t uses spaces[t]. */
DIPOL_MUST_CHECK dipol_status dpl_pivots_add_all(dpl_pivots *pivots, dpl_row_blocks *blocks,
                                                 dpl_workspace *spaces, dipol_context *context);

/* Back substitution: lane r of the block becomes minus the reduced tail of row r of that strip. */
void dpl_pivots_reduced_tails(dpl_row_block *block, const dpl_pivots *pivots, size_t index,
                              dpl_workspace *space);

/* Sets the leading columns of a balanced vector so that every row annihilates it. It is 0 from
 * column `width` on, and has no room there. A crew shares the work, as in dpl_run_crew. */
void dpl_pivots_complete_vector(dpl_lanes *vector, size_t width, const dpl_pivots *pivots,
                                size_t crew, dipol_context *context);

/* How many of the increasing `columns` lie before `column`. */
size_t dpl_columns_before(const uint32_t *columns, size_t count, size_t column);

#endif

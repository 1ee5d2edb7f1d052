/* The two passes over the rows of a matrix: forwards, which reduces a block, and backwards, which
 * finds vectors that the reducers annihilate.
 *
 * Rows of one shift form a band from the last of their first columns on. Once the factors of all
 * are known, the band is applied with the sums in registers. What a row has before that is its
 * head, which is applied alone. */
#ifndef DPL_SWEEP_H
#define DPL_SWEEP_H

#include "block.h"
#include "matrix.h"

typedef struct {
    const void *entries;
    uint32_t start;      /* its first column */
    uint32_t first;      /* the place where its head begins */
    uint32_t band, rank; /* it is row number `rank` of that band */
} dpl_sweep_row;

typedef struct {
    const uint32_t *columns;
    uint32_t from, to;
    uint32_t count, members; /* its rows are those at members[members..members + count) */
    uint32_t last;           /* the first column of its last row */
} dpl_sweep_band;

typedef struct {
    const dpl_matrix *matrix;
    const dpl_band_field *field;
    dpl_sweep_row *rows;
    dpl_sweep_band *bands;
    uint32_t *members;
    size_t row_count, band_count;
} dpl_sweep;
typedef dpl_sweep dpl_sweep_t[1];

/* Arranges rows[chosen[i]], or without `chosen` rows[i], whose first columns do not decrease. With
 * `ends` the places of shift s from ends[s] on are left out. */
void dpl_sweep_init(dpl_sweep *sweep, const dpl_matrix *matrix, const dpl_row *rows,
                    const uint32_t *chosen, size_t count, const uint32_t *ends);
void dpl_sweep_clear(dpl_sweep *sweep);
DPL_DEFINE_LOCAL(dpl_sweep)

/* For a sweep of all reducers. Sets the block to the remainders of some targets, or minus those,
 * with the free columns numbered from 0. */
void dpl_sweep_reduce(dpl_row_block *block, const dpl_sweep *sweep, const uint32_t *targets,
                      size_t count, dpl_workspace *space);

/* For reducers: sets the vector at their first columns so that they annihilate it. */
void dpl_sweep_complete_vector(dpl_lanes *vector, const dpl_sweep *sweep);
/* For any rows: adds to products[i] that of the vector and what row i has in its support. */
void dpl_sweep_multiply(dpl_lanes *products, const dpl_sweep *sweep, const dpl_lanes *vector);

#endif

/* The two passes over the rows of a matrix: forwards, which reduces a block, and backwards, which
 * finds vectors that the reducers annihilate.
 *
 * Rows of one shift form a band from the last of their first columns on. Once the factors of all
 * are known, the band is applied with the sums in registers. What a row has before that is its
 * head, which is applied alone.
 *
 * A crew of threads can share one pass. Only the entries near the current column hold up what
 * follows, so the members take turns at those, and do the far ones side by side. */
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
    uint64_t work; /* of a pass that meets every row */
} dpl_sweep;
typedef dpl_sweep dpl_sweep_t[1];

/* Arranges rows[chosen[i]], or without `chosen` rows[i], whose first columns do not decrease. With
 * `ends` the places of shift s from ends[s] on are left out. */
void dpl_sweep_init(dpl_sweep *sweep, const dpl_matrix *matrix, const dpl_row *rows,
                    const uint32_t *chosen, size_t count, const uint32_t *ends);
void dpl_sweep_clear(dpl_sweep *sweep);
DPL_DEFINE_LOCAL(dpl_sweep)

enum { DPL_LARGEST_CREW = 4 }; /* the turns of more would take longer than what they share */

/* How many threads are worth their waiting in one pass of this much work. */
static inline size_t dpl_crew_size(uint64_t work, const dipol_context *context) {
    return work < 300000 ? 1 : DPL_MIN((size_t)dpl_threads_now(context), DPL_LARGEST_CREW);
}

/* The work that a member takes at a time. */
static inline uint64_t dpl_sweep_share(const dpl_sweep *sweep) {
    return DPL_MIN(sweep->work / 16 + 1, 300000);
}

/* The first place from band->from on that lies in `column` or past it, or else band->to. */
static inline size_t dpl_band_place_of(const dpl_band *band, size_t column) {
    size_t place = band->from;
    while (place + DPL_LANES < band->to && band->columns[place + DPL_LANES] < column)
        place += DPL_LANES;
    while (place < band->to && band->columns[place] < column)
        place++;
    return place;
}

/* These leave their results and F4's workspaces undefined if the work is stopped. */

/* For a sweep of all reducers. Sets the blocks to the remainders of some targets, or minus those,
 * with the free columns numbered from 0. */
DIPOL_MUST_CHECK dipol_status dpl_sweep_reduce(dpl_row_block *blocks, const dpl_sweep *sweep,
                                               const uint32_t *targets, size_t count,
                                               dipol_context *context);

/* How a backward pass runs. With a crew of 1 it may be part of a parallel loop. */
typedef struct {
    const dpl_band_field *field; /* that of the sweep, or its twins */
    size_t crew;
    dipol_context *context;
} dpl_pass;

/* For reducers: sets the vector at their first columns so that they annihilate it. */
void dpl_sweep_complete_vector(dpl_lanes *vector, const dpl_sweep *sweep, dpl_pass pass);
/* For any rows: adds to products[i] that of the vector and what row i has in its support. */
void dpl_sweep_multiply(dpl_lanes *products, const dpl_sweep *sweep, const dpl_lanes *vector,
                        dpl_pass pass);

#endif

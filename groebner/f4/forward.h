/* The pass that reduces one block, or twins. The factor of a row waits for its band in the sum of
 * its first column.
 *
 * Several threads may take turns at it, each with sums of its own. A thread then puts off all
 * products past its horizon, and adds them while another has the turn. */
#ifndef DPL_FORWARD_H
#define DPL_FORWARD_H

#include "sweep.h"

/* What a band has past the horizon. */
typedef struct {
    const uint32_t *columns;
    uint32_t from, to, count;
} dpl_far_part;

enum { DPL_BACKLOG_ROWS = 3072 };

typedef struct {
    dpl_lanes factors[DPL_BACKLOG_ROWS]; /* of the rows of all parts */
    const void *rows[DPL_BACKLOG_ROWS];
    dpl_far_part parts[DPL_BACKLOG_ROWS];
    size_t part_count, row_count;
    size_t horizon;
    uint64_t work;
} dpl_backlog;

typedef struct {
    const dpl_sweep *sweep;
    const dpl_band_field *field;
    dpl_row_block *blocks, *out;
    size_t column;     /* those before it are settled */
    char *first_sums;  /* which hold the factors */
    uint32_t *waiting; /* for each band, a bit for each row with a factor */
    uint64_t *due;     /* a bit for the last column of each band that has one */
    size_t due_count, next_due;
    /* Of the thread that has the turn. */
    void *sums;
    dpl_backlog *backlog; /* NULL if it is alone */
} dpl_forward;

/* More targets than a block has lanes are twins. */
void dpl_forward_start(dpl_forward *self, dpl_row_block *blocks, const dpl_sweep *sweep,
                       const uint32_t *targets, size_t count, dpl_workspace *space);
/* Settles the columns before `end`, of which self->sums has all the sums. Each may put a head and a
 * band into the backlog. */
void dpl_forward_advance(dpl_forward *self, size_t end);
/* Sets the blocks, and clears the pass. */
void dpl_forward_finish(dpl_forward *self);
void dpl_forward_clear(dpl_forward *self);

/* Adds it to the sums, and empties it. */
void dpl_backlog_apply(void *sums, dpl_backlog *backlog, const dpl_band_field *field);

#endif

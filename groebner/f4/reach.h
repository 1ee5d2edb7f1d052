/* Which reducers the first so many targets can meet, and what a pass over those rows costs. */
#ifndef DPL_REACH_H
#define DPL_REACH_H

#include "sweep.h"

/* For each column, the first place in `targets` from which it may be reached, or UINT32_MAX. In a
 * new array. */
uint32_t *dpl_first_to_reach(const dpl_sweep *reducers, const uint32_t *targets, size_t count);

/* The columns before `width`, as seen by a list of targets. */
typedef struct {
    size_t width;
    uint32_t *ends;  /* for each shift, its places in those columns */
    uint64_t *costs; /* [k] is the work of a pass over the reducers of the first k targets */
} dpl_window;

void dpl_window_init(dpl_window *window, size_t width, const dpl_matrix *matrix, size_t count,
                     const uint32_t *first_to_reach);
void dpl_window_clear(dpl_window *window);
uint64_t dpl_window_row_cost(const dpl_window *window, const dpl_matrix *matrix,
                             const dpl_row *row);

#endif

/* Which reducers the first so many targets can meet, and what a pass over those rows costs. */
#ifndef DPL_REACH_H
#define DPL_REACH_H

#include "sweep.h"

/* The columns before `width`, as seen by a list of targets. */
typedef struct {
    size_t width;
    uint32_t *ends;  /* for each shift, its places in those columns */
    uint64_t *costs; /* [k] is the work of a pass over the reducers of the first k targets */
    /* By column, the first target that may reach it, or UINT32_MAX. NULL if that is not known. */
    uint32_t *first_to_reach;
} dpl_window;

/* As if the first of `count` targets reached every column. */
void dpl_window_init(dpl_window *window, size_t width, const dpl_matrix *matrix, size_t count);
void dpl_window_clear(dpl_window *window);
void dpl_window_find_reach(dpl_window *window, const dpl_sweep *reducers, const uint32_t *targets,
                           size_t count);
uint64_t dpl_window_row_cost(const dpl_window *window, const dpl_matrix *matrix,
                             const dpl_row *row);

#endif

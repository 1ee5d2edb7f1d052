/* Finds the independent targets without reducing any.
 *
 * Take a random vector that all reducers and pivots annihilate. Its product with a target equals
 * its product with the target's remainder, so the products with many such vectors have the same
 * linear dependencies as the remainders. One pass over the matrix gives 16 vectors. */
#ifndef DPL_PROBE_H
#define DPL_PROBE_H

#include "pivots.h"
#include "reach.h"

typedef struct {
    const dpl_sweep *reducers; /* at least those that the targets reach in the window */
    const dpl_pivots *pivots;
    const dpl_window *window; /* the vectors are 0 outside it */
    const uint32_t *targets;  /* by decreasing first column, all of which lie in the window */
    size_t count;
    size_t likely_rank;         /* a guess, which only affects the speed */
    size_t spare;               /* it ends when so many vectors have added nothing, */
    uint64_t pass_cost, budget; /* or gives up when the passes cost more than the budget */
} dpl_probe;

/* Marks the targets that are independent of the pivots and of the targets before them, and counts
 * them in `*rank`. That is SIZE_MAX if it gave up. The outcome does not depend on the threads. */
DIPOL_MUST_CHECK dipol_status dpl_probe_targets(bool *independent, size_t *rank,
                                                const dpl_probe *probe, dipol_context *context);

#endif

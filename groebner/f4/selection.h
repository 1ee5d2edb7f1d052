/* Finds the few targets that matter, so that the many which reduce to 0 are never reduced.
 *
 * Take a random vector that all reducers annihilate. Its product with a target equals its product
 * with the target's remainder, so the products with many such vectors have the same linear
 * dependencies as the remainders. One pass over the matrix gives 16 vectors. */
#ifndef DPL_SELECTION_H
#define DPL_SELECTION_H

#include "block.h"
#include "matrix.h"

/* Shortens `targets`, indices into matrix->targets, to those that are independent of the pivots and
 * of the targets before them. It misses one with a probability below 2^-40. If that takes more than
 * `budget` multiplications it leaves them all. */
DIPOL_MUST_CHECK dipol_status dpl_select_targets(uint32_t *targets, size_t *count,
                                                 const dpl_matrix *matrix, const dpl_pivots *pivots,
                                                 uint64_t budget, dipol_context *context);

#endif

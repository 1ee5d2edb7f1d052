/* Finds the few targets that matter, so that the many which reduce to 0 are never reduced.
 *
 * Take a random vector that all reducers and pivots annihilate. Its product with a target equals
 * its product with the target's remainder, so the products with many such vectors have the same
 * linear dependencies as the remainders. One pass over the matrix gives 16 vectors.
 *
 * Most of the rank lies in the first targets, which reach few reducers, and in the terms of the top
 * degree. So the search goes in stages over growing parts of the matrix. */
#ifndef DPL_SELECTION_H
#define DPL_SELECTION_H

#include "pivots.h"
#include "sweep.h"

typedef struct dpl_sieve dpl_sieve;

/* `targets` are indices into matrix->targets, by decreasing first column. */
dpl_sieve *dpl_sieve_new(const dpl_sweep *reducers, const uint32_t *targets, size_t count);
void dpl_sieve_free(dpl_sieve *sieve);
DPL_DEFINE_OWNED(dpl_sieve)

/* Lists the targets of the next stage, which the caller adds to the pivots before it asks again;
 * none at the end. The chance that an independent one is never listed is below 2^-40 in each stage.
 * If the search costs more than half of what it can save, it lists all that are left. */
DIPOL_MUST_CHECK dipol_status dpl_sieve_next(uint32_t *targets, size_t *count, dpl_sieve *sieve,
                                             const dpl_pivots *pivots, dipol_context *context);

#endif

/* Finds the few targets that matter, so that the many which reduce to 0 are never reduced.
 *
 * The targets come in stages, from those that reach the fewest reducers on, where most of the rank
 * lies. The last stage predicts how many of the next are independent. If they are many the stage is
 * reduced as it is, and otherwise a probe picks them out. Where the terms of the top degree are few
 * the probes look at those alone, and a last one at all terms finds the rest. */
#ifndef DPL_SELECTION_H
#define DPL_SELECTION_H

#include "pivots.h"
#include "sweep.h"

typedef struct dpl_sieve dpl_sieve;

/* `targets` are indices into matrix->targets, by decreasing first column. */
dpl_sieve *dpl_sieve_new(const dpl_sweep *reducers, const uint32_t *targets, size_t count);
void dpl_sieve_free(dpl_sieve *self);
DPL_DEFINE_OWNED(dpl_sieve)

/* Lists the targets of the next stage, which the caller adds to the pivots before it asks again;
 * none at the end. `block_work` is what a block of the last list cost. The chance that an
 * independent target is never listed is below 2^-40 in each stage. */
DIPOL_MUST_CHECK dipol_status dpl_sieve_next(uint32_t *targets, size_t *count, dpl_sieve *self,
                                             const dpl_pivots *pivots, uint64_t block_work,
                                             dipol_context *context);

#endif

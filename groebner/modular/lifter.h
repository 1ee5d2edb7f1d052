/* Rational reconstruction of a model's numbers, one after the other. Each is multiplied by the
 * denominator found so far, so most come out as integers, with half the primes that a fraction
 * needs. An attempt stops at the first number that needs more primes, and the next goes on there.
 */
#ifndef DPL_LIFTER_H
#define DPL_LIFTER_H

#include "batches.h"

typedef enum { DPL_NEEDS_PRIMES, DPL_LIFTED, DPL_CONTRADICTED } dpl_lift_state;

typedef struct dpl_lifter dpl_lifter;

/* Writes into `lifted`. Each number must agree with `witness`, a model of the same shape. */
dpl_lifter *dpl_lifter_new(dpl_lifted *lifted, const dpl_model *witness);
void dpl_lifter_free(dpl_lifter *lifter);
DPL_DEFINE_OWNED(dpl_lifter)

DIPOL_MUST_CHECK dipol_status dpl_lifter_attempt(dpl_lift_state *state, dpl_lifter *lifter,
                                                 const dpl_batches *batches,
                                                 dipol_context *context);

#endif

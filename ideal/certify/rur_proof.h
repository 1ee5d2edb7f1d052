/* Proofs that a parametrisation over Q is right. docs/certainty.md states the theorems. */
#ifndef DPL_RUR_PROOF_H
#define DPL_RUR_PROOF_H

#include "parametrisation/rur.h"

/* Whether the points of `rur` are distinct, and zeros of the generators. */
DIPOL_MUST_CHECK dipol_status dpl_points_are_zeros(bool *zeros, const dpl_rur *rur,
                                                   const dipol_polys *generators,
                                                   dipol_context *context);

/* Whether the points of `rur` are all the zeros of the grevlex `generators`, and each is simple. If
 * the attempt needed their proved reduced basis, `*basis` is that, and otherwise NULL. */
DIPOL_MUST_CHECK dipol_status dpl_prove_simple_zeros(bool *proved, dipol_polys **basis,
                                                     const dpl_rur *rur,
                                                     const dipol_polys *generators,
                                                     dipol_context *context);

#endif

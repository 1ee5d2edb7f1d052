/* Proofs of the number of solutions. They take at most about `allowed` units of work. */
#ifndef DPL_DEGREE_PROOF_H
#define DPL_DEGREE_PROOF_H

#include "poly.h"

#define DPL_ANY_WORK 0x1p60
/* So many of the operations that a search counts make a unit. */
#define DPL_OPERATIONS_PER_UNIT 2e4

/* The grevlex generators over Q have `degree` simple zeros: tries to prove that they have no other,
 * by the cheapest theorem. One run of F4 takes `work`. */
DIPOL_MUST_CHECK dipol_status dpl_prove_degree(bool *proved, size_t degree,
                                               const dipol_polys *generators, double work,
                                               double allowed, dipol_context *context);

/* The mixed volume of a square system with all constant terms, or SIZE_MAX past `allowed`. */
DIPOL_MUST_CHECK dipol_status dpl_volume_bound(size_t *bound, const dipol_polys *system,
                                               double allowed, dipol_context *context);

#endif

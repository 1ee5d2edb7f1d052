/* Proofs that grevlex generators over Q have at most `degree` zeros, with multiplicity. They take
 * at most about `allowed` units of work, which may be DPL_ANY_WORK; one run of F4 takes `work`. */
#ifndef DPL_DEGREE_PROOF_H
#define DPL_DEGREE_PROOF_H

#include "poly.h"

#define DPL_ANY_WORK 0x1p60
/* So many of the operations that a search counts make a unit. */
#define DPL_OPERATIONS_PER_UNIT 2e4

/* By one prime or by many, unless a basis over Q is likely to be cheaper. */
DIPOL_MUST_CHECK dipol_status dpl_prove_degree_by_primes(bool *proved, size_t degree,
                                                         const dipol_polys *generators, double work,
                                                         double allowed, dipol_context *context);

/* By any means, given that so many simple zeros exist. */
DIPOL_MUST_CHECK dipol_status dpl_prove_degree(bool *proved, size_t degree,
                                               const dipol_polys *generators, double work,
                                               double allowed, dipol_context *context);

/* The mixed volume of a square system with all constant terms, or SIZE_MAX past `allowed`. */
DIPOL_MUST_CHECK dipol_status dpl_volume_bound(size_t *bound, const dipol_polys *system,
                                               double allowed, dipol_context *context);

#endif

#ifndef DPL_DEGREE_PROOF_H
#define DPL_DEGREE_PROOF_H

#include "poly.h"

/* The grevlex generators over Q have `degree` simple zeros: tries to prove that there is no other,
 * by the cheapest theorem, within about `allowed` units of work. One run of F4 takes `work`. */
DIPOL_MUST_CHECK dipol_status dpl_prove_degree(bool *proved, size_t degree,
                                               const dipol_polys *generators, double work,
                                               double allowed, dipol_context *context);

#endif

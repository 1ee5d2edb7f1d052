/* Proofs that a basis over Q is right. docs/certainty.md states the theorems. */
#ifndef DPL_CERTIFY_H
#define DPL_CERTIFY_H

#include "groebner_options.h"

/* The proved reduced basis of `generators`: a copy of `candidate` if a theorem confirms that, and
 * otherwise the result of exact arithmetic. */
DIPOL_MUST_CHECK dipol_status dpl_certified_basis(dipol_polys **basis, const dipol_polys *candidate,
                                                  const dipol_polys *generators,
                                                  dipol_context *context);

#endif

/* Traces in a non-zero quotient algebra. The trace of h is the sum of h over the zeros, with
 * multiplicity. */
#ifndef DPL_TRACES_H
#define DPL_TRACES_H

#include "zerodim/powers.h"

/* The vector of the traces of the standard monomials. */
DIPOL_MUST_CHECK dipol_status dpl_quotient_traces(dpl_element **traces, dipol_quotient *quotient,
                                                  dipol_context *context);

/* The same result as dpl_powers_minimal, from the characteristic polynomial. Nothing on the way is
 * much larger than that, whereas elimination builds determinants of the powers. The characteristic
 * must be 0 or above the degree of the algebra. */
DIPOL_MUST_CHECK dipol_status dpl_minimal_by_traces(dipol_poly **minimal, dpl_powers *powers,
                                                    size_t variable, dipol_context *context);

#endif

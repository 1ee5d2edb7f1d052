/* The powers of one element of a non-zero quotient algebra, computed as they are needed. */
#ifndef DPL_POWERS_H
#define DPL_POWERS_H

#include "zerodim/quotient_algebra.h"

typedef struct {
    dipol_quotient *quotient; /* must outlive the powers */
    size_t variable;          /* the element, unless there are rows */
    dpl_element **rows;       /* the element times each standard monomial */
    dpl_element **items;
    size_t count, capacity;
} dpl_powers;

DIPOL_MUST_CHECK dipol_status dpl_powers_new(dpl_powers **powers, dipol_quotient *quotient,
                                             const dipol_poly *element, dipol_context *context);
void dpl_powers_free(dpl_powers *powers);
DPL_DEFINE_OWNED(dpl_powers)

/* The element times each standard monomial. The powers or the quotient own the rows. */
DIPOL_MUST_CHECK dipol_status dpl_powers_rows(dpl_element *const **rows, dpl_powers *powers,
                                              dipol_context *context);

/* Makes the items up to this exponent exist. */
DIPOL_MUST_CHECK dipol_status dpl_powers_reach(dpl_powers *powers, size_t exponent,
                                               dipol_context *context);

/* The value at the element of a polynomial in any one variable. */
DIPOL_MUST_CHECK dipol_status dpl_powers_evaluate(dpl_element **value, dpl_powers *powers,
                                                  const dipol_poly *poly, dipol_context *context);

/* A linear form to try when no variable generates the algebra. Its coefficients come from a set
 * that grows with `attempt`, so over an infinite field one soon separates any given points. */
dipol_poly *dpl_trial_form(const dipol_ring *ring, size_t attempt);

/* The primitive minimal polynomial, written in `variable`: the first linear dependency among the
 * powers, by incremental elimination. NULL if its degree is above `limit`. */
DIPOL_MUST_CHECK dipol_status dpl_powers_minimal(dipol_poly **minimal, dpl_powers *powers,
                                                 size_t variable, size_t limit,
                                                 dipol_context *context);

/* The reduced basis of I + (f(element)), where f * cofactor is the minimal polynomial and the two
 * are coprime. That ideal is the annihilator of cofactor(element). */
DIPOL_MUST_CHECK dipol_status dpl_powers_part(dipol_polys **basis, dpl_powers *powers,
                                              const dipol_poly *cofactor, dipol_context *context);

#endif

/* Splits an ideal with finitely many zeros, and at least one, along the irreducible factors of the
 * minimal polynomial of an element. */
#ifndef DPL_SPLITTING_H
#define DPL_SPLITTING_H

#include "zerodim/powers.h"
#include "zerodim/session.h"

/* The element of a reduced basis that has only this variable, and so is its minimal polynomial;
 * NULL if there is none. */
const dipol_poly *dpl_find_univariate(const dipol_polys *basis, size_t variable);

/* The minimal polynomial of the element of `powers`, in `variable`, by the best route. */
DIPOL_MUST_CHECK dipol_status dpl_minimal_polynomial(dipol_poly **minimal, dpl_powers *powers,
                                                     const dipol_poly *element, size_t variable,
                                                     dpl_session *session);
/* Appends that of each variable, modulo a reduced basis in the list's ring. */
DIPOL_MUST_CHECK dipol_status dpl_append_minimal_polynomials(dipol_polys *univariate,
                                                             const dipol_polys *basis,
                                                             dpl_session *session);

typedef struct {
    dpl_powers *powers;
    dipol_poly *element, *minimal;
    dipol_factors *factors;
} dpl_splitting;

/* The minimal polynomial is written in `variable`. The quotient must outlive the result. */
DIPOL_MUST_CHECK dipol_status dpl_splitting_new(dpl_splitting **splitting, dipol_quotient *quotient,
                                                const dipol_poly *element, size_t variable,
                                                dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_splitting_by_variable(dpl_splitting **splitting,
                                                        dipol_quotient *quotient, size_t variable,
                                                        dpl_session *session);
void dpl_splitting_free(dpl_splitting *splitting);
DPL_DEFINE_OWNED(dpl_splitting)

/* Whether the minimal polynomial is irreducible, so that there is nothing to split. */
bool dpl_splitting_is_trivial(const dpl_splitting *splitting);
size_t dpl_splitting_factor_degree(const dpl_splitting *splitting, size_t index);

/* For factor number `index`, f with exponent k: the reduced basis of I + (f(element)^k), whose
 * zeros keep their multiplicities, and that of I + (f(element)). */
DIPOL_MUST_CHECK dipol_status dpl_splitting_part(dipol_polys **basis, dpl_splitting *splitting,
                                                 size_t index, dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_splitting_branch(dipol_polys **basis, dpl_splitting *splitting,
                                                   size_t index, dpl_session *session);

/* The reduced basis of I + (poly(element)), for a polynomial in one variable. */
DIPOL_MUST_CHECK dipol_status dpl_adjoin(dipol_polys **basis, dpl_powers *powers,
                                         const dipol_poly *poly, dpl_session *session);

/* The reduced basis of the radical. */
DIPOL_MUST_CHECK dipol_status dpl_zerodim_radical(dipol_polys **radical, const dipol_polys *basis,
                                                  dpl_session *session);

#endif

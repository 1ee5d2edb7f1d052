/* Proofs that a basis over Q is right. docs/certainty.md states the theorems. */
#ifndef DPL_CERTIFY_H
#define DPL_CERTIFY_H

#include "groebner_options.h"

/* The proved reduced basis of `generators`: a copy of `candidate` if a theorem confirms that, and
 * otherwise the result of exact arithmetic. */
DIPOL_MUST_CHECK dipol_status dpl_certified_basis(dipol_polys **basis, const dipol_polys *candidate,
                                                  const dipol_polys *generators,
                                                  dipol_context *context);

/* The proved reduced basis of generators in grevlex. */
DIPOL_MUST_CHECK dipol_status dpl_proved_grevlex_basis(dipol_polys **basis,
                                                       const dipol_polys *generators,
                                                       dipol_context *context);

/* Whether one prime proves that the generators have at most `degree` zeros, with multiplicity. It
 * cannot if they have zeros at infinity. */
DIPOL_MUST_CHECK dipol_status dpl_bound_degree_modulo_prime(bool *bounded, size_t degree,
                                                            const dipol_polys *generators,
                                                            dipol_context *context);

/* The same by elements of the ideal that are checked exactly. It serves for every system, and with
 * short coefficients costs a few times as much as a probable basis over Q. */
DIPOL_MUST_CHECK dipol_status dpl_bound_degree_by_witnesses(bool *bounded, size_t degree,
                                                            const dipol_polys *generators,
                                                            dipol_context *context);

/* The leading monomials of elements of the ideal that the primitive generators span modulo a prime.
 * Chance decides only whether they are all of a basis. */
DIPOL_MUST_CHECK dipol_status dpl_leading_monomials_modulo_prime(dipol_polys **monomials,
                                                                 const dipol_polys *generators,
                                                                 dipol_context *context);

/* The monomials that no leading monomial of `basis` divides; SIZE_MAX if infinitely many. */
DIPOL_MUST_CHECK dipol_status dpl_count_standard_monomials(size_t *count, const dipol_polys *basis,
                                                           dipol_context *context);

#endif

/* Dimension. These read only the leading monomials of `basis`, which is a Gröbner basis or the
 * result of dipol_groebner_leading_monomials. The dimension is the same in every order. The degree
 * and the Hilbert series are those of the ideal if the order is grlex or grevlex. */
#ifndef DIPOL_IDEAL_DIMENSION_H
#define DIPOL_IDEAL_DIMENSION_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

/* -1 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_dimension(long *dimension,
                                                              const dipol_polys *basis,
                                                              dipol_context *context);
/* The degree of the part of largest dimension, with multiplicity; 0 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_degree(mpz_t degree, const dipol_polys *basis,
                                                           dipol_context *context);
/* The Hilbert series, whose coefficient of t^d counts the standard monomials of degree d, is
 * numerator / (1 - t)^dimension. The numerator is over Q in t, and 0 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_hilbert_numerator(dipol_poly **numerator,
                                                                      const dipol_polys *basis,
                                                                      dipol_context *context);
/* The maximal sets of variables in which no leading monomial lies (Kredel and Weispfenning 1988),
 * each as the product of its variables, the largest first. There may be exponentially many, so at
 * most `limit` are listed, or all if it is 0. The first always has as many variables as the
 * dimension. `complete`, which may be NULL, tells whether none was left out. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_independent_sets(dipol_polys **sets,
                                                                     bool *complete,
                                                                     const dipol_polys *basis,
                                                                     size_t limit,
                                                                     dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

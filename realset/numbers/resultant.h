/* Resultants and factors over Z, as counted work. */
#ifndef DPL_RESULTANT_H
#define DPL_RESULTANT_H

#include "dense/dense_factors.h"
#include "poly.h"

/* The resultant in x of sum a[k] x^k and sum b[k] x^k, whose coefficients are polynomials in one
 * other variable, up to a constant factor. */
DIPOL_MUST_CHECK dipol_status dpl_plane_resultant(fmpz_poly_t resultant, const fmpz_poly_struct *a,
                                                  slong a_length, const fmpz_poly_struct *b,
                                                  slong b_length, dipol_context *context);
/* The same in any ring, for integer polynomials. Without `b` it is the discriminant of `a`. */
DIPOL_MUST_CHECK dipol_status dpl_resultant(dipol_poly **resultant, const dipol_poly *a,
                                            const dipol_poly *b, size_t variable,
                                            dipol_context *context);

/* The irreducible factors of a non-zero polynomial, with positive leading coefficients. */
DIPOL_MUST_CHECK dipol_status dpl_dense_factor(fmpz_poly_factor_t factors, const fmpz_poly_t poly,
                                               dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_counted_factor(dipol_factors **factors, const dipol_poly *poly,
                                                 dipol_context *context);

/* Of this degree or less; any number past 1e18 stands for all. */
double dpl_monomial_count(size_t variables, size_t degree);
/* The length of the longest coefficient. */
slong dpl_poly_bits(const dipol_poly *poly);

#endif

/* Factors of integer polynomials in one variable. */
#ifndef DPL_DENSE_FACTORS_H
#define DPL_DENSE_FACTORS_H

#include "context.h"

#include <flint/fmpz_poly_factor.h>

DPL_DEFINE_LOCAL(fmpz_poly_factor)

/* The primitive linear polynomial with this root. */
void dpl_dense_set_linear(fmpz_poly_t linear, const fmpq_t root);

/* poly = common * rest, where `common` is the primitive gcd of the non-zero `poly` and `other`. The
 * cost follows the size of the gcd, not that of the leading coefficients. */
DIPOL_MUST_CHECK dipol_status dpl_dense_split(fmpz_poly_t common, fmpz_poly_t rest,
                                              const fmpz_poly_t poly, const fmpz_poly_t other,
                                              dipol_context *context);
/* The same inside a parallel loop: false if work must stop. */
bool dpl_dense_try_split(fmpz_poly_t common, fmpz_poly_t rest, const fmpz_poly_t poly,
                         const fmpz_poly_t other, dipol_context *context);
/* Whether the non-zero `divisor` divides `poly` over Z. `quotient` is neither of them. */
bool dpl_dense_divides(fmpz_poly_t quotient, const fmpz_poly_t poly, const fmpz_poly_t divisor);

/* Pairwise coprime primitive square-free parts of a non-zero polynomial, with their exponents. */
DIPOL_MUST_CHECK dipol_status dpl_dense_squarefree(fmpz_poly_factor_t parts, const fmpz_poly_t poly,
                                                   dipol_context *context);

#endif

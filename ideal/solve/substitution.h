/* Exact values of polynomials at the points of a parametrisation over Q. */
#ifndef DPL_SUBSTITUTION_H
#define DPL_SUBSTITUTION_H

#include "parametrisation/rur.h"

/* A polynomial in t that vanishes at just those roots of the eliminant whose points are zeros of
 * `poly`: its value with the denominators cleared. */
DIPOL_MUST_CHECK dipol_status dpl_rur_substitute(fmpz_poly_t value, const dpl_rur *rur,
                                                 const dipol_poly *poly, dipol_context *context);

/* eliminant = common * rest, where `poly` vanishes at the points of `common` and no others. */
DIPOL_MUST_CHECK dipol_status dpl_rur_split(fmpz_poly_t common, fmpz_poly_t rest,
                                            const dpl_rur *rur, const dipol_poly *poly,
                                            dipol_context *context);

/* Whether t is just this variable. */
bool dpl_rur_form_is(const dpl_rur *rur, size_t variable);

#endif

#ifndef DPL_CONJUGATES_H
#define DPL_CONJUGATES_H

#include "parametrisation/rur.h"

/* The minimal polynomial of a coordinate at the roots of the irreducible `factor` of the eliminant.
 * It is lifted from images modulo primes and confirmed at one more, so it is probable. */
DIPOL_MUST_CHECK dipol_status dpl_coordinate_polynomial(fmpz_poly_t minimal, const dpl_rur *rur,
                                                        size_t variable, const fmpz_poly_t factor,
                                                        dipol_context *context);

#endif

#ifndef DPL_CONJUGATES_H
#define DPL_CONJUGATES_H

#include "parametrisation/rur.h"

/* The minimal polynomial of a coordinate at the roots of the irreducible `factor` of the eliminant;
 * for a reducible one, the product of those that differ. It is lifted from images modulo primes and
 * confirmed at one more, so it is probable. */
DIPOL_MUST_CHECK dipol_status dpl_coordinate_polynomial(fmpz_poly_t minimal, const dpl_rur *rur,
                                                        size_t variable, const fmpz_poly_t factor,
                                                        dipol_context *context);
/* Fails unless `poly` vanishes at that coordinate at each root of `factor`. `ring` has the
 * variables of the parametrisation. */
DIPOL_MUST_CHECK dipol_status
dpl_prove_coordinate_polynomial(const fmpz_poly_t poly, const dpl_rur *rur, const dipol_ring *ring,
                                size_t variable, const fmpz_poly_t factor, dipol_context *context);

#endif

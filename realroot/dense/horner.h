/* Values of an integer polynomial: enclosures to an absolute tolerance, and residues. */
#ifndef DPL_HORNER_H
#define DPL_HORNER_H

#include "balls.h"

/* An e such that |poly| < 2^e, or |poly'| < 2^e, on the disc about 0 that holds `box`. */
slong dpl_dense_log_bound(const fmpz_poly_t poly, const acb_t box);
slong dpl_dense_log_slope_bound(const fmpz_poly_t poly, const acb_t box);

/* Encloses the values on `box`. Rounding adds at most 2^tolerance to each radius, and the width of
 * the box adds its radius times the slope bound. The value on a real box is real. */
void dpl_dense_evaluate(acb_t value, const fmpz_poly_t poly, const acb_t box, slong tolerance);

/* The value in [0, modulus). `value` is not `point`. */
void dpl_dense_evaluate_modulo(fmpz_t value, const fmpz_poly_t poly, const fmpz_t point,
                               const fmpz_t modulus);

#endif

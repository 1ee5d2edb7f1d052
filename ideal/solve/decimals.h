/* Decimal bounds and approximations of a coordinate. They are functions of its exact value: where
 * the box is too wide to tell, the functions below return false, and it must be narrowed. */
#ifndef DPL_DECIMALS_H
#define DPL_DECIMALS_H

#include "solve/point.h"

/* Points are sorted by at least so many digits. */
enum { DPL_ORDER_DIGITS = 30 };

/* The accuracy that nearly always suffices to round and sort. */
static inline slong dpl_rounding_bits(slong digits) {
    return dpl_digits_to_bits(DPL_MAX(digits, DPL_ORDER_DIGITS)) + 28;
}

/* Sets the two sides. */
bool dpl_coordinate_round(dpl_coordinate *coordinate, slong digits, slong bits);
/* Only their bounds, which go to `intervals`. */
bool dpl_coordinate_bound(dpl_interval intervals[2], const dpl_coordinate *coordinate, slong digits,
                          slong bits);
/* Whether a part may lie halfway between two decimals, and if so where. */
bool dpl_coordinate_near_tie(fmpq_t halfway, const dpl_coordinate *coordinate, dipol_part part,
                             slong digits, slong bits);

/* Negative or positive if all of a is below or above all of b, and 0 if they meet. */
int dpl_intervals_compare(const dpl_interval *a, const dpl_interval *b);
/* Compares a / b with c / d, for positive denominators. */
int dpl_quotients_compare(const fmpz_t a, const fmpz_t b, const fmpz_t c, const fmpz_t d);

#endif

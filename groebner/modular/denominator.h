/* The denominator of fractions that are known modulo a large number. */
#ifndef DPL_DENOMINATOR_H
#define DPL_DENOMINATOR_H

#include "base.h"

/* Finds a d for which d times the least residue of d * `residue` is `margin` bits shorter than the
 * modulus. d may be much shorter than the numerator. */
bool dpl_find_denominator(fmpz_t denominator, const fmpz_t residue, const fmpz_t modulus,
                          size_t margin);

#endif

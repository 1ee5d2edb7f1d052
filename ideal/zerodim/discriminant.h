#ifndef DPL_DISCRIMINANT_H
#define DPL_DISCRIMINANT_H

#include "zerodim/quotient_algebra.h"

/* The determinant of the trace form on the standard monomials of a non-zero algebra over Q(a),
 * times factors of the basis' leading coefficients and without a denominator. Where the basis
 * specialises, it vanishes exactly if two zeros coincide (Hermite). */
DIPOL_MUST_CHECK dipol_status dpl_quotient_discriminant(dpl_coeff *discriminant,
                                                        dipol_quotient *quotient,
                                                        dipol_context *context);

#endif

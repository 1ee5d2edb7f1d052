#ifndef DPL_TAYLOR_SHIFT_H
#define DPL_TAYLOR_SHIFT_H

#include "context.h"

/* Replaces the coefficients of p by those of p(x + 1), exactly. They are meaningless once work must
 * stop. */
void dpl_taylor_shift(fmpz *coeffs, slong length, dipol_context *context);

/* The same for p((x + 1) / 2), rounded. Returns a bound on the sum of the errors. */
ulong dpl_taylor_shift_halved(fmpz *coeffs, slong length, dipol_context *context);

#endif

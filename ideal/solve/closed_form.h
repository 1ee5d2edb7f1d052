#ifndef DPL_CLOSED_FORM_H
#define DPL_CLOSED_FORM_H

#include "text.h"

/* The first or the second root of an irreducible quadratic with a positive leading coefficient, as
 * in "(1 - 2*sqrt(-3))/5". The first has the minus. */
char *dpl_quadratic_root_text(const fmpz_poly_t quadratic, bool second);

#endif

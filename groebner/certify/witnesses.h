/* Proves that certain monomials lead elements of an ideal over Q, at the price of the few rows of
 * F4 that do not reduce to 0. */
#ifndef DPL_WITNESSES_H
#define DPL_WITNESSES_H

#include "modular/modular.h"

/* Every polynomial that F4 finds modulo a prime, lifted to Q, with the trace of that run. Group i
 * has the coefficients of result i, and the model's monomials lead those of a minimal basis. The
 * generators are primitive and not 0. */
DIPOL_MUST_CHECK dipol_status dpl_lift_witnesses(dpl_lifted **witnesses,
                                                 const dipol_polys *generators,
                                                 dipol_context *context);

/* Whether exact arithmetic shows that they all lie in the ideal. */
DIPOL_MUST_CHECK dipol_status dpl_check_witnesses(bool *members, const dpl_lifted *witnesses,
                                                  dipol_context *context);

#endif

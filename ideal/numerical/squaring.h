/* From more equations than variables to as many. All lists are over Q and in grevlex. */
#ifndef DPL_SQUARING_H
#define DPL_SQUARING_H

#include "poly.h"

/* Other generators of the same ideal, often fewer: linear ones are substituted into the rest, and
 * linear dependences are removed. */
DIPOL_MUST_CHECK dipol_status dpl_collapse(dipol_polys **collapsed, const dipol_polys *equations,
                                           dipol_context *context);

/* As many combinations of the equations as there are variables. Each of those of highest degree
 * gains random multiples of the rest, so the further zeros are almost surely finite and simple. */
dipol_polys *dpl_square_up(const dipol_polys *equations, uint64_t seed);

#endif

#ifndef DPL_EXACT_RUR_H
#define DPL_EXACT_RUR_H

#include "parametrisation/rur.h"

/* From the reduced Gröbner basis over Q, in any order, of any ideal with finitely many zeros and at
 * least one. No step rests on chance: the result is proved if the basis is. */
DIPOL_MUST_CHECK dipol_status dpl_exact_rur(dpl_rur **rur, const dipol_polys *basis,
                                            dipol_context *context);

#endif

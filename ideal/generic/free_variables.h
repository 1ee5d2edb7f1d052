#ifndef DPL_FREE_VARIABLES_H
#define DPL_FREE_VARIABLES_H

#include "poly.h"

/* Marks a transcendence basis among the variables of a prime ideal, given by a Gröbner basis. It
 * prefers one over which the other variables have a low degree, and then the later variables. */
DIPOL_MUST_CHECK dipol_status dpl_choose_free_variables(bool *is_free, const dipol_polys *prime,
                                                        dipol_context *context);

#endif

/* A linear form with few and small coefficients that separates the solutions. The size of the
 * coefficients enters that of the representation once for each solution, so the search pays. */
#ifndef DPL_SEPARATING_FORM_H
#define DPL_SEPARATING_FORM_H

#include "residue_rur.h"

/* Searches inside `reference`, the model of any representation, with no F4 run. */
DIPOL_MUST_CHECK dipol_status dpl_find_separating_form(slong *form, const dpl_model *reference,
                                                       dipol_context *context);

#endif

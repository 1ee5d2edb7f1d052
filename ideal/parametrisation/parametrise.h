/* The parts of the modular route that other problems build on. */
#ifndef DPL_PARAMETRISE_H
#define DPL_PARAMETRISE_H

#include "residue_rur.h"
#include "rur.h"

/* The `learn` of a modular problem whose data are primitive generators in grevlex. The model has a
 * dpl_rur_plan if there are finitely many zeros, and at least one. */
DIPOL_MUST_CHECK dipol_status dpl_learn_rur(dpl_model *model, const dpl_model *guide,
                                            const void *data, dipol_context *context);

/* From the numbers of a model with such a plan. */
dpl_rur *dpl_assemble_rur(const dpl_lifted *lifted, const fmpz_t characteristic);

#endif

/* Reduced bases as models. Each element is monic, and gives model->monomials one polynomial with
 * its terms and the image one group with the coefficients of its tail. If the order
 * eliminates the first `eliminated` variables, the elements that have one of them are left out. */
#ifndef DPL_BASIS_MODELS_H
#define DPL_BASIS_MODELS_H

#include "modular.h"

/* The basis in F4's own order, in `ring`, whose variables are the first ones of F4's ring. The
 * image holds the negatives of the coefficients, which are the normal forms of the leads. */
DIPOL_MUST_CHECK dipol_status dpl_model_reduced_basis(dpl_model *model, dpl_f4 *f4,
                                                      const dipol_ring *ring, size_t eliminated,
                                                      dipol_context *context);

/* The basis in the order of `ring` by FGLM, in the same form, for finitely many zeros. */
DIPOL_MUST_CHECK dipol_status dpl_model_fglm(dpl_model *model, dpl_f4 *f4, const dipol_ring *ring,
                                             size_t eliminated, dipol_context *context);

/* The basis over GF(model->prime), or lifted to Q. Both empty model->monomials. */
dipol_polys *dpl_model_take_basis(dpl_model *model);
dipol_polys *dpl_lifted_take_basis(dpl_lifted *lifted);

#endif

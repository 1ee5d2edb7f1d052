#ifndef DPL_TRIANGULAR_H
#define DPL_TRIANGULAR_H

#include "ideal.h"
#include "poly.h"

/* The form of a reduced lex basis of a maximal ideal. Its variables and parameters are among those
 * of `ring`, whose other variables are free. */
DIPOL_MUST_CHECK dipol_status dpl_triangular_from_lex(dipol_triangular **form,
                                                      const dipol_polys *basis,
                                                      const dipol_ring *ring,
                                                      dipol_certainty certainty,
                                                      dipol_context *context);

/* Moves the form of a component out of the solutions. */
dipol_triangular *dpl_generic_take_form(dipol_generic *solutions, size_t index);

#endif

/* Equations that are a lex basis already, as those from a separation of variables are. */
#ifndef DPL_TRIANGULAR_INPUT_H
#define DPL_TRIANGULAR_INPUT_H

#include "groebner.h"
#include "poly.h"

/* Their reduced lex basis, if that is the better way to the solutions; otherwise NULL. */
DIPOL_MUST_CHECK dipol_status dpl_triangular_input(dipol_polys **lex, const dipol_polys *equations,
                                                   dipol_context *context);

/* The reduced basis of the same ideal in `ring`, by FGLM. Over Q it is lifted from primes, and
 * probable, unless it must be `exact`. */
DIPOL_MUST_CHECK dipol_status dpl_basis_from_triangular(dipol_polys **basis,
                                                        dipol_certainty *certainty,
                                                        const dipol_polys *lex,
                                                        const dipol_ring *ring, bool exact,
                                                        dipol_context *context);

#endif

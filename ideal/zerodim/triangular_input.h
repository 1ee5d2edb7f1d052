/* Equations that are a lex basis already, as those from a separation of variables are. */
#ifndef DPL_TRIANGULAR_INPUT_H
#define DPL_TRIANGULAR_INPUT_H

#include "zerodim/session.h"

/* Their reduced lex basis, if that is the better way to the solutions; otherwise NULL. The
 * equations are in grevlex. */
DIPOL_MUST_CHECK dipol_status dpl_triangular_input(dipol_polys **lex, const dipol_polys *equations,
                                                   dipol_context *context);

/* The reduced basis of the same ideal in `ring`, by FGLM. */
DIPOL_MUST_CHECK dipol_status dpl_basis_from_triangular(dipol_polys **basis, const dipol_polys *lex,
                                                        const dipol_ring *ring,
                                                        dpl_session *session);

#endif

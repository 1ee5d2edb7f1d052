#ifndef DPL_DECOMPOSITION_H
#define DPL_DECOMPOSITION_H

#include "components/components.h"
#include "zerodim/maximal_ideals.h"
#include "zerodim/session.h"

/* The pieces as sorted components, with their reduced bases in `ring`. */
DIPOL_MUST_CHECK dipol_status dpl_pieces_publish(dipol_components **components,
                                                 const dpl_pieces *pieces, const dipol_ring *ring,
                                                 dpl_session *session);

/* Whether to find the primes by the factorising search. Linear algebra over K(a) swells with the
 * degree, so factors of the generators and variables that can be solved for should go first. */
bool dpl_factors_first(const dipol_ring *ring, const dpl_session *session);

/* As dpl_maximal_ideals, with the help of the generators that `basis` came from. */
DIPOL_MUST_CHECK dipol_status dpl_primes_above(dpl_pieces **primes, const dipol_polys *generators,
                                               const dipol_polys *basis, dpl_session *session);

#endif

#ifndef DPL_RUR_IDEAL_H
#define DPL_RUR_IDEAL_H

#include "parametrisation/rur.h"
#include "zerodim/session.h"

/* The parametrisation of a basis with `degree` zeros, or NULL where the modular route is not
 * allowed or would not pay. */
DIPOL_MUST_CHECK dipol_status dpl_parametrise_basis(dpl_rur **rur, const dipol_polys *basis,
                                                    size_t degree, dpl_session *session);

/* The reduced basis in `ring` of the radical ideal of those solutions at which the form is a root
 * of `factor`, a divisor of the eliminant. Over Q it is lifted, and so probable. */
DIPOL_MUST_CHECK dipol_status dpl_rur_ideal(dipol_polys **basis, const dpl_rur *rur,
                                            const fmpz_poly_t factor, const dipol_ring *ring,
                                            dipol_context *context);

#endif

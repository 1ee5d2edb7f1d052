#ifndef DPL_APPROXIMATE_H
#define DPL_APPROXIMATE_H

#include "algebraic.h"

/* One exact point for each root of the square-free `poly`, of degree at least 2 and not 0 at 0.
 * Each is, without proof, closer to its root than 2^-bits times its distance to the others. `gaps`
 * gets the binary logarithms of those distances. */
DIPOL_MUST_CHECK dipol_status dpl_approximate_roots(acb_ptr points, slong *gaps,
                                                    const fmpz_poly_t poly, slong bits,
                                                    dipol_context *context);

#endif

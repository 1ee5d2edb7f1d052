/* What an answer assumes of the parameters. Without parameters these do nothing.
 *
 * Once one basis of an ideal specialises, so does every identity that division by it shows. So
 * another basis of the ideal, or the bases of components with the same zeros in all, hold wherever
 * their leading coefficients do not vanish too: the division can then be done both ways. */
#ifndef DPL_REQUIREMENTS_H
#define DPL_REQUIREMENTS_H

#include "inquiry.h"

/* Gives the answer its list, with what the system's text divides by. */
DIPOL_MUST_CHECK dipol_status dpl_start_conditions(dpl_inquiry *inquiry);
DIPOL_MUST_CHECK dipol_status dpl_require_text(const dipol_system *system, dpl_inquiry *inquiry);

/* Those elements of `list` that have parameters alone do not vanish. */
DIPOL_MUST_CHECK dipol_status dpl_require_nonzero(const dipol_polys *list, dpl_inquiry *inquiry);
/* The reduced basis in `ring` of the equations, saturated by the denominators, specialises. These
 * may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_require_stable(const dipol_polys *equations,
                                                 const dipol_polys *denominators,
                                                 const dipol_ring *ring, dpl_inquiry *inquiry);
DIPOL_MUST_CHECK dipol_status dpl_require_stable_system(const dipol_system *system,
                                                        const dipol_ring *ring,
                                                        dpl_inquiry *inquiry);
/* `basis` has been saturated by the denominators, which lie in its ring or in one with its
 * variables, and stays so. With dpl_require_stable of the equations alone, the saturation then
 * specialises: that may assume more than dpl_require_stable of both, but costs much less. */
DIPOL_MUST_CHECK dipol_status dpl_require_saturated(const dipol_polys *basis,
                                                    const dipol_polys *denominators,
                                                    dpl_inquiry *inquiry);
/* The leading terms stay. */
DIPOL_MUST_CHECK dipol_status dpl_require_leading(const dipol_polys *basis, dpl_inquiry *inquiry);
DIPOL_MUST_CHECK dipol_status dpl_require_components(const dipol_components *components,
                                                     dpl_inquiry *inquiry);

#endif

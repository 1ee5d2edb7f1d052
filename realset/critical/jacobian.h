#ifndef DPL_JACOBIAN_H
#define DPL_JACOBIAN_H

#include "poly.h"

/* Chooses `rank` of the polynomials whose gradients are independent almost everywhere on the zeros
 * of `prime`, a Gröbner basis, or in the whole space if that is NULL. `*minors` are some of their
 * largest minors, not all 0 there. Both are NULL if there is no such choice. */
DIPOL_MUST_CHECK dipol_status dpl_choose_normals(dipol_polys **normals, dipol_polys **minors,
                                                 const dipol_polys *polys, size_t rank,
                                                 const dipol_polys *prime, dipol_context *context);

#endif

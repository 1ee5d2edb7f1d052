/* The inside of a list of points over a finite field. */
#ifndef DPL_FIELD_POINTS_H
#define DPL_FIELD_POINTS_H

#include "ideal.h"
#include "zerodim/finite_points.h"
#include "zerodim/session.h"

struct dipol_field_points {
    dipol_ring *ring;
    dipol_certainty certainty;
    long dimension;
    size_t found;
    dpl_finite_points *list;
};

DPL_DEFINE_OWNED(dipol_field_points)

/* Keeps the points at which `poly`, of their ring, vanishes or does not. */
DIPOL_MUST_CHECK dipol_status dpl_field_points_select(dipol_field_points *points,
                                                      const dipol_poly *poly, bool vanishes,
                                                      dipol_context *context);

/* enumerate.c: the zeros in the field at which none of `nonzero` vanishes, in a grevlex ring. */
DIPOL_MUST_CHECK dipol_status dpl_enumerate_points(dpl_finite_points **points,
                                                   const dipol_polys *equations,
                                                   const dipol_polys *nonzero,
                                                   dpl_session *session);

/* truth_table.c: over GF(2), where only the `count` listed variables occur. Entry k of the new
 * array is 0 if all the polynomials vanish where variable i has the value of bit i of k. */
uint64_t *dpl_truth_table(const dipol_polys *polys, const size_t *variables, size_t count);

#endif

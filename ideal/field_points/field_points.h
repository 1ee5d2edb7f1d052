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

/* functions.c, for a field of `size` elements. Polynomials that become 0 stay in the lists. */
dipol_polys *dpl_polys_with_value(const dipol_polys *list, size_t variable, const dpl_coeff *value);
/* With all exponents below the size. */
dipol_polys *dpl_polys_as_functions(const dipol_polys *list, ulong size);
/* x^size - x. */
dipol_poly *dpl_field_equation(const dipol_ring *ring, size_t variable, ulong size);

/* truth_table.c: over GF(2), where only the `count` listed variables occur. Entry k of the new
 * array is 0 if all the polynomials vanish where variable i has the value of bit i of k. */
uint64_t *dpl_truth_table(const dipol_polys *polys, const size_t *variables, size_t count);

#endif

/* The zeros of an ideal over any finite field: no separating form is needed. */
#ifndef DPL_FINITE_POINTS_H
#define DPL_FINITE_POINTS_H

#include "poly.h"

typedef struct {
    size_t variables;
    size_t degree, distinct; /* zeros over the algebraic closure, with and without multiplicity */
    size_t count;      /* zeros with coordinates in the field, which follow in no fixed order */
    fmpz *coordinates; /* `variables` for each, as dpl_coeff_set_element takes them */
    size_t *multiplicities;
} dpl_finite_points;

/* From a reduced Gröbner basis in any order, and exact if that is. DIPOL_ERROR_INFINITE if there
 * are infinitely many zeros. */
DIPOL_MUST_CHECK dipol_status dpl_finite_points_new(dpl_finite_points **points,
                                                    const dipol_polys *basis,
                                                    dipol_context *context);
void dpl_finite_points_free(dpl_finite_points *points);
DPL_DEFINE_OWNED(dpl_finite_points)

/* The root of a monic linear polynomial in one variable, as a coordinate. */
void dpl_root_index(fmpz_t index, const dipol_poly *linear);

#endif

/* Points whose coordinates come from the points of independent systems. Their common eliminant
 * would have the product of all the degrees, and is never needed. */
#ifndef DPL_PRODUCT_H
#define DPL_PRODUCT_H

#include "solve/solutions.h"

/* A point's `zero` has the index of its point in each factor as a digit. */
struct dpl_point_product {
    dipol_solutions **factors;
    size_t count;
    size_t *owners, *places; /* for each variable, its factor and its index there */
};

/* Without factors, and with room for one for each variable. */
dpl_point_product *dpl_point_product_new(size_t variables);
void dpl_point_product_free(dpl_point_product *product);
DPL_DEFINE_OWNED(dpl_point_product)
/* Takes over a finite set that is not empty, in some of the variables of `ring`. */
void dpl_point_product_add(dpl_point_product *product, dipol_solutions *factor,
                           const dipol_ring *ring);
/* Fills an empty set with all the combinations of the listed points. It takes over the product. */
DIPOL_MUST_CHECK dipol_status dpl_list_product(dipol_solutions *solutions,
                                               dpl_point_product *product, slong digits,
                                               dipol_context *context);

/* For a point of a product: the point of the factor that has the variable, */
dpl_point *dpl_point_product_source(const dpl_point *point, size_t variable);
/* the step that brings its boxes to its `bits`, */
bool dpl_enclose_product(dpl_point *point, dipol_context *context);
/* and whether `poly` vanishes at it. */
DIPOL_MUST_CHECK dipol_status dpl_point_product_vanishes(bool *vanishes, dpl_point *point,
                                                         const dipol_poly *poly,
                                                         dipol_context *context);

#endif

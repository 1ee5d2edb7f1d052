/* Vectors in a quotient algebra. They have one denominator for all entries, so that a linear
 * combination costs one content instead of a gcd for each product. */
#ifndef DPL_ELEMENT_H
#define DPL_ELEMENT_H

#include "echelon.h"
#include "poly.h"

typedef struct {
    const dipol_domain *domain;
    size_t count;
    uint32_t *places;      /* of the non-zero entries, increasing */
    dpl_coeff *numerators; /* without denominators of their own */
    dpl_coeff denominator;
} dpl_element;

/* The vector with a single 1. The domain must outlive an element. */
dpl_element *dpl_element_new_unit(size_t place, const dipol_domain *domain);
/* Moves the entries out of `dense` and leaves zeros there. They may have denominators. */
dpl_element *dpl_element_gather(dpl_coeff *dense, size_t length, const dipol_domain *domain);
dpl_element *dpl_element_copy(const dpl_element *element);
void dpl_element_free(dpl_element *element);
DPL_DEFINE_OWNED(dpl_element)

/* The sum of the products of the entries. */
void dpl_element_pair(dpl_coeff *value, const dpl_element *a, const dpl_element *b);

/* dpl_echelon_add for the numerators of an element with `length` entries. */
DIPOL_MUST_CHECK dipol_status dpl_element_eliminate(const dpl_coeff **relation,
                                                    dpl_echelon *echelon,
                                                    const dpl_element *element, size_t length,
                                                    dipol_context *context);

/* The sum of weights[i] * rows[i], for rows of `length` entries. Only the rows with a non-zero
 * weight need exist. */
DIPOL_MUST_CHECK dipol_status dpl_element_combine(dpl_element **sum, const dpl_element *weights,
                                                  dpl_element *const *rows, size_t length,
                                                  dipol_context *context);

#endif

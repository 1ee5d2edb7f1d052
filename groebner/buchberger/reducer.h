/* Many normal forms against one list of divisors. A reducer remembers the divisors and multiplied
 * rows that it has met, so one thread uses it at a time. */
#ifndef DPL_REDUCER_H
#define DPL_REDUCER_H

#include "groebner.h"
#include "poly.h"

typedef struct dpl_reducer dpl_reducer;

/* Copies the divisors, and ignores those that are 0. */
dpl_reducer *dpl_reducer_new(const dipol_polys *divisors);
void dpl_reducer_free(dpl_reducer *reducer);
DPL_DEFINE_OWNED(dpl_reducer)

/* The exact normal form over the field of fractions, so with denominators even over Z. `poly` is
 * of the divisors' ring, and `remainder` may be `poly`. */
DIPOL_MUST_CHECK dipol_status dpl_reducer_normal_form(dipol_poly *remainder, dpl_reducer *reducer,
                                                      const dipol_poly *poly,
                                                      dipol_context *context);

/* Whether the normal form is 0; it stops at the first term that stays. */
DIPOL_MUST_CHECK dipol_status dpl_reducer_contains(bool *contained, dpl_reducer *reducer,
                                                   const dipol_poly *poly, dipol_context *context);
/* Whether that holds for all of `list`. */
DIPOL_MUST_CHECK dipol_status dpl_reducer_contains_all(bool *contained, dpl_reducer *reducer,
                                                       const dipol_polys *list,
                                                       dipol_context *context);

/* A copy, which is over Q if the list is over Z. */
dipol_polys *dpl_polys_over_field(const dipol_polys *list);

#endif

/* A growing list of reducers with the ordinary search for a divisor. */
#ifndef DPL_DIVISORS_H
#define DPL_DIVISORS_H

#include "engine.h"

typedef struct {
    uint32_t searched; /* how many items have been tried */
    uint32_t best;     /* an index plus 1, or 0 */
} dpl_known_divisor;

typedef struct {
    dpl_engine *engine;
    dpl_terms **items;
    dpl_monomial *leads;
    size_t count, capacity, lead_capacity;
    dpl_known_divisor *known; /* by monomial */
    size_t known_count, known_capacity;
} dpl_divisors;

/* An empty list with its own engine. The ring must outlive it. */
dpl_divisors *dpl_divisors_new(const dipol_ring *ring, dipol_mode mode);
/* The elements of `list` that are not 0. */
dpl_divisors *dpl_divisors_from_polys(const dipol_polys *list, dipol_mode mode);
void dpl_divisors_free(dpl_divisors *divisors);
DPL_DEFINE_OWNED(dpl_divisors)

/* Takes `terms`, which is normalised and not 0. */
void dpl_divisors_add(dpl_divisors *divisors, dpl_terms *terms);
/* Of the items that apply, it finds the one that adds the least sugar. */
dpl_divisor_search dpl_divisors_search(dpl_divisors *divisors);

/* The indices of items whose leading monomials are the minimal generators of all the leading
 * monomials, in increasing order. */
uint32_t *dpl_divisors_minimal(size_t *count, const dpl_divisors *divisors);
/* The reduced basis, if the items are a Gröbner basis. */
DIPOL_MUST_CHECK dipol_status dpl_divisors_reduced_basis(dipol_polys **basis,
                                                         dpl_divisors *divisors,
                                                         dipol_context *context);

#endif

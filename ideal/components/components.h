/* The inside of a list of components. */
#ifndef DPL_COMPONENTS_H
#define DPL_COMPONENTS_H

#include "groebner_options.h"
#include "ideal.h"

typedef struct {
    dipol_polys *basis;
    long dimension;
    fmpz_t degree;
    dipol_polys *prime; /* of a primary component; otherwise NULL */
    bool embedded;
} dpl_component;

struct dipol_components {
    dpl_component *items;
    size_t count, capacity;
    dipol_certainty certainty;
    bool is_all_primes; /* no minimal prime was left out for a denominator */
};

DPL_DEFINE_OWNED(dipol_components)

/* Empty and proved. */
dipol_components *dpl_components_new(void);
/* The list now owns `basis`. */
void dpl_components_push(dipol_components *components, dipol_polys *basis, long dimension,
                         size_t degree);
/* The same for a copy, with the dimension and the degree that its leading monomials give. */
DIPOL_MUST_CHECK dipol_status dpl_components_add(dipol_components *components,
                                                 const dipol_polys *basis, dipol_context *context);
/* The same for a primary ideal with its prime. */
DIPOL_MUST_CHECK dipol_status dpl_components_add_primary(dipol_components *components,
                                                         const dipol_polys *basis,
                                                         const dipol_polys *prime, bool embedded,
                                                         dipol_context *context);
/* By decreasing dimension, then increasing degree, then by their bases. */
void dpl_components_sort(dipol_components *components);

#endif

/* How polynomials came from earlier ones, and so from the generators, which are the first nodes. */
#ifndef DPL_DERIVATION_H
#define DPL_DERIVATION_H

#include "poly.h"

typedef struct {
    size_t source; /* an earlier node */
    dipol_poly *factor;
} dpl_summand;

/* The value is the sum of factor * source, added to the value that the node began with. */
typedef struct {
    dipol_poly *value;
    dpl_summand *summands;
    size_t count, capacity;
} dpl_node;

void dpl_node_clear(dpl_node *node);

/* For a target that was reduced to 0, what it began with as a combination of the generators. */
DIPOL_MUST_CHECK dipol_status dpl_substitute_back(dipol_polys **cofactors, const dpl_node *target,
                                                  const dpl_node *nodes, size_t count,
                                                  size_t generators, dipol_context *context);

#endif

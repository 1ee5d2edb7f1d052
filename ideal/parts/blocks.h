/* The independent blocks of a system in a working ring. */
#ifndef DPL_BLOCKS_H
#define DPL_BLOCKS_H

#include "poly.h"

/* Whether exactly one variable occurs in it, and whether it is also linear. */
bool dpl_is_univariate(const dipol_poly *poly);
bool dpl_is_value(const dipol_poly *poly);

/* Primitive generators of the same ideal. The linear ones come first, as a reduced basis, and no
 * variable that they give a value occurs elsewhere. */
DIPOL_MUST_CHECK dipol_status dpl_propagate_values(dipol_polys **system,
                                                   const dipol_polys *equations,
                                                   dipol_context *context);

/* For each variable the first one of its block, in a new array. Equations join their variables,
 * and all variables with a value make one block. */
size_t *dpl_find_blocks(const dipol_polys *equations);
/* The equations of the block that begins with `first`, in a ring of its variables. */
DIPOL_MUST_CHECK dipol_status dpl_block_equations(dipol_polys **own, const dipol_polys *equations,
                                                  const size_t *blocks, size_t first,
                                                  dipol_context *context);

#endif

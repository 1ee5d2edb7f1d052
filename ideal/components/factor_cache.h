/* Irreducible factors for a search that meets the same polynomials again and again. */
#ifndef DPL_FACTOR_CACHE_H
#define DPL_FACTOR_CACHE_H

#include "poly.h"

typedef struct dpl_factor_cache dpl_factor_cache;

dpl_factor_cache *dpl_factor_cache_new(void);
void dpl_factor_cache_free(dpl_factor_cache *cache);
DPL_DEFINE_OWNED(dpl_factor_cache)

/* The distinct irreducible factors of a primitive polynomial that are not in `known`, by
 * increasing degree. */
DIPOL_MUST_CHECK dipol_status dpl_new_factors(dipol_polys **factors, const dipol_poly *poly,
                                              const dipol_polys *known, dpl_factor_cache *cache,
                                              dipol_context *context);

#endif

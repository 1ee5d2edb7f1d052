/* Incremental Gaussian elimination over any domain, which expresses a dependent vector by the
 * independent ones that came before it. */
#ifndef DPL_ECHELON_H
#define DPL_ECHELON_H

#include "context.h"
#include "domain.h"

typedef struct dpl_echelon dpl_echelon;

/* For vectors of `dimension` coordinates. The domain must outlive the result. */
dpl_echelon *dpl_echelon_new(size_t dimension, const dipol_domain *domain);
void dpl_echelon_free(dpl_echelon *echelon);
DPL_DEFINE_OWNED(dpl_echelon)

/* The number of independent vectors so far. */
size_t dpl_echelon_rank(const dpl_echelon *echelon);

/* If `vector` is independent it is kept and `*relation` is NULL. Otherwise `*relation` has `rank`
 * coefficients, valid until the next call: vector + sum of relation[i] * (kept vector i) = 0. */
DIPOL_MUST_CHECK dipol_status dpl_echelon_add(const dpl_coeff **relation, dpl_echelon *echelon,
                                              const dpl_coeff *vector, dipol_context *context);

#endif

/* The steps of a primary decomposition. All ideals are reduced bases in a working ring. */
#ifndef DPL_PRIMARY_H
#define DPL_PRIMARY_H

#include "operations/operations.h"

/* excess.c. The size of the module larger / smaller, for two ideals of which one holds the other.
 * Its degree adds, over the primes of its dimension, their degrees times the lengths at them. */
typedef struct {
    long dimension; /* -1 if the ideals are equal */
    fmpz_t degree;
} dpl_excess;
typedef dpl_excess dpl_excess_t[1];

static inline void dpl_excess_init(dpl_excess *excess) {
    fmpz_init(excess->degree);
}
static inline void dpl_excess_clear(dpl_excess *excess) {
    fmpz_clear(excess->degree);
}
DPL_DEFINE_LOCAL(dpl_excess)

static inline bool dpl_excess_equal(const dpl_excess *a, const dpl_excess *b) {
    return a->dimension == b->dimension && fmpz_equal(a->degree, b->degree);
}

DIPOL_MUST_CHECK dipol_status dpl_excess_of(dpl_excess *excess, const dipol_polys *larger,
                                            const dipol_polys *smaller, dipol_context *context);

/* support.c. The primes of that dimension in the module, each with its share of the degree. */
typedef struct {
    dipol_components *primes;
    fmpz *shares;
    size_t capacity;
} dpl_support;

DIPOL_MUST_CHECK dipol_status dpl_support_find(dpl_support *largest, const dipol_polys *larger,
                                               const dipol_polys *ideal, const dpl_excess *size,
                                               dpl_session *session);
void dpl_support_clear(dpl_support *largest);

/* separation.c. `primes` are the minimal primes of `ideal` from some dimension up. For each, an
 * ideal with the same component there and none of the other primes. */
DIPOL_MUST_CHECK dipol_status dpl_separate_primes(dipol_components **parts,
                                                  const dipol_polys *ideal,
                                                  const dipol_components *primes,
                                                  dpl_session *session);

/* hull.c. The primary component at `prime`, the only minimal prime of `ideal`. */
DIPOL_MUST_CHECK dipol_status dpl_primary_hull(dipol_polys **primary, const dipol_polys *ideal,
                                               const dpl_component *prime, dpl_session *session);

/* embedded.c. `components` has the isolated components of `ideal`, and gets the others. */
DIPOL_MUST_CHECK dipol_status dpl_add_embedded(dipol_components *components,
                                               const dipol_polys *ideal, dpl_session *session);

#endif

/* The number of solutions over Q, as primes show it. */
#ifndef DPL_PRIME_COUNT_H
#define DPL_PRIME_COUNT_H

#include "poly.h"

typedef struct {
    long dimension;
    size_t degree; /* with multiplicity, if the dimension is 0 */
    double work;   /* what that run of F4 spent */
} dpl_prime_count;

/* Modulo the random prime of this `number`. The generators are in grevlex. */
DIPOL_MUST_CHECK dipol_status dpl_count_modulo_prime(dpl_prime_count *count, size_t number,
                                                     const dipol_polys *generators,
                                                     dipol_context *context);

/* The work that dpl_bound_degree_by_height takes, if one run of F4 takes `work`. */
double dpl_height_bound_cost(const dipol_polys *generators, double work);

/* Whether enough primes agree to prove that the grevlex generators have at most `degree` zeros,
 * with multiplicity. docs/certainty.md has the theorem, which allows zeros at infinity. */
DIPOL_MUST_CHECK dipol_status dpl_bound_degree_by_height(bool *bounded, size_t degree,
                                                         const dipol_polys *generators,
                                                         dipol_context *context);

#endif

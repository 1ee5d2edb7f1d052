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

#endif

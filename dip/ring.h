/* Rings, and monomials as plain exponent vectors. */
#ifndef DPL_RING_H
#define DPL_RING_H

#include "context.h"
#include "dip.h"
#include "domain.h"

typedef struct {
    dipol_order order;
    size_t start, end; /* its variables */
} dpl_block;

struct dipol_ring {
    atomic_size_t references;
    dipol_domain *domain;
    size_t variables;
    char **names;
    dpl_block *blocks; /* at least one */
    size_t block_count;
    uint32_t *weights; /* NULL if all are 1 */
};

DPL_DEFINE_OWNED(dipol_ring)

/* Another reference, released by dipol_ring_free. */
dipol_ring *dpl_ring_retain(const dipol_ring *ring);
/* The variables and order of `base` over a domain whose parameters have other names. */
dipol_ring *dpl_ring_new_over(const dipol_ring *base, const dipol_domain *domain);
/* `base` with one more variable, first or last, in one block of `order`. Its name is `hint`, with
 * underscores added until it is new. */
dipol_ring *dpl_ring_new_extended(const dipol_ring *base, const char *hint, bool first,
                                  dipol_order order);

/* Whether the order is exactly `order`: one block and no weights. */
static inline bool dpl_ring_has_order(const dipol_ring *ring, dipol_order order) {
    return ring->block_count == 1 && !ring->weights && ring->blocks[0].order == order;
}

/* Whether the order compares total degrees first. */
static inline bool dpl_ring_is_graded(const dipol_ring *ring) {
    return dpl_ring_has_order(ring, DIPOL_GREVLEX) || dpl_ring_has_order(ring, DIPOL_GRLEX);
}

/* Negative, 0 or positive as a is below, equal to or above b in the ring's order. */
int dpl_exponents_compare(const uint32_t *a, const uint32_t *b, const dipol_ring *ring);

static inline uint64_t dpl_exponents_degree(const uint32_t *a, size_t variables) {
    uint64_t degree = 0;
    for (size_t v = 0; v < variables; v++)
        degree += a[v];
    return degree;
}

static inline bool dpl_exponents_divide(const uint32_t *divisor, const uint32_t *multiple,
                                        size_t variables) {
    for (size_t v = 0; v < variables; v++)
        if (divisor[v] > multiple[v])
            return false;
    return true;
}

/* Fails past DIPOL_DEGREE_MAX. */
DIPOL_MUST_CHECK dipol_status dpl_check_degree(uint64_t degree, dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_check_same_ring(const dipol_ring *a, const dipol_ring *b,
                                                  dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_check_variable(const dipol_ring *ring, size_t variable,
                                                 dipol_context *context);

#endif

/* Looking for products and quotients without entering them, which several threads may do at once.
 */
#ifndef DPL_MONOMIAL_LOOKUP_H
#define DPL_MONOMIAL_LOOKUP_H

#include "monomials.h"

#define DPL_NO_MONOMIAL UINT32_MAX

static inline size_t dpl_first_slot(const dpl_monomials *table, uint64_t header) {
    return (size_t)(header >> (64 - table->slot_bits));
}

/* The monomial with the record a + sign * b if it lies in this slot, or else DPL_NO_MONOMIAL. There
 * is no branch, so the cache misses of many calls overlap. A constant `stride` unrolls the loop. */
static inline __attribute__((always_inline)) dpl_monomial
dpl_monomial_in_slot(const dpl_monomials *table, size_t slot, const uint64_t *a, int sign,
                     const uint64_t *b, size_t stride) {
    dpl_monomial occupant = table->slots[slot] - 1;
    const uint64_t *record = table->records + (occupant + (occupant == DPL_NO_MONOMIAL)) * stride;
    uint64_t difference = 0;
    _Pragma("GCC unroll 4") for (size_t w = 1; w < stride; w++) difference |=
        record[w] ^ (a[w] + (uint64_t)sign * b[w]);
    return occupant | -(dpl_monomial)(difference != 0);
}

/* A hint for the cache that a + sign * b will be looked up. */
static inline void dpl_monomial_expect(const dpl_monomials *table, dpl_monomial a, int sign,
                                       dpl_monomial b) {
    uint64_t header =
        table->records[a * table->stride] + (uint64_t)sign * table->records[b * table->stride];
    __builtin_prefetch(&table->slots[dpl_first_slot(table, header)]);
}

/* a * b, or with a `sign` of -1 a / b; DPL_NO_MONOMIAL if the table lacks it. */
static inline dpl_monomial dpl_monomial_look_up(const dpl_monomials *table, dpl_monomial a,
                                                int sign, dpl_monomial b) {
    size_t stride = table->stride, last = ((size_t)1 << table->slot_bits) - 1;
    const uint64_t *x = table->records + a * stride, *y = table->records + b * stride;
    dpl_monomial found = DPL_NO_MONOMIAL;
    for (size_t slot = dpl_first_slot(table, x[0] + (uint64_t)sign * y[0]);
         found == DPL_NO_MONOMIAL && table->slots[slot]; slot = (slot + 1) & last)
        found = dpl_monomial_in_slot(table, slot, x, sign, y, stride);
    return found;
}

#endif

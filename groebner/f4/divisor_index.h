/* Finds the first monomial of a list that divides another, and looks at 64 of them at a time. */
#ifndef DPL_DIVISOR_INDEX_H
#define DPL_DIVISOR_INDEX_H

#include "monomials.h"

/* All-zero bytes are an empty one. */
typedef struct {
    dpl_monomial *monomials;
    size_t count;
    uint64_t first_bits; /* those that some mask has without the bit before */
    /* Bit i of holders[64 * block + b] says that monomial 64 * block + i has bit b in its mask. */
    uint64_t *holders;
} dpl_divisor_index;

/* Takes over the array. */
void dpl_divisor_index_set(dpl_divisor_index *index, dpl_monomial *monomials, size_t count,
                           const dpl_monomials *table);
void dpl_divisor_index_clear(dpl_divisor_index *index);

/* Its place in the list, or the count if there is none. */
size_t dpl_divisor_index_find(const dpl_divisor_index *index, dpl_monomial multiple,
                              const dpl_monomials *table);

#endif

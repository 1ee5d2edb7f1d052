/* A set of monomials that gives up the greatest first. */
#ifndef DPL_HEAP_H
#define DPL_HEAP_H

#include "monomials.h"

typedef struct {
    const dpl_monomials *table;
    dpl_monomial *items;
    size_t count;
    bool *holds; /* by monomial */

    /* Comparing two ranks is much cheaper than comparing monomials. Those that came after the last
     * ranking have none, and the next one is due when they have cost as much as it will. */
    dpl_monomial *ranked; /* decreasing */
    uint32_t *ranks;      /* indices into `ranked`, by monomial */
    size_t ranked_count, slow_comparisons;
} dpl_heap;

void dpl_heap_clear(dpl_heap *heap);
/* Makes room for the monomials numbered below `capacity`, from `old_capacity`. */
void dpl_heap_grow(dpl_heap *heap, size_t old_capacity, size_t capacity);

/* Adds those that it does not hold yet. */
void dpl_heap_add(dpl_heap *heap, const dpl_monomial *monomials, size_t count);
dpl_monomial dpl_heap_pop(dpl_heap *heap);
void dpl_heap_empty(dpl_heap *heap);

#endif

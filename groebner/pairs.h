/* The critical pairs of a growing basis, pruned by the criteria of Gebauer and Möller (1988). */
#ifndef DPL_PAIRS_H
#define DPL_PAIRS_H

#include "monomials.h"

typedef struct {
    uint32_t first, second; /* elements, in the order they were added */
    dpl_monomial lcm;
    uint32_t sugar;
} dpl_pair;

typedef struct {
    dpl_monomial lead;
    uint32_t sugar;
    bool redundant; /* a later leading monomial divides this one */
} dpl_pair_element;

typedef struct {
    dpl_monomials *table;
    dpl_pair_element *elements;
    size_t element_count, element_capacity;
    dpl_pair *items; /* in no order; the caller removes those it selects */
    size_t count, capacity;
    uint64_t product_criterion, chain_criterion; /* pairs that each has removed */
} dpl_pairs;

dpl_pairs *dpl_pairs_new(dpl_monomials *table);
void dpl_pairs_free(dpl_pairs *pairs);
DPL_DEFINE_OWNED(dpl_pairs)

/* Adds an element with its necessary pairs, and drops the old pairs that it makes unnecessary. */
void dpl_pairs_update(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar);

/* The same for the elements from `first` on, which dpl_pairs_add_element has added. With a context
 * it uses threads, and leaves the pairs undefined if it is stopped. */
DIPOL_MUST_CHECK dipol_status dpl_pairs_update_from(dpl_pairs *pairs, size_t first,
                                                    dipol_context *context);

/* The two halves without any criterion, for a caller that applies its own. */
void dpl_pairs_add_element(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar);
void dpl_pairs_add_pair(dpl_pairs *pairs, uint32_t first, uint32_t second);

#endif

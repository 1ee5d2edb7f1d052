/* Which critical pair Buchberger's algorithm treats next: the criteria and the strategy. */
#ifndef DPL_SELECTION_H
#define DPL_SELECTION_H

#include "groebner_options.h"
#include "pairs.h"

struct dipol_pairs {
    dpl_pairs *set; /* from the worst pair to the best, and then those of the newest elements */
    const dipol_groebner_options *options;
    size_t sorted_elements; /* the elements whose pairs are in their places */
    /* For the classical criteria: whether pair (i, j) waits, at j (j - 1) / 2 + i. */
    bool *waits;
    size_t waits_capacity;
};

dipol_pairs *dpl_selection_new(dpl_monomials *table, const dipol_groebner_options *options);
void dpl_selection_free(dipol_pairs *pairs);

/* Tells of a new element of the basis. */
void dpl_selection_add(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar);

/* The same for the first elements, if they are a minimal Gröbner basis and so need no pairs. */
void dpl_selection_add_known(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar);

/* Whether the strategy puts a generator before every pair that waits. */
bool dpl_selection_prefers(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar);

/* Removes the next of the pairs that wait. `needed` is false if a criterion rules it out. */
DIPOL_MUST_CHECK dipol_status dpl_selection_take(dpl_pair *pair, bool *needed, dipol_pairs *pairs,
                                                 dipol_context *context);

/* Negative if the strategy treats a before b. */
int dpl_selection_compare(const dipol_pairs *pairs, const dpl_pair *a, const dpl_pair *b);

#endif

#include "pairs.h"

dpl_pairs *dpl_pairs_new(dpl_monomials *table) {
    dpl_pairs *pairs = DPL_NEW(dpl_pairs, 1);
    pairs->table = table;
    return pairs;
}

void dpl_pairs_free(dpl_pairs *pairs) {
    if (!pairs)
        return;
    dpl_free(pairs->elements);
    dpl_free(pairs->items);
    dpl_free(pairs);
}

void dpl_pairs_add_element(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    DPL_RESERVE(pairs->elements, pairs->element_capacity, pairs->element_count + 1);
    pairs->elements[pairs->element_count++] = (dpl_pair_element){lead, sugar, false};
}

static uint32_t sugar_excess(const dpl_pairs *pairs, const dpl_pair_element *element) {
    uint32_t degree = dpl_monomial_degree(pairs->table, element->lead);
    return element->sugar > degree ? DPL_MIN(element->sugar - degree, DIPOL_DEGREE_MAX) : 0;
}

void dpl_pairs_add_pair(dpl_pairs *pairs, uint32_t first, uint32_t second) {
    const dpl_pair_element *a = &pairs->elements[first], *b = &pairs->elements[second];
    dpl_monomial lcm = dpl_monomial_lcm(pairs->table, a->lead, b->lead);
    uint32_t sugar = dpl_monomial_degree(pairs->table, lcm) +
                     DPL_MAX(sugar_excess(pairs, a), sugar_excess(pairs, b));
    DPL_RESERVE(pairs->items, pairs->capacity, pairs->count + 1);
    pairs->items[pairs->count++] = (dpl_pair){first, second, lcm, sugar};
}

/* Criterion B: the new monomial divides the lcm and makes a smaller one with both elements. */
static void drop_old_pairs(dpl_pairs *pairs, dpl_monomial lead) {
    const dpl_monomials *table = pairs->table;
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        dpl_pair pair = pairs->items[i];
        if (dpl_monomial_divides(table, lead, pair.lcm)) {
            uint32_t degree = dpl_monomial_degree(table, pair.lcm);
            if (dpl_monomial_lcm_degree(table, pairs->elements[pair.first].lead, lead) < degree &&
                dpl_monomial_lcm_degree(table, pairs->elements[pair.second].lead, lead) < degree)
                continue;
        }
        pairs->items[kept++] = pair;
    }
    pairs->chain_criterion += pairs->count - kept;
    pairs->count = kept;
}

/* A possible new pair. Its lcm is the new monomial times `quotient`, which stays outside the table
 * because few candidates survive. */
typedef struct {
    const uint64_t *quotient;
    uint32_t element, degree;
    bool coprime;
} candidate;

/* Among equal lcms a coprime pair comes first, so that it removes the others. */
static int compare_candidates(const void *a, const void *b, DPL_UNUSED const void *data) {
    const candidate *x = a, *y = b;
    if (x->degree != y->degree)
        return x->degree < y->degree ? -1 : 1;
    return (int)y->coprime - (int)x->coprime;
}

static size_t list_candidates(candidate *candidates, uint64_t *quotients, const dpl_pairs *pairs,
                              dpl_monomial lead) {
    const dpl_monomials *table = pairs->table;
    const uint64_t *words = dpl_monomial_words(table, lead);
    size_t count = 0, width = table->stride - 1;
    for (size_t i = 0; i < pairs->element_count; i++) {
        const dpl_pair_element *element = &pairs->elements[i];
        if (element->redundant)
            continue;
        const uint64_t *other = dpl_monomial_words(table, element->lead);
        uint64_t *quotient = quotients + count * width;
        uint32_t degree = 0;
        for (size_t w = 0; w < width; w++) {
            quotient[w] = dpl_packed_excess(table, other[w], words[w]);
            degree += dpl_packed_degree(table, quotient[w]);
        }
        candidates[count++] = (candidate){quotient, (uint32_t)i, degree,
                                          degree == dpl_monomial_degree(table, element->lead)};
    }
    return count;
}

/* Most quotients are multiples of one that is a single variable. Dropping those spares the sort. */
static size_t drop_multiples_of_variables(candidate *candidates, size_t count,
                                          const dpl_monomials *table) {
    size_t width = table->stride - 1, kept = 0;
    DPL_SCRATCH uint64_t *fields = DPL_NEW(uint64_t, width);
    for (size_t i = 0; i < count; i++)
        for (size_t w = 0; candidates[i].degree == 1 && w < width; w++)
            fields[w] |= candidates[i].quotient[w] * (UINT64_MAX >> (64 - table->bits));
    for (size_t i = 0; i < count; i++) {
        uint64_t shared = 0;
        for (size_t w = 0; w < width; w++)
            shared |= candidates[i].quotient[w] & fields[w];
        if (!shared || candidates[i].degree == 1)
            candidates[kept++] = candidates[i];
    }
    return kept;
}

/* Criteria M and F: one candidate for each lcm that no other divides. */
static size_t keep_minimal(candidate *candidates, size_t count, const dpl_monomials *table) {
    count = drop_multiples_of_variables(candidates, count, table);
    dpl_sort(candidates, count, sizeof *candidates, compare_candidates, NULL);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        size_t k = 0;
        while (k < kept &&
               !dpl_packed_divides(table, candidates[k].quotient, candidates[i].quotient))
            k++;
        if (k == kept)
            candidates[kept++] = candidates[i];
    }
    return kept;
}

void dpl_pairs_update(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    size_t old = pairs->element_count;
    drop_old_pairs(pairs, lead);
    DPL_SCRATCH candidate *candidates = dpl_realloc(NULL, old, sizeof *candidates);
    DPL_SCRATCH uint64_t *quotients =
        dpl_realloc(NULL, old * (pairs->table->stride - 1), sizeof *quotients);
    size_t count = list_candidates(candidates, quotients, pairs, lead);
    size_t kept = keep_minimal(candidates, count, pairs->table);
    pairs->chain_criterion += count - kept;
    dpl_pairs_add_element(pairs, lead, sugar);
    for (size_t i = 0; i < kept; i++) {
        if (candidates[i].coprime)
            pairs->product_criterion++;
        else
            dpl_pairs_add_pair(pairs, candidates[i].element, (uint32_t)old);
    }
    for (size_t i = 0; i < old; i++)
        pairs->elements[i].redundant |=
            dpl_monomial_divides(pairs->table, lead, pairs->elements[i].lead);
}

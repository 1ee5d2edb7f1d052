#include "selection.h"

dipol_pairs *dpl_selection_new(dpl_monomials *table, const dipol_groebner_options *options) {
    dipol_pairs *pairs = DPL_NEW(dipol_pairs, 1);
    pairs->set = dpl_pairs_new(table);
    pairs->options = options;
    return pairs;
}

void dpl_selection_free(dipol_pairs *pairs) {
    if (!pairs)
        return;
    dpl_pairs_free(pairs->set);
    dpl_free(pairs->waits);
    dpl_free(pairs);
}

static size_t triangle_index(size_t i, size_t j) {
    return i < j ? j * (j - 1) / 2 + i : i * (i - 1) / 2 + j;
}

void dpl_selection_add(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    if (pairs->options->criteria != DIPOL_CRITERIA_BUCHBERGER) {
        dpl_pairs_update(pairs->set, lead, sugar);
        return;
    }
    uint32_t added = (uint32_t)pairs->set->element_count;
    dpl_pairs_add_element(pairs->set, lead, sugar);
    DPL_RESERVE(pairs->waits, pairs->waits_capacity, triangle_index(0, added + 1));
    for (uint32_t i = 0; i < added; i++) {
        bool coprime = dpl_monomial_coprime(pairs->set->table, pairs->set->elements[i].lead, lead);
        pairs->waits[triangle_index(i, added)] = !coprime;
        if (coprime)
            pairs->set->product_criterion++;
        else
            dpl_pairs_add_pair(pairs->set, i, added);
    }
}

void dpl_selection_add_known(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    if (pairs->options->criteria == DIPOL_CRITERIA_BUCHBERGER)
        dpl_selection_add(pairs, lead, sugar);
    else
        dpl_pairs_add_element(pairs->set, lead, sugar);
}

/* Buchberger (1979): a third leading monomial divides the lcm, and both its pairs are done. */
static bool has_chain(const dipol_pairs *pairs, const dpl_pair *pair) {
    const dpl_pairs *set = pairs->set;
    for (size_t k = 0; k < set->element_count; k++)
        if (k != pair->first && k != pair->second &&
            dpl_monomial_divides(set->table, set->elements[k].lead, pair->lcm) &&
            !pairs->waits[triangle_index(k, pair->first)] &&
            !pairs->waits[triangle_index(k, pair->second)])
            return true;
    return false;
}

static int compare_numbers(uint32_t a, uint32_t b) {
    return (a > b) - (a < b);
}

int dpl_selection_compare(const dipol_pairs *pairs, const dpl_pair *a, const dpl_pair *b) {
    if (pairs->options->strategy != DIPOL_STRATEGY_NORMAL && a->sugar != b->sugar)
        return compare_numbers(a->sugar, b->sugar);
    if (a->lcm != b->lcm)
        return dpl_monomial_compare(pairs->set->table, a->lcm, b->lcm);
    return a->second != b->second ? compare_numbers(a->second, b->second)
                                  : compare_numbers(a->first, b->first);
}

static int worst_first(const void *a, const void *b, const void *pairs) {
    return dpl_selection_compare(pairs, b, a);
}

/* The new pairs are few, so each finds its place among the old ones by bisection. */
static void sort_pairs(dipol_pairs *pairs) {
    dpl_pair *items = pairs->set->items;
    size_t old = pairs->set->count;
    while (old && DPL_MAX(items[old - 1].first, items[old - 1].second) >= pairs->sorted_elements)
        old--;
    pairs->sorted_elements = pairs->set->element_count;
    size_t count = pairs->set->count - old;
    if (!count)
        return;
    DPL_SCRATCH dpl_pair *added = dpl_duplicate(items + old, count, sizeof *added);
    dpl_sort(added, count, sizeof *added, worst_first, pairs);
    for (; count; count--) {
        size_t low = 0;
        for (size_t high = old; low < high;) {
            size_t middle = (low + high) / 2;
            if (worst_first(items + middle, added + count - 1, pairs) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        memmove(items + low + count, items + low, (old - low) * sizeof *items);
        items[low + count - 1] = added[count - 1];
        old = low;
    }
}

bool dpl_selection_prefers(dipol_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    if (!pairs->set->count || pairs->options->selector)
        return true;
    sort_pairs(pairs);
    dpl_pair generator = {.lcm = lead, .sugar = sugar};
    return dpl_selection_compare(pairs, &generator, pairs->set->items + pairs->set->count - 1) <= 0;
}

dipol_status dpl_selection_take(dpl_pair *pair, bool *needed, dipol_pairs *pairs,
                                dipol_context *context) {
    const dipol_groebner_options *options = pairs->options;
    dpl_pairs *set = pairs->set;
    sort_pairs(pairs);
    size_t index =
        options->selector ? options->selector(pairs, options->selector_data) : set->count - 1;
    if (index >= set->count)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the pair selector chose index %zu, but only %zu pairs wait", index,
                        set->count);
    *pair = set->items[index];
    memmove(set->items + index, set->items + index + 1, (--set->count - index) * sizeof *pair);
    *needed = true;
    if (options->criteria == DIPOL_CRITERIA_BUCHBERGER) {
        pairs->waits[triangle_index(pair->first, pair->second)] = false;
        *needed = !has_chain(pairs, pair);
        set->chain_criterion += !*needed;
    }
    return DIPOL_OK;
}

/* A pair past the end reads as all 0. */
static dpl_pair pair_at(const dipol_pairs *pairs, size_t index) {
    return index < pairs->set->count ? pairs->set->items[index] : (dpl_pair){0};
}

size_t dipol_pairs_count(const dipol_pairs *pairs) {
    return pairs->set->count;
}

size_t dipol_pairs_first(const dipol_pairs *pairs, size_t index) {
    dpl_pair pair = pair_at(pairs, index);
    return DPL_MIN(pair.first, pair.second);
}

size_t dipol_pairs_second(const dipol_pairs *pairs, size_t index) {
    dpl_pair pair = pair_at(pairs, index);
    return DPL_MAX(pair.first, pair.second);
}

uint32_t dipol_pairs_sugar(const dipol_pairs *pairs, size_t index) {
    return pair_at(pairs, index).sugar;
}

uint32_t dipol_pairs_degree(const dipol_pairs *pairs, size_t index) {
    return dpl_monomial_degree(pairs->set->table, pair_at(pairs, index).lcm);
}

uint32_t dipol_pairs_exponent(const dipol_pairs *pairs, size_t index, size_t variable) {
    const dpl_monomials *table = pairs->set->table;
    return variable < table->ring->variables
               ? dpl_monomial_exponent(table, pair_at(pairs, index).lcm, variable)
               : 0;
}

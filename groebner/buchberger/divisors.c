#include "divisors.h"
#include "buchberger.h"

dpl_divisors *dpl_divisors_new(const dipol_ring *ring, dipol_mode mode) {
    dpl_divisors *divisors = DPL_NEW(dpl_divisors, 1);
    divisors->engine = dpl_engine_new(ring, mode);
    return divisors;
}

dpl_divisors *dpl_divisors_from_polys(const dipol_polys *list, dipol_mode mode) {
    dpl_divisors *divisors = dpl_divisors_new(list->ring, mode);
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i]->length)
            dpl_divisors_add(divisors,
                             dpl_terms_from_poly(list->items[i], mode, divisors->engine->table));
    return divisors;
}

void dpl_divisors_free(dpl_divisors *divisors) {
    if (!divisors)
        return;
    for (size_t i = 0; i < divisors->count; i++)
        dpl_terms_free(divisors->items[i]);
    dpl_free(divisors->items);
    dpl_free(divisors->leads);
    dpl_free(divisors->known);
    dpl_engine_free(divisors->engine);
    dpl_free(divisors);
}

void dpl_divisors_add(dpl_divisors *divisors, dpl_terms *terms) {
    DPL_RESERVE(divisors->items, divisors->capacity, divisors->count + 1);
    DPL_RESERVE(divisors->leads, divisors->lead_capacity, divisors->count + 1);
    divisors->leads[divisors->count] = dpl_terms_lead(terms);
    divisors->items[divisors->count++] = terms;
}

/* The multiple with less sugar, and of equals the smaller. */
static bool is_better(const dpl_terms *a, const dpl_terms *b, const dpl_monomials *table) {
    uint32_t first = a->sugar + dpl_monomial_degree(table, dpl_terms_lead(b));
    uint32_t second = b->sugar + dpl_monomial_degree(table, dpl_terms_lead(a));
    return first != second ? first < second : a->words < b->words;
}

/* Each monomial meets each item once, however often it is asked about. */
static dpl_terms *find_best(void *data, dpl_monomial m) {
    dpl_divisors *divisors = data;
    const dpl_monomials *table = divisors->engine->table;
    DPL_RESERVE(divisors->known, divisors->known_capacity, table->count);
    while (divisors->known_count < table->count)
        divisors->known[divisors->known_count++] = (dpl_known_divisor){0};

    dpl_known_divisor *known = divisors->known + m;
    dpl_terms **items = divisors->items;
    for (uint32_t i = known->searched; i < divisors->count; i++)
        if (dpl_monomial_divides(table, divisors->leads[i], m) &&
            (!known->best || is_better(items[i], items[known->best - 1], table)))
            known->best = i + 1;
    known->searched = (uint32_t)divisors->count;
    return known->best ? items[known->best - 1] : NULL;
}

dpl_divisor_search dpl_divisors_search(dpl_divisors *divisors) {
    return (dpl_divisor_search){find_best, divisors};
}

static int compare_leads(const void *a, const void *b, const void *data) {
    const dpl_divisors *divisors = data;
    return dpl_monomial_compare(divisors->engine->table, divisors->leads[*(const uint32_t *)a],
                                divisors->leads[*(const uint32_t *)b]);
}

uint32_t *dpl_divisors_minimal(size_t *count, const dpl_divisors *divisors) {
    uint32_t *indices = DPL_NEW(uint32_t, divisors->count);
    for (uint32_t i = 0; i < divisors->count; i++)
        indices[i] = i;
    dpl_sort(indices, divisors->count, sizeof *indices, compare_leads, divisors);
    *count = 0;
    for (size_t i = 0; i < divisors->count; i++) {
        size_t earlier = 0;
        while (earlier < *count &&
               !dpl_monomial_divides(divisors->engine->table, divisors->leads[indices[earlier]],
                                     divisors->leads[indices[i]]))
            earlier++;
        if (earlier == *count)
            indices[(*count)++] = indices[i];
    }
    return indices;
}

dipol_status dpl_divisors_reduced_basis(dipol_polys **basis, dpl_divisors *divisors,
                                        dipol_context *context) {
    *basis = NULL;
    dpl_engine *engine = divisors->engine;
    size_t count;
    DPL_SCRATCH uint32_t *minimal = dpl_divisors_minimal(&count, divisors);
    DPL_OWNED(dipol_polys) reduced = dipol_polys_new(engine->table->ring);
    for (size_t i = 0; i < count; i++) {
        dpl_terms **item = divisors->items + minimal[i];
        DPL_TRY(dpl_engine_reduce_tail(item, engine, dpl_divisors_search(divisors), context));
        dpl_polys_push(reduced, dpl_terms_to_primitive(*item, engine->table));
    }
    *basis = DPL_TAKE(reduced);
    return DIPOL_OK;
}

dipol_status dpl_reduce_basis(dipol_polys **reduced, const dipol_polys *basis,
                              dipol_context *context) {
    DPL_OWNED(dpl_divisors) divisors = dpl_divisors_from_polys(basis, DIPOL_MODE_RING);
    return dpl_divisors_reduced_basis(reduced, divisors, context);
}

#include "store.h"

void dpl_store_clear(dpl_store *store) {
    for (size_t i = 0; i < store->count; i++)
        dpl_coeffs_free(store->polys[i].coeffs, store->polys[i].end, store->domain);
    dpl_free(store->polys);
    dpl_free(store->supports);
    dpl_free_aligned(store->field);
    dpl_arena_clear(&store->arena);
}

uint32_t dpl_store_add_support(dpl_store *store, size_t width) {
    DPL_RESERVE(store->supports, store->support_capacity, store->support_count + 1);
    store->supports[store->support_count] =
        (dpl_support){dpl_arena_take(&store->arena, width, sizeof(dpl_monomial)), (uint32_t)width};
    return (uint32_t)store->support_count++;
}

dpl_f4_poly *dpl_store_add(dpl_store *store, dpl_monomial lead, uint32_t support) {
    size_t width = store->supports[support].width;
    DPL_RESERVE(store->polys, store->capacity, store->count + 1);
    dpl_f4_poly *poly = &store->polys[store->count++];
    *poly = (dpl_f4_poly){.lead = lead, .length = lead != DPL_NO_LEAD, .support = support};
    poly->present = dpl_arena_take(&store->arena, dpl_bit_words(width), sizeof(uint64_t));
    if (store->field)
        poly->entries = dpl_arena_take(&store->arena, 1, dpl_entries_size(width, store->field));
    else
        poly->coeffs = DPL_NEW(dpl_coeff, width);
    return poly;
}

void dpl_store_wipe(const dpl_store *store, const dpl_f4_poly *poly) {
    size_t width = store->supports[poly->support].width;
    memset(poly->present, 0, dpl_bit_words(width) * sizeof *poly->present);
    if (store->field)
        memset(poly->entries, 0, dpl_entries_size(width, store->field));
}

dpl_f4_poly *dpl_store_add_full(dpl_store *store, dpl_monomial lead, size_t width) {
    dpl_f4_poly *poly = dpl_store_add(store, lead, dpl_store_add_support(store, width));
    dpl_store_wipe(store, poly);
    poly->length += poly->end = (uint32_t)width;
    for (size_t i = 0; i < width; i++)
        poly->present[i / 64] |= UINT64_C(1) << i % 64;
    return poly;
}

void dpl_store_terms(dpl_monomial *monomials, uint32_t *residues, const dpl_store *store,
                     size_t index) {
    const dpl_f4_poly *poly = &store->polys[index];
    const dpl_monomial *support = dpl_store_monomials(store, poly);
    if (poly->lead != DPL_NO_LEAD)
        *monomials++ = poly->lead;
    DPL_FOR_BITS(place, poly->present, dpl_bit_words(poly->end)) {
        *monomials++ = support[place];
        if (residues)
            *residues++ = dpl_entry(poly->entries, place, store->field);
    }
}

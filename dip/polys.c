#include "poly.h"

dipol_polys *dipol_polys_new(const dipol_ring *ring) {
    dipol_polys *list = DPL_NEW(dipol_polys, 1);
    list->ring = dpl_ring_retain(ring);
    return list;
}

void dipol_polys_free(dipol_polys *list) {
    if (!list)
        return;
    for (size_t i = 0; i < list->count; i++)
        dipol_poly_free(list->items[i]);
    dpl_free(list->items);
    dipol_ring_free(list->ring);
    dpl_free(list);
}

void dpl_polys_push(dipol_polys *list, dipol_poly *poly) {
    DPL_RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count++] = poly;
}

void dpl_polys_extend(dipol_polys *list, const dipol_polys *more) {
    for (size_t i = 0, count = more->count; i < count; i++)
        dpl_polys_push(list, dipol_poly_copy(more->items[i]));
}

dipol_polys *dipol_polys_copy(const dipol_polys *list) {
    dipol_polys *copy = dipol_polys_new(list->ring);
    dpl_polys_extend(copy, list);
    return copy;
}

const dipol_ring *dipol_polys_ring(const dipol_polys *list) {
    return list->ring;
}

size_t dipol_polys_count(const dipol_polys *list) {
    return list->count;
}

const dipol_poly *dipol_polys_get(const dipol_polys *list, size_t index) {
    return index < list->count ? list->items[index] : NULL;
}

bool dipol_polys_equal(const dipol_polys *a, const dipol_polys *b) {
    bool equal = a->count == b->count && dipol_ring_equal(a->ring, b->ring);
    for (size_t i = 0; equal && i < a->count; i++)
        equal = dipol_poly_equal(a->items[i], b->items[i]);
    return equal;
}

dipol_status dipol_polys_append(dipol_polys *list, const dipol_poly *poly, dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(list->ring, poly->ring, context));
    dpl_polys_push(list, dipol_poly_copy(poly));
    return DIPOL_OK;
}

static int compare_items(const void *a, const void *b, DPL_UNUSED const void *data) {
    return dpl_poly_compare(*(dipol_poly *const *)a, *(dipol_poly *const *)b);
}

void dpl_polys_sort(dipol_polys *list) {
    dpl_sort(list->items, list->count, sizeof(dipol_poly *), compare_items, NULL);
}

dipol_polys *dpl_polys_primitive(const dipol_polys *list) {
    dipol_polys *result = dipol_polys_new(list->ring);
    for (size_t i = 0; i < list->count; i++) {
        if (!list->items[i]->length)
            continue;
        dpl_polys_push(result, dipol_poly_new(list->ring));
        dipol_poly_primitive(result->items[result->count - 1], list->items[i]);
    }
    return result;
}

dipol_polys *dpl_polys_reordered(const dipol_polys *list, const dipol_ring *ring) {
    dipol_polys *result = dipol_polys_new(ring);
    for (size_t i = 0; i < list->count; i++)
        dpl_polys_push(result, dpl_poly_reordered(list->items[i], ring));
    return result;
}

dipol_polys *dpl_polys_leading_monomials(const dipol_polys *list) {
    dipol_polys *result = dipol_polys_new(list->ring);
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i]->length)
            dpl_polys_push(result, dpl_poly_new_monomial(list->ring, list->items[i]->exponents));
    return result;
}

bool dpl_polys_has_unit(const dipol_polys *list) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i]->length && dpl_poly_is_constant(list->items[i]))
            return true;
    return false;
}

static uint64_t hash_ring(uint64_t hash, const dipol_ring *ring) {
    DPL_OWNED(dipol_domain) integers = dipol_domain_new_integers();
    hash = dpl_coeff_hash(hash, &(dpl_coeff){.num = *ring->domain->characteristic}, integers);
    for (size_t b = 0; b < ring->block_count; b++)
        hash = dpl_hash(dpl_hash(hash, ring->blocks[b].order), ring->blocks[b].end);
    for (size_t v = 0; ring->weights && v < ring->variables; v++)
        hash = dpl_hash(hash, ring->weights[v]);
    return hash;
}

uint64_t dpl_polys_hash(uint64_t hash, const dipol_polys *list) {
    hash = hash_ring(hash, list->ring);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_poly *poly = list->items[i];
        hash = dpl_hash(hash, poly->length);
        for (size_t k = 0; k < poly->length; k++)
            hash = dpl_coeff_hash(hash, &poly->coeffs[k], list->ring->domain);
        for (size_t k = 0; k < poly->length * list->ring->variables; k++)
            if (poly->exponents[k])
                hash = dpl_hash(hash, (uint64_t)k << 32 | poly->exponents[k]);
    }
    return hash;
}

#include "operations/operations.h"

dipol_ring *dpl_working_ring(const dipol_ring *ring) {
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) base =
        dpl_ring_new_over(ring, ring->domain->is_field ? ring->domain : rationals);
    return dipol_ring_new_ordered(base, DIPOL_GREVLEX);
}

dipol_status dpl_to_working_ring(dipol_polys **working, const dipol_polys *list,
                                 dipol_context *context) {
    *working = NULL;
    DPL_OWNED(dipol_ring) ring = dpl_working_ring(list->ring);
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dipol_polys_convert(&converted, list, ring, context));
    *working = dpl_polys_primitive(converted);
    return DIPOL_OK;
}

dipol_status dpl_from_working_ring(dipol_polys **result, const dipol_polys *basis,
                                   const dipol_ring *ring, dpl_session *session) {
    *result = NULL;
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dipol_polys_convert(&converted, basis, ring, session->context));
    if (!dpl_ring_has_order(ring, DIPOL_GREVLEX))
        return dpl_quick_basis(result, converted, session);
    *result = DPL_TAKE(converted);
    return DIPOL_OK;
}

dipol_status dpl_ring_by_ranks(dipol_ring **ring, const dipol_ring *base, const dpl_rank *ranks,
                               bool low_as_parameters, dipol_context *context) {
    *ring = NULL;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, base->variables);
    size_t sizes[2] = {0};
    for (size_t block = 0; block < 2; block++)
        for (size_t v = 0; v < base->variables; v++)
            if (ranks[v] == (block ? DPL_LOW : DPL_HIGH)) {
                names[sizes[0] + sizes[1]] = base->names[v];
                sizes[block]++;
            }
    if (low_as_parameters && sizes[1]) {
        DPL_OWNED(dipol_domain) field = NULL;
        DPL_TRY(
            dipol_domain_new_functions(&field, base->domain, names + sizes[0], sizes[1], context));
        return dipol_ring_new(ring, field, names, sizes[0], DIPOL_GREVLEX, context);
    }
    DPL_TRY(dipol_ring_new(ring, base->domain, names, sizes[0] + sizes[1], DIPOL_GREVLEX, context));
    if (!sizes[0] || !sizes[1])
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) plain = DPL_TAKE(*ring);
    return dipol_ring_new_blocks(ring, plain, (dipol_order[]){DIPOL_GREVLEX, DIPOL_GREVLEX}, sizes,
                                 2, context);
}

dipol_status dpl_ring_new_eliminating(dipol_ring **ring, const dipol_ring *base, size_t count,
                                      dipol_context *context) {
    *ring = count ? NULL : dpl_ring_retain(base);
    if (!count)
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) extended = dpl_ring_retain(base);
    for (size_t i = 0; i < count; i++) {
        DPL_OWNED(dipol_ring) before = extended;
        extended = dpl_ring_new_extended(before, "t", true, DIPOL_GREVLEX);
    }
    size_t blocks = base->variables ? base->block_count + 1 : 1;
    DPL_SCRATCH dipol_order *orders = DPL_NEW(dipol_order, blocks);
    DPL_SCRATCH size_t *sizes = DPL_NEW(size_t, blocks);
    for (size_t i = 0; i < blocks; i++) {
        orders[i] = i ? base->blocks[i - 1].order : DIPOL_GREVLEX;
        sizes[i] = i ? base->blocks[i - 1].end - base->blocks[i - 1].start : count;
    }
    if (!base->weights)
        return dipol_ring_new_blocks(ring, extended, orders, sizes, blocks, context);
    DPL_SCRATCH uint32_t *weights = DPL_NEW(uint32_t, extended->variables);
    for (size_t v = 0; v < extended->variables; v++)
        weights[v] = v < count ? 1 : base->weights[v - count];
    DPL_OWNED(dipol_ring) unweighted = NULL;
    DPL_TRY(dipol_ring_new_blocks(&unweighted, extended, orders, sizes, blocks, context));
    return dipol_ring_new_weighted(ring, unweighted, weights, context);
}

dipol_status dpl_check_denominators(const dipol_polys *denominators, const dipol_ring *ring,
                                    dipol_context *context) {
    if (!denominators)
        return DIPOL_OK;
    for (size_t i = 0; i < denominators->count; i++)
        if (!denominators->items[i]->length)
            return dpl_fail(context, DIPOL_ERROR_INPUT, "denominator %zu is 0", i + 1);
    return dpl_check_same_ring(ring, denominators->ring, context);
}

bool dpl_polys_has(const dipol_polys *list, const dipol_poly *poly) {
    for (size_t i = 0; i < list->count; i++)
        if (dipol_poly_equal(list->items[i], poly))
            return true;
    return false;
}

dipol_status dpl_polys_add_factors(dipol_polys *list, const dipol_poly *poly,
                                   dipol_context *context) {
    if (dpl_poly_is_constant(poly))
        return DIPOL_OK;
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, poly, context));
    for (size_t i = 0; i < factors->bases->count; i++)
        if (!dpl_polys_has(list, factors->bases->items[i]))
            dpl_polys_push(list, dipol_poly_copy(factors->bases->items[i]));
    return DIPOL_OK;
}

dipol_status dpl_poly_squarefree_part(dipol_poly *part, const dipol_poly *poly,
                                      dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_OWNED(dipol_poly) product = dpl_poly_new_si(poly->ring, 1);
    DPL_TRY(dipol_poly_factor_squarefree(&factors, poly, context));
    for (size_t i = 0; i < factors->bases->count; i++)
        DPL_TRY(dipol_poly_mul(product, product, factors->bases->items[i], context));
    dpl_poly_swap(part, product);
    return DIPOL_OK;
}

size_t *dpl_polys_count_uses(const dipol_polys *list) {
    size_t *uses = DPL_NEW(size_t, list->ring->variables);
    for (size_t i = 0; i < list->count; i++)
        for (size_t v = 0; v < list->ring->variables; v++)
            uses[v] += dipol_poly_degree_in(list->items[i], v) > 0;
    return uses;
}

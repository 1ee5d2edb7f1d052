#include "cylindrical/projection.h"
#include "numbers/resultant.h"

void dpl_projected_set_clear(dpl_projected_set *set) {
    dpl_free(set->items);
    *set = (dpl_projected_set){0};
}

void dpl_projected_set_add(dpl_projected_set *set, dpl_projected *factor) {
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i] == factor)
            return;
    DPL_RESERVE(set->items, set->capacity, set->count + 1);
    set->items[set->count++] = factor;
}

void dpl_projected_set_unite(dpl_projected_set *set, const dpl_projected_set *more) {
    for (size_t i = 0; i < more->count; i++)
        dpl_projected_set_add(set, more->items[i]);
}

void dpl_projection_clear(dpl_projection *projection) {
    for (size_t i = 0; i < projection->factors.count; i++) {
        dpl_projected *factor = projection->factors.items[i];
        for (size_t k = 0; k < factor->resultant_count; k++)
            dpl_projected_set_clear(&factor->resultants[k].factors);
        dpl_free(factor->resultants);
        dipol_poly_free(factor->poly);
        dpl_free(factor);
    }
    dpl_projected_set_clear(&projection->factors);
}

dpl_projected *dpl_projection_find(dpl_projection *projection, const dipol_poly *poly) {
    dpl_projected_set *all = &projection->factors;
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i]->poly->length == poly->length &&
            !dpl_poly_compare(all->items[i]->poly, poly))
            return all->items[i];
    dpl_projected *factor = DPL_NEW(dpl_projected, 1);
    factor->poly = dipol_poly_copy(poly);
    factor->number = all->count;
    while (!poly->exponents[factor->variable])
        factor->variable++;
    dpl_projected_set_add(all, factor);
    return factor;
}

static dipol_status add_factors(dpl_projected_set *out, dpl_projection *projection,
                                const dipol_poly *poly, dipol_context *context) {
    if (dpl_poly_is_constant(poly))
        return DIPOL_OK;
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dpl_counted_factor(&factors, poly, context));
    for (size_t i = 0; i < factors->bases->count; i++)
        dpl_projected_set_add(out, dpl_projection_find(projection, factors->bases->items[i]));
    return DIPOL_OK;
}

static dipol_status add_coefficient(dpl_projected_set *out, dpl_projection *projection,
                                    const dpl_projected *factor, size_t term,
                                    dipol_context *context) {
    uint32_t power = dpl_poly_monomial(factor->poly, term)[factor->variable];
    DPL_OWNED(dipol_poly)
    coefficient = dpl_poly_coefficient_of(factor->poly, factor->variable, power);
    return add_factors(out, projection, coefficient, context);
}

static bool is_univariate(const dpl_projected *factor) {
    for (size_t v = factor->variable + 1; v < factor->poly->ring->variables; v++)
        if (dipol_poly_degree_in(factor->poly, v) > 0)
            return false;
    return true;
}

static dipol_status work_out(dpl_projected_set *out, dpl_projection *projection,
                             const dpl_projected *a, const dpl_projected *b,
                             dipol_context *context) {
    if (is_univariate(a) && is_univariate(b))
        return DIPOL_OK;
    if (a == b)
        DPL_TRY(add_coefficient(out, projection, a, 0, context));
    if (a == b && a->poly->exponents[a->variable] == 1)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) resultant = NULL;
    DPL_TRY(dpl_resultant(&resultant, a->poly, a == b ? NULL : b->poly, a->variable, context));
    return add_factors(out, projection, resultant, context);
}

static dipol_status recall(dpl_projected_set *out, dpl_projection *projection, dpl_projected *a,
                           const dpl_projected *b, dipol_context *context) {
    size_t k = 0;
    while (k < a->resultant_count && a->resultants[k].partner != b)
        k++;
    if (k == a->resultant_count) {
        DPL_PROJECTED_SET(factors);
        DPL_TRY(work_out(&factors, projection, a, b, context));
        DPL_RESERVE(a->resultants, a->resultant_capacity, k + 1);
        a->resultants[a->resultant_count++] = (dpl_known_resultant){b, factors};
        factors.items = NULL;
    }
    dpl_projected_set_unite(out, &a->resultants[k].factors);
    return DIPOL_OK;
}

dipol_status dpl_project_one(dpl_projected_set *out, dpl_projection *projection,
                             dpl_projected *factor, bool trailing, dipol_context *context) {
    if (trailing)
        DPL_TRY(add_coefficient(out, projection, factor, factor->poly->length - 1, context));
    return recall(out, projection, factor, factor, context);
}

dipol_status dpl_project_pair(dpl_projected_set *out, dpl_projection *projection, dpl_projected *a,
                              dpl_projected *b, dipol_context *context) {
    if (a == b)
        return DIPOL_OK;
    return a->number > b->number ? recall(out, projection, a, b, context)
                                 : recall(out, projection, b, a, context);
}

dipol_status dpl_product_init(dpl_product *product, dpl_projection *projection,
                              const dipol_poly *poly, bool irreducible, dipol_context *context) {
    *product = (dpl_product){.variable = poly->ring->variables};
    if (poly->length)
        product->sign = dpl_coeff_is_negative(poly->coeffs, poly->ring->domain) ? -1 : 1;
    if (dpl_poly_is_constant(poly))
        return DIPOL_OK;
    DPL_OWNED(dipol_factors) factors = NULL;
    if (!irreducible)
        DPL_TRY(dpl_counted_factor(&factors, poly, context));
    size_t count = factors ? factors->bases->count : 1;
    product->squared = DPL_NEW(bool, count);
    for (size_t i = 0; i < count; i++) {
        dpl_projected *factor =
            dpl_projection_find(projection, factors ? factors->bases->items[i] : poly);
        dpl_projected_set_add(&product->factors, factor);
        product->squared[i] = factors && factors->exponents[i] % 2 == 0;
        product->variable = DPL_MIN(product->variable, factor->variable);
    }
    return DIPOL_OK;
}

void dpl_product_clear(dpl_product *product) {
    dpl_projected_set_clear(&product->factors);
    dpl_free(product->squared);
}

/* Exact normal forms, and division with cofactors. */
#include "reducer.h"
#include "divisors.h"

struct dpl_reducer {
    dipol_ring *ring;
    dpl_divisors *divisors;
};

dpl_reducer *dpl_reducer_new(const dipol_polys *divisors) {
    dpl_reducer *reducer = DPL_NEW(dpl_reducer, 1);
    reducer->ring = dpl_ring_retain(divisors->ring);
    reducer->divisors = dpl_divisors_from_polys(divisors, DIPOL_MODE_RING);
    return reducer;
}

void dpl_reducer_free(dpl_reducer *reducer) {
    if (!reducer)
        return;
    dpl_divisors_free(reducer->divisors);
    dipol_ring_free(reducer->ring);
    dpl_free(reducer);
}

dipol_status dpl_reducer_normal_form(dipol_poly *remainder, dpl_reducer *reducer,
                                     const dipol_poly *poly, dipol_context *context) {
    return dpl_engine_normal_form(remainder, reducer->divisors->engine, poly,
                                  dpl_divisors_search(reducer->divisors), context);
}

dipol_status dpl_reducer_contains(bool *contained, dpl_reducer *reducer, const dipol_poly *poly,
                                  dipol_context *context) {
    dpl_engine *engine = reducer->divisors->engine;
    DPL_OWNED(dpl_terms) terms = dpl_terms_from_poly(poly, engine->mode, engine->table);
    dpl_engine_load(engine, terms, DPL_MONOMIAL_ONE);
    return dpl_engine_vanishes(contained, engine, dpl_divisors_search(reducer->divisors), context);
}

dipol_status dpl_reducer_contains_all(bool *contained, dpl_reducer *reducer,
                                      const dipol_polys *list, dipol_context *context) {
    *contained = true;
    for (size_t i = 0; i < list->count && *contained; i++)
        DPL_TRY(dpl_reducer_contains(contained, reducer, list->items[i], context));
    return DIPOL_OK;
}

dipol_polys *dpl_polys_over_field(const dipol_polys *list) {
    if (list->ring->domain->is_field)
        return dipol_polys_copy(list);
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(list->ring, rationals);
    return dpl_polys_reordered(list, ring);
}

dipol_status dipol_polys_normal_forms(dipol_polys **remainders, const dipol_polys *list,
                                      const dipol_polys *divisors, dipol_context *context) {
    *remainders = NULL;
    DPL_TRY(dpl_check_same_ring(list->ring, divisors->ring, context));
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(divisors);
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(over_field);
    DPL_OWNED(dipol_polys) results = dpl_polys_over_field(list);
    for (size_t i = 0; i < results->count; i++)
        DPL_TRY(dpl_reducer_normal_form(results->items[i], reducer, results->items[i], context));
    *remainders = DPL_TAKE(results);
    return DIPOL_OK;
}

dipol_status dipol_poly_normal_form(dipol_poly *remainder, const dipol_poly *poly,
                                    const dipol_polys *divisors, dipol_context *context) {
    DPL_OWNED(dipol_polys) list = dipol_polys_new(poly->ring);
    dpl_polys_push(list, dipol_poly_copy(poly));
    DPL_OWNED(dipol_polys) remainders = NULL;
    DPL_TRY(dipol_polys_normal_forms(&remainders, list, divisors, context));
    dpl_poly_swap(remainder, remainders->items[0]);
    return DIPOL_OK;
}

typedef struct {
    const dipol_polys *divisors;
    dpl_divisors *monic; /* those that are not 0 */
    dipol_polys *cofactors;
    const dpl_coeff *lead; /* of the dividend, which the engine holds monic */
} division;

/* Also records the step that the engine is about to take. */
static dpl_terms *find_first(void *data, dpl_monomial m) {
    division *work = data;
    const dpl_engine *engine = work->monic->engine;
    for (size_t i = 0, item = 0; i < work->divisors->count; i++) {
        const dipol_poly *divisor = work->divisors->items[i];
        if (!divisor->length)
            continue;
        dpl_terms *monic = work->monic->items[item++];
        if (!dpl_monomial_divides(engine->table, dpl_terms_lead(monic), m))
            continue;
        dipol_poly *cofactor = work->cofactors->items[i];
        dpl_coeff *coeff = dpl_poly_push(cofactor, NULL);
        dpl_coeff_mul(coeff, engine->sums + m, work->lead, engine->domain);
        dpl_coeff_div(coeff, coeff, divisor->coeffs, engine->domain);
        dpl_monomial_unpack(dpl_poly_monomial(cofactor, cofactor->length - 1), engine->table,
                            dpl_monomial_quotient(engine->table, m, dpl_terms_lead(monic)));
        return monic;
    }
    return NULL;
}

dipol_status dipol_poly_divide(dipol_polys **cofactors, dipol_poly *remainder,
                               const dipol_poly *poly, const dipol_polys *divisors,
                               dipol_context *context) {
    *cofactors = NULL;
    DPL_TRY(dpl_check_same_ring(poly->ring, divisors->ring, context));
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(divisors);
    DPL_OWNED(dpl_divisors) monic = dpl_divisors_from_polys(over_field, DIPOL_MODE_FIELD);
    DPL_OWNED(dipol_polys) quotients = dipol_polys_new(over_field->ring);
    for (size_t i = 0; i < divisors->count; i++)
        dpl_polys_push(quotients, dipol_poly_new(over_field->ring));
    division work = {over_field, monic, quotients, poly->coeffs};
    DPL_TRY(dpl_engine_normal_form(remainder, monic->engine, poly,
                                   (dpl_divisor_search){find_first, &work}, context));
    *cofactors = DPL_TAKE(quotients);
    return DIPOL_OK;
}

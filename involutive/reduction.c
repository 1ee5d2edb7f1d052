/* Multiplicative variables, normal forms, autoreduction and the test for involutivity. */
#include "buchberger/reducer.h"
#include "cones.h"

void dipol_involutive_multiplicative(bool *multiplicative, const dipol_polys *list,
                                     const dipol_division *division) {
    DPL_OWNED(dipol_polys) leads = dpl_polys_leading_monomials(list);
    DPL_OWNED(dpl_cones) cones = dpl_cones_from_polys(leads, division);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_poly *poly = list->items[i];
        const dpl_cone *cone =
            poly->length ? dpl_cones_find(cones, dpl_monomial_intern(cones->table, poly->exponents))
                         : NULL;
        for (size_t v = 0; v < cones->variables; v++)
            multiplicative[i * cones->variables + v] = cone && cone->multiplicative[v];
    }
}

dipol_status dipol_involutive_normal_form(dipol_poly *remainder, const dipol_poly *poly,
                                          const dipol_polys *divisors,
                                          const dipol_division *division, dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(poly->ring, divisors->ring, context));
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(divisors);
    DPL_OWNED(dpl_cones) cones = dpl_cones_from_polys(over_field, division);
    return dpl_engine_normal_form(remainder, cones->engine, poly, dpl_cones_search(cones), context);
}

/* Adds the normal form of `terms` to the set, unless it is 0. */
static dipol_status add_reduced(dpl_cones *cones, const dpl_terms *terms, dipol_context *context) {
    dpl_terms *reduced;
    dpl_engine_load(cones->engine, terms, DPL_MONOMIAL_ONE);
    DPL_TRY(dpl_engine_reduce(&reduced, cones->engine, dpl_cones_search(cones), DPL_REDUCE_FULL,
                              context));
    if (reduced->length)
        dpl_cones_add(cones, dpl_terms_lead(reduced), reduced);
    else
        dpl_terms_free(reduced);
    return DIPOL_OK;
}

dipol_status dipol_involutive_autoreduce(dipol_polys **reduced, const dipol_polys *list,
                                         const dipol_division *division, dipol_context *context) {
    *reduced = NULL;
    DPL_OWNED(dpl_cones) cones = dpl_cones_from_polys(list, division);
    /* Those that the set has taken reduce to 0; the others share a leading monomial. */
    for (size_t i = 0; i < list->count; i++) {
        DPL_OWNED(dpl_terms) terms =
            dpl_terms_from_poly(list->items[i], DIPOL_MODE_RING, cones->table);
        DPL_TRY(add_reduced(cones, terms, context));
    }
    for (dpl_cone *nested; (nested = dpl_cones_nested(cones));) {
        dpl_cones_remove(cones, nested);
        DPL_TRY(add_reduced(cones, nested->terms, context));
    }
    DPL_SCRATCH dpl_cone **sorted = dpl_cones_increasing(cones);
    for (size_t i = 0; i < cones->count; i++)
        DPL_TRY(dpl_engine_reduce_tail(&sorted[i]->terms, cones->engine, dpl_cones_search(cones),
                                       context));
    *reduced = dpl_cones_to_polys(cones);
    return DIPOL_OK;
}

dipol_status dipol_involutive_check(bool *is_involutive, const dipol_polys *list,
                                    const dipol_division *division, dipol_context *context) {
    DPL_OWNED(dpl_cones) cones = dpl_cones_from_polys(list, division);
    size_t non_zero = 0;
    for (size_t i = 0; i < list->count; i++)
        non_zero += list->items[i]->length > 0;
    *is_involutive = cones->count == non_zero && !dpl_cones_nested(cones);
    for (size_t i = 0; i < cones->count; i++)
        for (size_t v = 0; v < cones->variables && *is_involutive; v++) {
            if (cones->members[i]->multiplicative[v])
                continue;
            dpl_engine_load(cones->engine, cones->members[i]->terms, cones->units[v]);
            DPL_TRY(dpl_engine_vanishes(is_involutive, cones->engine, dpl_cones_search(cones),
                                        context));
        }
    return DIPOL_OK;
}

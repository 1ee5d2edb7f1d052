/* FGLM in the arithmetic of the domain. */
#include "buchberger/reducer.h"
#include "echelon.h"
#include "fglm_walk.h"
#include "staircase.h"

/* The variables of `ring` as polynomials of `old`. */
static dipol_status match_variables(dipol_polys *variables, const dipol_ring *ring,
                                    const dipol_ring *old, dipol_context *context) {
    bool same = ring->variables == old->variables && dipol_domain_equal(ring->domain, old->domain);
    for (size_t v = 0, index = 0; same && v < ring->variables; v++) {
        same = dipol_ring_find_variable(&index, old, ring->names[v]);
        dpl_polys_push(variables, dpl_poly_new_variable(old, index));
    }
    if (!same)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "a change of order needs the same domain and the same variables");
    return DIPOL_OK;
}

static dipol_poly *element_of_relation(const dpl_fglm_walk *walk, const dpl_coeff *relation) {
    dipol_poly *element = dpl_fglm_walk_terms(walk);
    const dipol_domain *domain = element->ring->domain;
    dpl_coeff_set_si(element->coeffs, 1, domain);
    for (size_t i = 1; i < element->length; i++)
        dpl_coeff_set(&element->coeffs[i], &relation[element->length - 1 - i], domain);
    dpl_poly_normalise(element);
    dipol_poly_primitive(element, element);
    return element;
}

static dipol_status add_form(const dpl_coeff **relation, dpl_echelon *echelon,
                             dpl_staircase *staircase, const dipol_poly *form,
                             dipol_context *context) {
    dpl_coeff *vector = DPL_NEW(dpl_coeff, staircase->count);
    dpl_staircase_coordinates(vector, staircase, form);
    dipol_status status = dpl_echelon_add(relation, echelon, vector, context);
    dpl_coeffs_free(vector, staircase->count, form->ring->domain);
    return status;
}

dipol_status dipol_groebner_change_order(dipol_polys **result, const dipol_polys *basis,
                                         const dipol_ring *ring, dipol_context *context) {
    *result = NULL;
    DPL_OWNED(dipol_polys) variables = dipol_polys_new(basis->ring);
    DPL_OWNED(dpl_staircase) staircase = NULL;
    DPL_TRY(match_variables(variables, ring, basis->ring, context));
    DPL_TRY(dpl_staircase_new(&staircase, basis, context));
    dpl_phase(context, "fglm");
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(basis);
    DPL_OWNED(dpl_echelon) echelon = dpl_echelon_new(staircase->count, ring->domain);
    DPL_OWNED(dpl_fglm_walk) walk = dpl_fglm_walk_new(ring);
    DPL_OWNED(dipol_polys) forms = dipol_polys_new(basis->ring);
    DPL_OWNED(dipol_polys) elements = dipol_polys_new(ring);
    for (const dpl_fglm_step *step; (step = dpl_fglm_walk_next(walk));) {
        DPL_OWNED(dipol_poly) form = dpl_poly_new_si(basis->ring, 1);
        if (step->monomial != DPL_MONOMIAL_ONE)
            DPL_TRY(dipol_poly_mul(form, forms->items[step->factor],
                                   variables->items[step->variable], context));
        DPL_TRY(dpl_reducer_normal_form(form, reducer, form, context));
        const dpl_coeff *relation = NULL;
        DPL_TRY(add_form(&relation, echelon, staircase, form, context));
        dpl_fglm_walk_decide(walk, !relation);
        if (relation)
            dpl_polys_push(elements, element_of_relation(walk, relation));
        else
            dpl_polys_push(forms, DPL_TAKE(form));
        dpl_progress(context, forms->count, staircase->count);
    }
    *result = DPL_TAKE(elements);
    return DIPOL_OK;
}

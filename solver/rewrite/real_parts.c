/* What a rewritten problem says of real values of its variables. */
#include "rewrite/rewriting.h"

dipol_poly *dpl_conjugate(const dipol_poly *poly, size_t unit) {
    dipol_poly *conjugate = dipol_poly_copy(poly);
    for (size_t term = 0; term < poly->length; term++)
        if (dpl_poly_monomial(poly, term)[unit] % 2)
            dpl_coeff_neg(&conjugate->coeffs[term], &poly->coeffs[term], poly->ring->domain);
    return conjugate;
}

/* The unit has degree 2 only in its own equation, whose parts are 0. */
static dipol_status add_real_condition(dipol_conditions *set, const dipol_poly *poly,
                                       dipol_relation relation, size_t unit,
                                       dipol_context *context) {
    if (unit == SIZE_MAX || !dpl_poly_has_variable(poly, unit))
        return dipol_conditions_add(set, poly, relation, context);
    if (dipol_poly_degree_in(poly, unit) > 1)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) re = dpl_poly_coefficient_of(poly, unit, 0);
    DPL_OWNED(dipol_poly) im = dpl_poly_coefficient_of(poly, unit, 1);
    if (relation == DIPOL_EQUAL) {
        dpl_conditions_push(set, DPL_TAKE(im), relation);
    } else if (relation == DIPOL_NOT_EQUAL) {
        DPL_TRY(dipol_poly_mul(re, re, re, context));
        DPL_TRY(dipol_poly_mul(im, im, im, context));
        dpl_poly_add(re, re, im);
    } else {
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "an inequality has %s, but complex numbers have no order",
                        poly->ring->names[unit]);
    }
    dpl_conditions_push(set, DPL_TAKE(re), relation);
    return DIPOL_OK;
}

dipol_status dpl_add_real_each(dipol_conditions *set, const dipol_polys *polys,
                               dipol_relation relation, size_t unit, dipol_context *context) {
    for (size_t i = 0; i < polys->count; i++)
        DPL_TRY(add_real_condition(set, polys->items[i], relation, unit, context));
    return DIPOL_OK;
}

dipol_status dpl_add_real_conditions(dipol_conditions *set, const dipol_conditions *more,
                                     size_t unit, dipol_context *context) {
    for (size_t i = 0; i < more->polys->count; i++)
        DPL_TRY(add_real_condition(set, more->polys->items[i], more->relations[i], unit, context));
    return DIPOL_OK;
}

static dipol_status add_bound(dipol_conditions *set, size_t variable, const fmpq_t bound,
                              dipol_relation relation, dipol_context *context) {
    const dipol_ring *ring = set->polys->ring;
    DPL_OWNED(dipol_poly) poly = dpl_poly_new_variable(ring, variable);
    DPL_LOCAL(mpq, negative);
    fmpq_get_mpq(negative, bound);
    mpq_neg(negative, negative);
    DPL_SCRATCH uint32_t *zeros = DPL_NEW(uint32_t, ring->variables);
    DPL_TRY(dipol_poly_add_term(poly, negative, zeros, context));
    dpl_conditions_push(set, DPL_TAKE(poly), relation);
    return DIPOL_OK;
}

dipol_status dpl_add_meaning(dipol_conditions *set, const dpl_problem *problem,
                             dipol_context *context) {
    const dpl_constants *constants = &problem->rewriting->constants;
    for (size_t i = 0; i < constants->count; i++) {
        const dpl_constant *constant = &constants->items[i];
        size_t variable = dpl_constant_variable(problem, i);
        if (constant->kind == DPL_UNIT)
            continue;
        DPL_TRY(add_bound(set, variable, constant->lower, DIPOL_GREATER, context));
        DPL_TRY(add_bound(set, variable, constant->upper, DIPOL_LESS, context));
    }
    return dpl_add_real_conditions(set, problem->rewriting->branches, SIZE_MAX, context);
}

static dipol_status split_list(dipol_polys **list, dipol_relation relation, size_t unit,
                               dipol_context *context) {
    DPL_OWNED(dipol_conditions) parts = dipol_conditions_new((*list)->ring);
    DPL_TRY(dpl_add_real_each(parts, *list, relation, unit, context));
    dipol_polys_free(*list);
    *list = dipol_polys_copy(parts->polys);
    return DIPOL_OK;
}

static dipol_status split_conditions(dipol_conditions **conditions, size_t unit,
                                     dipol_context *context) {
    DPL_OWNED(dipol_conditions) given = *conditions;
    *conditions = dipol_conditions_new(given->polys->ring);
    return dpl_add_real_conditions(*conditions, given, unit, context);
}

dipol_status dpl_make_real(dpl_problem *problem, dipol_context *context) {
    size_t unit = problem->rewriting->unit;
    problem->rewriting->real_only = true;
    problem->rewriting->unit = SIZE_MAX;
    if (unit == SIZE_MAX)
        return DIPOL_OK;
    DPL_TRY(split_list(&problem->equations, DIPOL_EQUAL, unit, context));
    DPL_TRY(split_list(&problem->denominators, DIPOL_NOT_EQUAL, unit, context));
    DPL_TRY(split_conditions(&problem->relations, unit, context));
    dpl_polys_push(problem->equations, dpl_poly_new_variable(problem->ring, unit));
    return split_conditions(&problem->where, unit, context);
}

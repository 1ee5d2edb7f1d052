#include "set.h"

dpl_set *dpl_set_new(const dipol_ring *ring) {
    dpl_set *set = DPL_NEW(dpl_set, 1);
    set->ring = dpl_ring_retain(ring);
    return set;
}

dpl_set *dpl_set_copy(const dpl_set *set) {
    dpl_set *copy = dpl_set_new(set->ring);
    copy->items = DPL_NEW(dpl_constraint, set->count);
    copy->count = copy->capacity = set->count;
    copy->eliminated = set->eliminated;
    for (size_t i = 0; i < set->count; i++) {
        copy->items[i] = set->items[i];
        copy->items[i].poly = dipol_poly_copy(set->items[i].poly);
    }
    return copy;
}

void dpl_set_free(dpl_set *set) {
    if (!set)
        return;
    for (size_t i = 0; i < set->count; i++)
        dipol_poly_free(set->items[i].poly);
    dpl_free(set->items);
    dipol_ring_free(set->ring);
    dpl_free(set);
}

dipol_status dpl_real_ring(dipol_ring **ring, const dipol_ring *given, dipol_context *context) {
    if (given->domain->parameter_count)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "real points need a system without parameters, but %s is one",
                        given->domain->parameters[0]);
    if (!dpl_domain_is_rational(given->domain))
        return dpl_fail(context, DIPOL_ERROR_INPUT, "real points need rational coefficients");
    DPL_LOCAL(fmpz, zero);
    DPL_OWNED(dipol_domain) rationals = dpl_domain_new_prime(zero);
    return dipol_ring_new(ring, rationals, (const char *const *)given->names, given->variables,
                          DIPOL_LEX, context);
}

dipol_status dpl_check_real_degree(const dipol_poly *poly, dipol_context *context) {
    if (dipol_poly_degree(poly) > DIPOL_ROOTS_DEGREE_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "the degree %ld is past the limit of %d for finding roots",
                        dipol_poly_degree(poly), DIPOL_ROOTS_DEGREE_MAX);
    return DIPOL_OK;
}

void dpl_set_push(dpl_set *set, dipol_poly *poly, unsigned signs) {
    if (poly->length && dpl_coeff_is_negative(poly->coeffs, poly->ring->domain))
        signs = dpl_signs_negated(signs);
    dipol_poly_primitive(poly, poly);
    DPL_RESERVE(set->items, set->capacity, set->count + 1);
    set->items[set->count++] = (dpl_constraint){.poly = poly, .signs = signs};
}

dipol_status dpl_set_add(dpl_set *set, const dipol_poly *poly, unsigned signs,
                         dipol_context *context) {
    DPL_OWNED(dipol_poly) own = dipol_poly_new(set->ring);
    DPL_TRY(dipol_poly_convert(own, poly, set->ring, context));
    dpl_set_push(set, DPL_TAKE(own), signs);
    return DIPOL_OK;
}

dipol_status dpl_set_add_conditions(dpl_set *set, const dipol_conditions *conditions,
                                    dipol_context *context) {
    const dipol_polys *polys = dipol_conditions_polys(conditions);
    for (size_t i = 0; i < polys->count; i++) {
        DPL_TRY(dpl_check_real_degree(polys->items[i], context));
        DPL_TRY(
            dpl_set_add(set, polys->items[i], dipol_conditions_relation(conditions, i), context));
    }
    return DIPOL_OK;
}

dipol_poly *dpl_poly_new_rational(const dipol_ring *ring, const fmpq_t value) {
    DPL_COEFF(coeff, ring->domain);
    return dpl_coeff_set_fmpq(coeff, value, ring->domain) ? dpl_poly_new_constant(ring, coeff)
                                                          : NULL;
}

void dpl_set_bound(dpl_set *set, size_t variable, unsigned signs, const fmpq_t value) {
    dipol_poly *poly = dpl_poly_new_variable(set->ring, variable);
    DPL_OWNED(dipol_poly) constant = dpl_poly_new_rational(set->ring, value);
    dpl_poly_sub(poly, poly, constant);
    dpl_set_push(set, poly, signs);
}

void dpl_set_remove(dpl_set *set, size_t index) {
    dipol_poly_free(set->items[index].poly);
    memmove(set->items + index, set->items + index + 1,
            (--set->count - index) * sizeof *set->items);
}

bool dpl_set_uses(const dpl_set *set, size_t variable) {
    for (size_t i = 0; i < set->count; i++)
        if (dipol_poly_degree_in(set->items[i].poly, variable) > 0)
            return true;
    return false;
}

size_t dpl_set_variables_used(const dpl_set *set) {
    size_t count = 0;
    for (size_t v = 0; v < set->ring->variables; v++)
        count += dpl_set_uses(set, v);
    return count;
}

size_t dpl_set_equation_count(const dpl_set *set) {
    size_t count = 0;
    for (size_t i = 0; i < set->count; i++)
        count += set->items[i].signs == DIPOL_EQUAL;
    return count;
}

/* Equations come last, since balls cannot confirm them. */
bool dpl_set_contains(const dpl_set *set, const dpl_real_point *point, dipol_context *context) {
    for (int equations = 0; equations < 2; equations++)
        for (size_t i = 0; i < set->count; i++) {
            const dpl_constraint *constraint = set->items + i;
            if ((constraint->signs == DIPOL_EQUAL) == equations &&
                !(constraint->signs &
                  dpl_sign_bit(dpl_real_point_sign(point, constraint->poly, context))))
                return false;
        }
    return context->stop == DIPOL_OK;
}

dipol_status dpl_set_select(dpl_set **selection, const dpl_set *set, const size_t *variables,
                            size_t count, dipol_context *context) {
    DPL_SCRATCH const char **names = DPL_NEW(const char *, count);
    DPL_OWNED(dipol_ring) ring = NULL;
    for (size_t v = 0; v < count; v++)
        names[v] = set->ring->names[variables[v]];
    DPL_TRY(dipol_ring_new(&ring, set->ring->domain, names, count, DIPOL_LEX, context));
    DPL_OWNED(dpl_set) result = dpl_set_new(ring);
    for (size_t i = 0; i < set->count; i++) {
        DPL_TRY(dpl_set_add(result, set->items[i].poly, set->items[i].signs, context));
        result->items[i].factored = set->items[i].factored;
        result->items[i].reducible = set->items[i].reducible;
    }
    *selection = DPL_TAKE(result);
    return DIPOL_OK;
}

void dpl_set_unselect(dpl_real_points *points, dpl_real_points *selected, const dpl_set *set,
                      const size_t *variables, size_t count) {
    DPL_SCRATCH size_t *sources = DPL_NEW(size_t, set->ring->variables);
    for (size_t v = 0; v < set->ring->variables; v++)
        sources[v] = SIZE_MAX;
    for (size_t v = 0; v < count; v++)
        sources[variables[v]] = v;
    for (size_t i = 0; i < selected->count; i++)
        dpl_real_points_push(
            points, dpl_real_point_select(selected->items[i], sources, set->ring->variables));
    dpl_real_points_clear(selected);
}

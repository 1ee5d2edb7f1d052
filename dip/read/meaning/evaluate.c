/* Multiplies the parsed text out. A term of numbers and names is built in place, and the terms of a
 * sum are sorted once at its end, so that a long polynomial takes time n log n. */
#include "read/meaning/evaluator.h"

enum { TERMS_BETWEEN_POLLS = 1024 };

static const dpl_symbol *variable_of(const dpl_factor *factor, const dpl_evaluator *state) {
    const dpl_symbol *symbol =
        factor->kind == DPL_FACTOR_NAME ? &state->tree->symbols[factor->value] : NULL;
    return symbol && symbol->role == DPL_ROLE_VARIABLE ? symbol : NULL;
}

static bool inverts(const dpl_factor *factor) {
    return factor->exponent < 0 || dpl_factor_power(factor) < 0;
}

/* Whether the factor only changes the coefficient or the exponents of a term. */
static bool is_simple(const dpl_factor *factor, const dpl_evaluator *state) {
    return factor->kind < DPL_FACTOR_GROUP && !(inverts(factor) && variable_of(factor, state));
}

static dipol_status multiply_coefficient(dpl_coeff *coeff, const dpl_factor *factor,
                                         const dpl_evaluator *state) {
    const dipol_domain *domain = state->ring->domain;
    DPL_COEFF(value, domain);
    if (factor->kind == DPL_FACTOR_NAME) {
        const dpl_symbol *symbol = &state->tree->symbols[factor->value];
        size_t index = symbol->role == DPL_ROLE_GENERATOR ? domain->parameter_count : symbol->index;
        dpl_coeff_set_parameter(value, index, domain);
        if (inverts(factor) && symbol->role == DPL_ROLE_PARAMETER &&
            !state->divides_by_parameter[index]) {
            state->divides_by_parameter[index] = true;
            dpl_record_coefficient(value, state);
        }
    } else {
        state->system->has_decimals |= dpl_number_is_decimal(state->tree, factor);
        DPL_LOCAL(fmpq, number);
        dpl_number_value(number, state->tree, factor);
        if (!dpl_coeff_set_fmpq(value, number, domain))
            return domain->is_field ? dpl_reject_zero_divisor(state, factor->position)
                                    : dpl_reject(state->tree, factor->position,
                                                 "the coefficients must be integers");
    }
    if (inverts(factor) && dpl_coeff_is_zero(value))
        return dpl_reject_zero_divisor(state, factor->position);
    if (abs(factor->exponent) != 1)
        dpl_coeff_pow(value, value, (uint64_t)abs(factor->exponent), domain);
    (dpl_factor_power(factor) < 0 ? dpl_coeff_div : dpl_coeff_mul)(coeff, coeff, value, domain);
    return DIPOL_OK;
}

/* Appends the product of the signs and the simple factors of a term. */
static dipol_status push_simple_part(dipol_poly *poly, const dpl_factor *factor,
                                     const dpl_factor *end, const dpl_evaluator *state) {
    const dipol_domain *domain = state->ring->domain;
    dpl_coeff *coeff = dpl_poly_push(poly, NULL);
    uint32_t *exponents = dpl_poly_monomial(poly, poly->length - 1);
    dpl_coeff_set_si(coeff, 1, domain);
    for (; factor < end; factor = dpl_factor_next(factor)) {
        if (factor->negates)
            dpl_coeff_neg(coeff, coeff, domain);
        if (!is_simple(factor, state))
            continue;
        if (variable_of(factor, state))
            exponents[variable_of(factor, state)->index] += (uint32_t)factor->exponent;
        else
            DPL_TRY(multiply_coefficient(coeff, factor, state));
    }
    poly->length -= dpl_coeff_is_zero(coeff);
    return DIPOL_OK;
}

static dipol_status evaluate_group(dpl_fraction *sum, const dpl_factor *group,
                                   dpl_evaluator *state);

static dipol_status evaluate_call(dpl_fraction *value, const dpl_factor *call,
                                  dpl_evaluator *state) {
    dpl_fraction *known = &state->site_values[call->site];
    const dpl_factor *argument = call + 1, *end = dpl_factor_next(call);
    if (known->top) {
        dpl_fraction_set(value, known);
        return DIPOL_OK;
    }
    if (argument < end) {
        DPL_TRY(evaluate_group(value, argument, state));
        argument = dpl_factor_next(argument);
    }
    do { /* min and max take their further arguments one by one */
        DPL_LOCAL_WITH(dpl_fraction, other, state->ring);
        if (argument < end) {
            DPL_TRY(evaluate_group(other, argument, state));
            argument = dpl_factor_next(argument);
        }
        DPL_TRY(dpl_apply_site(value, other, &state->tree->sites[call->site], state));
    } while (argument < end);
    dpl_fraction_set(known, value);
    return DIPOL_OK;
}

static dipol_status multiply_by_factor(dpl_fraction *term, const dpl_factor *factor,
                                       dpl_evaluator *state) {
    DPL_LOCAL_WITH(dpl_fraction, value, state->ring);
    if (factor->kind == DPL_FACTOR_GROUP) {
        DPL_TRY(evaluate_group(value, factor, state));
    } else if (factor->kind == DPL_FACTOR_CALL) {
        DPL_TRY(evaluate_call(value, factor, state));
    } else {
        dpl_coeff_set_si(dpl_poly_push(value->top, NULL), 1, state->ring->domain);
        value->top->exponents[variable_of(factor, state)->index] = 1;
    }
    if (factor->exponent < 0)
        DPL_TRY(dpl_fraction_invert(value, state, factor->position));
    if (factor->divides && factor->exponent)
        DPL_TRY(dpl_fraction_invert(value, state, factor->position));
    uint32_t exponent = (uint32_t)abs(factor->exponent);
    if (exponent != 1)
        DPL_TRY(dipol_poly_pow(value->top, value->top, exponent, state->context));
    if (exponent != 1 && value->bottom)
        DPL_TRY(dipol_poly_pow(value->bottom, value->bottom, exponent, state->context));
    DPL_TRY(dpl_multiply_into(&term->top, value->top, state->context));
    return dpl_multiply_into(&term->bottom, exponent ? value->bottom : NULL, state->context);
}

/* A polynomial term joins the unsorted `terms`, and any other is added to `fractions`. */
static dipol_status evaluate_term(dipol_poly *terms, dpl_fraction *fractions,
                                  const dpl_factor *first, const dpl_factor *end,
                                  dpl_evaluator *state) {
    const dpl_factor *factor = first;
    while (factor < end && is_simple(factor, state))
        factor++;
    if (factor == end)
        return push_simple_part(terms, first, end, state);
    DPL_LOCAL_WITH(dpl_fraction, term, state->ring);
    DPL_TRY(push_simple_part(term->top, first, end, state));
    for (; factor < end; factor = dpl_factor_next(factor))
        if (!is_simple(factor, state))
            DPL_TRY(multiply_by_factor(term, factor, state));
    if (term->bottom)
        return dpl_fraction_add(fractions, term, state, first->position);
    dpl_move_terms(terms, term->top);
    return dpl_poll(state->context);
}

/* `sum` is 0 at first. */
static dipol_status evaluate_group(dpl_fraction *sum, const dpl_factor *group,
                                   dpl_evaluator *state) {
    const dpl_factor *end = dpl_factor_next(group);
    DPL_LOCAL_WITH(dpl_fraction, terms, state->ring);
    for (const dpl_factor *first = group + 1, *next; first < end; first = next) {
        next = dpl_term_end(first, end);
        DPL_TRY(evaluate_term(terms->top, sum, first, next, state));
        if (++state->terms % TERMS_BETWEEN_POLLS == 0)
            DPL_TRY(dpl_poll(state->context));
    }
    DPL_TRY(dpl_collect_like_terms(terms->top, state, group->position));
    return dpl_fraction_add(sum, terms, state, group->position);
}

static bool has_unit(const dipol_poly *poly, const dpl_evaluator *state) {
    return poly && state->unit != DPL_NO_NAME && dipol_poly_degree_in(poly, state->unit) > 0;
}

static dipol_status evaluate_equation(dipol_polys *polys, const dpl_equation *equation,
                                      dpl_evaluator *state) {
    const dpl_factor *factors = state->tree->factors;
    size_t position = factors[equation->left].position;
    DPL_LOCAL_WITH(dpl_fraction, left, state->ring);
    DPL_TRY(evaluate_group(left, factors + equation->left, state));
    if (equation->right != DPL_NO_GROUP) {
        DPL_LOCAL_WITH(dpl_fraction, right, state->ring);
        DPL_TRY(evaluate_group(right, factors + equation->right, state));
        dipol_poly_neg(right->top, right->top);
        DPL_TRY(dpl_fraction_add(left, right, state, position));
    }
    dpl_reduce_unit(left->top, state);
    dpl_reduce_unit(left->bottom, state);
    if (equation->relation != DIPOL_EQUAL && equation->relation != DIPOL_NOT_EQUAL) {
        if (has_unit(left->top, state) || has_unit(left->bottom, state))
            return dpl_reject(state->tree, position,
                              "complex numbers have no order, so this inequality has no meaning");
        /* a/b has the sign of a*b. */
        DPL_TRY(dpl_multiply_into(&left->top, left->bottom, state->context));
    }
    for (size_t i = 0; !state->ring->domain->is_field && i < left->top->length; i++)
        if (dpl_coeff_has_denominator(&left->top->coeffs[i]))
            return dpl_reject(state->tree, position, "the coefficients must be integers");
    dpl_polys_push(polys, DPL_TAKE(left->top));
    return DIPOL_OK;
}

static void remove_repeats(dipol_polys *list) {
    size_t kept = 0;
    if (!list)
        return;
    dpl_polys_sort(list);
    for (size_t i = 0; i < list->count; i++)
        if (kept && dipol_poly_equal(list->items[kept - 1], list->items[i]))
            dipol_poly_free(list->items[i]);
        else
            list->items[kept++] = list->items[i];
    list->count = kept;
}

static dipol_status evaluate_objective(dpl_quotient *objective, dpl_evaluator *state) {
    dpl_fraction_init(objective, state->ring);
    DPL_TRY(evaluate_group(objective, state->tree->factors + state->tree->objective, state));
    dpl_reduce_unit(objective->top, state);
    dpl_reduce_unit(objective->bottom, state);
    if (!objective->bottom)
        objective->bottom = dpl_poly_new_si(state->ring, 1);
    return DIPOL_OK;
}

static void evaluator_clear(dpl_evaluator *state) {
    for (size_t i = 0; i < state->tree->site_count; i++)
        dpl_fraction_clear(&state->site_values[i]);
    dpl_free(state->site_values);
    dpl_free(state->divides_by_parameter);
}

dipol_status dpl_evaluate(dipol_polys *polys, dipol_system *system, const dpl_tree *tree,
                          const dpl_equation *equations, size_t count) {
    DPL_CLEANUP(evaluator_clear)
    dpl_evaluator state = {.tree = tree,
                           .ring = polys->ring,
                           .context = tree->context,
                           .system = system,
                           .site_values = DPL_NEW(dpl_fraction, tree->site_count),
                           .divides_by_parameter =
                               DPL_NEW(bool, polys->ring->domain->parameter_count),
                           .unit = DPL_NO_NAME};
    for (size_t i = 0; i < count; i++)
        DPL_TRY(evaluate_equation(polys, &equations[i], &state));
    if (system->denominators && tree->objective != DPL_NO_GROUP)
        DPL_TRY(evaluate_objective(&system->objective, &state));
    remove_repeats(system->denominators);
    remove_repeats(system->parameter_denominators);
    return DIPOL_OK;
}

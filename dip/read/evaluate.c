/* Multiplies the parsed text out. A term of numbers and names is built in place, and the terms of a
 * sum are sorted once at its end, so that a long polynomial takes time n log n. */
#include "read/reader.h"

enum { TERMS_BETWEEN_POLLS = 1024, COEFFICIENT_PRODUCTS_MAX = 1000000 };

/* A rational function. The bottom is NULL or holds a variable. */
typedef struct {
    dipol_poly *top, *bottom;
} fraction;
typedef fraction fraction_t[1];

typedef struct {
    const dpl_reader *reader;
    const dipol_ring *ring;
    dipol_context *context;
    dipol_polys *denominators;
    size_t terms;
} evaluator;

static void fraction_init(fraction *value, const dipol_ring *ring) {
    *value = (fraction){dipol_poly_new(ring), NULL};
}

static void fraction_clear(fraction *value) {
    dipol_poly_free(value->top);
    dipol_poly_free(value->bottom);
}

DPL_DEFINE_LOCAL(fraction)

/* Fractions in the parameters can grow when they are added in ways that the text does not show. */
static bool sum_is_too_large(const dpl_coeff *a, const dpl_coeff *b, const dipol_domain *domain) {
    if (!domain->parameter_count || !a->bottom || !b->bottom ||
        fmpz_mpoly_equal(a->bottom, b->bottom, domain->functions.flint))
        return false;
    return DPL_MAX(a->top->length, a->bottom->length) * DPL_MAX(b->top->length, b->bottom->length) >
           COEFFICIENT_PRODUCTS_MAX;
}

static int compare_decreasing(const void *a, const void *b, const void *data) {
    const dipol_poly *poly = data;
    return dpl_exponents_compare(dpl_poly_monomial(poly, *(const uint32_t *)b),
                                 dpl_poly_monomial(poly, *(const uint32_t *)a), poly->ring);
}

/* Adds the coefficients at `places` into the first, in pairs: a running sum of many fractions
 * would take quadratic time. */
static dipol_status add_in_pairs(dpl_coeff *coeffs, const uint32_t *places, size_t count,
                                 const evaluator *state, size_t position) {
    const dipol_domain *domain = state->ring->domain;
    for (size_t step = 1; step < count; step *= 2)
        for (size_t i = 0; i + step < count; i += 2 * step) {
            dpl_coeff *sum = &coeffs[places[i]], *other = &coeffs[places[i + step]];
            if (sum_is_too_large(sum, other, domain))
                return dpl_refuse(state->reader, position,
                                  "a common denominator would pass the expansion limit");
            dpl_coeff_add(sum, sum, other, domain);
            dpl_coeff_clear(other, domain);
            DPL_TRY(dpl_poll(state->context));
        }
    return DIPOL_OK;
}

static dipol_status collect_like_terms(dipol_poly *poly, const evaluator *state, size_t position) {
    size_t count = poly->length, bytes = state->ring->variables * sizeof(uint32_t);
    DPL_SCRATCH uint32_t *order = DPL_NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++)
        order[i] = (uint32_t)i;
    dpl_sort(order, count, sizeof *order, compare_decreasing, poly);
    DPL_OWNED(dipol_poly) sorted = dipol_poly_new(state->ring);
    dpl_poly_reserve(sorted, count);
    for (size_t first = 0, end; first < count; first = end) {
        const uint32_t *monomial = dpl_poly_monomial(poly, order[first]);
        for (end = first + 1; end < count; end++)
            if (memcmp(monomial, dpl_poly_monomial(poly, order[end]), bytes) != 0)
                break;
        DPL_TRY(add_in_pairs(poly->coeffs, order + first, end - first, state, position));
        if (!dpl_coeff_is_zero(&poly->coeffs[order[first]]))
            dpl_coeff_swap(dpl_poly_push(sorted, monomial), &poly->coeffs[order[first]]);
    }
    dpl_poly_swap(poly, sorted);
    return DIPOL_OK;
}

static void move_terms(dipol_poly *to, dipol_poly *from) {
    for (size_t i = 0; i < from->length; i++)
        dpl_coeff_swap(dpl_poly_push(to, dpl_poly_monomial(from, i)), &from->coeffs[i]);
    from->length = 0;
}

/* *product *= factor, where NULL stands for 1 on either side. */
static dipol_status multiply(dipol_poly **product, const dipol_poly *factor,
                             dipol_context *context) {
    if (factor && *product)
        return dipol_poly_mul(*product, *product, factor, context);
    if (factor)
        *product = dipol_poly_copy(factor);
    return DIPOL_OK;
}

/* Brings both to their least common denominator and adds. Spoils `term`. */
static dipol_status add_fraction(fraction *sum, fraction *term, const evaluator *state,
                                 size_t position) {
    dipol_context *context = state->context;
    DPL_OWNED(dipol_poly) sum_part = sum->bottom ? dipol_poly_copy(sum->bottom) : NULL;
    if (sum->bottom && term->bottom) {
        DPL_OWNED(dipol_poly) common = dipol_poly_new(state->ring);
        DPL_TRY(dipol_poly_gcd(common, sum->bottom, term->bottom, context));
        DPL_TRY(dipol_poly_divexact(sum_part, sum_part, common, context));
        DPL_TRY(dipol_poly_divexact(term->bottom, term->bottom, common, context));
    }
    DPL_TRY(multiply(&sum->top, term->bottom, context));
    DPL_TRY(multiply(&sum->bottom, term->bottom, context));
    DPL_TRY(multiply(&term->top, sum_part, context));
    if (!sum->top->length) {
        dpl_poly_swap(sum->top, term->top);
        return DIPOL_OK;
    }
    move_terms(sum->top, term->top);
    return collect_like_terms(sum->top, state, position);
}

static dipol_status reject_zero_divisor(const evaluator *state, const dpl_factor *factor) {
    const dipol_domain *domain = state->ring->domain;
    if (fmpz_is_zero(domain->characteristic))
        return dpl_reject(state->reader, factor->position, "division by zero");
    DPL_LOCAL(dpl_text, prime);
    dpl_text_append_integer(prime, domain->characteristic);
    return dpl_reject(state->reader, factor->position,
                      "division by zero: this denominator vanishes in characteristic %s",
                      prime->chars);
}

static dipol_status record_denominator(const dipol_poly *divisor, const dpl_factor *factor,
                                       const evaluator *state) {
    if (!state->denominators)
        return dpl_reject(state->reader, factor->position,
                          "a polynomial cannot have a variable in a denominator");
    dipol_poly *primitive = dipol_poly_new(state->ring);
    dipol_poly_primitive(primitive, divisor);
    dpl_polys_push(state->denominators, primitive);
    return DIPOL_OK;
}

static dipol_status invert(fraction *value, const dpl_factor *factor, const evaluator *state) {
    if (!value->top->length)
        return reject_zero_divisor(state, factor);
    DPL_OWNED(dipol_poly) divisor = DPL_TAKE(value->top);
    value->top = value->bottom ? DPL_TAKE(value->bottom) : dpl_poly_new_si(state->ring, 1);
    if (!dpl_poly_is_constant(divisor)) {
        value->bottom = DPL_TAKE(divisor);
        return record_denominator(value->bottom, factor, state);
    }
    const dipol_domain *domain = state->ring->domain;
    DPL_COEFF(inverse, domain);
    dpl_coeff_set_si(inverse, 1, domain);
    dpl_coeff_div(inverse, inverse, divisor->coeffs, domain);
    dpl_poly_scale(value->top, inverse);
    return DIPOL_OK;
}

static const dpl_symbol *variable_of(const dpl_factor *factor, const evaluator *state) {
    const dpl_symbol *symbol =
        factor->kind == DPL_FACTOR_NAME ? &state->reader->symbols[factor->value] : NULL;
    return symbol && symbol->role == DPL_ROLE_VARIABLE ? symbol : NULL;
}

static bool inverts(const dpl_factor *factor) {
    return factor->exponent < 0 || dpl_factor_power(factor) < 0;
}

/* Whether the factor only changes the coefficient or the exponents of a term. */
static bool is_simple(const dpl_factor *factor, const evaluator *state) {
    return factor->kind != DPL_FACTOR_GROUP && !(inverts(factor) && variable_of(factor, state));
}

static dipol_status multiply_coefficient(dpl_coeff *coeff, const dpl_factor *factor,
                                         const evaluator *state) {
    const dipol_domain *domain = state->ring->domain;
    DPL_COEFF(value, domain);
    if (factor->kind == DPL_FACTOR_NAME) {
        dpl_coeff_set_parameter(value, state->reader->symbols[factor->value].index, domain);
    } else {
        DPL_LOCAL(fmpq, number);
        dpl_number_value(number, state->reader, factor);
        if (!dpl_coeff_set_fmpq(value, number, domain))
            return domain->is_field ? reject_zero_divisor(state, factor)
                                    : dpl_reject(state->reader, factor->position,
                                                 "the coefficients must be integers");
    }
    if (inverts(factor) && dpl_coeff_is_zero(value))
        return reject_zero_divisor(state, factor);
    if (abs(factor->exponent) != 1)
        dpl_coeff_pow(value, value, (uint64_t)abs(factor->exponent), domain);
    (dpl_factor_power(factor) < 0 ? dpl_coeff_div : dpl_coeff_mul)(coeff, coeff, value, domain);
    return DIPOL_OK;
}

/* Appends the product of the signs and the simple factors of a term. */
static dipol_status push_simple_part(dipol_poly *poly, const dpl_factor *factor,
                                     const dpl_factor *end, const evaluator *state) {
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

static dipol_status evaluate_group(fraction *sum, const dpl_factor *group, evaluator *state);

static dipol_status multiply_by_factor(fraction *term, const dpl_factor *factor, evaluator *state) {
    DPL_LOCAL_WITH(fraction, value, state->ring);
    if (factor->kind == DPL_FACTOR_GROUP) {
        DPL_TRY(evaluate_group(value, factor, state));
    } else {
        dpl_coeff_set_si(dpl_poly_push(value->top, NULL), 1, state->ring->domain);
        value->top->exponents[variable_of(factor, state)->index] = 1;
    }
    if (factor->exponent < 0)
        DPL_TRY(invert(value, factor, state));
    if (factor->divides && factor->exponent)
        DPL_TRY(invert(value, factor, state));
    uint32_t exponent = (uint32_t)abs(factor->exponent);
    if (exponent != 1)
        DPL_TRY(dipol_poly_pow(value->top, value->top, exponent, state->context));
    if (exponent != 1 && value->bottom)
        DPL_TRY(dipol_poly_pow(value->bottom, value->bottom, exponent, state->context));
    DPL_TRY(multiply(&term->top, value->top, state->context));
    return multiply(&term->bottom, exponent ? value->bottom : NULL, state->context);
}

/* A polynomial term joins the unsorted `terms`, and any other is added to `fractions`. */
static dipol_status evaluate_term(dipol_poly *terms, fraction *fractions, const dpl_factor *first,
                                  const dpl_factor *end, evaluator *state) {
    const dpl_factor *factor = first;
    while (factor < end && is_simple(factor, state))
        factor++;
    if (factor == end)
        return push_simple_part(terms, first, end, state);
    DPL_LOCAL_WITH(fraction, term, state->ring);
    DPL_TRY(push_simple_part(term->top, first, end, state));
    for (; factor < end; factor = dpl_factor_next(factor))
        if (!is_simple(factor, state))
            DPL_TRY(multiply_by_factor(term, factor, state));
    if (term->bottom)
        return add_fraction(fractions, term, state, first->position);
    move_terms(terms, term->top);
    return dpl_poll(state->context);
}

/* `sum` is 0 at first. */
static dipol_status evaluate_group(fraction *sum, const dpl_factor *group, evaluator *state) {
    const dpl_factor *end = dpl_factor_next(group);
    DPL_LOCAL_WITH(fraction, terms, state->ring);
    for (const dpl_factor *first = group + 1, *next; first < end; first = next) {
        next = dpl_term_end(first, end);
        DPL_TRY(evaluate_term(terms->top, sum, first, next, state));
        if (++state->terms % TERMS_BETWEEN_POLLS == 0)
            DPL_TRY(dpl_poll(state->context));
    }
    DPL_TRY(collect_like_terms(terms->top, state, group->position));
    return add_fraction(sum, terms, state, group->position);
}

static dipol_status evaluate_equation(dipol_polys *polys, const dpl_equation *equation,
                                      evaluator *state) {
    const dpl_factor *factors = state->reader->factors;
    size_t position = factors[equation->left].position;
    DPL_LOCAL_WITH(fraction, left, state->ring);
    DPL_TRY(evaluate_group(left, factors + equation->left, state));
    if (equation->right != DPL_NO_GROUP) {
        DPL_LOCAL_WITH(fraction, right, state->ring);
        DPL_TRY(evaluate_group(right, factors + equation->right, state));
        dipol_poly_neg(right->top, right->top);
        DPL_TRY(add_fraction(left, right, state, position));
    }
    /* a/b has the sign of a*b. */
    if (equation->relation != DIPOL_EQUAL && equation->relation != DIPOL_NOT_EQUAL)
        DPL_TRY(multiply(&left->top, left->bottom, state->context));
    for (size_t i = 0; !state->ring->domain->is_field && i < left->top->length; i++)
        if (dpl_coeff_has_denominator(&left->top->coeffs[i]))
            return dpl_reject(state->reader, position, "the coefficients must be integers");
    dpl_polys_push(polys, DPL_TAKE(left->top));
    return DIPOL_OK;
}

static void remove_repeats(dipol_polys *list) {
    size_t kept = 0;
    dpl_polys_sort(list);
    for (size_t i = 0; i < list->count; i++)
        if (kept && dipol_poly_equal(list->items[kept - 1], list->items[i]))
            dipol_poly_free(list->items[i]);
        else
            list->items[kept++] = list->items[i];
    list->count = kept;
}

dipol_status dpl_evaluate(dipol_polys *polys, dipol_polys *denominators, const dpl_reader *reader) {
    evaluator state = {reader, polys->ring, reader->context, denominators, 0};
    for (size_t i = 0; i < reader->equation_count; i++)
        DPL_TRY(evaluate_equation(polys, &reader->equations[i], &state));
    if (denominators)
        remove_repeats(denominators);
    return DIPOL_OK;
}

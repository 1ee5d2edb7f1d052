/* Sums and inverses of rational functions. Whatever is divided by is recorded. */
#include "read/meaning/evaluator.h"

enum { COEFFICIENT_PRODUCTS_MAX = 1000000 };

void dpl_fraction_init(dpl_fraction *value, const dipol_ring *ring) {
    *value = (dpl_fraction){dipol_poly_new(ring), NULL};
}

void dpl_fraction_clear(dpl_fraction *value) {
    dipol_poly_free(value->top);
    dipol_poly_free(value->bottom);
}

void dpl_fraction_set(dpl_fraction *value, const dpl_fraction *other) {
    dpl_fraction_clear(value);
    *value = (dpl_fraction){dipol_poly_copy(other->top),
                            other->bottom ? dipol_poly_copy(other->bottom) : NULL};
}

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
                                 const dpl_evaluator *state, size_t position) {
    const dipol_domain *domain = state->ring->domain;
    for (size_t step = 1; step < count; step *= 2)
        for (size_t i = 0; i + step < count; i += 2 * step) {
            dpl_coeff *sum = &coeffs[places[i]], *other = &coeffs[places[i + step]];
            if (sum_is_too_large(sum, other, domain))
                return dpl_refuse(state->tree, position,
                                  "a common denominator would pass the expansion limit");
            dpl_coeff_add(sum, sum, other, domain);
            dpl_coeff_clear(other, domain);
            DPL_TRY(dpl_poll(state->context));
        }
    return DIPOL_OK;
}

dipol_status dpl_collect_like_terms(dipol_poly *poly, const dpl_evaluator *state, size_t position) {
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

void dpl_move_terms(dipol_poly *to, dipol_poly *from) {
    for (size_t i = 0; i < from->length; i++)
        dpl_coeff_swap(dpl_poly_push(to, dpl_poly_monomial(from, i)), &from->coeffs[i]);
    from->length = 0;
}

dipol_status dpl_multiply_into(dipol_poly **product, const dipol_poly *factor,
                               dipol_context *context) {
    if (factor && *product)
        return dipol_poly_mul(*product, *product, factor, context);
    if (factor)
        *product = dipol_poly_copy(factor);
    return DIPOL_OK;
}

dipol_status dpl_fraction_add(dpl_fraction *sum, dpl_fraction *term, const dpl_evaluator *state,
                              size_t position) {
    dipol_context *context = state->context;
    DPL_OWNED(dipol_poly) sum_part = sum->bottom ? dipol_poly_copy(sum->bottom) : NULL;
    if (sum->bottom && term->bottom) {
        DPL_OWNED(dipol_poly) common = dipol_poly_new(state->ring);
        DPL_TRY(dipol_poly_gcd(common, sum->bottom, term->bottom, context));
        DPL_TRY(dipol_poly_divexact(sum_part, sum_part, common, context));
        DPL_TRY(dipol_poly_divexact(term->bottom, term->bottom, common, context));
    }
    DPL_TRY(dpl_multiply_into(&sum->top, term->bottom, context));
    DPL_TRY(dpl_multiply_into(&sum->bottom, term->bottom, context));
    DPL_TRY(dpl_multiply_into(&term->top, sum_part, context));
    if (!sum->top->length) {
        dpl_poly_swap(sum->top, term->top);
        return DIPOL_OK;
    }
    dpl_move_terms(sum->top, term->top);
    return dpl_collect_like_terms(sum->top, state, position);
}

dipol_status dpl_reject_zero_divisor(const dpl_evaluator *state, size_t position) {
    const dipol_domain *domain = state->ring->domain;
    if (fmpz_is_zero(domain->characteristic))
        return dpl_reject(state->tree, position, "division by zero");
    DPL_LOCAL(dpl_text, prime);
    dpl_text_append_integer(prime, domain->characteristic);
    return dpl_reject(state->tree, position,
                      "division by zero: this denominator vanishes in characteristic %s",
                      prime->chars);
}

void dpl_reduce_unit(dipol_poly *poly, const dpl_evaluator *state) {
    if (!poly || state->unit == DPL_NO_NAME || dipol_poly_degree_in(poly, state->unit) < 2)
        return;
    for (size_t i = 0; i < poly->length; i++) {
        uint32_t *exponent = &dpl_poly_monomial(poly, i)[state->unit];
        if (*exponent & 2)
            dpl_coeff_neg(&poly->coeffs[i], &poly->coeffs[i], state->ring->domain);
        *exponent &= 1;
    }
    dpl_poly_normalise(poly);
}

void dpl_record_coefficient(const dpl_coeff *divisor, const dpl_evaluator *state) {
    const dipol_domain *domain = state->ring->domain;
    dipol_polys *list = state->system->parameter_denominators;
    if (!list || !domain->parameter_count)
        return;
    const fmpz_mpoly_ctx_struct *symbols = domain->functions.flint;
    bool has_parameter = false;
    for (size_t i = 0; i < domain->parameter_count; i++)
        has_parameter |= fmpz_mpoly_degree_si(divisor->top, (slong)i, symbols) > 0;
    if (!has_parameter)
        return;
    /* A constant factor says nothing, and would hide repeats. */
    DPL_COEFF(numerator, domain);
    DPL_COEFF(factor, domain);
    DPL_LOCAL(fmpz, content);
    const fmpz *integers = divisor->top->coeffs;
    _fmpz_vec_content(content, integers, divisor->top->length);
    if (fmpz_sgn(integers) < 0)
        fmpz_neg(content, content);
    dpl_coeff_set_fmpz(factor, fmpz_is_zero(domain->characteristic) ? content : integers, domain);
    dpl_coeff_set_mpoly(numerator, divisor->top, domain);
    dpl_coeff_div(numerator, numerator, factor, domain);
    dpl_polys_push(list, dpl_poly_new_constant(state->ring, numerator));
}

static dipol_status record_denominator(const dipol_poly *divisor, const dpl_evaluator *state,
                                       size_t position) {
    const dipol_domain *domain = state->ring->domain;
    if (!state->system->denominators)
        return dpl_reject(state->tree, position,
                          "a polynomial cannot have a variable in a denominator");
    dipol_poly *primitive = dipol_poly_new(state->ring);
    dipol_poly_primitive(primitive, divisor);
    dpl_polys_push(state->system->denominators, primitive);
    DPL_COEFF(content, domain);
    dpl_coeff_div(content, divisor->coeffs, primitive->coeffs, domain);
    dpl_record_coefficient(content, state);
    return DIPOL_OK;
}

/* 1/(a + b*i) is (a - b*i)/(a^2 + b^2), which is a coefficient if a and b are. */
static dipol_status make_real(dipol_poly *divisor, dipol_poly *top, const dpl_evaluator *state) {
    if (state->unit == DPL_NO_NAME || divisor->length > 2 || dipol_poly_degree(divisor) != 1 ||
        !divisor->exponents[state->unit] ||
        (divisor->length == 2 &&
         dpl_exponents_degree(dpl_poly_monomial(divisor, 1), state->ring->variables)))
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) conjugate = dipol_poly_copy(divisor);
    dpl_coeff_neg(conjugate->coeffs, conjugate->coeffs, state->ring->domain);
    DPL_OWNED(dipol_poly) norm = dipol_poly_new(state->ring);
    DPL_TRY(dipol_poly_mul(norm, divisor, conjugate, state->context));
    dpl_reduce_unit(norm, state);
    if (!norm->length) /* the field has a square root of -1 of its own */
        return DIPOL_OK;
    dpl_poly_swap(divisor, norm);
    return dipol_poly_mul(top, top, conjugate, state->context);
}

dipol_status dpl_fraction_invert(dpl_fraction *value, const dpl_evaluator *state, size_t position) {
    dpl_reduce_unit(value->top, state);
    if (!value->top->length)
        return dpl_reject_zero_divisor(state, position);
    DPL_OWNED(dipol_poly) divisor = DPL_TAKE(value->top);
    value->top = value->bottom ? DPL_TAKE(value->bottom) : dpl_poly_new_si(state->ring, 1);
    DPL_TRY(make_real(divisor, value->top, state));
    if (!dpl_poly_is_constant(divisor)) {
        value->bottom = DPL_TAKE(divisor);
        return record_denominator(value->bottom, state, position);
    }
    DPL_COEFF(inverse, state->ring->domain);
    dpl_record_coefficient(divisor->coeffs, state);
    dpl_coeff_invert(inverse, divisor->coeffs, state->ring->domain);
    dpl_poly_scale(value->top, inverse);
    return DIPOL_OK;
}

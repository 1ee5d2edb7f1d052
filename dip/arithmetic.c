/* Sums, products and powers. */
#include "monomials.h"

static void merge(dipol_poly *out, const dipol_poly *a, const dipol_poly *b, dpl_binary_op *op) {
    const dipol_ring *ring = a->ring;
    const dpl_coeff zero = {0};
    DPL_OWNED(dipol_poly) result = dipol_poly_new(ring);
    dpl_poly_reserve(result, a->length + b->length);
    for (size_t i = 0, j = 0; i < a->length || j < b->length;) {
        int sign = i == a->length ? -1 : 1;
        if (i < a->length && j < b->length)
            sign = dpl_exponents_compare(dpl_poly_monomial(a, i), dpl_poly_monomial(b, j), ring);
        dpl_coeff *coeff =
            dpl_poly_push(result, sign >= 0 ? dpl_poly_monomial(a, i) : dpl_poly_monomial(b, j));
        op(coeff, sign >= 0 ? &a->coeffs[i] : &zero, sign <= 0 ? &b->coeffs[j] : &zero,
           ring->domain);
        result->length -= dpl_coeff_is_zero(coeff);
        i += sign >= 0;
        j += sign <= 0;
    }
    dpl_poly_swap(out, result);
}

void dpl_poly_add(dipol_poly *sum, const dipol_poly *a, const dipol_poly *b) {
    merge(sum, a, b, a->ring->domain->ops->add);
}

void dpl_poly_sub(dipol_poly *difference, const dipol_poly *a, const dipol_poly *b) {
    merge(difference, a, b, a->ring->domain->ops->sub);
}

dipol_status dipol_poly_add(dipol_poly *sum, const dipol_poly *a, const dipol_poly *b,
                            dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, context));
    dpl_poly_add(sum, a, b);
    return DIPOL_OK;
}

dipol_status dipol_poly_sub(dipol_poly *difference, const dipol_poly *a, const dipol_poly *b,
                            dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, context));
    dpl_poly_sub(difference, a, b);
    return DIPOL_OK;
}

void dipol_poly_neg(dipol_poly *negative, const dipol_poly *poly) {
    dpl_poly_set(negative, poly);
    for (size_t i = 0; i < negative->length; i++)
        dpl_coeff_neg(&negative->coeffs[i], &negative->coeffs[i], negative->ring->domain);
}

void dpl_poly_scale(dipol_poly *poly, const dpl_coeff *factor) {
    const dipol_domain *domain = poly->ring->domain;
    DPL_COEFF(held, domain); /* the factor may be one of the coefficients */
    dpl_coeff_set(held, factor, domain);
    if (dpl_coeff_is_zero(held))
        dpl_poly_set_zero(poly);
    else if (!dpl_coeff_is_one(held, domain))
        domain->ops->scale_row(poly->coeffs, NULL, poly->length, held, domain);
}

dipol_status dpl_poly_shift(dipol_poly *poly, const uint32_t *exponents, dipol_context *context) {
    size_t variables = poly->ring->variables;
    if (!poly->length)
        return DIPOL_OK;
    DPL_TRY(dpl_check_degree(
        (uint64_t)dipol_poly_degree(poly) + dpl_exponents_degree(exponents, variables), context));
    for (size_t i = poly->length; i--;)
        for (size_t v = 0; v < variables; v++)
            dpl_poly_monomial(poly, i)[v] += exponents[v];
    return DIPOL_OK;
}

/* Adds the rows term * longer into sums indexed by monomial, so memory follows the result. */
static dipol_status multiply_by_rows(dipol_poly *product, const dipol_poly *shorter,
                                     const dipol_poly *longer, dipol_context *context) {
    const dipol_domain *domain = product->ring->domain;
    DPL_OWNED(dpl_monomials) table = dpl_monomials_new(product->ring);
    DPL_SCRATCH dpl_monomial *row = dpl_monomials_intern_poly(table, longer);
    DPL_SCRATCH dpl_monomial *places = DPL_NEW(dpl_monomial, longer->length);
    DPL_COEFF(factor, domain);
    for (size_t i = 0; i < shorter->length; i++) {
        DPL_TRY(dpl_poll(context));
        dpl_monomials_multiply(places, table, row, longer->length,
                               dpl_monomial_intern(table, dpl_poly_monomial(shorter, i)));
        while (product->length < table->count) {
            dpl_poly_push(product, NULL);
            size_t last = product->length - 1;
            dpl_monomial_unpack(dpl_poly_monomial(product, last), table, (dpl_monomial)last);
        }
        dpl_coeff_neg(factor, &shorter->coeffs[i], domain);
        domain->ops->submul_row(product->coeffs, places, longer->coeffs, longer->length, factor,
                                domain);
    }
    dpl_poly_normalise(product);
    return DIPOL_OK;
}

dipol_status dipol_poly_mul(dipol_poly *product, const dipol_poly *a, const dipol_poly *b,
                            dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, context));
    const dipol_poly *shorter = a->length < b->length ? a : b, *longer = shorter == a ? b : a;
    DPL_OWNED(dipol_poly) result = dipol_poly_new(a->ring);
    if (shorter->length == 1) {
        dpl_poly_set(result, longer);
        DPL_TRY(dpl_poly_shift(result, shorter->exponents, context));
        dpl_poly_scale(result, shorter->coeffs);
    } else if (shorter->length) {
        DPL_TRY(dpl_check_degree((uint64_t)(dipol_poly_degree(a) + dipol_poly_degree(b)), context));
        DPL_TRY(multiply_by_rows(result, shorter, longer, context));
    }
    dpl_poly_swap(product, result);
    return DIPOL_OK;
}

/* Squaring wins for a monomial, in one variable and modulo small primes, where results stay short.
 * Otherwise the square of a long polynomial costs more than many products with the short base. */
static bool should_square(const dipol_poly *base, uint32_t exponent) {
    ulong p = base->ring->domain->word.n;
    return base->length <= 1 || base->ring->variables == 1 || (p && p < exponent);
}

dipol_status dipol_poly_pow(dipol_poly *power, const dipol_poly *base, uint32_t exponent,
                            dipol_context *context) {
    if (base->length)
        DPL_TRY(dpl_check_degree((uint64_t)dipol_poly_degree(base) * exponent, context));
    DPL_OWNED(dipol_poly) result = dpl_poly_new_si(base->ring, 1);
    if (should_square(base, exponent)) {
        for (unsigned bit = (unsigned)FLINT_BIT_COUNT(exponent); bit--;) {
            DPL_TRY(dipol_poly_mul(result, result, result, context));
            if (exponent >> bit & 1)
                DPL_TRY(dipol_poly_mul(result, result, base, context));
        }
    } else {
        for (uint32_t i = 0; i < exponent; i++)
            DPL_TRY(dipol_poly_mul(result, result, base, context));
    }
    dpl_poly_swap(power, result);
    return DIPOL_OK;
}

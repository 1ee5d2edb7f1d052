/* Storage of polynomials and access to their terms. */
#include "poly.h"

dipol_poly *dipol_poly_new(const dipol_ring *ring) {
    dipol_poly *poly = DPL_NEW(dipol_poly, 1);
    poly->ring = dpl_ring_retain(ring);
    return poly;
}

void dipol_poly_free(dipol_poly *poly) {
    if (!poly)
        return;
    dpl_coeffs_free(poly->coeffs, poly->length, poly->ring->domain);
    dpl_free(poly->exponents);
    dipol_ring_free(poly->ring);
    dpl_free(poly);
}

void dpl_poly_reserve(dipol_poly *poly, size_t terms) {
    if (terms <= poly->capacity)
        return;
    DPL_RESERVE(poly->coeffs, poly->capacity, terms);
    poly->exponents =
        dpl_realloc(poly->exponents, poly->capacity, poly->ring->variables * sizeof(uint32_t));
}

dpl_coeff *dpl_poly_push(dipol_poly *poly, const uint32_t *exponents) {
    dpl_poly_reserve(poly, poly->length + 1);
    size_t bytes = poly->ring->variables * sizeof(uint32_t);
    if (exponents)
        memcpy(dpl_poly_monomial(poly, poly->length), exponents, bytes);
    else
        memset(dpl_poly_monomial(poly, poly->length), 0, bytes);
    poly->coeffs[poly->length] = (dpl_coeff){0};
    return &poly->coeffs[poly->length++];
}

dipol_poly *dipol_poly_copy(const dipol_poly *poly) {
    dipol_poly *copy = dipol_poly_new(poly->ring);
    dpl_poly_reserve(copy, poly->length);
    for (size_t i = 0; i < poly->length; i++)
        dpl_coeff_set(dpl_poly_push(copy, dpl_poly_monomial(poly, i)), &poly->coeffs[i],
                      poly->ring->domain);
    return copy;
}

dipol_poly *dpl_poly_new_constant(const dipol_ring *ring, const dpl_coeff *value) {
    dipol_poly *poly = dipol_poly_new(ring);
    if (!dpl_coeff_is_zero(value))
        dpl_coeff_set(dpl_poly_push(poly, NULL), value, ring->domain);
    return poly;
}

dipol_poly *dpl_poly_new_si(const dipol_ring *ring, slong value) {
    DPL_COEFF(constant, ring->domain);
    dpl_coeff_set_si(constant, value, ring->domain);
    return dpl_poly_new_constant(ring, constant);
}

dipol_poly *dpl_poly_new_monomial(const dipol_ring *ring, const uint32_t *exponents) {
    dipol_poly *poly = dipol_poly_new(ring);
    dpl_coeff_set_si(dpl_poly_push(poly, exponents), 1, ring->domain);
    return poly;
}

dipol_poly *dpl_poly_new_variable(const dipol_ring *ring, size_t variable) {
    dipol_poly *poly = dpl_poly_new_monomial(ring, NULL);
    poly->exponents[variable] = 1;
    return poly;
}

void dpl_poly_swap(dipol_poly *a, dipol_poly *b) {
    dipol_poly held = *a;
    *a = *b;
    *b = held;
}

void dpl_poly_set(dipol_poly *out, const dipol_poly *poly) {
    if (out == poly)
        return;
    DPL_OWNED(dipol_poly) copy = dipol_poly_copy(poly);
    dpl_poly_swap(out, copy);
}

void dpl_poly_set_zero(dipol_poly *poly) {
    while (poly->length)
        dpl_coeff_clear(&poly->coeffs[--poly->length], poly->ring->domain);
}

static int compare_terms_decreasing(const void *a, const void *b, const void *data) {
    const dipol_poly *poly = data;
    return dpl_exponents_compare(dpl_poly_monomial(poly, *(const size_t *)b),
                                 dpl_poly_monomial(poly, *(const size_t *)a), poly->ring);
}

static bool is_normal(const dipol_poly *poly) {
    for (size_t i = 0; i < poly->length; i++)
        if (dpl_coeff_is_zero(&poly->coeffs[i]) ||
            (i && compare_terms_decreasing(&(size_t){i - 1}, &i, poly) >= 0))
            return false;
    return true;
}

void dpl_poly_normalise(dipol_poly *poly) {
    if (is_normal(poly))
        return;
    size_t count = poly->length, bytes = poly->ring->variables * sizeof(uint32_t);
    DPL_SCRATCH size_t *order = DPL_NEW(size_t, count);
    for (size_t i = 0; i < count; i++)
        order[i] = i;
    dpl_sort(order, count, sizeof *order, compare_terms_decreasing, poly);
    DPL_OWNED(dipol_poly) sorted = dipol_poly_new(poly->ring);
    dpl_poly_reserve(sorted, count);
    for (size_t i = 0; i < count;) {
        const uint32_t *monomial = dpl_poly_monomial(poly, order[i]);
        dpl_coeff *sum = &poly->coeffs[order[i]];
        while (++i < count && memcmp(monomial, dpl_poly_monomial(poly, order[i]), bytes) == 0)
            dpl_coeff_add(sum, sum, &poly->coeffs[order[i]], poly->ring->domain);
        if (!dpl_coeff_is_zero(sum))
            dpl_coeff_swap(dpl_poly_push(sorted, monomial), sum);
    }
    dpl_poly_swap(poly, sorted);
}

const dipol_ring *dipol_poly_ring(const dipol_poly *poly) {
    return poly->ring;
}

bool dipol_poly_equal(const dipol_poly *a, const dipol_poly *b) {
    if (a->length != b->length || !dipol_ring_equal(a->ring, b->ring))
        return false;
    for (size_t i = 0; i < a->length; i++)
        if (!dpl_coeff_equal(&a->coeffs[i], &b->coeffs[i], a->ring->domain))
            return false;
    return !a->length || memcmp(a->exponents, b->exponents,
                                a->length * a->ring->variables * sizeof(uint32_t)) == 0;
}

static int compare_coeffs(const dpl_coeff *a, const dpl_coeff *b, const dipol_domain *domain) {
    if (dpl_coeff_equal(a, b, domain))
        return 0;
    if (!domain->is_symbolic) {
        int sign = fmpz_cmp(&a->den, &b->den);
        return sign ? sign : fmpz_cmp(&a->num, &b->num);
    }
    DPL_LOCAL(dpl_text, first);
    DPL_LOCAL(dpl_text, second);
    dpl_coeff_write(first, a, domain);
    dpl_coeff_write(second, b, domain);
    return strcmp(first->chars, second->chars);
}

int dpl_poly_compare(const dipol_poly *a, const dipol_poly *b) {
    int sign = 0;
    for (size_t i = 0; !sign && i < a->length && i < b->length; i++)
        sign = dpl_exponents_compare(dpl_poly_monomial(a, i), dpl_poly_monomial(b, i), a->ring);
    if (!sign && a->length != b->length)
        return a->length < b->length ? -1 : 1;
    for (size_t i = 0; !sign && i < a->length; i++)
        sign = compare_coeffs(&a->coeffs[i], &b->coeffs[i], a->ring->domain);
    return sign;
}

size_t dipol_poly_length(const dipol_poly *poly) {
    return poly->length;
}

static long term_degree(const dipol_poly *poly, size_t term) {
    return (long)dpl_exponents_degree(dpl_poly_monomial(poly, term), poly->ring->variables);
}

long dipol_poly_degree(const dipol_poly *poly) {
    size_t candidates = dpl_ring_is_graded(poly->ring) ? DPL_MIN(poly->length, 1) : poly->length;
    long degree = -1;
    for (size_t i = 0; i < candidates; i++)
        degree = DPL_MAX(degree, term_degree(poly, i));
    return degree;
}

long dipol_poly_degree_in(const dipol_poly *poly, size_t variable) {
    long degree = poly->length ? 0 : -1;
    for (size_t i = 0; variable < poly->ring->variables && i < poly->length; i++)
        degree = DPL_MAX(degree, (long)dpl_poly_monomial(poly, i)[variable]);
    return degree;
}

bool dpl_poly_is_homogeneous(const dipol_poly *poly) {
    for (size_t i = 1; i < poly->length; i++)
        if (term_degree(poly, i) != term_degree(poly, 0))
            return false;
    return true;
}

const uint32_t *dipol_poly_exponents(const dipol_poly *poly, size_t term) {
    return term < poly->length ? dpl_poly_monomial(poly, term) : NULL;
}

dipol_status dipol_poly_coefficient(mpq_t coefficient, const dipol_poly *poly, size_t term,
                                    dipol_context *context) {
    if (term >= poly->length)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the polynomial has %zu terms, so none of index %zu", poly->length, term);
    DPL_LOCAL(fmpq, value);
    if (!dpl_coeff_get_fmpq(value, &poly->coeffs[term], poly->ring->domain))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the coefficient involves a parameter or the generator of the field");
    fmpq_get_mpq(coefficient, value);
    return DIPOL_OK;
}

dipol_status dpl_coeff_from_mpq(dpl_coeff *out, const mpq_t value, const dipol_domain *domain,
                                dipol_context *context) {
    DPL_LOCAL(fmpq, rational);
    fmpq_set_mpq(rational, value);
    bool valid = !fmpz_is_zero(fmpq_denref(rational));
    if (valid)
        fmpq_canonicalise(rational);
    if (!valid || !dpl_coeff_set_fmpq(out, rational, domain))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "a denominator has no inverse in the coefficient domain");
    return DIPOL_OK;
}

dipol_status dipol_poly_add_term(dipol_poly *poly, const mpq_t coefficient,
                                 const uint32_t *exponents, dipol_context *context) {
    const dipol_ring *ring = poly->ring;
    DPL_TRY(dpl_check_degree(dpl_exponents_degree(exponents, ring->variables), context));
    DPL_COEFF(value, ring->domain);
    DPL_TRY(dpl_coeff_from_mpq(value, coefficient, ring->domain, context));
    if (dpl_coeff_is_zero(value))
        return DIPOL_OK;
    if (!poly->length ||
        dpl_exponents_compare(exponents, dpl_poly_monomial(poly, poly->length - 1), ring) < 0) {
        dpl_coeff_swap(dpl_poly_push(poly, exponents), value);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_poly) term = dipol_poly_new(ring);
    dpl_coeff_swap(dpl_poly_push(term, exponents), value);
    dpl_poly_add(poly, poly, term);
    return DIPOL_OK;
}

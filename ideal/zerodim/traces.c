#include "zerodim/traces.h"

/* Dense linear functionals, one for each standard monomial and NULL until it is begun. */
typedef struct {
    dpl_coeff **items;
    const dipol_quotient *quotient;
} functionals;

static void functionals_clear(functionals *sums) {
    for (size_t i = 0; i < sums->quotient->degree; i++)
        if (sums->items[i])
            dpl_coeffs_free(sums->items[i], sums->quotient->degree, sums->quotient->ring->domain);
    dpl_free(sums->items);
}

/* Functional i begins as the coefficient of standard monomial i. */
static dpl_coeff *functional_at(functionals *sums, size_t index) {
    if (!sums->items[index]) {
        sums->items[index] = DPL_NEW(dpl_coeff, sums->quotient->degree);
        dpl_coeff_set_si(&sums->items[index][index], 1, sums->quotient->ring->domain);
    }
    return sums->items[index];
}

static dpl_element *take_functional(functionals *sums, size_t index) {
    dpl_element *functional = dpl_element_gather(functional_at(sums, index), sums->quotient->degree,
                                                 sums->quotient->ring->domain);
    dpl_free(DPL_TAKE(sums->items[index]));
    return functional;
}

/* The trace of h is the sum over the standard monomials b of the coefficient of b in b * h.
 * Horner's rule along the staircase makes that one product with a matrix for each monomial. */
dipol_status dpl_quotient_traces(dpl_element **traces, dipol_quotient *quotient,
                                 dipol_context *context) {
    *traces = NULL;
    const dipol_domain *domain = quotient->ring->domain;
    DPL_CLEANUP(functionals_clear)
    functionals sums = {DPL_NEW(dpl_coeff *, quotient->degree), quotient};
    DPL_COEFF(value, domain);
    for (size_t i = quotient->degree; i-- > 1;) {
        size_t variable;
        dpl_coeff *parent = functional_at(&sums, dpl_quotient_parent(&variable, quotient, i));
        DPL_OWNED(dpl_element) functional = take_functional(&sums, i);
        dpl_element *const *rows;
        DPL_TRY(dpl_quotient_rows(&rows, quotient, variable, context));
        for (size_t k = 0; k < quotient->degree; k++) {
            if (domain->parameter_count)
                DPL_TRY(dpl_poll(context));
            dpl_element_pair(value, rows[k], functional);
            dpl_coeff_add(&parent[k], &parent[k], value, domain);
        }
    }
    *traces = take_functional(&sums, 0);
    return DIPOL_OK;
}

/* Newton's identities: k * c_k = -(s_1 * c_(k-1) + ... + s_k * c_0) for the power sums s. Both
 * polynomials have all their terms, even those that are 0. */
static dipol_status characteristic_polynomial(dipol_poly *poly, dpl_powers *powers, size_t variable,
                                              dipol_context *context) {
    const dipol_domain *domain = poly->ring->domain;
    size_t degree = powers->quotient->degree;
    DPL_OWNED(dpl_element) traces = NULL;
    DPL_OWNED(dipol_poly) sums = dipol_poly_new(poly->ring);
    DPL_COEFF(term, domain);
    DPL_TRY(dpl_quotient_traces(&traces, powers->quotient, context));
    DPL_TRY(dpl_powers_reach(powers, degree, context));
    for (size_t k = 0; k <= degree; k++) {
        dpl_element_pair(dpl_poly_push(sums, NULL), powers->items[k], traces);
        dpl_coeff *next = dpl_poly_push(poly, NULL);
        dpl_poly_monomial(poly, k)[variable] = (uint32_t)(degree - k);
        for (size_t i = 1; i <= k; i++) {
            DPL_TRY(dpl_poll(context));
            dpl_coeff_mul(term, &sums->coeffs[i], &poly->coeffs[k - i], domain);
            dpl_coeff_sub(next, next, term, domain);
        }
        dpl_coeff_set_si(term, (slong)DPL_MAX(k, 1), domain);
        dpl_coeff_div(next, k ? next : term, term, domain);
    }
    dpl_poly_normalise(poly);
    dipol_poly_primitive(poly, poly);
    return DIPOL_OK;
}

/* Divides `multiple` of the minimal polynomial by `factor`, if the quotient is still one. */
static dipol_status try_dividing(bool *divided, dipol_poly *multiple, const dipol_poly *factor,
                                 dpl_powers *powers, dipol_context *context) {
    DPL_OWNED(dipol_poly) smaller = dipol_poly_new(multiple->ring);
    DPL_OWNED(dpl_element) value = NULL;
    DPL_TRY(dipol_poly_divexact(smaller, multiple, factor, context));
    DPL_TRY(dpl_powers_evaluate(&value, powers, smaller, context));
    *divided = !value->count;
    if (*divided)
        dipol_poly_primitive(multiple, smaller);
    return DIPOL_OK;
}

dipol_status dpl_minimal_by_traces(dipol_poly **minimal, dpl_powers *powers, size_t variable,
                                   dipol_context *context) {
    *minimal = NULL;
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(powers->quotient->ring);
    DPL_OWNED(dipol_factors) parts = NULL;
    DPL_TRY(characteristic_polynomial(poly, powers, variable, context));
    DPL_TRY(dipol_poly_factor_squarefree(&parts, poly, context));
    for (size_t i = 0; i < parts->bases->count; i++) {
        if (parts->exponents[i] == 1)
            continue;
        DPL_OWNED(dipol_factors) repeated = NULL;
        DPL_TRY(dipol_poly_factor(&repeated, parts->bases->items[i], context));
        for (size_t k = 0; k < repeated->bases->count; k++) {
            bool divided = true;
            for (uint32_t left = parts->exponents[i]; divided && left > 1; left--)
                DPL_TRY(try_dividing(&divided, poly, repeated->bases->items[k], powers, context));
        }
    }
    *minimal = DPL_TAKE(poly);
    return DIPOL_OK;
}

/* Operations that single out a variable. */
#include "poly.h"

dipol_poly *dpl_poly_coefficient_of(const dipol_poly *poly, size_t variable, uint32_t power) {
    dipol_poly *result = dipol_poly_new(poly->ring);
    for (size_t i = 0; i < poly->length; i++) {
        const uint32_t *monomial = dpl_poly_monomial(poly, i);
        if (monomial[variable] != power)
            continue;
        dpl_coeff_set(dpl_poly_push(result, monomial), &poly->coeffs[i], poly->ring->domain);
        dpl_poly_monomial(result, result->length - 1)[variable] = 0;
    }
    return result;
}

dipol_status dipol_poly_derivative(dipol_poly *derivative, const dipol_poly *poly, size_t variable,
                                   dipol_context *context) {
    DPL_TRY(dpl_check_variable(poly->ring, variable, context));
    dpl_poly_set(derivative, poly);
    const dipol_domain *domain = derivative->ring->domain;
    DPL_COEFF(factor, domain);
    for (size_t i = 0; i < derivative->length; i++) {
        uint32_t *exponent = &dpl_poly_monomial(derivative, i)[variable];
        dpl_coeff_set_si(factor, *exponent, domain);
        dpl_coeff_mul(&derivative->coeffs[i], &derivative->coeffs[i], factor, domain);
        *exponent -= *exponent > 0;
    }
    dpl_poly_normalise(derivative);
    return DIPOL_OK;
}

/* The largest exponent of the variable below `bound`, or 0. */
static uint32_t next_power(const dipol_poly *poly, size_t variable, uint32_t bound) {
    uint32_t best = 0;
    for (size_t i = 0; i < poly->length; i++) {
        uint32_t exponent = dpl_poly_monomial(poly, i)[variable];
        if (exponent < bound && exponent > best)
            best = exponent;
    }
    return best;
}

/* Horner's rule over the powers that occur. */
dipol_status dipol_poly_substitute(dipol_poly *result, const dipol_poly *poly, size_t variable,
                                   const dipol_poly *value, dipol_context *context) {
    DPL_TRY(dpl_check_variable(poly->ring, variable, context));
    DPL_TRY(dpl_check_same_ring(poly->ring, value->ring, context));
    uint32_t power = next_power(poly, variable, UINT32_MAX);
    DPL_OWNED(dipol_poly) sum = dpl_poly_coefficient_of(poly, variable, power);
    DPL_OWNED(dipol_poly) step = dipol_poly_new(poly->ring);
    while (power) {
        uint32_t lower = next_power(poly, variable, power);
        DPL_OWNED(dipol_poly) coefficient = dpl_poly_coefficient_of(poly, variable, lower);
        DPL_TRY(dipol_poly_pow(step, value, power - lower, context));
        DPL_TRY(dipol_poly_mul(sum, sum, step, context));
        dpl_poly_add(sum, sum, coefficient);
        power = lower;
    }
    dpl_poly_swap(result, sum);
    return DIPOL_OK;
}

dipol_status dipol_poly_evaluate(mpq_t value, const dipol_poly *poly, const mpq_srcptr *point,
                                 dipol_context *context) {
    const dipol_domain *domain = poly->ring->domain;
    DPL_OWNED(dipol_poly) terms = dipol_poly_copy(poly);
    DPL_COEFF(coordinate, domain);
    DPL_COEFF(power, domain);
    for (size_t v = 0; v < poly->ring->variables; v++) {
        DPL_TRY(dpl_coeff_from_mpq(coordinate, point[v], domain, context));
        for (size_t i = 0; i < terms->length; i++) {
            DPL_TRY(dpl_poll(context));
            dpl_coeff_pow(power, coordinate, dpl_poly_monomial(terms, i)[v], domain);
            dpl_coeff_mul(&terms->coeffs[i], &terms->coeffs[i], power, domain);
            dpl_poly_monomial(terms, i)[v] = 0;
        }
    }
    dpl_poly_normalise(terms);
    if (terms->length)
        return dipol_poly_coefficient(value, terms, 0, context);
    mpq_set_ui(value, 0, 1);
    return DIPOL_OK;
}

dipol_status dipol_poly_homogenise(dipol_poly *homogeneous, const dipol_poly *poly, size_t variable,
                                   dipol_context *context) {
    DPL_TRY(dpl_check_variable(poly->ring, variable, context));
    uint64_t degree = (uint64_t)dipol_poly_degree(poly);
    dpl_poly_set(homogeneous, poly);
    for (size_t i = 0; i < homogeneous->length; i++) {
        uint32_t *monomial = dpl_poly_monomial(homogeneous, i);
        monomial[variable] +=
            (uint32_t)(degree - dpl_exponents_degree(monomial, homogeneous->ring->variables));
    }
    dpl_poly_normalise(homogeneous);
    return DIPOL_OK;
}

#include "zerodim/powers.h"

static bool is_variable(size_t *variable, const dipol_poly *poly) {
    if (poly->length != 1 || dipol_poly_degree(poly) != 1 ||
        !dpl_coeff_is_one(poly->coeffs, poly->ring->domain))
        return false;
    for (*variable = 0; !poly->exponents[*variable];)
        ++*variable;
    return true;
}

static dipol_status fill_rows(dpl_powers *powers, const dipol_poly *element,
                              dipol_context *context) {
    dipol_quotient *quotient = powers->quotient;
    powers->rows = DPL_NEW(dpl_element *, quotient->degree);
    DPL_TRY(dpl_quotient_element(&powers->rows[0], quotient, element, context));
    for (size_t i = 1; i < quotient->degree; i++) {
        size_t variable, parent = dpl_quotient_parent(&variable, quotient, i);
        DPL_TRY(dpl_quotient_times_variable(&powers->rows[i], quotient, variable,
                                            powers->rows[parent], context));
    }
    return DIPOL_OK;
}

dipol_status dpl_powers_new(dpl_powers **powers, dipol_quotient *quotient,
                            const dipol_poly *element, dipol_context *context) {
    *powers = NULL;
    DPL_OWNED(dpl_powers) result = DPL_NEW(dpl_powers, 1);
    result->quotient = quotient;
    DPL_RESERVE(result->items, result->capacity, 1);
    result->items[result->count++] = dpl_element_new_unit(0, quotient->ring->domain);
    if (!is_variable(&result->variable, element))
        DPL_TRY(fill_rows(result, element, context));
    *powers = DPL_TAKE(result);
    return DIPOL_OK;
}

void dpl_powers_free(dpl_powers *powers) {
    if (!powers)
        return;
    for (size_t i = 0; powers->rows && i < powers->quotient->degree; i++)
        dpl_element_free(powers->rows[i]);
    for (size_t i = 0; i < powers->count; i++)
        dpl_element_free(powers->items[i]);
    dpl_free(powers->rows);
    dpl_free(powers->items);
    dpl_free(powers);
}

dipol_status dpl_powers_rows(dpl_element *const **rows, dpl_powers *powers,
                             dipol_context *context) {
    *rows = powers->rows;
    return *rows ? DIPOL_OK : dpl_quotient_rows(rows, powers->quotient, powers->variable, context);
}

dipol_status dpl_powers_reach(dpl_powers *powers, size_t exponent, dipol_context *context) {
    DPL_RESERVE(powers->items, powers->capacity, exponent + 1);
    for (; powers->count <= exponent; powers->count++) {
        dpl_element **next = &powers->items[powers->count];
        if (powers->rows)
            DPL_TRY(dpl_element_combine(next, next[-1], powers->rows, powers->quotient->degree,
                                        context));
        else
            DPL_TRY(dpl_quotient_times_variable(next, powers->quotient, powers->variable, next[-1],
                                                context));
    }
    return DIPOL_OK;
}

dipol_status dpl_powers_evaluate(dpl_element **value, dpl_powers *powers, const dipol_poly *poly,
                                 dipol_context *context) {
    *value = NULL;
    const dipol_ring *ring = powers->quotient->ring;
    size_t degree = (size_t)DPL_MAX(dipol_poly_degree(poly), 0);
    DPL_TRY(dpl_powers_reach(powers, degree, context));
    DPL_SCRATCH dpl_coeff *dense = DPL_NEW(dpl_coeff, degree + 1);
    for (size_t i = 0; i < poly->length; i++)
        dpl_coeff_set(&dense[dpl_exponents_degree(dpl_poly_monomial(poly, i), ring->variables)],
                      &poly->coeffs[i], ring->domain);
    DPL_OWNED(dpl_element) weights = dpl_element_gather(dense, degree + 1, ring->domain);
    return dpl_element_combine(value, weights, powers->items, powers->quotient->degree, context);
}

dipol_poly *dpl_trial_form(const dipol_ring *ring, size_t attempt) {
    const dipol_domain *domain = ring->domain;
    bool constants_suffice = fmpz_is_zero(domain->characteristic) || !domain->parameter_count;
    dpl_random random = {attempt};
    uint64_t range = (uint64_t)2 << DPL_MIN(attempt, 40);
    dipol_poly *form = dipol_poly_new(ring);
    DPL_COEFF(digit, domain);
    DPL_COEFF(base, domain);
    if (!constants_suffice)
        dpl_coeff_set_parameter(base, 0, domain);
    for (size_t v = 0; v < ring->variables; v++) {
        dpl_coeff *coeff = dpl_poly_push(form, NULL);
        dpl_poly_monomial(form, v)[v] = 1;
        for (size_t place = 0; place <= (constants_suffice ? 0 : attempt); place++) {
            dpl_coeff_set_si(digit, (slong)(dpl_random_below(&random, 2 * range + 1) - range),
                             domain);
            dpl_coeff_mul(coeff, coeff, base, domain);
            dpl_coeff_add(coeff, coeff, digit, domain);
        }
    }
    dpl_poly_normalise(form);
    return form;
}

dipol_status dpl_powers_minimal(dipol_poly **minimal, dpl_powers *powers, size_t variable,
                                size_t limit, dipol_context *context) {
    *minimal = NULL;
    const dipol_ring *ring = powers->quotient->ring;
    size_t length = powers->quotient->degree;
    DPL_OWNED(dpl_echelon) echelon = dpl_echelon_new(length, ring->domain);
    const dpl_coeff *relation = NULL;
    for (size_t k = 0; !relation; k++) {
        if (k > limit)
            return DIPOL_OK;
        DPL_TRY(dpl_powers_reach(powers, k, context));
        DPL_TRY(dpl_element_eliminate(&relation, echelon, powers->items[k], length, context));
    }
    size_t degree = dpl_echelon_rank(echelon);
    dipol_poly *poly = dipol_poly_new(ring);
    for (size_t k = degree + 1; k--;) {
        dpl_coeff *coeff = dpl_poly_push(poly, NULL);
        dpl_poly_monomial(poly, poly->length - 1)[variable] = (uint32_t)k;
        dpl_coeff_set(coeff, &powers->items[k]->denominator, ring->domain);
        if (k < degree)
            dpl_coeff_mul(coeff, coeff, &relation[k], ring->domain);
    }
    dpl_poly_normalise(poly);
    dipol_poly_primitive(poly, poly);
    *minimal = poly;
    return DIPOL_OK;
}

dipol_status dpl_powers_part(dipol_polys **basis, dpl_powers *powers, const dipol_poly *cofactor,
                             dipol_context *context) {
    *basis = NULL;
    DPL_OWNED(dpl_element) value = NULL;
    DPL_TRY(dpl_powers_evaluate(&value, powers, cofactor, context));
    return dpl_annihilator(basis, powers->quotient, value, powers->quotient->ring, context);
}

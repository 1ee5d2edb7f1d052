#include "staircase.h"

enum { MAXIMUM_COUNT = 1 << 24 };

bool dpl_staircase_is_finite(const dipol_polys *basis) {
    size_t variables = basis->ring->variables, bounded = 0;
    DPL_SCRATCH bool *has_power = DPL_NEW(bool, variables);
    for (size_t i = 0; i < basis->count; i++) {
        const uint32_t *lead = basis->items[i]->exponents;
        if (!basis->items[i]->length)
            continue;
        uint64_t degree = dpl_exponents_degree(lead, variables);
        for (size_t v = 0; v < variables; v++)
            if (lead[v] == degree && !has_power[v]) {
                has_power[v] = true;
                bounded++;
            }
    }
    return bounded == variables;
}

static void add_if_standard(dpl_staircase *staircase, dpl_monomial m, const dpl_monomial *leads,
                            size_t lead_count) {
    for (size_t i = 0; i < lead_count; i++)
        if (dpl_monomial_divides(staircase->table, leads[i], m))
            return;
    DPL_RESERVE(staircase->monomials, staircase->capacity, staircase->count + 1);
    staircase->monomials[staircase->count++] = m;
}

static void sort_and_index(dpl_staircase *staircase) {
    dpl_monomials_sort_increasing(staircase->monomials, staircase->count, staircase->table);
    staircase->position_count = staircase->table->count;
    staircase->positions = DPL_NEW(uint32_t, staircase->position_count);
    memset(staircase->positions, 0xff, staircase->position_count * sizeof(uint32_t));
    for (size_t i = 0; i < staircase->count; i++)
        staircase->positions[staircase->monomials[i]] = (uint32_t)i;
}

dipol_status dpl_staircase_new(dpl_staircase **staircase, const dipol_polys *basis,
                               dipol_context *context) {
    *staircase = NULL;
    if (!dpl_staircase_is_finite(basis))
        return dpl_fail(context, DIPOL_ERROR_INFINITE, "the ideal has infinitely many zeros");
    DPL_OWNED(dpl_staircase) result = DPL_NEW(dpl_staircase, 1);
    dpl_monomials *table = result->table = dpl_monomials_new(basis->ring);
    DPL_SCRATCH dpl_monomial *leads = DPL_NEW(dpl_monomial, basis->count);
    size_t lead_count = 0;
    for (size_t i = 0; i < basis->count; i++)
        if (basis->items[i]->length)
            leads[lead_count++] = dpl_monomial_intern(table, basis->items[i]->exponents);
    add_if_standard(result, DPL_MONOMIAL_ONE, leads, lead_count);
    /* After each variable the list holds all standard monomials in the variables so far. */
    for (size_t v = 0; v < basis->ring->variables; v++) {
        dpl_monomial variable = dpl_monomial_variable(table, v);
        for (size_t i = 0; i < result->count; i++) {
            DPL_TRY(dpl_monomials_poll(table, context));
            if (result->count > MAXIMUM_COUNT)
                return dpl_fail(context, DIPOL_ERROR_LIMIT,
                                "the ideal has more than %d zeros, counted with multiplicity",
                                MAXIMUM_COUNT);
            add_if_standard(result, dpl_monomial_product(table, result->monomials[i], variable),
                            leads, lead_count);
        }
    }
    sort_and_index(result);
    *staircase = DPL_TAKE(result);
    return DIPOL_OK;
}

void dpl_staircase_free(dpl_staircase *staircase) {
    if (!staircase)
        return;
    dpl_monomials_free(staircase->table);
    dpl_free(staircase->monomials);
    dpl_free(staircase->positions);
    dpl_free(staircase);
}

void dpl_staircase_coordinates(dpl_coeff *vector, dpl_staircase *staircase,
                               const dipol_poly *poly) {
    const dipol_domain *domain = poly->ring->domain;
    for (size_t i = 0; i < staircase->count; i++)
        dpl_coeff_clear(&vector[i], domain);
    for (size_t i = 0; i < poly->length; i++) {
        dpl_monomial m = dpl_monomial_intern(staircase->table, dpl_poly_monomial(poly, i));
        dpl_coeff_set(&vector[dpl_staircase_position(staircase, m)], &poly->coeffs[i], domain);
    }
}

/* Exact division, gcds and factoring. FLINT does them on the primitive parts, with the parameters
 * as further variables; by Gauss's lemma that gives the results over the field of fractions. */
#include "poly.h"

typedef struct {
    const dipol_ring *ring;
    dpl_mpoly_ring flat;
    fmpz_mpoly_t a, b, result;
    ulong *exponents;
} flat_call;
typedef flat_call flat_call_t[1];

static void flatten(fmpz_mpoly_t out, const dipol_poly *poly, flat_call *call) {
    const dipol_domain *domain = poly->ring->domain;
    size_t variables = poly->ring->variables;
    DPL_OWNED(dipol_poly) primitive = dipol_poly_new(poly->ring);
    dipol_poly_primitive(primitive, poly);
    for (size_t i = 0; i < primitive->length; i++) {
        const dpl_coeff *coeff = &primitive->coeffs[i];
        for (size_t v = 0; v < variables; v++)
            call->exponents[v] = dpl_poly_monomial(primitive, i)[v];
        if (!dpl_domain_symbol_count(domain)) {
            fmpz_mpoly_push_term_fmpz_ui(out, &coeff->num, call->exponents, call->flat.flint);
            continue;
        }
        DPL_MPOLY(top, &domain->functions);
        dpl_coeff_get_mpoly(top, coeff, domain);
        for (slong k = 0; k < top->length; k++) {
            fmpz_mpoly_get_term_exp_ui(call->exponents + variables, top, k,
                                       domain->functions.flint);
            fmpz_mpoly_push_term_fmpz_ui(out, top->coeffs + k, call->exponents, call->flat.flint);
        }
    }
    fmpz_mpoly_sort_terms(out, call->flat.flint);
}

/* The primitive part. */
static dipol_poly *unflatten(const fmpz_mpoly_t flat, flat_call *call) {
    const dipol_domain *domain = call->ring->domain;
    size_t variables = call->ring->variables;
    dipol_poly *poly = dipol_poly_new(call->ring);
    for (slong k = 0; k < flat->length; k++) {
        fmpz_mpoly_get_term_exp_ui(call->exponents, flat, k, call->flat.flint);
        dpl_coeff *coeff = dpl_poly_push(poly, NULL);
        for (size_t v = 0; v < variables; v++)
            dpl_poly_monomial(poly, (size_t)k)[v] = (uint32_t)call->exponents[v];
        dpl_coeff_set_term(coeff, flat->coeffs + k, call->exponents + variables, domain);
    }
    dpl_poly_normalise(poly);
    dipol_poly_primitive(poly, poly);
    return poly;
}

/* `b` may be NULL. FLINT needs at least one variable. */
static void flat_call_init(flat_call *call, const dipol_poly *a, const dipol_poly *b) {
    const dipol_domain *domain = a->ring->domain;
    size_t symbols = a->ring->variables + domain->parameter_count;
    call->ring = a->ring;
    call->exponents = DPL_NEW(ulong, symbols + 1);
    if (domain->extension)
        dpl_mpoly_ring_init_extended(&call->flat, symbols, domain->characteristic,
                                     domain->extension->minimal);
    else
        dpl_mpoly_ring_init(&call->flat, DPL_MAX(symbols, 1), domain->characteristic);
    fmpz_mpoly_init(call->a, call->flat.flint);
    fmpz_mpoly_init(call->b, call->flat.flint);
    fmpz_mpoly_init(call->result, call->flat.flint);
    flatten(call->a, a, call);
    if (b)
        flatten(call->b, b, call);
}

static void flat_call_clear(flat_call *call) {
    fmpz_mpoly_clear(call->a, call->flat.flint);
    fmpz_mpoly_clear(call->b, call->flat.flint);
    fmpz_mpoly_clear(call->result, call->flat.flint);
    dpl_mpoly_ring_clear(&call->flat);
    dpl_free(call->exponents);
}
DPL_DEFINE_LOCAL(flat_call)

dipol_status dipol_poly_divexact(dipol_poly *quotient, const dipol_poly *a, const dipol_poly *b,
                                 dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, context));
    if (!b->length)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "division by zero");
    const dipol_domain *domain = a->ring->domain;
    DPL_LOCAL_WITH(flat_call, call, a, b);
    bool exact = dpl_mpoly_divides(call->result, call->a, call->b, &call->flat);
    DPL_OWNED(dipol_poly) result = unflatten(call->result, call);
    if (exact && result->length) {
        DPL_COEFF(scale, domain);
        dpl_coeff_mul(scale, b->coeffs, result->coeffs, domain);
        dpl_coeff_div(scale, a->coeffs, scale, domain);
        exact = domain->is_field || !dpl_coeff_has_denominator(scale);
        dpl_poly_scale(result, scale);
    }
    if (!exact)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the division leaves a remainder");
    dpl_poly_swap(quotient, result);
    return DIPOL_OK;
}

dipol_status dipol_poly_gcd(dipol_poly *gcd, const dipol_poly *a, const dipol_poly *b,
                            dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, context));
    DPL_LOCAL_WITH(flat_call, call, a, b);
    dpl_mpoly_gcd(call->result, call->a, call->b, &call->flat);
    DPL_OWNED(dipol_poly) result = unflatten(call->result, call);
    dpl_poly_swap(gcd, result);
    return DIPOL_OK;
}

typedef struct {
    dipol_poly *base;
    uint32_t exponent;
} power;

static int compare_powers(const void *a, const void *b, DPL_UNUSED const void *data) {
    const dipol_poly *first = ((const power *)a)->base, *second = ((const power *)b)->base;
    long excess = dipol_poly_degree(first) - dipol_poly_degree(second);
    if (excess)
        return excess < 0 ? -1 : 1;
    return dpl_poly_compare(first, second);
}

static dipol_factors *collect_factors(const fmpz_mpoly_factor_t found, flat_call *call) {
    size_t count = (size_t)found->num;
    DPL_SCRATCH power *powers = DPL_NEW(power, count);
    for (size_t i = 0; i < count; i++)
        powers[i] =
            (power){unflatten(found->poly + i, call), (uint32_t)fmpz_get_ui(found->exp + i)};
    dpl_sort(powers, count, sizeof *powers, compare_powers, NULL);
    dipol_factors *factors = DPL_NEW(dipol_factors, 1);
    *factors = (dipol_factors){dipol_polys_new(call->ring), DPL_NEW(uint32_t, count)};
    for (size_t i = 0; i < count; i++) {
        factors->exponents[i] = powers[i].exponent;
        dpl_polys_push(factors->bases, powers[i].base);
    }
    return factors;
}

static dipol_status factor(dipol_factors **factors, const dipol_poly *poly, bool irreducible,
                           dipol_context *context) {
    *factors = NULL;
    if (!poly->length)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the polynomial 0 has no factorisation");
    DPL_TRY(dpl_poll(context));
    DPL_LOCAL_WITH(flat_call, call, poly, NULL);
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, call->flat.flint);
    if (dpl_mpoly_factor(found, call->a, irreducible, &call->flat))
        *factors = collect_factors(found, call);
    fmpz_mpoly_factor_clear(found, call->flat.flint);
    return *factors ? DIPOL_OK
                    : dpl_fail(context, DIPOL_ERROR_LIMIT, "the polynomial is too large to factor");
}

dipol_status dipol_poly_factor(dipol_factors **factors, const dipol_poly *poly,
                               dipol_context *context) {
    return factor(factors, poly, true, context);
}

dipol_status dipol_poly_factor_squarefree(dipol_factors **factors, const dipol_poly *poly,
                                          dipol_context *context) {
    return factor(factors, poly, false, context);
}

void dipol_factors_free(dipol_factors *factors) {
    if (!factors)
        return;
    dipol_polys_free(factors->bases);
    dpl_free(factors->exponents);
    dpl_free(factors);
}

const dipol_polys *dipol_factors_bases(const dipol_factors *factors) {
    return factors->bases;
}

uint32_t dipol_factors_exponent(const dipol_factors *factors, size_t index) {
    return index < factors->bases->count ? factors->exponents[index] : 0;
}

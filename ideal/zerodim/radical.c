/* The radical in dimension zero. An ideal that holds a square-free polynomial in each variable is
 * radical (Seidenberg 1974), provided that at most one of them is inseparable. */
#include "zerodim/splitting.h"

static dipol_status squarefree_part(dipol_poly **part, const dipol_poly *poly,
                                    dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor_squarefree(&factors, poly, context));
    *part = dpl_poly_new_si(poly->ring, 1);
    for (size_t i = 0; i < factors->bases->count; i++)
        DPL_TRY(dipol_poly_mul(*part, *part, factors->bases->items[i], context));
    return DIPOL_OK;
}

static dipol_status count_if_inseparable(size_t *count, const dipol_poly *squarefree,
                                         size_t variable, dipol_context *context) {
    const dipol_domain *domain = squarefree->ring->domain;
    if (fmpz_is_zero(domain->characteristic) || !domain->parameter_count)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) common = dipol_poly_new(squarefree->ring);
    DPL_TRY(dipol_poly_derivative(common, squarefree, variable, context));
    DPL_TRY(dipol_poly_gcd(common, common, squarefree, context));
    *count += !dpl_poly_is_constant(common);
    return DIPOL_OK;
}

/* Replaces the quotient by one in which the variable has a square-free minimal polynomial. */
static dipol_status treat_variable(dipol_poly **squarefree, dipol_quotient **quotient,
                                   size_t variable, dpl_session *session) {
    DPL_OWNED(dipol_poly) element = dpl_poly_new_variable((*quotient)->ring, variable);
    DPL_OWNED(dipol_poly) minimal = NULL;
    DPL_OWNED(dpl_powers) powers = NULL;
    DPL_TRY(dpl_powers_new(&powers, *quotient, element, session->context));
    DPL_TRY(dpl_minimal_polynomial(&minimal, powers, element, variable, session));
    DPL_TRY(squarefree_part(squarefree, minimal, session->context));
    if (dipol_poly_degree(*squarefree) == dipol_poly_degree(minimal))
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) larger = NULL;
    DPL_TRY(dpl_adjoin(&larger, powers, *squarefree, session));
    dpl_powers_free(DPL_TAKE(powers));
    dipol_quotient_free(*quotient);
    return dipol_quotient_new(quotient, larger, session->context);
}

dipol_status dpl_zerodim_radical(dipol_polys **radical, const dipol_polys *basis,
                                 dpl_session *session) {
    *radical = NULL;
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, session->context));
    size_t inseparable = 0;
    bool cyclic = quotient->degree <= 1;
    for (size_t v = basis->ring->variables; !cyclic && v--;) {
        if (dpl_quotient_eliminates(quotient, v))
            continue;
        DPL_OWNED(dipol_poly) squarefree = NULL;
        DPL_TRY(treat_variable(&squarefree, &quotient, v, session));
        DPL_TRY(count_if_inseparable(&inseparable, squarefree, v, session->context));
        cyclic = (size_t)dipol_poly_degree(squarefree) == quotient->degree;
    }
    if (!cyclic && inseparable > 1)
        return dpl_fail(session->context, DIPOL_ERROR_UNSUPPORTED,
                        "the radical needs a separable polynomial in all variables but one");
    *radical = dipol_polys_copy(quotient->basis);
    return DIPOL_OK;
}

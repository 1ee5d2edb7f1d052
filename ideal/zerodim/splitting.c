#include "zerodim/splitting.h"

#include "modular/images.h"
#include "zerodim/traces.h"

/* Over K(a, ...), elimination swells too much beyond this many vectors. */
enum { PARAMETRIC_RANK = 4 };

/* A question about an element over Q, to be answered modulo a prime: its minimal polynomial if
 * there is no cofactor, and otherwise the annihilator of cofactor(element). */
typedef struct {
    const dipol_polys *basis;
    const dipol_poly *element, *cofactor;
    size_t variable;
} question;

static dipol_status answer_modulo(dipol_polys **images, const dipol_ring *ring, const void *data,
                                  dipol_context *context) {
    const question *asked = data;
    DPL_OWNED(dipol_polys) basis = dpl_polys_image(asked->basis, ring);
    DPL_OWNED(dipol_poly) element = dipol_poly_new(ring);
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(ring);
    /* A conversion fails only if the prime divides a denominator. */
    if (!basis || dipol_poly_convert(element, asked->element, ring, context) != DIPOL_OK)
        return DIPOL_OK;
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, context));
    DPL_OWNED(dpl_powers) powers = NULL;
    DPL_TRY(dpl_powers_new(&powers, quotient, element, context));
    if (asked->cofactor) {
        DPL_TRY(dipol_poly_convert(poly, asked->cofactor, ring, context));
        return dpl_powers_part(images, powers, poly, context);
    }
    dipol_poly *minimal;
    DPL_TRY(dpl_powers_minimal(&minimal, powers, asked->variable, SIZE_MAX, context));
    *images = dipol_polys_new(ring);
    dpl_polys_push(*images, minimal);
    return DIPOL_OK;
}

static dipol_status lift_answer(dipol_polys **answer, const question *asked,
                                dipol_context *context) {
    return dpl_lift_images(answer, asked->basis->ring, answer_modulo, asked,
                           dpl_polys_hash(0, asked->basis), context);
}

const dipol_poly *dpl_find_univariate(const dipol_polys *basis, size_t variable) {
    for (size_t i = 0; i < basis->count; i++) {
        const dipol_poly *poly = basis->items[i];
        size_t term = 0;
        while (term < poly->length &&
               dpl_exponents_degree(dpl_poly_monomial(poly, term), basis->ring->variables) ==
                   dpl_poly_monomial(poly, term)[variable])
            term++;
        if (term == poly->length)
            return poly;
    }
    return NULL;
}

static dipol_status minimal_exactly(dipol_poly **minimal, dpl_powers *powers, size_t variable,
                                    const dpl_session *session) {
    const dipol_domain *domain = powers->quotient->ring->domain;
    bool by_traces = domain->parameter_count &&
                     session->options.algorithm != DIPOL_GROEBNER_BUCHBERGER &&
                     (fmpz_is_zero(domain->characteristic) ||
                      fmpz_cmp_ui(domain->characteristic, powers->quotient->degree) > 0);
    DPL_TRY(dpl_powers_minimal(minimal, powers, variable, by_traces ? PARAMETRIC_RANK : SIZE_MAX,
                               session->context));
    return *minimal ? DIPOL_OK : dpl_minimal_by_traces(minimal, powers, variable, session->context);
}

dipol_status dpl_minimal_polynomial(dipol_poly **minimal, dpl_powers *powers,
                                    const dipol_poly *element, size_t variable,
                                    dpl_session *session) {
    *minimal = NULL;
    const dipol_quotient *quotient = powers->quotient;
    bool own_variable = !powers->rows && powers->variable == variable;
    const dipol_poly *known = own_variable ? dpl_find_univariate(quotient->basis, variable) : NULL;
    if (known) {
        *minimal = dipol_poly_copy(known);
        return DIPOL_OK;
    }
    if (!dpl_session_lifts(session, quotient->ring, quotient->degree))
        return minimal_exactly(minimal, powers, variable, session);

    DPL_OWNED(dipol_polys) answer = NULL;
    DPL_TRY(lift_answer(&answer, &(question){quotient->basis, element, NULL, variable},
                        session->context));
    if (session->options.certify) {
        /* The degree modulo a prime is never too large, so a root makes the proof. */
        DPL_OWNED(dpl_element) value = NULL;
        DPL_TRY(dpl_powers_evaluate(&value, powers, answer->items[0], session->context));
        if (value->count)
            return minimal_exactly(minimal, powers, variable, session);
    } else {
        session->certainty = DIPOL_PROBABLE;
    }
    *minimal = dipol_poly_copy(answer->items[0]);
    return DIPOL_OK;
}

dipol_status dpl_append_minimal_polynomials(dipol_polys *univariate, const dipol_polys *basis,
                                            dpl_session *session) {
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, session->context));
    for (size_t v = 0; v < basis->ring->variables; v++) {
        DPL_OWNED(dipol_poly) element = dpl_poly_new_variable(basis->ring, v);
        DPL_OWNED(dpl_powers) powers = NULL;
        dipol_poly *minimal;
        DPL_TRY(dpl_powers_new(&powers, quotient, element, session->context));
        DPL_TRY(dpl_minimal_polynomial(&minimal, powers, element, v, session));
        dpl_polys_push(univariate, minimal);
    }
    return DIPOL_OK;
}

dipol_status dipol_quotient_minimal_polynomial(dipol_poly **minimal, dipol_quotient *quotient,
                                               const dipol_poly *element, size_t variable,
                                               dipol_context *context) {
    *minimal = NULL;
    DPL_TRY(dpl_check_same_ring(element->ring, quotient->ring, context));
    DPL_TRY(dpl_check_variable(quotient->ring, variable, context));
    if (!quotient->degree) {
        *minimal = dpl_poly_new_si(quotient->ring, 1);
        return DIPOL_OK;
    }
    DPL_OWNED(dpl_powers) powers = NULL;
    DPL_TRY(dpl_powers_new(&powers, quotient, element, context));
    dpl_session session = dpl_session_start(&(dipol_groebner_options){.certify = true}, context);
    return dpl_minimal_polynomial(minimal, powers, element, variable, &session);
}

dipol_status dpl_splitting_new(dpl_splitting **splitting, dipol_quotient *quotient,
                               const dipol_poly *element, size_t variable, dpl_session *session) {
    *splitting = NULL;
    DPL_OWNED(dpl_splitting) result = DPL_NEW(dpl_splitting, 1);
    result->element = dipol_poly_copy(element);
    DPL_TRY(dpl_powers_new(&result->powers, quotient, element, session->context));
    DPL_TRY(dpl_minimal_polynomial(&result->minimal, result->powers, element, variable, session));
    DPL_TRY(dipol_poly_factor(&result->factors, result->minimal, session->context));
    *splitting = DPL_TAKE(result);
    return DIPOL_OK;
}

dipol_status dpl_splitting_by_variable(dpl_splitting **splitting, dipol_quotient *quotient,
                                       size_t variable, dpl_session *session) {
    DPL_OWNED(dipol_poly) element = dpl_poly_new_variable(quotient->ring, variable);
    return dpl_splitting_new(splitting, quotient, element, variable, session);
}

void dpl_splitting_free(dpl_splitting *splitting) {
    if (!splitting)
        return;
    dpl_powers_free(splitting->powers);
    dipol_factors_free(splitting->factors);
    dipol_poly_free(splitting->minimal);
    dipol_poly_free(splitting->element);
    dpl_free(splitting);
}

bool dpl_splitting_is_trivial(const dpl_splitting *splitting) {
    return splitting->factors->bases->count == 1 && splitting->factors->exponents[0] == 1;
}

size_t dpl_splitting_factor_degree(const dpl_splitting *splitting, size_t index) {
    return (size_t)dipol_poly_degree(splitting->factors->bases->items[index]);
}

dipol_status dpl_adjoin(dipol_polys **basis, dpl_powers *powers, const dipol_poly *poly,
                        dpl_session *session) {
    *basis = NULL;
    DPL_OWNED(dpl_element) value = NULL;
    DPL_TRY(dpl_powers_evaluate(&value, powers, poly, session->context));
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(powers->quotient->basis);
    dpl_polys_push(generators, dpl_quotient_numerator(powers->quotient, value));
    return dpl_session_basis(basis, generators, session);
}

dipol_status dpl_splitting_part(dipol_polys **basis, dpl_splitting *splitting, size_t index,
                                dpl_session *session) {
    *basis = NULL;
    const dipol_quotient *quotient = splitting->powers->quotient;
    const dipol_factors *factors = splitting->factors;
    if (factors->bases->count == 1) {
        *basis = dipol_polys_copy(quotient->basis);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_poly) power = dipol_poly_new(quotient->ring);
    DPL_OWNED(dipol_poly) cofactor = dipol_poly_new(quotient->ring);
    DPL_TRY(dipol_poly_pow(power, factors->bases->items[index], factors->exponents[index],
                           session->context));
    bool lifts = dpl_session_lifts(session, quotient->ring, quotient->degree);
    bool swells =
        quotient->ring->domain->parameter_count && dipol_poly_degree(power) > PARAMETRIC_RANK;
    if (swells || (lifts && session->options.certify))
        return dpl_adjoin(basis, splitting->powers, power, session);
    DPL_TRY(dipol_poly_divexact(cofactor, splitting->minimal, power, session->context));
    if (!lifts)
        return dpl_powers_part(basis, splitting->powers, cofactor, session->context);
    session->certainty = DIPOL_PROBABLE;
    return lift_answer(basis, &(question){quotient->basis, splitting->element, cofactor, 0},
                       session->context);
}

dipol_status dpl_splitting_branch(dipol_polys **basis, dpl_splitting *splitting, size_t index,
                                  dpl_session *session) {
    *basis = NULL;
    const dipol_poly *factor = splitting->factors->bases->items[index];
    bool historical = session->options.algorithm == DIPOL_GROEBNER_BUCHBERGER;
    if (splitting->factors->bases->count == 1 || historical)
        return dpl_adjoin(basis, splitting->powers, factor, session);
    if (splitting->factors->exponents[index] == 1)
        return dpl_splitting_part(basis, splitting, index, session);
    DPL_OWNED(dipol_polys) part = NULL;
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_OWNED(dpl_powers) powers = NULL;
    DPL_TRY(dpl_splitting_part(&part, splitting, index, session));
    DPL_TRY(dipol_quotient_new(&quotient, part, session->context));
    DPL_TRY(dpl_powers_new(&powers, quotient, splitting->element, session->context));
    return dpl_adjoin(basis, powers, factor, session);
}

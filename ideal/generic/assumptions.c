/* When a basis over K(a) stays a basis at values of the parameters.
 *
 * Let G be a basis of the ideal in K[x, a] for an order that compares the x first. If each minimal
 * leading monomial in x belongs to an element of G whose leading coefficient does not vanish, then
 * G specialises to a basis (Kalkbrener 1997; Kapur, Sun, Wang 2010). Any one element will do for a
 * monomial, so the one that needs the least is taken. */
#include "generic/assumptions.h"

#include "ideal.h"
#include "operations/operations.h"
#include "parametric/parametric.h"
#include "staircase.h"
#include "work.h"

static int compare_by_degree(const void *first, const void *second, DPL_UNUSED const void *data) {
    const dipol_poly *a = *(dipol_poly *const *)first, *b = *(dipol_poly *const *)second;
    long excess = dipol_poly_degree(a) - dipol_poly_degree(b);
    if (excess)
        return excess < 0 ? -1 : 1;
    return dpl_poly_compare(b, a);
}

dipol_status dpl_assume(dipol_polys *assumed, const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dipol_poly) converted = dipol_poly_new(assumed->ring);
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_convert(converted, poly, assumed->ring, context));
    if (dpl_poly_is_constant(converted))
        return DIPOL_OK;
    DPL_TRY(dipol_poly_factor(&factors, converted, context));
    for (size_t i = 0; i < factors->bases->count; i++) {
        size_t k = 0;
        while (k < assumed->count && !dipol_poly_equal(assumed->items[k], factors->bases->items[i]))
            k++;
        if (k == assumed->count)
            dpl_polys_push(assumed, dipol_poly_copy(factors->bases->items[i]));
    }
    dpl_sort(assumed->items, assumed->count, sizeof *assumed->items, compare_by_degree, NULL);
    return DIPOL_OK;
}

dipol_status dpl_assume_leading(dipol_polys *assumed, const dipol_polys *basis,
                                dipol_context *context) {
    for (size_t i = 0; i < basis->count; i++) {
        DPL_OWNED(dipol_poly) leading = dpl_poly_new_constant(basis->ring, basis->items[i]->coeffs);
        DPL_TRY(dpl_assume(assumed, leading, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_assumptions_new(dipol_polys **assumed, const dipol_ring *ring,
                                 dipol_context *context) {
    *assumed = NULL;
    const dipol_domain *domain = ring->domain;
    DPL_OWNED(dipol_domain) field = dpl_domain_constants(domain);
    DPL_OWNED(dipol_ring) parameters = NULL;
    DPL_TRY(dipol_ring_new(&parameters, field, (const char *const *)domain->parameters,
                           domain->parameter_count, DIPOL_GREVLEX, context));
    *assumed = dipol_polys_new(parameters);
    return DIPOL_OK;
}

dipol_status dpl_assume_defined(dipol_polys *assumed, const dipol_polys *generators,
                                dipol_context *context) {
    const dipol_domain *domain = generators->ring->domain;
    DPL_COEFF(common, domain);
    for (size_t i = 0; i < generators->count; i++) {
        const dipol_poly *poly = generators->items[i];
        dpl_common_denominator(common, poly->coeffs, poly->length, domain);
        DPL_OWNED(dipol_poly) denominator = dpl_poly_new_constant(generators->ring, common);
        DPL_TRY(dpl_assume(assumed, denominator, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_assume_unit(dipol_polys *assumed, const dipol_poly *constant,
                             dipol_context *context) {
    DPL_COEFF(bottom, constant->ring->domain);
    dpl_coeff_denominator(bottom, constant->coeffs, constant->ring->domain);
    DPL_OWNED(dipol_poly) numerator = dipol_poly_copy(constant);
    DPL_OWNED(dipol_poly) denominator = dpl_poly_new_constant(constant->ring, bottom);
    dpl_poly_scale(numerator, bottom);
    DPL_TRY(dpl_assume(assumed, numerator, context));
    return dpl_assume(assumed, denominator, context);
}

/* The leading coefficients of the flat elements that begin with `lead`, a monomial in the x. */
static dipol_polys *leading_coefficients(const dipol_ring *parameters, const dipol_polys *flat,
                                         const uint32_t *lead) {
    size_t variables = flat->ring->variables - parameters->variables;
    dipol_polys *list = dipol_polys_new(parameters);
    for (size_t i = 0; i < flat->count; i++) {
        const dipol_poly *poly = flat->items[i];
        DPL_OWNED(dipol_poly) coefficient = dipol_poly_new(parameters);
        for (size_t term = 0; term < poly->length; term++) {
            const uint32_t *exponents = dpl_poly_monomial(poly, term);
            if (memcmp(exponents, lead, variables * sizeof *lead) != 0)
                break;
            dpl_coeff_set(dpl_poly_push(coefficient, exponents + variables), &poly->coeffs[term],
                          parameters->domain);
        }
        if (coefficient->length)
            dpl_polys_push(list, DPL_TAKE(coefficient));
    }
    return list;
}

/* Whether an assumed polynomial vanishes wherever all the choices do (Rabinowitsch). */
static dipol_status already_excluded(bool *excluded, const dipol_polys *assumed,
                                     const dipol_polys *choices, dpl_session *session) {
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_with_inverse(&system, choices, assumed, session->context));
    DPL_TRY(dpl_session_basis(&basis, system, session));
    *excluded = dpl_polys_has_unit(basis);
    return DIPOL_OK;
}

size_t dpl_assumptions_size(const dipol_polys *list) {
    size_t size = 0;
    for (size_t i = 0; i < list->count; i++)
        size += (size_t)dipol_poly_degree(list->items[i]) * list->items[i]->length;
    return size;
}

static dipol_status assume_one_of(dipol_polys *assumed, const dipol_polys *choices,
                                  dpl_session *session) {
    size_t best = 0, best_size = SIZE_MAX;
    for (size_t i = 0; i < choices->count; i++) {
        DPL_OWNED(dipol_polys) trial = dipol_polys_copy(assumed);
        DPL_TRY(dpl_assume(trial, choices->items[i], session->context));
        if (trial->count == assumed->count)
            return DIPOL_OK;
        if (dpl_assumptions_size(trial) < best_size) {
            best = i;
            best_size = dpl_assumptions_size(trial);
        }
    }
    bool excluded = false;
    if (choices->count > 1 && assumed->count)
        DPL_TRY(already_excluded(&excluded, assumed, choices, session));
    return excluded ? DIPOL_OK : dpl_assume(assumed, choices->items[best], session->context);
}

dipol_status dpl_assume_stable(dipol_polys *assumed, const dipol_polys *generators,
                               const dipol_polys *basis, const dipol_polys *flat,
                               dpl_session *session) {
    DPL_TRY(dpl_assume_defined(assumed, generators, session->context));
    DPL_TRY(dpl_assume_leading(assumed, basis, session->context));
    /* Monomials that leave no choice come first, since they may settle the others. */
    for (int forced = 1; forced >= 0; forced--)
        for (size_t i = 0; i < basis->count; i++) {
            DPL_OWNED(dipol_polys) choices =
                leading_coefficients(assumed->ring, flat, basis->items[i]->exponents);
            if ((choices->count == 1) == forced)
                DPL_TRY(assume_one_of(assumed, choices, session));
        }
    return DIPOL_OK;
}

dipol_status dpl_with_inverse(dipol_polys **system, const dipol_polys *equations,
                              const dipol_polys *factors, dipol_context *context) {
    *system = NULL;
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_extended(equations->ring, "z", true, DIPOL_GREVLEX);
    DPL_OWNED(dipol_poly) product = dpl_poly_new_variable(ring, 0);
    DPL_OWNED(dipol_poly) factor = dipol_poly_new(ring);
    for (size_t i = 0; i < factors->count; i++) {
        DPL_TRY(dipol_poly_convert(factor, factors->items[i], ring, context));
        DPL_TRY(dipol_poly_mul(product, product, factor, context));
    }
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    dpl_poly_sub(product, product, one);
    DPL_TRY(dipol_polys_convert(system, equations, ring, context));
    dpl_polys_push(*system, DPL_TAKE(product));
    return DIPOL_OK;
}

dipol_status dpl_assume_stable_in(dipol_polys *assumed, const dipol_polys *generators,
                                  const dipol_ring *ring, dpl_session *session) {
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_TRY(dpl_generic_bases(&basis, &flat, reordered, session));
    return dpl_assume_stable(assumed, reordered, basis, flat, session);
}

/* With finitely many zeros, a basis in any order specialises where its leading terms stay and the
 * grevlex basis specialises, since both leave as many standard monomials. If grevlex asks for
 * nothing more, that settles the conditions without the costly flat basis in the other order. */
static dipol_status settle_by_grevlex(bool *settled, dipol_polys *assumed,
                                      const dipol_polys *generators, dpl_session *session) {
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_session_basis(&basis, generators, session));
    if (!dpl_staircase_is_finite(basis))
        return DIPOL_OK;
    DPL_TRY(dpl_assume_defined(assumed, generators, session->context));
    DPL_TRY(dpl_assume_leading(assumed, basis, session->context));
    DPL_OWNED(dipol_polys) extended = dipol_polys_copy(assumed);
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_TRY(dpl_assume_stable_in(extended, generators, grevlex, session));
    *settled = extended->count == assumed->count;
    return DIPOL_OK;
}

static dipol_status assume_for_basis(dipol_polys *assumed, const dipol_polys *generators,
                                     dpl_session *session) {
    bool settled = false;
    if (!dpl_ring_is_graded(generators->ring))
        DPL_TRY(settle_by_grevlex(&settled, assumed, generators, session));
    return settled ? DIPOL_OK
                   : dpl_assume_stable_in(assumed, generators, generators->ring, session);
}

/* The saturation is a part of the basis that eliminates the inverse of the denominators. */
static dipol_status assume_for_saturation(dipol_polys *assumed, const dipol_polys *generators,
                                          const dipol_polys *denominators, dpl_session *session) {
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_assume_defined(assumed, denominators, session->context));
    DPL_TRY(dpl_with_inverse(&system, generators, denominators, session->context));
    DPL_TRY(dpl_ring_new_eliminating(&ring, generators->ring, 1, session->context));
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(system, ring);
    return assume_for_basis(assumed, reordered, session);
}

typedef struct {
    dipol_polys *assumed;
    const dipol_polys *generators, *denominators;
    dpl_session *session;
} ideal_job;

static dipol_status assume_for_ideal(void *data, DPL_UNUSED dipol_context *context) {
    const ideal_job *job = data;
    return job->denominators && job->denominators->count
               ? assume_for_saturation(job->assumed, job->generators, job->denominators,
                                       job->session)
               : assume_for_basis(job->assumed, job->generators, job->session);
}

dipol_status dpl_assume_ideal(dipol_polys *assumed, const dipol_polys *generators,
                              const dipol_polys *denominators, dpl_session *session) {
    ideal_job job = {assumed, generators, denominators, session};
    if (!session->work_for_conditions)
        return assume_for_ideal(&job, session->context);
    bool finished = false;
    if (!session->conditions_abandoned)
        DPL_TRY(dpl_try_within(&finished, session->work_for_conditions, assume_for_ideal, &job,
                               session->context));
    session->conditions_abandoned = !finished;
    return DIPOL_OK;
}

dipol_status dpl_assume_sum(dipol_polys *assumed, const dipol_polys *a, const dipol_polys *b,
                            dpl_session *session) {
    DPL_OWNED(dipol_polys) sum = dipol_polys_copy(a);
    dpl_polys_extend(sum, b);
    return dpl_assume_ideal(assumed, sum, NULL, session);
}

dipol_status dpl_assume_no_zero_divisors(dipol_polys *assumed, const dipol_polys *basis,
                                         const dipol_polys *polys, dpl_session *session) {
    DPL_TRY(dpl_assume_leading(assumed, basis, session->context));
    for (size_t i = 0; i < polys->count; i++) {
        const dipol_polys one = {polys->ring, 1, 0, polys->items + i};
        DPL_TRY(dpl_assume_sum(assumed, basis, &one, session));
    }
    return DIPOL_OK;
}

dipol_status dipol_generic_conditions(dipol_polys **conditions, dipol_certainty *certainty,
                                      const dipol_polys *generators,
                                      const dipol_polys *denominators,
                                      const dipol_groebner_options *options,
                                      dipol_context *context) {
    *conditions = NULL;
    const dipol_ring *ring = generators->ring;
    DPL_TRY(dpl_check_denominators(denominators, ring, context));
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) assumed = NULL;
    if (ring->domain->parameter_count) {
        DPL_TRY(dpl_assumptions_new(&assumed, ring, context));
        DPL_TRY(dpl_assume_ideal(assumed, generators, denominators, &session));
    }
    *conditions = assumed ? DPL_TAKE(assumed) : dipol_polys_new(ring);
    if (certainty)
        *certainty = session.certainty;
    return DIPOL_OK;
}

/* Infinitely many solutions: the dimension at once, then the components and the isolated points. */
#include "operations/operations.h"
#include "requirements.h"
#include "rewrite/rewriting.h"
#include "solve/routes.h"

/* Up to this degree a component leaves no doubt about the size of its solved form. */
enum { ALWAYS_SOLVED = 4 };

/* As one more denominator the separator leaves every route open, and no basis of the points is
 * lifted. */
static dipol_status add_points_off(const dipol_poly *separator, const dpl_problem *problem,
                                   dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) excluded = dipol_polys_copy(problem->denominators);
    dipol_poly *converted = dipol_poly_new(excluded->ring);
    dpl_polys_push(excluded, converted);
    DPL_TRY(dipol_poly_convert(converted, separator, excluded->ring, inquiry->context));
    dpl_problem narrowed = *problem;
    narrowed.denominators = excluded;
    return dpl_find_points(&inquiry->answer->solutions, problem->equations, &narrowed, inquiry);
}

static dipol_status add_isolated_points(const dipol_polys *generators, const dpl_problem *problem,
                                        dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_poly) separator = NULL;
    DPL_TRY(
        dpl_isolating_poly(&separator, generators->ring, answer->components, &inquiry->session));
    if (separator)
        return add_points_off(separator, problem, inquiry);
    DPL_OWNED(dipol_polys) ideal = NULL;
    dipol_certainty certainty;
    DPL_TRY(dipol_ideal_isolated_points(&ideal, &certainty, generators, answer->components,
                                        &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return dpl_find_points(&answer->solutions, ideal, problem, inquiry);
}

static dipol_status add_form(dpl_description *description, const dipol_polys *basis,
                             dpl_inquiry *inquiry) {
    DPL_TRY(dipol_triangular_new(&description->form, basis, &inquiry->session.options,
                                 inquiry->context));
    dpl_rests_on(inquiry, dipol_triangular_certainty(description->form));
    for (size_t v = 0; v < basis->ring->variables; v++)
        description->is_free[v] = !dipol_triangular_equation(description->form, v);
    return dpl_require_nonzero(dipol_triangular_conditions(description->form), inquiry);
}

static dipol_status describe_next(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    size_t index = answer->described++;
    const dipol_polys *basis = dipol_components_basis(answer->components, index);
    dpl_description *description = &answer->descriptions[index];
    description->is_free = DPL_NEW(bool, basis->ring->variables);
    DPL_LOCAL(mpz, degree);
    dipol_components_degree(degree, answer->components, index);
    bool small = mpz_cmp_ui(degree, ALWAYS_SOLVED) <= 0;
    if (!small)
        DPL_TRY(dipol_components_forecast(&small, answer->components, index, inquiry->context));
    if (small)
        return add_form(description, basis, inquiry);
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_TRY(dipol_basis_independent_sets(&sets, NULL, basis, 1, inquiry->context));
    for (size_t v = 0; v < basis->ring->variables; v++)
        description->is_free[v] = sets->items[0]->exponents[v];
    return DIPOL_OK;
}

static dipol_status add_components(const dipol_polys *generators, const dpl_problem *problem,
                                   dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_status status = dipol_ideal_primes(&answer->components, generators, NULL,
                                             &inquiry->session.options, inquiry->context);
    if (status == DIPOL_ERROR_UNSUPPORTED) {
        dpl_remark(inquiry, "the components are not given: %s",
                   dipol_context_message(inquiry->context));
        return DIPOL_OK;
    }
    DPL_TRY(status);
    dpl_rests_on(inquiry, dipol_components_certainty(answer->components));
    DPL_TRY(dpl_require_components(answer->components, inquiry));
    size_t count = dipol_components_count(answer->components);
    answer->descriptions = DPL_NEW(dpl_description, count);
    while (answer->described < count) {
        if (!dpl_domain_symbol_count(problem->ring->domain) &&
            !dipol_components_dimension(answer->components, answer->described))
            return add_isolated_points(generators, problem, inquiry);
        DPL_TRY(describe_next(inquiry));
    }
    return DIPOL_OK;
}

dipol_status dpl_solve_infinite(const dpl_problem *problem, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dpl_tell_early(inquiry);
    if (problem->where->polys->count)
        dpl_remark(inquiry, "--where selects among the isolated solutions only");
    answer->excluded = dipol_polys_copy(problem->denominators);
    answer->form_ring = dpl_ring_retain(problem->ring);
    DPL_OWNED(dipol_polys) generators = NULL;
    dipol_certainty certainty;
    DPL_TRY(dpl_exclude(&generators, problem->equations, problem->denominators, inquiry));
    DPL_TRY(dipol_ideal_dimension(&answer->dimension, answer->degree, &certainty, generators,
                                  &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    /* The conditions so far are those of the solutions off the denominators, whose closure may gain
     * points at special values. */
    DPL_TRY(dpl_require_saturated(generators, problem->denominators, inquiry));
    DPL_TRY(add_components(generators, problem, inquiry));
    return dpl_restore_components(generators, problem, inquiry);
}

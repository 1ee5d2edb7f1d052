/* The route of solve. */
#include "real/steps.h"
#include "requirements.h"
#include "solve/routes.h"
#include "solve/solutions.h"

/* Where order has no meaning, a `!=` among the equations excludes, as a denominator does. */
static dipol_status exclude_unequal(dpl_problem *problem, const char *why, dpl_inquiry *inquiry) {
    const dipol_polys *polys = problem->relations->polys;
    for (size_t i = 0; i < polys->count; i++) {
        if (problem->relations->relations[i] != DIPOL_NOT_EQUAL)
            return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                            "the system has an inequality other than !=, but %s", why);
        if (polys->items[i]->length)
            dpl_polys_push(problem->denominators, dipol_poly_copy(polys->items[i]));
        else
            dpl_polys_push(problem->equations, dpl_poly_new_si(problem->ring, 1));
    }
    dipol_conditions_free(problem->relations);
    problem->relations = dipol_conditions_new(problem->ring);
    return DIPOL_OK;
}

static dipol_status settle_relations(dpl_problem *problem, dpl_inquiry *inquiry) {
    const dipol_domain *domain = problem->ring->domain;
    if (domain->parameter_count && problem->where->polys->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--where needs a system without parameters");
    if (domain->extension && !dpl_domain_is_galois_field(domain) && problem->where->polys->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--where cannot be used over a number field, as %s stands for any root of "
                        "its modulus",
                        dipol_domain_generator_name(domain));
    if (domain->parameter_count)
        return exclude_unequal(problem,
                               "its solutions depend on parameters; 'cases --real' counts the real "
                               "ones that meet it",
                               inquiry);
    if (!dpl_domain_is_rational(domain))
        return exclude_unequal(problem, "its coefficients have no order", inquiry);
    if (inquiry->request->solve->all)
        return exclude_unequal(problem, "complex solutions have no order", inquiry);
    return DIPOL_OK;
}

static dipol_status solve_numbers(const dipol_polys *equations, const dpl_problem *problem,
                                  dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_solutions) points = NULL;
    DPL_TRY(dpl_find_points(&points, equations, problem, inquiry));
    long dimension = dipol_solutions_dimension(points);
    if (dimension <= 0) {
        dpl_answer_with_points(DPL_TAKE(points), inquiry);
        dpl_suspect_rounding(inquiry);
        return DIPOL_OK;
    }
    if (dpl_asks(inquiry, DIPOL_REQUEST_PARAMETRISATION))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INFINITE,
                        "--parametrisation needs finitely many solutions, but their dimension is "
                        "%ld",
                        dimension);
    inquiry->answer->dimension = dimension;
    if (problem->relations->polys->count || inquiry->answer->real_only) {
        /* Samples are right whatever the dimension. */
        inquiry->session.certainty = DIPOL_PROVED;
        return (inquiry->answer->real_only ? dpl_solve_real_set : dpl_answer_with_samples)(problem,
                                                                                           inquiry);
    }
    DPL_TRY(dpl_solve_infinite(problem, inquiry));
    return dpl_glimpse_real_points(problem, inquiry);
}

/* A triangular form from the separation of variables rests on conditions of its own. */
static dipol_status separate(dipol_polys **triangular, const dpl_problem *problem,
                             dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_exclude(&generators, problem->equations, problem->denominators, inquiry));
    DPL_TRY(dpl_separate(triangular, generators, inquiry));
    return dpl_require_stable(problem->equations, problem->denominators, (*triangular)->ring,
                              inquiry);
}

static dipol_status check_flags(const dipol_domain *domain, dpl_inquiry *inquiry) {
    bool in_field = dpl_asks(inquiry, DIPOL_REQUEST_IN_FIELD);
    if (in_field && !dpl_domain_is_galois_field(domain))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--in-field needs a finite field and no parameters");
    if (!dpl_asks(inquiry, DIPOL_REQUEST_PARAMETRISATION))
        return DIPOL_OK;
    if (domain->parameter_count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--parametrisation needs a system without parameters");
    if (in_field || domain->extension)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT, "--parametrisation cannot be used %s",
                        in_field ? "with --in-field" : "over an extension field");
    return DIPOL_OK;
}

static dipol_status solve(dpl_inquiry *inquiry) {
    inquiry->session.options.certify |= inquiry->request->solve->certify;
    if (dpl_asks(inquiry, DIPOL_REQUEST_LEAST_SQUARES))
        return dpl_solve_least_squares(inquiry);
    DPL_OWNED(dpl_problem) problem = NULL;
    DPL_OWNED(dipol_polys) triangular = NULL;
    DPL_TRY(dpl_problem_new(&problem, inquiry));
    DPL_TRY(settle_relations(problem, inquiry));
    DPL_TRY(dpl_settle_functions(problem, inquiry));
    DPL_TRY(check_flags(problem->ring->domain, inquiry));
    if (dpl_asks(inquiry, DIPOL_REQUEST_SEPARATE))
        DPL_TRY(separate(&triangular, problem, inquiry));
    const dipol_polys *equations = triangular ? triangular : problem->equations;
    const dipol_domain *domain = problem->ring->domain;
    if (dpl_domain_is_galois_field(domain) &&
        (domain->extension || dpl_asks(inquiry, DIPOL_REQUEST_IN_FIELD)))
        return dpl_solve_finite_field(equations, problem, inquiry);
    return (dpl_domain_symbol_count(domain) ? dpl_solve_generic : solve_numbers)(equations, problem,
                                                                                 inquiry);
}

dipol_status dipol_answer_solve(dipol_answer **answer, const dipol_system *system,
                                const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "solve", .run = solve, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

static dipol_status find_roots(dpl_inquiry *inquiry) {
    const dipol_polys *equations = inquiry->system->equations;
    size_t variables = inquiry->system->variable_count;
    dipol_context *context = inquiry->context;
    if (equations->ring->domain->parameter_count)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "roots takes no parameters; use solve");
    if (!equations->count)
        return dpl_fail(
            context, DIPOL_ERROR_INPUT,
            "roots takes an equation, but there is none; sample takes inequalities alone");
    if (equations->count != 1 || variables > 1)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "roots takes one polynomial in one variable, not %zu in %zu; use solve",
                        equations->count, variables);
    if (!variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the polynomial has no variable; name one with --variables");
    if (!equations->items[0]->length)
        return dpl_fail(context, DIPOL_ERROR_INFINITE,
                        "the polynomial is 0, so it has infinitely many roots");
    return solve(inquiry);
}

dipol_status dipol_answer_roots(dipol_answer **answer, const dipol_system *system,
                                const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "roots", .run = find_roots, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

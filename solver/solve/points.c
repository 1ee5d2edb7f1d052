/* Finitely many solutions, as points. */
#include "rewrite/rewriting.h"
#include "solve/routes.h"

static void add_filters(dipol_solve_options *options, const dipol_conditions *conditions) {
    for (size_t i = 0; i < conditions->polys->count; i++)
        dipol_solve_options_add_condition(options, conditions->polys->items[i],
                                          conditions->relations[i]);
}

/* The problem has taken over the conditions of the request's options. A rewritten one applies them
 * itself, once it has counted. */
static dipol_solve_options *options_for(const dpl_problem *problem, const dpl_inquiry *inquiry) {
    dipol_solve_options *options = dipol_solve_options_new();
    *options = *inquiry->request->solve;
    options->conditions = NULL;
    options->condition_count = options->condition_capacity = 0;
    options->groebner = inquiry->session.options;
    options->certify |= options->groebner.certify;
    if (dpl_asks(inquiry, DIPOL_REQUEST_PARAMETRISATION))
        options->route = DIPOL_ROUTE_ALGEBRAIC;
    for (size_t i = 0; i < problem->denominators->count; i++)
        dipol_solve_options_add_nonzero(options, problem->denominators->items[i]);
    const dpl_rewriting *rewriting = problem->rewriting;
    if (rewriting) {
        options->all = !rewriting->real_only && (options->all || rewriting->unit != SIZE_MAX);
        return options;
    }
    add_filters(options, problem->relations);
    add_filters(options, problem->where);
    return options;
}

dipol_status dpl_find_points(dipol_solutions **points, const dipol_polys *equations,
                             const dpl_problem *problem, dpl_inquiry *inquiry) {
    dipol_solve_options *options = options_for(problem, inquiry);
    dipol_status status = dipol_solve(points, equations, options, inquiry->context);
    dipol_solve_options_free(options);
    DPL_TRY(status);
    dpl_rests_on(inquiry, dipol_solutions_certainty(*points));
    if (!problem->rewriting || dipol_solutions_dimension(*points) > 0)
        return DIPOL_OK;
    return dpl_restore_solutions(points, equations, problem, inquiry);
}

void dpl_answer_with_points(dipol_solutions *points, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    answer->solutions = points;
    answer->dimension = dipol_solutions_dimension(points);
    answer->distinct = dipol_solutions_distinct(points);
    mpz_set_ui(answer->degree, dipol_solutions_degree(points));
}

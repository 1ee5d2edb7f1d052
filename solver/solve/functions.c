/* What roots, angles and constants change in the route of solve. */
#include "real/steps.h"
#include "rewrite/rewriting.h"
#include "solve/routes.h"

dipol_status dpl_settle_functions(dpl_problem *problem, dpl_inquiry *inquiry) {
    const dpl_rewriting *rewriting = problem->rewriting;
    if (!rewriting)
        return DIPOL_OK;
    const dpl_call *call = rewriting->real_call;
    if (dpl_asks(inquiry, DIPOL_REQUEST_PARAMETRISATION))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: --parametrisation needs polynomials alone, not %s; --show-system "
                        "gives a system of those",
                        inquiry->system->calls->place, inquiry->system->calls->text);
    if (problem->ring->domain->parameter_count)
        return DIPOL_OK;
    if (call && inquiry->request->solve->all)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: %s has its real meaning, so --complex cannot be used", call->place,
                        call->text);
    bool ordered = problem->relations->polys->count || problem->where->polys->count;
    inquiry->answer->real_only = call || (ordered && rewriting->unit != SIZE_MAX);
    return inquiry->answer->real_only ? dpl_make_real(problem, inquiry->context) : DIPOL_OK;
}

dipol_status dpl_solve_real_set(const dpl_problem *problem, dpl_inquiry *inquiry) {
    dipol_real_options options = dpl_requested_real_options(inquiry);
    DPL_OWNED(dipol_conditions) set = NULL;
    DPL_OWNED(dipol_solutions) points = NULL;
    bool finite;
    DPL_TRY(dpl_problem_real_set(&set, problem, inquiry));
    DPL_TRY(dipol_real_points(&points, &finite, set, &options, inquiry->context));
    if (!finite)
        return dpl_answer_with_samples(problem, inquiry);
    dpl_rests_on(inquiry, points->certainty);
    DPL_TRY(dpl_problem_restore(&points, problem, inquiry));
    points->degree = points->distinct = points->real_count = points->count;
    points->dimension = points->count ? 0 : -1;
    dpl_answer_with_points(DPL_TAKE(points), inquiry);
    return DIPOL_OK;
}

#include "problem.h"

#include "requirements.h"
#include "rewrite/rewriting.h"

void dpl_problem_free(dpl_problem *problem) {
    if (!problem)
        return;
    dipol_ring_free(problem->ring);
    dipol_polys_free(problem->equations);
    dipol_polys_free(problem->denominators);
    dipol_conditions_free(problem->relations);
    dipol_conditions_free(problem->where);
    dipol_poly_free(problem->objective.top);
    dipol_poly_free(problem->objective.bottom);
    dpl_rewriting_free(problem->rewriting);
    dpl_free(problem);
}

static dipol_status add_where(dipol_conditions *where, const char *text, dpl_inquiry *inquiry) {
    dipol_context *context = inquiry->context;
    DPL_OWNED(dipol_conditions) read = NULL;
    dipol_status status = dipol_conditions_parse(&read, where->polys->ring, text, context);
    if (status != DIPOL_OK) {
        DPL_SCRATCH char *cause = dpl_string_copy(dipol_context_message(context));
        return dpl_fail(context, status, "--where: %s", cause);
    }
    for (size_t i = 0; i < read->polys->count; i++)
        dpl_conditions_push(where, dipol_poly_copy(read->polys->items[i]), read->relations[i]);
    return dpl_require_nonzero(read->parameter_denominators, inquiry);
}

static dipol_status add_requested_conditions(dpl_problem *problem, dpl_inquiry *inquiry) {
    const dipol_request *request = inquiry->request;
    const dipol_ring *user = inquiry->answer->ring;
    DPL_OWNED(dipol_ring)
    ring = dpl_system_has_angles(inquiry->system)
               ? dpl_ring_new_extended(user, "pi", false, DIPOL_GREVLEX)
               : dpl_ring_retain(user);
    problem->where = dipol_conditions_new(ring);
    for (size_t i = 0; i < request->solve->condition_count; i++) {
        const dpl_condition *given = &request->solve->conditions[i];
        DPL_OWNED(dipol_poly) poly = dipol_poly_new(ring);
        DPL_TRY(dipol_poly_convert(poly, given->poly, given->excludes ? problem->ring : ring,
                                   inquiry->context));
        if (given->excludes)
            dpl_polys_push(problem->denominators, DPL_TAKE(poly));
        else
            DPL_TRY(dipol_conditions_add(problem->where, poly, given->relation, inquiry->context));
    }
    for (size_t i = 0; i < request->where.count; i++)
        DPL_TRY(add_where(problem->where, request->where.items[i], inquiry));
    return DIPOL_OK;
}

static dipol_status leave_calls_out(dipol_answer *answer, const dipol_system *system,
                                    dipol_context *context) {
    const dipol_ring *all = system->equations->ring;
    DPL_OWNED(dipol_ring) user = NULL;
    DPL_TRY(dipol_ring_new(&user, all->domain, (const char *const *)all->names,
                           system->variable_count, DIPOL_GREVLEX, context));
    dpl_answer_set_ring(answer, user);
    return DIPOL_OK;
}

dipol_status dpl_problem_new(dpl_problem **out, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    DPL_OWNED(dpl_problem) problem = DPL_NEW(dpl_problem, 1);
    *out = NULL;
    problem->ring = dpl_ring_retain(system->equations->ring);
    problem->equations = dipol_polys_copy(system->equations);
    problem->denominators = dipol_polys_copy(system->denominators);
    problem->relations = dipol_conditions_copy(system->relations);
    if (system->objective.top)
        problem->objective = (dpl_quotient){dipol_poly_copy(system->objective.top),
                                            dipol_poly_copy(system->objective.bottom)};
    if (system->call_count)
        DPL_TRY(leave_calls_out(inquiry->answer, system, inquiry->context));
    DPL_TRY(add_requested_conditions(problem, inquiry));
    if (system->call_count)
        DPL_TRY(dpl_rewrite(problem, inquiry));
    if (dpl_asks(inquiry, DIPOL_REQUEST_SHOW_SYSTEM) && !inquiry->answer->system_text)
        DPL_TRY(dpl_problem_text(&inquiry->answer->system_text, problem, inquiry->context));
    *out = DPL_TAKE(problem);
    return DIPOL_OK;
}

dipol_status dpl_problem_real_set(dipol_conditions **out, const dpl_problem *problem,
                                  dpl_inquiry *inquiry) {
    const dpl_rewriting *rewriting = problem->rewriting;
    dipol_context *context = inquiry->context;
    size_t unit = rewriting ? rewriting->unit : SIZE_MAX;
    DPL_OWNED(dipol_conditions) set = dipol_conditions_new(problem->ring);
    *out = NULL;
    if (rewriting && rewriting->on_angles->polys->count)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "--where compares angles only in a finite list of solutions; put "
                        "conditions such as sin(a) > 0 among the equations instead");
    DPL_TRY(dpl_add_real_each(set, problem->equations, DIPOL_EQUAL, unit, context));
    DPL_TRY(dpl_add_real_each(set, problem->denominators, DIPOL_NOT_EQUAL, unit, context));
    DPL_TRY(dpl_add_real_conditions(set, problem->relations, unit, context));
    DPL_TRY(dpl_add_real_conditions(set, problem->where, unit, context));
    if (rewriting)
        DPL_TRY(dpl_add_meaning(set, problem, context));
    if (unit != SIZE_MAX)
        dpl_conditions_push(set, dpl_poly_new_variable(problem->ring, unit), DIPOL_EQUAL);
    *out = DPL_TAKE(set);
    return DIPOL_OK;
}

dipol_status dpl_problem_restore(dipol_solutions **points, const dpl_problem *problem,
                                 dpl_inquiry *inquiry) {
    return problem->rewriting ? dpl_project_points(points, problem, inquiry) : DIPOL_OK;
}

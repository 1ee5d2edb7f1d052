#include "problem.h"

#include "solve/solve_options.h"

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
    dpl_free(problem);
}

static dipol_status add_all(dipol_conditions *set, const dipol_conditions *more,
                            dipol_context *context) {
    const dipol_polys *polys = dipol_conditions_polys(more);
    for (size_t i = 0; i < polys->count; i++)
        DPL_TRY(dipol_conditions_add(set, polys->items[i], dipol_conditions_relation(more, i),
                                     context));
    return DIPOL_OK;
}

static dipol_status add_requested_conditions(dpl_problem *problem, dpl_inquiry *inquiry) {
    const dipol_request *request = inquiry->request;
    dipol_context *context = inquiry->context;
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(problem->ring);
    for (size_t i = 0; i < request->solve->condition_count; i++) {
        const dpl_condition *given = &request->solve->conditions[i];
        DPL_TRY(dipol_poly_convert(poly, given->poly, problem->ring, context));
        DPL_TRY(given->excludes
                    ? dipol_polys_append(problem->denominators, poly, context)
                    : dipol_conditions_add(problem->where, poly, given->relation, context));
    }
    for (size_t i = 0; i < request->where.count; i++) {
        DPL_OWNED(dipol_conditions) read = NULL;
        dipol_status status =
            dipol_conditions_parse(&read, problem->ring, request->where.items[i], context);
        if (status != DIPOL_OK) {
            DPL_SCRATCH char *cause = dpl_string_copy(dipol_context_message(context));
            return dpl_fail(context, status, "--where: %s", cause);
        }
        DPL_TRY(add_all(problem->where, read, context));
    }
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
    problem->where = dipol_conditions_new(problem->ring);
    if (system->objective.top)
        problem->objective = (dpl_quotient){dipol_poly_copy(system->objective.top),
                                            dipol_poly_copy(system->objective.bottom)};
    DPL_TRY(add_requested_conditions(problem, inquiry));
    *out = DPL_TAKE(problem);
    return DIPOL_OK;
}

static dipol_status add_each(dipol_conditions *set, const dipol_polys *polys,
                             dipol_relation relation, dipol_context *context) {
    for (size_t i = 0; i < polys->count; i++)
        DPL_TRY(dipol_conditions_add(set, polys->items[i], relation, context));
    return DIPOL_OK;
}

dipol_status dpl_problem_real_set(dipol_conditions **out, const dpl_problem *problem,
                                  dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_conditions) set = dipol_conditions_new(problem->ring);
    *out = NULL;
    DPL_TRY(add_each(set, problem->equations, DIPOL_EQUAL, inquiry->context));
    DPL_TRY(add_each(set, problem->denominators, DIPOL_NOT_EQUAL, inquiry->context));
    DPL_TRY(add_all(set, problem->relations, inquiry->context));
    DPL_TRY(add_all(set, problem->where, inquiry->context));
    *out = DPL_TAKE(set);
    return DIPOL_OK;
}

dipol_status dpl_problem_restore(DPL_UNUSED dipol_solutions **points,
                                 DPL_UNUSED const dpl_problem *problem,
                                 DPL_UNUSED dpl_inquiry *inquiry) {
    return DIPOL_OK;
}

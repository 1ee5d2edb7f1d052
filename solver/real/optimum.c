#include "real/steps.h"
#include "solve/solutions.h"

typedef dipol_status optimiser(dipol_optimum **optimum, const dipol_conditions *set,
                               const dipol_poly *numerator, const dipol_poly *denominator,
                               const dipol_real_options *options, dipol_context *context);

static dipol_status optimise(optimiser *find, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    if (!inquiry->system->objective.top)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT, "%s needs an objective",
                        inquiry->name);
    DPL_OWNED(dpl_problem) problem = NULL;
    DPL_OWNED(dipol_conditions) set = NULL;
    dipol_real_options options = dpl_requested_real_options(inquiry);
    DPL_TRY(dpl_problem_new(&problem, inquiry));
    DPL_TRY(dpl_problem_real_set(&set, problem, inquiry));
    DPL_TRY(find(&answer->optimum, set, problem->objective.top, problem->objective.bottom, &options,
                 inquiry->context));
    const dipol_solutions *points = dipol_optimum_points(answer->optimum);
    dpl_rests_on(inquiry, dipol_solutions_certainty(dipol_optimum_value(answer->optimum)));
    answer->solutions = dpl_solutions_new(points->ring);
    answer->solutions->certainty = points->certainty;
    for (size_t i = 0; i < points->count; i++)
        dpl_solutions_push_copy(answer->solutions, points->points + i, NULL);
    DPL_TRY(dpl_round_points(answer->solutions, inquiry->context));
    return dpl_problem_restore(&answer->solutions, problem, inquiry);
}

static dipol_status minimize(dpl_inquiry *inquiry) {
    return optimise(dipol_real_minimize, inquiry);
}

static dipol_status maximize(dpl_inquiry *inquiry) {
    return optimise(dipol_real_maximize, inquiry);
}

dipol_status dipol_answer_minimize(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "minimize", .run = minimize, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

dipol_status dipol_answer_maximize(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "maximize", .run = maximize, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

bool dipol_answer_optimum(dipol_optimum_status *status, const dipol_answer *answer) {
    if (answer->optimum)
        *status = dipol_optimum_kind(answer->optimum);
    return answer->optimum != NULL;
}

const dipol_solutions *dipol_answer_value(const dipol_answer *answer) {
    return answer->optimum ? dipol_optimum_value(answer->optimum) : NULL;
}

dipol_status dpl_solve_least_squares(dpl_inquiry *inquiry) {
    const dipol_system *given = inquiry->system;
    const dipol_ring *ring = given->equations->ring;
    if (given->denominators->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--least-squares takes no variables in denominators; give the sum of "
                        "squares to minimize as its --objective");
    DPL_OWNED(dipol_polys) none = dipol_polys_new(ring);
    DPL_OWNED(dipol_poly) sum = dipol_poly_new(ring);
    DPL_OWNED(dipol_poly) square = dipol_poly_new(ring);
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    for (size_t i = 0; i < given->equations->count; i++) {
        DPL_TRY(dipol_poly_pow(square, given->equations->items[i], 2, inquiry->context));
        dpl_poly_add(sum, sum, square);
    }
    dipol_system fit = *given;
    fit.equations = none;
    fit.objective = (dpl_quotient){sum, one};
    inquiry->system = &fit;
    dipol_status status = minimize(inquiry);
    inquiry->system = given;
    return status;
}

void dpl_suspect_rounding(dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    if (inquiry->answer->dimension < 0 && system->has_decimals && system->variable_count &&
        system->equations->count > system->variable_count &&
        dpl_domain_is_rational(system->equations->ring->domain))
        dpl_remark(inquiry, "there are more equations than unknowns and their decimals are taken "
                            "exactly, so rounding may be why there is no solution; 'solve "
                            "--least-squares' gives the best fit");
}

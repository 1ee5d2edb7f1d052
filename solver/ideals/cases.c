/* What happens at every value of the parameters, and the real solutions in each open region. */
#include "conditions.h"
#include "operations/operations.h"
#include "problem.h"
#include "solve/solve_options.h"

static dipol_status check_parameters(dpl_inquiry *inquiry) {
    if (inquiry->answer->ring->domain->parameter_count)
        return DIPOL_OK;
    return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                    "cases needs parameters; name them as in --parameters a,b or in a line "
                    "'parameters: a, b'");
}

/* All that must not vanish, in the system's ring. */
static dipol_status find_excluded(dipol_polys *excluded, dpl_inquiry *inquiry) {
    const dipol_conditions *relations = dipol_system_relations(inquiry->system);
    dpl_polys_extend(excluded, dipol_system_denominators(inquiry->system));
    dpl_polys_extend(excluded, dipol_system_parameter_denominators(inquiry->system));
    for (size_t i = 0; i < relations->polys->count; i++) {
        if (relations->relations[i] != DIPOL_NOT_EQUAL)
            return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                            "cases counts complex solutions, so of the inequalities it takes only "
                            "!=; cases --real takes all");
        dpl_polys_push(excluded, dipol_poly_copy(relations->polys->items[i]));
    }
    return DIPOL_OK;
}

static dipol_status find_cases(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_context *context = inquiry->context;
    DPL_OWNED(dipol_polys) excluded = dipol_polys_new(answer->ring);
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_TRY(check_parameters(inquiry));
    DPL_TRY(find_excluded(excluded, inquiry));
    DPL_TRY(dpl_requested_ring(&ring, inquiry));
    dpl_answer_set_ring(answer, ring);
    DPL_TRY(
        dipol_polys_convert(&equations, dipol_system_equations(inquiry->system), ring, context));
    DPL_OWNED(dipol_polys) denominators = dipol_polys_new(ring);
    answer->excluded = dipol_polys_new(ring);
    for (size_t i = 0; i < excluded->count; i++) {
        DPL_OWNED(dipol_poly) poly = dipol_poly_new(ring);
        DPL_TRY(dipol_poly_convert(poly, excluded->items[i], ring, context));
        if (!dpl_poly_is_constant(poly) && !dpl_polys_has(answer->excluded, poly))
            dpl_polys_push(answer->excluded, dipol_poly_copy(poly));
        /* Nothing meets 0 != 0. */
        if (poly->length)
            dpl_polys_push(denominators, DPL_TAKE(poly));
        else
            dpl_polys_push(equations, dpl_poly_new_si(ring, 1));
    }
    /* The cases themselves say where the text is undefined. */
    dipol_polys_free(DPL_TAKE(answer->conditions));
    DPL_TRY(dipol_cases_new(&answer->cases, equations, denominators, &inquiry->session.options,
                            context));
    dpl_rests_on(inquiry, dipol_cases_certainty(answer->cases));
    return DIPOL_OK;
}

dipol_status dipol_answer_classify(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "cases", .run = find_cases, .takes_relations = true};
    return dpl_inquire(answer, &command, system, request, context);
}

/* Also that no polynomial in the parameters by which the text divides vanishes. */
static dipol_status find_real_set(dipol_conditions **set, dpl_inquiry *inquiry) {
    DPL_OWNED(dpl_problem) problem = NULL;
    DPL_OWNED(dipol_polys) divisors = NULL;
    inquiry->real_parameters = true;
    DPL_TRY(dpl_problem_new(&problem, inquiry));
    DPL_TRY(dpl_problem_real_set(set, problem, inquiry));
    DPL_TRY(dipol_polys_convert(&divisors, inquiry->answer->conditions, (*set)->polys->ring,
                                inquiry->context));
    for (size_t i = 0; i < divisors->count; i++)
        DPL_TRY(dipol_conditions_add(*set, divisors->items[i], DIPOL_NOT_EQUAL, inquiry->context));
    return DIPOL_OK;
}

static dipol_status find_ends(const dipol_polys *boundary, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_poly) product = dpl_poly_new_si(boundary->ring, 1);
    for (size_t i = 0; i < boundary->count; i++)
        DPL_TRY(dipol_poly_mul(product, product, boundary->items[i], inquiry->context));
    const dipol_solve_options *asked = inquiry->request->solve;
    dipol_solve_options options = {.digits = asked->digits, .exact = asked->exact};
    return dipol_solve_univariate(&inquiry->answer->solutions, product, &options, inquiry->context);
}

static dipol_status find_regions(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_conditions) set = NULL;
    DPL_TRY(check_parameters(inquiry));
    DPL_TRY(find_real_set(&set, inquiry));
    DPL_OWNED(dipol_polys) equations = dipol_polys_new(set->polys->ring);
    DPL_OWNED(dipol_polys) denominators = dipol_polys_new(set->polys->ring);
    DPL_OWNED(dipol_conditions) others = dipol_conditions_new(set->polys->ring);
    for (size_t i = 0; i < set->polys->count; i++) {
        const dipol_poly *poly = set->polys->items[i];
        if (set->relations[i] == DIPOL_EQUAL)
            dpl_polys_push(equations, dipol_poly_copy(poly));
        else if (set->relations[i] == DIPOL_NOT_EQUAL && !dpl_poly_is_constant(poly))
            dpl_polys_push(denominators, dipol_poly_copy(poly));
        else
            DPL_TRY(dipol_conditions_add(others, poly, set->relations[i], inquiry->context));
    }
    DPL_TRY(dipol_regions_new(&answer->regions, equations, denominators, others,
                              &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, dipol_regions_certainty(answer->regions));
    dipol_polys_free(answer->conditions);
    answer->conditions = dipol_polys_copy(dipol_regions_boundary(answer->regions));
    return answer->conditions->ring->variables == 1 ? find_ends(answer->conditions, inquiry)
                                                    : DIPOL_OK;
}

dipol_status dipol_answer_classify_real(dipol_answer **answer, const dipol_system *system,
                                        const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "cases", .run = find_regions, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

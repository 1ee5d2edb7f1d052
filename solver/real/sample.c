#include "real/steps.h"
#include "solve/solutions.h"

enum { GLIMPSE_WORK = 50000, GLIMPSE_POINTS = 4 };

dipol_real_options dpl_requested_real_options(const dpl_inquiry *inquiry) {
    const dipol_solve_options *solve = inquiry->request->solve;
    dipol_real_options options = *inquiry->request->real;
    options.digits = solve->digits;
    options.exact |= solve->exact;
    options.certify |= solve->certify || inquiry->session.options.certify;
    return options;
}

dipol_status dpl_answer_with_samples(const dpl_problem *problem, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_real_options options = dpl_requested_real_options(inquiry);
    DPL_OWNED(dipol_conditions) set = NULL;
    DPL_TRY(dpl_problem_real_set(&set, problem, inquiry));
    DPL_TRY(dipol_real_sample(&answer->solutions, set, &options, inquiry->context));
    dpl_rests_on(inquiry, dipol_solutions_certainty(answer->solutions));
    answer->sampled = true;
    return dpl_problem_restore(&answer->solutions, problem, inquiry);
}

typedef struct {
    const dipol_conditions *set;
    dipol_real_options options;
    dipol_solutions *points;
} glimpse;

static dipol_status take_glimpse(void *data, dipol_context *context) {
    glimpse *job = data;
    return dipol_real_sample(&job->points, job->set, &job->options, context);
}

dipol_status dpl_glimpse_real_points(const dpl_problem *problem, dpl_inquiry *inquiry) {
    if (!dpl_domain_is_rational(problem->ring->domain))
        return DIPOL_OK;
    DPL_OWNED(dipol_conditions) set = NULL;
    DPL_OWNED(dipol_solutions) points = NULL;
    DPL_TRY(dpl_problem_real_set(&set, problem, inquiry));
    inquiry->answer->glimpsed = true;
    for (int one = 0; one < 2 && !points; one++) {
        glimpse job = {set, dpl_requested_real_options(inquiry), NULL};
        bool finished;
        job.options.one = one;
        dipol_status status =
            dpl_try_within(&finished, GLIMPSE_WORK, take_glimpse, &job, inquiry->context);
        points = job.points;
        if (status == DIPOL_ERROR_LIMIT)
            return DIPOL_OK;
        DPL_TRY(status);
        if (!finished)
            dipol_solutions_free(DPL_TAKE(points));
    }
    if (!points)
        return DIPOL_OK;
    DPL_SCRATCH bool *kept = DPL_NEW(bool, points->count);
    for (size_t k = 0; k < GLIMPSE_POINTS && points->count; k++)
        kept[k * points->count / GLIMPSE_POINTS] = true;
    dpl_solutions_keep(points, kept);
    if (points->count)
        points->certainty = DIPOL_PROVED;
    DPL_TRY(dpl_problem_restore(&points, problem, inquiry));
    inquiry->answer->real_points = DPL_TAKE(points);
    return DIPOL_OK;
}

static dipol_status sample(dpl_inquiry *inquiry) {
    DPL_OWNED(dpl_problem) problem = NULL;
    DPL_TRY(dpl_problem_new(&problem, inquiry));
    return dpl_answer_with_samples(problem, inquiry);
}

dipol_status dipol_answer_sample(dipol_answer **answer, const dipol_system *system,
                                 const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "sample", .run = sample, .takes_relations = true, .takes_functions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

bool dipol_answer_is_sampled(const dipol_answer *answer) {
    return answer->sampled;
}

const dipol_solutions *dipol_answer_real_points(bool *sought, const dipol_answer *answer) {
    if (sought)
        *sought = answer->glimpsed;
    return answer->real_points;
}

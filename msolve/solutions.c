/* Without -g: the dimension, and for finitely many solutions a parametrisation, the real points or
 * both. Nothing is written before all is known. */
#include "boxes.h"
#include "parametrisation.h"

/* dipol's digits are relative and -p is absolute too. Up to 10^9 one run serves both. */
enum { SPARE_DIGITS = 10 };

typedef struct {
    long dimension;
    msolve_parametrisation *parametrisation; /* NULL unless it is wanted */
    msolve_boxes boxes;
} answer;

static bool wants_points(const msolve_job *job) {
    return !job->prime && job->options.parametrisation != PARAMETRISATION;
}

static bool wants_parametrisation(const msolve_job *job) {
    return job->prime || job->options.parametrisation != POINTS;
}

static bool take(answer *result, const dipol_solutions *solutions, const msolve_job *job) {
    result->dimension = dipol_solutions_dimension(solutions);
    if (result->dimension != 0)
        return true;
    if (wants_points(job)) {
        msolve_boxes_clear(&result->boxes);
        msolve_boxes_init(&result->boxes, solutions, (size_t)job->options.precision);
    }
    if (result->parametrisation || !wants_parametrisation(job))
        return true;
    result->parametrisation = msolve_parametrisation_new(msolve_variable_count(job));
    return msolve_parametrise(result->parametrisation, solutions, job);
}

static bool solve(answer *result, unsigned digits, const msolve_job *job) {
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_solve_options_set_digits(options, digits);
    if (wants_parametrisation(job))
        dipol_solve_options_set_route(options, DIPOL_ROUTE_ALGEBRAIC);
    dipol_solutions *solutions;
    bool solved =
        msolve_check(dipol_solve(&solutions, job->equations, options, job->context), job) &&
        take(result, solutions, job);
    dipol_solutions_free(solutions);
    dipol_solve_options_free(options);
    return solved;
}

/* Maple's interface finds a point's root of the eliminant by evaluating the form on its box. */
static bool is_precise(const answer *result, const msolve_job *job) {
    return msolve_boxes_are_narrow(&result->boxes, (size_t)job->options.precision) &&
           (!result->parametrisation ||
            msolve_boxes_are_separated(&result->boxes, result->parametrisation->form));
}

static void write_answer(const answer *result, const msolve_job *job) {
    if (result->dimension < 0) {
        fputs("[-1]:\n", job->out);
    } else if (result->dimension > 0) {
        fprintf(job->out, "[1, %zu, -1, []]:\n", msolve_variable_count(job));
    } else {
        fputs("[0, ", job->out);
        if (result->parametrisation)
            msolve_parametrisation_write(result->parametrisation, job);
        if (wants_points(job)) {
            fputs(result->parametrisation ? "," : "", job->out);
            msolve_boxes_write(&result->boxes, job->out);
        }
        fputs("]:\n", job->out);
    }
}

bool msolve_write_solutions(const msolve_job *job) {
    answer result = {0};
    /* log10(2) is just below 28/93. */
    unsigned digits =
        wants_points(job) ? (unsigned)(job->options.precision * 28 / 93) + 1 + SPARE_DIGITS : 1;
    bool solved;
    while ((solved = solve(&result, digits, job)) && !is_precise(&result, job))
        digits *= 2;
    if (solved)
        write_answer(&result, job);
    msolve_boxes_clear(&result.boxes);
    msolve_parametrisation_free(result.parametrisation);
    return solved;
}

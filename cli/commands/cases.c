#include "cases/reports.h"

#include "plot/plot.h"
#include "solve/solve.h"

static const cli_option real = {
    "real", CLI_FLAG,
    .help = "count the real solutions that meet the inequalities, in each open region"};

static dipol_status run_real(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_exclusive(job, &real, &cli_order));
    DPL_TRY(cli_plot_answer(job, NULL, NULL));
    DPL_TRY(cli_solve_request(&request, job));
    DPL_TRY(dipol_answer_classify_real(&answer, job->system, request, job->context));
    DPL_TRY(cli_plot_answer(job, answer, request));
    cli_report_regions(job, answer);
    return DIPOL_OK;
}

#define REAL_OPTIONS &cli_where, &cli_digits, &cli_exact, &cli_plot, &cli_plot_window

static dipol_status run_cases(cli_job *job) {
    if (cli_given(job, &real))
        return run_real(job);
    const cli_option *const only_real[] = {REAL_OPTIONS};
    for (size_t i = 0; i < DPL_LENGTH(only_real); i++)
        if (cli_given(job, only_real[i]))
            return cli_fail(job, DIPOL_ERROR_INPUT, "cases takes --%s only with --real",
                            only_real[i]->name);
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    DPL_TRY(dipol_answer_classify(&answer, job->system, request, job->context));
    return cli_report_cases(job, answer);
}

CLI_COMMAND(cases, .name = "cases", .rank = 55,
            .summary = "the solutions for every value of the parameters",
            .description =
                "Cuts parameter space into disjoint cases, each with its conditions, its number "
                "of solutions or their dimension, and its reduced basis.\n"
                "With --real it gives boundary polynomials, and for each open region between "
                "them a rational point and the number of real solutions. For one parameter the "
                "regions are intervals, whose ends follow --digits and --exact. For two, --plot "
                "draws a map.",
            .example = "--parameters a,b,c -e 'a*x^2 + b*x + c'",
            .options = CLI_OPTIONS(&real, REAL_OPTIONS, &cli_order, CLI_GROEBNER_OPTIONS),
            .run = run_cases, .takes_functions = true)

#include "plot/plot.h"
#include "solve/solve.h"

static const cli_option method = {"method", CLI_CHOICE, "NAME", "how real roots are isolated",
                                  .choices = CLI_ROOT_METHODS};

static dipol_status run_roots(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_solve_request(&request, job));
    DPL_TRY(cli_plot_answer(job, NULL, NULL));
    dipol_solve_options_set_method(dipol_request_solve_options(request), cli_choice(job, &method));
    DPL_TRY(dipol_answer_roots(&answer, job->system, request, job->context));
    DPL_TRY(cli_plot_answer(job, answer, request));
    return cli_report_solved(job, answer, "root");
}

CLI_COMMAND(roots, .name = "roots", .rank = 60, .summary = "the roots of one polynomial",
            .description = "Finds the real roots of one polynomial in one variable, with their "
                           "multiplicities and guaranteed digits. Over GF(p) it finds the roots "
                           "in that field.",
            .example = "--digits 30 -e 'x^5 - x - 1'",
            .options = CLI_OPTIONS(CLI_SOLUTION_OPTIONS, &method, &cli_plot, &cli_plot_window),
            .run = run_roots, .takes_functions = true)

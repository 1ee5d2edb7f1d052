#include "real/real.h"

static dipol_status run_sample(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_real_request(&request, job));
    DPL_TRY(dipol_answer_sample(&answer, job->system, request, job->context));
    DPL_TRY(cli_plot_answer(job, answer, request));
    return cli_report_samples(job, answer);
}

CLI_COMMAND(
    sample, .name = "sample", .rank = 22, .summary = "real points of equations and inequalities",
    .description = "Decides whether equations and inequalities have a real solution, and gives at "
                   "least one exact point in every connected component of the set.\n\n"
                   "A point is always proved. That there is none, or no other component, may be "
                   "'probable' unless --certify is given.",
    .example = "-e 'x^2 + y^2 < 4, x*y > 1'", .options = CLI_OPTIONS(CLI_REAL_OPTIONS),
    .run = run_sample, .takes_functions = true)

#include "real/real.h"

static dipol_status run(cli_job *job, dipol_answer_call *call, cli_optimum_kind kind) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    if (!cli_given(job, &cli_objective))
        return cli_fail(job, DIPOL_ERROR_INPUT, "%s needs --objective 'EXPRESSION'",
                        job->command->name);
    DPL_TRY(cli_real_request(&request, job));
    DPL_TRY(call(&answer, job->system, request, job->context));
    DPL_TRY(cli_plot_answer(job, answer, request));
    return cli_report_optimum(job, answer, kind);
}

static dipol_status run_minimize(cli_job *job) {
    return run(job, dipol_answer_minimize, CLI_MINIMUM);
}

static dipol_status run_maximize(cli_job *job) {
    return run(job, dipol_answer_maximize, CLI_MAXIMUM);
}

#define DESCRIPTION(extreme)                                                                       \
    "Finds the exact global " extreme " of the objective on the real solutions of equations and "  \
    "inequalities, and a point in every connected component of the set that attains it. It tells " \
    "apart a value that is attained, one that is only approached, an unbounded objective and an "  \
    "empty set. Without any input there are no constraints."

CLI_COMMAND(minimize, .name = "minimize", .rank = 23, .summary = "the global minimum of a function",
            .description = DESCRIPTION("minimum"),
            .example = "--objective 'x + y' -e 'x^2 + y^2 = 1'",
            .options = CLI_OPTIONS(&cli_objective, CLI_REAL_OPTIONS), .run = run_minimize,
            .takes_functions = true)

CLI_COMMAND(maximize, .name = "maximize", .rank = 24, .summary = "its global maximum",
            .description = DESCRIPTION("maximum"),
            .example = "--objective 'x*y' -e 'x + 2*y <= 4, x >= 0, y >= 0'",
            .options = CLI_OPTIONS(&cli_objective, CLI_REAL_OPTIONS), .run = run_maximize,
            .takes_functions = true)

#include "cases/cases.h"

#include "option_groups.h"

static dipol_status run_cases(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    DPL_TRY(dipol_answer_classify(&answer, job->system, request, job->context));
    return cli_report_cases(job, answer);
}

CLI_COMMAND(cases, .name = "cases", .rank = 55,
            .summary = "the solutions for every value of the parameters",
            .description = "Cuts parameter space into disjoint cases, each with its conditions, "
                           "its number of solutions or their dimension, and its reduced basis.",
            .example = "--parameters a,b,c -e 'a*x^2 + b*x + c'",
            .options = CLI_OPTIONS(&cli_order, CLI_GROEBNER_OPTIONS), .run = run_cases)

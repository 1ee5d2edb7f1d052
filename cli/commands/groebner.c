#include "option_groups.h"
#include "report.h"

static const cli_option method = {
    "method", CLI_CHOICE, "NAME",
    "the way to a lex basis; separation of variables goes through the Pommaret basis",
    .choices = CLI_ONE_OF({"auto", false}, {"separation", true})};

static dipol_status run_groebner(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    if (cli_choice(job, &method))
        DPL_TRY(cli_request_separation(request, &method, job));
    dipol_request_set_flag(request, DIPOL_REQUEST_AS_TEXT, true);
    DPL_TRY(dipol_answer_groebner(&answer, job->system, request, job->context));
    cli_report_basis(job, "Reduced Gröbner basis", answer);
    return DIPOL_OK;
}

CLI_COMMAND(groebner, .name = "groebner", .rank = 20, .summary = "the reduced Gröbner basis",
            .description = "Computes the reduced Gröbner basis, with primitive elements by "
                           "increasing leading monomial. The first variable is the highest. The "
                           "output is itself a valid input file.",
            .example = "--order lex -e 'x^2 + y^2 = 4, x*y = 1'",
            .options = CLI_OPTIONS(CLI_RING_OPTIONS, CLI_GROEBNER_OPTIONS, &method,
                                   &cli_checkpoint),
            .run = run_groebner)

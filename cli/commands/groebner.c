#include "solve/solve.h"

static dipol_status compute(dipol_polys **basis, const dipol_polys *generators,
                            const dipol_groebner_options *options, cli_job *job) {
    if (cli_choice(job, &cli_method)) {
        if (cli_choice(job, &cli_order) != DIPOL_LEX)
            return cli_fail(job, DIPOL_ERROR_INPUT, "--method separation needs --order lex");
        return cli_separate(basis, generators, job);
    }
    dipol_certainty certainty;
    DPL_TRY(dipol_groebner_basis(basis, &certainty, generators, options, job->context));
    cli_rests_on(job, certainty);
    return DIPOL_OK;
}

static dipol_status run_groebner(cli_job *job) {
    DPL_OWNED(dipol_groebner_options) options = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) conditions = NULL;
    DPL_TRY(cli_groebner_options(&options, job));
    DPL_TRY(cli_generators(&generators, job));
    DPL_TRY(compute(&basis, generators, options, job));
    DPL_TRY(cli_conditions(&conditions, generators, options, job));
    cli_report_basis(job, "Reduced Gröbner basis", NULL, basis);
    cli_report_conditions(job, conditions, "# ");
    return DIPOL_OK;
}

CLI_COMMAND(groebner, .name = "groebner", .rank = 20, .summary = "the reduced Gröbner basis",
            .description = "Computes the reduced Gröbner basis, with primitive elements by "
                           "increasing leading monomial. The first variable is the highest. The "
                           "output is itself a valid input file.",
            .example = "--order lex -e 'x^2 + y^2 = 4, x*y = 1'",
            .options = CLI_OPTIONS(CLI_RING_OPTIONS, CLI_GROEBNER_OPTIONS, &cli_method,
                                   &cli_checkpoint),
            .run = run_groebner)

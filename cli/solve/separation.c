/* Separation of variables (Zharkov and Blinkov) as a method of `solve` and `groebner`. */
#include "solve/solve.h"

const cli_option cli_method = {
    "method", CLI_CHOICE, "NAME",
    "the way to a triangular form; separation of variables goes through the Pommaret basis",
    .choices = CLI_ONE_OF({"auto", false}, {"separation", true})};

dipol_status cli_separate(dipol_polys **basis, const dipol_polys *generators, cli_job *job) {
    const cli_option *const unused[] = {&cli_algorithm, CLI_BUCHBERGER_OPTIONS, &cli_blocks};
    *basis = NULL;
    for (size_t i = 0; i < DPL_LENGTH(unused); i++)
        DPL_TRY(cli_exclusive(job, &cli_method, unused[i]));
    dipol_involutive_options *options = dipol_involutive_options_new();
    dipol_involutive_options_set_certify(options, cli_given(job, &cli_certify));
    dipol_certainty certainty = DIPOL_PROVED;
    dipol_status status =
        dipol_involutive_separate(basis, &certainty, generators, options, job->context);
    dipol_involutive_options_free(options);
    cli_rests_on(job, certainty);
    return status;
}

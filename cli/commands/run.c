#include "asys/run_asys.h"
#include "bgk/bgk.h"

static const cli_option opt = {"opt", CLI_TEXT, "OPTIONS",
                               .help = "replace the OPT line, as in 'ILO P E10'"};

/* What the paper recommends for first experiments. */
static const char FIRST_EXPERIMENT[] = "ILO P E10";

static dipol_status run_listing(cli_job *job) {
    dipol_format format = dipol_system_format(job->system);
    const char *given = cli_text(job, &opt);
    if (format == DIPOL_FORMAT_ASYS && !given)
        return cli_run_asys(job);
    dpl_plan plan = dpl_plan_of(job->system);
    if (given || format != DIPOL_FORMAT_DIPIOS)
        DPL_TRY(cli_parse_plan(&plan, given ? given : FIRST_EXPERIMENT, job));
    return cli_run_plan(job, &plan);
}

CLI_COMMAND(run, .name = "run", .rank = 70, .summary = "carry out a DIPIOS listing or an ASYS file",
            .description =
                "Follows the method of Böge, Gebauer and Kredel as a listing's OPT line asks. O "
                "finds the optimal variable order. The basis is in lex (L, the default) or grlex "
                "(G). P adds the univariate polynomials and the decomposition by DIRGZD. En adds "
                "those, the real roots to n decimal places and the combinations of them that are "
                "solutions. I shows intermediate results.\n\n"
                "An ASYS file is run as its switches ask. Any other input is run with ILO P E10. "
                "--algorithm buchberger uses the historical method throughout.",
            .example = "examples/bgk/katsura2.dip --opt 'LO P E10'",
            .options = CLI_OPTIONS(&opt, CLI_GROEBNER_OPTIONS), .run = run_listing)

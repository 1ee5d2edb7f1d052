/* What the commands on real sets share, and what solve takes from them. */
#ifndef CLI_REAL_H
#define CLI_REAL_H

#include "plot/plot.h"
#include "solve/solve.h"

extern const cli_option cli_one, cli_real_method;
#define CLI_REAL_OPTIONS                                                                           \
    &cli_one, &cli_digits, &cli_exact, CLI_REWRITING_OPTIONS, &cli_where, &cli_certify,            \
        &cli_real_method, CLI_PLOT_OPTIONS

/* cli_solve_request, with what those options ask for. */
DIPOL_MUST_CHECK dipol_status cli_real_request(dipol_request **request, cli_job *job);

/* Whole reports. Of solve, an answer that is sampled also has a dimension. */
DIPOL_MUST_CHECK dipol_status cli_report_samples(cli_job *job, const dipol_answer *answer);
typedef enum { CLI_MINIMUM, CLI_MAXIMUM, CLI_LEAST_SQUARES } cli_optimum_kind;
DIPOL_MUST_CHECK dipol_status cli_report_optimum(cli_job *job, const dipol_answer *answer,
                                                 cli_optimum_kind kind);
/* The end of a report on infinitely many solutions, or the key `sample`. */
void cli_report_real_points(cli_job *job, const dipol_answer *answer);

#endif

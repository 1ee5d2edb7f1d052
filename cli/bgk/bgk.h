/* The report of `run` on a listing, step by step. */
#ifndef CLI_BGK_H
#define CLI_BGK_H

#include "solve/solve.h"

/* What an OPT line asks for. */
typedef struct {
    bool inform, optimise, univariate, isolate; /* I, O, P, En */
    dipol_order order;                          /* L or G */
    unsigned digits;
} cli_plan;

/* Reads options such as "ILO P E10". */
DIPOL_MUST_CHECK dipol_status cli_parse_plan(cli_plan *plan, const char *text, cli_job *job);
cli_plan cli_plan_of(const dipol_system *listing);

DIPOL_MUST_CHECK dipol_status cli_run_plan(cli_job *job, const cli_plan *plan);

/* Steps 4 and 5 over Q. The second is left out unless there are `finitely` many solutions. */
DIPOL_MUST_CHECK dipol_status cli_run_roots(cli_job *job, const cli_plan *plan,
                                            const dipol_polys *univariate,
                                            const dipol_polys *generators, bool finitely,
                                            const dipol_groebner_options *options);

#endif

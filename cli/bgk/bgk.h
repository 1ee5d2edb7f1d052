/* The report of `run` on a listing, step by step. */
#ifndef CLI_BGK_H
#define CLI_BGK_H

#include "option_groups.h"
#include "papers/listing.h"
#include "report.h"

/* Reads options such as "ILO P E10". */
DIPOL_MUST_CHECK dipol_status cli_parse_plan(dpl_plan *plan, const char *text, cli_job *job);

DIPOL_MUST_CHECK dipol_status cli_run_plan(cli_job *job, const dpl_plan *plan);

/* Steps 4 and 5. */
void cli_report_roots(cli_job *job, const dpl_listing *listing);

#endif

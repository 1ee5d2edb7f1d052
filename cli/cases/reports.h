/* The reports of `cases`. */
#ifndef CLI_CASE_REPORTS_H
#define CLI_CASE_REPORTS_H

#include "report.h"

DIPOL_MUST_CHECK dipol_status cli_report_cases(cli_job *job, const dipol_answer *answer);
void cli_report_regions(cli_job *job, const dipol_answer *answer);
#endif

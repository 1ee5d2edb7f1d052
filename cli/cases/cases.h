/* The reports of `cases`. */
#ifndef CLI_CASES_H
#define CLI_CASES_H

#include "report.h"

DIPOL_MUST_CHECK dipol_status cli_report_cases(cli_job *job, const dipol_answer *answer);
void cli_report_regions(cli_job *job, const dipol_answer *answer);
/* The least number of real solutions from `least` on that a region has, or SIZE_MAX. */
size_t cli_next_real_count(const dipol_regions *regions, size_t least);

/* plot/map.c: refuses the plot options before the work starts, and draws if they were given. */
DIPOL_MUST_CHECK dipol_status cli_map_check(cli_job *job);
DIPOL_MUST_CHECK dipol_status cli_plot_map(cli_job *job, const dipol_regions *regions);

#endif

/* The ASYS package as a report. */
#ifndef CLI_RUN_ASYS_H
#define CLI_RUN_ASYS_H

#include "option_groups.h"
#include "papers/reduction.h"
#include "report.h"

/* They replace the switches of an ASYS file, or the defaults for any other input. */
extern const cli_option cli_switches_on, cli_switches_off;

/* For a command that has the Gröbner options, with or without those two. */
DIPOL_MUST_CHECK dipol_status cli_run_asys(cli_job *job);

void cli_report_reduction(cli_job *job, const dpl_reduction *run);

#endif

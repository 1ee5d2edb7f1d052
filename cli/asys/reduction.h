/* One run of ASYS: what its switches ask for, and the results. */
#ifndef CLI_REDUCTION_H
#define CLI_REDUCTION_H

#include "asys/run_asys.h"

enum {
    CLI_LEXORD = 1,
    CLI_SETORD = 2,
    CLI_SETDIM = 4,
    CLI_SETGB = 8,
    CLI_SCALE = 16,
    CLI_SCALETEST = 32,
    CLI_UNIBAS = 64,
    CLI_SUGAR = 128,
    CLI_RINGZ = 256
};

/* What setdim and setgb find for one basis. */
typedef struct {
    dipol_polys *sets;
    long dimension;
    dipol_subsystems *by_sets;
} cli_analysis;

typedef struct {
    unsigned switches;
    dipol_groebner_options *options;
    dipol_polys *generators;
    dipol_homogeneity *homogeneity;
    dipol_subsystems *scaled; /* the result is this or `basis` */
    dipol_polys *basis;
    cli_analysis *analyses; /* one for each basis */
    size_t count;
} cli_reduction;

/* Sets the first three fields. */
DIPOL_MUST_CHECK dipol_status cli_reduction_prepare(cli_reduction *run, cli_job *job);
/* Begins the report. */
void cli_report_switches(cli_job *job, const cli_reduction *run);
void cli_report_reduction(cli_job *job, const cli_reduction *run);

#endif

/* Infinitely many solutions: the dimension at once, then the components and isolated points. */
#include "solve/solve.h"

dipol_status cli_solve_infinite(cli_job *job, long dimension, const dipol_solve_options *options) {
    (void)options;
    cli_json_begin(job, dipol_polys_ring(dipol_system_equations(job->system)));
    cli_json_integer(job, "dimension", dimension);
    cli_print(job, "Infinitely many solutions, of dimension %ld", dimension);
    cli_report_certainty(job);
    return DIPOL_OK;
}

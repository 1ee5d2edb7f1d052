/* The parts of `solve` that other commands share. */
#ifndef CLI_SOLVE_H
#define CLI_SOLVE_H

#include "option_groups.h"
#include "report.h"

extern const cli_option cli_complex, cli_digits, cli_exact, cli_where;
#define CLI_SOLUTION_OPTIONS &cli_complex, &cli_digits, &cli_exact, &cli_where

#define CLI_ROOT_METHODS                                                                           \
    CLI_ONE_OF({"auto", DIPOL_ROOTS_AUTO}, {"sturm", DIPOL_ROOTS_STURM},                           \
               {"descartes", DIPOL_ROOTS_DESCARTES})

/* Its choice is whether to separate the variables. */
extern const cli_option cli_method;
/* The lex basis by that method. */
DIPOL_MUST_CHECK dipol_status cli_separate(dipol_polys **basis, const dipol_polys *generators,
                                           cli_job *job);

/* What the solution options and the Gröbner options ask for, with the zeros of the input's
 * denominators excluded. */
DIPOL_MUST_CHECK dipol_status cli_solve_options(dipol_solve_options **options, cli_job *job);

/* The line "4 solutions, 2 real (probable)" for finitely many, or the keys from `dimension` to
 * `certainty`. `noun` is "solution" or "root". */
void cli_report_counts(cli_job *job, const dipol_solutions *solutions, const char *noun);
/* The start of that line, and its end. */
void cli_write_count(cli_job *job, size_t distinct, size_t degree, const char *noun);
void cli_report_certainty(cli_job *job);
/* The part ", 2 real, 1 with x > 0". */
void cli_write_real_count(cli_job *job, const dipol_solutions *solutions);

/* The table of the listed solutions after an empty line, or the key `solutions`. */
void cli_report_points(cli_job *job, const dipol_solutions *solutions);
void cli_json_points(cli_job *job, const dipol_solutions *solutions);
/* Whether the imaginary part is exactly 0. */
bool cli_coordinate_is_real(const dipol_solutions *solutions, size_t index, size_t variable);

/* The equations of a triangular form, or the keys `free` and `equations`. `ring` is that of its
 * ideal. */
void cli_report_triangular(cli_job *job, const dipol_triangular *form, const dipol_ring *ring);

/* The line "excluding the zeros of x, y - 1", or the key `excluded`, if the input has denominators.
 */
void cli_report_denominators(cli_job *job);

/* `solve` with parameters, and with infinitely many solutions. `options` are for the isolated
 * points, and NULL with parameters, which have `conditions` instead. */
DIPOL_MUST_CHECK dipol_status cli_solve_generic(cli_job *job, const dipol_polys *equations);
DIPOL_MUST_CHECK dipol_status cli_solve_infinite(cli_job *job, long dimension,
                                                 const dipol_solve_options *options,
                                                 const dipol_polys *conditions);

#endif

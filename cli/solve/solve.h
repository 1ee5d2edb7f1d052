/* The parts of `solve` that other commands share. */
#ifndef CLI_SOLVE_H
#define CLI_SOLVE_H

#include "option_groups.h"
#include "report.h"

extern const cli_option cli_complex, cli_digits, cli_exact, cli_where, cli_in_field;
extern const cli_option cli_degrees, cli_show_system;
#define CLI_REWRITING_OPTIONS &cli_degrees, &cli_show_system
#define CLI_SOLUTION_OPTIONS                                                                       \
    &cli_complex, &cli_digits, &cli_exact, &cli_where, CLI_REWRITING_OPTIONS

#define CLI_ROOT_METHODS                                                                           \
    CLI_ONE_OF({"auto", DIPOL_ROOTS_AUTO}, {"sturm", DIPOL_ROOTS_STURM},                           \
               {"descartes", DIPOL_ROOTS_DESCARTES})

/* cli_request, with what the solution options ask for. */
DIPOL_MUST_CHECK dipol_status cli_solve_request(dipol_request **request, cli_job *job);

/* The whole report of an answer with finitely many solutions. `noun` is "solution" or "root". */
DIPOL_MUST_CHECK dipol_status cli_report_solved(cli_job *job, const dipol_answer *answer,
                                                const char *noun);

/* That there are infinitely many is shown at once, by this callback, and the rest later. */
typedef struct {
    cli_job *job;
    bool made;
    dipol_certainty certainty;
} cli_announcement;
dipol_early_callback cli_announce_infinite;
DIPOL_MUST_CHECK dipol_status cli_report_infinite(cli_job *job, const dipol_answer *answer,
                                                  const cli_announcement *announced);

/* The start of the line "4 solutions, 2 real (probable)". */
void cli_write_count(cli_job *job, size_t distinct, size_t degree, const char *noun);
/* The part ", 2 real, 1 with x > 0". */
void cli_write_real_count(cli_job *job, const dipol_solutions *solutions);
/* The part ", 1 with x > 0", if --where was given. */
void cli_write_selected_count(cli_job *job, size_t count);

/* For an answer with field points: the part ", 2 in GF(2^8)", and the table or `solutions`. */
void cli_report_field_count(cli_job *job, const dipol_answer *answer);
void cli_report_field_points(cli_job *job, const dipol_answer *answer);

/* The table of the listed solutions after an empty line, or the key `solutions`. */
void cli_report_points(cli_job *job, const dipol_solutions *solutions);
void cli_json_points(cli_job *job, const dipol_solutions *solutions);
void cli_json_coordinate(cli_job *job, const char *key, const dipol_solutions *solutions,
                         size_t index, size_t variable);
/* Whether the imaginary part is exactly 0. */
bool cli_coordinate_is_real(const dipol_solutions *solutions, size_t index, size_t variable);

/* The answer's components with their solved forms, or the key `components`. */
DIPOL_MUST_CHECK dipol_status cli_report_components(cli_job *job, const dipol_answer *answer);

/* The end of a report: the periods of angles, and the system for --show-system. */
void cli_report_rewriting(cli_job *job, const dipol_answer *answer);

#endif

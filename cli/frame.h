/* What the parts of the frame ask of each other. Commands do not need it. */
#ifndef CLI_FRAME_H
#define CLI_FRAME_H

#include "command.h"

/* The whole program; returns its exit status. */
int cli_main(int count, char **words);

/* ---- The command line. */

extern const cli_option cli_expression, cli_variables, cli_parameters, cli_characteristic,
    cli_field, cli_imaginary, cli_encoding;
extern const cli_option cli_json, cli_output_file, cli_stats, cli_help, cli_version;
extern const cli_option cli_threads, cli_seed, cli_timeout, cli_max_memory;
/* Those of every command. Each list ends with NULL. */
extern const cli_option *const cli_input_options[], *const cli_general_options[];

typedef struct {
    const cli_option *option;
    const char *text;
    uint64_t number;
    double seconds;
} cli_argument;

typedef struct cli_arguments {
    cli_argument *items;
    size_t count;
    const char *path;
} cli_arguments;

/* `words` are those after the command's name. */
DIPOL_MUST_CHECK dipol_status cli_parse(cli_job *job, int count, char **words);
/* Checks the argument's text and fills in its value. */
DIPOL_MUST_CHECK dipol_status cli_parse_value(cli_argument *argument, cli_job *job);
bool cli_whole_number(uint64_t *number, const char *text, uint64_t minimum, uint64_t maximum);
DIPOL_MUST_CHECK dipol_status cli_find_choice(uint64_t *index, const cli_option *option,
                                              const char *name, cli_job *job);
/* "a, b or c", freed by dpl_free. */
char *cli_choice_list(const cli_option *option);

/* Finds what a mistyped word may have meant: `cli_guess guess = {word};`, then offer candidates. */
typedef struct {
    const char *word, *best;
    size_t distance;
} cli_guess;

void cli_guess_offer(cli_guess *guess, const char *candidate);

/* ---- The steps of a job. */

void cli_print_overview(cli_job *job);
void cli_print_help(cli_job *job);
DIPOL_MUST_CHECK dipol_status cli_read_input(cli_job *job);
void cli_print_statistics(const cli_job *job);

#endif

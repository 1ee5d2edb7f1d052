/* A command is one file in commands/ that registers itself:
 *
 *     CLI_COMMAND(groebner, .name = "groebner", .rank = 20, .summary = "the reduced basis",
 *                 .description = "...", .example = "--order lex -e 'x^2 = y, y^2 = x'",
 *                 .options = CLI_OPTIONS(CLI_RING_OPTIONS, &my_option), .run = run_groebner)
 *
 * The frame parses the options, reads the system, calls `run`, and turns its status into a message
 * and an exit status. `run` makes a request of the options, calls the solver layer once, and shows
 * the answer. commands/groebner.c is a short example. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "options.h"
#include "owned.h"

typedef struct cli_command {
    const char *name;
    int rank;                /* its place in the help */
    const char *summary;     /* one short line, in lower case */
    const char *description; /* --help wraps it; "\n" starts a new line */
    const char *example;     /* what follows "dipol NAME " */
    const cli_option *const *options;
    dipol_status (*run)(cli_job *job);
    bool takes_functions; /* otherwise a declared imaginary unit generates a number field */
    struct cli_command *next;
} cli_command;

#define CLI_OPTIONS(...) ((const cli_option *const[]){__VA_ARGS__, NULL})

#define CLI_COMMAND(identifier, ...)                                                               \
    static cli_command identifier##_command = {__VA_ARGS__};                                       \
    __attribute__((constructor)) static void register_##identifier(void) {                         \
        cli_register(&identifier##_command);                                                       \
    }

void cli_register(cli_command *command);
/* The first of the commands, by rank. */
const cli_command *cli_commands(void);

struct cli_job {
    const cli_command *command;
    dipol_context *context;
    dipol_system *system;
    bool json;

    /* The rest belongs to the frame. */
    struct cli_arguments *arguments;
    struct cli_output *output;
    struct cli_file *picture;
    char *message;
    size_t warnings_shown;
};

/* A failure that the command itself finds: `return cli_fail(job, DIPOL_ERROR_INPUT, "...");`. */
#define cli_fail(job, status, ...) (cli_set_message((job), __VA_ARGS__), (status))
__attribute__((format(printf, 2, 3))) void cli_set_message(cli_job *job, const char *format, ...);

/* A line "dipol: warning: ..." on standard error. */
__attribute__((format(printf, 1, 2))) void cli_warn(const char *format, ...);

/* It is read with the system, which may then be left out. */
extern const cli_option cli_objective;

/* Reads a second system from a file, with the same --variables and the like as the first. */
DIPOL_MUST_CHECK dipol_status cli_read_file(dipol_system **system, const char *path, cli_job *job);

#endif

#include "frame.h"
#include "report.h"
#include "report/escape.h"

#include <inttypes.h>

enum { LINE_WIDTH = 80, HELP_COLUMN = 28 };

/* The cursor is at `indent`. Lines that start with a blank keep their layout. */
static void write_wrapped(cli_job *job, const char *text, size_t indent) {
    size_t column = indent;
    while (*text) {
        size_t blanks = strspn(text, " "), length = strcspn(text + blanks, " \n");
        size_t width = cli_text_width(text + blanks, length);
        if (*text == '\n' || (column > indent && column + blanks + width > LINE_WIDTH)) {
            cli_print(job, "\n%*s", (int)indent, "");
            text += *text == '\n' ? 1 : blanks;
            column = indent;
        } else {
            cli_print(job, "%.*s", (int)(blanks + length), text);
            text += blanks + length;
            column += blanks + width;
        }
    }
    cli_write(job, "\n");
}

static void write_entry(cli_job *job, const char *term, size_t column, const char *explanation) {
    bool fits = strlen(term) + 2 <= column;
    cli_print(job, "%-*s", fits ? (int)column : 0, term);
    if (!fits)
        cli_print(job, "\n%*s", (int)column, "");
    write_wrapped(job, explanation, column);
}

static void write_option(cli_job *job, const cli_option *option) {
    DPL_LOCAL(dpl_text, term);
    DPL_LOCAL(dpl_text, help);
    dpl_text_append(term, "  ");
    if (option->letter)
        dpl_text_format(term, "-%c, ", option->letter);
    dpl_text_format(term, "--%s", option->name);
    if (option->placeholder)
        dpl_text_format(term, " %s", option->placeholder);
    dpl_text_append(help, option->help);
    if (option->choices) {
        DPL_SCRATCH char *choices = cli_choice_list(option);
        dpl_text_format(help, ": %s", choices);
        if (option->kind == CLI_CHOICE && !strstr(option->help, "default"))
            dpl_text_format(help, " (default %s)", option->choices[0].name);
    }
    if (option->kind == CLI_NUMBER && option->fallback)
        dpl_text_format(help, " (default %" PRIu64 ")", option->fallback);
    write_entry(job, term->chars, HELP_COLUMN, help->chars);
}

static void write_options(cli_job *job, const char *title, const cli_option *const *options) {
    if (!options || !*options)
        return;
    cli_print(job, "\n%s:\n", title);
    for (; *options; options++)
        write_option(job, *options);
}

static void write_usage(cli_job *job, const char *command) {
    cli_print(job, "Usage: dipol %s [OPTIONS] FILE   (- is standard input)\n", command);
    cli_print(job, "       dipol %s [OPTIONS] -e EQUATIONS\n\n", command);
}

static void write_common_options(cli_job *job) {
    write_options(job, "Input", cli_input_options);
    write_options(job, "General", cli_general_options);
}

void cli_print_help(cli_job *job) {
    const cli_command *command = job->command;
    write_usage(job, command->name);
    write_wrapped(job, command->description, 0);
    if (command->example)
        cli_print(job, "\nExample:\n  dipol %s %s\n", command->name, command->example);
    write_options(job, "Options", command->options);
    write_common_options(job);
}

void cli_print_overview(cli_job *job) {
    write_usage(job, "COMMAND");
    cli_write(job, "Solves systems of polynomial equations exactly.\n\n"
                   "Example:\n  dipol solve -e 'x^2 + y^2 = 4, x*y = 1'\n\n"
                   "Commands ('dipol COMMAND --help' describes one):\n");
    size_t widest = 0;
    for (const cli_command *command = cli_commands(); command; command = command->next)
        widest = DPL_MAX(widest, strlen(command->name));
    for (const cli_command *command = cli_commands(); command; command = command->next) {
        DPL_LOCAL(dpl_text, term);
        dpl_text_format(term, "  %s", command->name);
        write_entry(job, term->chars, widest + 4, command->summary);
    }
    write_common_options(job);
    cli_write(job, "\nExit status: 0 an answer; 2 bad usage or input; 3 a limit, or no finite "
                   "answer;\n130 interrupted; 1 anything else.\n");
}

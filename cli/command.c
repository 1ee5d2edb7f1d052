#include "command.h"

#include "report/escape.h"
#include "system/progress.h"

static cli_command *commands;

void cli_register(cli_command *command) {
    cli_command **place = &commands;
    while (*place &&
           ((*place)->rank < command->rank ||
            ((*place)->rank == command->rank && strcmp((*place)->name, command->name) < 0)))
        place = &(*place)->next;
    command->next = *place;
    *place = command;
}

const cli_command *cli_commands(void) {
    return commands;
}

void cli_set_message(cli_job *job, const char *format, ...) {
    DPL_LOCAL(dpl_text, text);
    CLI_APPEND_ARGUMENTS(text, format);
    dpl_free(job->message);
    job->message = dpl_text_take(text);
}

void cli_warn(const char *format, ...) {
    DPL_LOCAL(dpl_text, text);
    CLI_APPEND_ARGUMENTS(text, format);
    cli_say("warning: ", text->chars);
}

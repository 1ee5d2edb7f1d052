/* The progress line on a terminal, and the other text that shares standard error with it. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "base.h"

/* Since the first call. */
double cli_elapsed_seconds(void);

void cli_progress_note(const char *phase, uint64_t done, uint64_t total);
void cli_progress_draw(void);
/* Keeps the line off the screen between these two calls, which nest. */
void cli_progress_hide(void);
void cli_progress_allow(void);

/* These two are safe in a signal handler. */
void cli_progress_erase(void);
void cli_write_error(const char *text);

/* A line "dipol: LABELmessage" on standard error, with control characters escaped. */
void cli_say(const char *label, const char *message);

#endif

/* Ending the process from outside the computation, which may be deep in GMP or blocked on a pipe.
 */
#ifndef CLI_STOP_H
#define CLI_STOP_H

#include "base.h"

enum { CLI_EXIT_OTHER = 1, CLI_EXIT_USAGE = 2, CLI_EXIT_LIMIT = 3, CLI_EXIT_INTERRUPTED = 130 };

/* Makes signals and failed allocations remove unfinished files and say what happened. */
void cli_catch_emergencies(void);
/* Safe in a signal handler and on any thread. */
_Noreturn void cli_stop_now(const char *message, int exit_status);

/* Starts a thread that enforces the limits (0 for none) and draws the progress line, if either is
 * needed. */
DIPOL_MUST_CHECK bool cli_watchdog_start(double seconds, size_t bytes);
void cli_watchdog_stop(void);

/* The most memory that has been resident. */
size_t cli_peak_bytes(void);

#endif

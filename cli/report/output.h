/* The buffer between a command's report and its file. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "report.h"
#include "report/escape.h"
#include "system/file.h"

enum { CLI_JSON_DEPTH = 16 };

typedef struct cli_output {
    cli_file *file;
    dpl_text buffer;
    bool is_draft;                /* then the buffer is never flushed */
    bool within_line;             /* whether the file so far ends in the middle of a line */
    char closers[CLI_JSON_DEPTH]; /* the brackets that end the open JSON values */
    size_t depth, broken_depth;   /* those up to the second have one member to a line */
    bool empty;                   /* whether the innermost of them has no member yet */
} cli_output;

/* Fails early if `path` cannot be written. */
DIPOL_MUST_CHECK dipol_status cli_output_open(cli_job *job, const char *path);
/* Ends the report and writes the rest of it; cli_output_commit then puts the file in place. */
void cli_output_finish(cli_job *job);
DIPOL_MUST_CHECK dipol_status cli_output_commit(cli_job *job);
void cli_output_free(cli_output *output);

/* Flushes once the buffer is large. */
void cli_output_relieve(cli_job *job);

/* Fails, with the cause, if the file has had an error. */
DIPOL_MUST_CHECK dipol_status cli_check_file(cli_job *job, const cli_file *file);

#endif

/* Files that appear whole or not at all. A regular file is written beside its place and renamed
 * there, behind any symbolic links. Devices, pipes and open descriptors are written directly. */
#ifndef CLI_FILE_H
#define CLI_FILE_H

#include "base.h"

typedef struct cli_file cli_file;

/* NULL or "-" is standard output. Nothing is created before the first write. */
cli_file *cli_file_new(const char *path);
/* Leaves an earlier file as it was, unless cli_file_commit has succeeded. */
void cli_file_free(cli_file *file);
DPL_DEFINE_OWNED(cli_file)

/* The errno of the first failure, or 0. After one, nothing more is written. */
int cli_file_error(const cli_file *file);
const char *cli_file_name(const cli_file *file);
/* The width of a terminal; 0 for anything else. */
size_t cli_file_columns(const cli_file *file);
void cli_file_write(cli_file *file, const char *bytes, size_t count);
void cli_file_commit(cli_file *file);

/* Removes the unfinished files before a sudden exit. Safe in a signal handler. */
void cli_file_abandon_all(void);

#endif

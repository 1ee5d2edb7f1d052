/* cli/system/file.c is linked in, so that this file can stand in for the disk. */
#include "cli/program.h"
#include "system/file.h"
#include "text.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static struct {
    const char *path;
    int error;
    dpl_text *log;
} disk;

/* Notes what is synchronised, and what a reader of the path would see at that moment. */
int fsync(int descriptor) { /* NOLINT(readability-inconsistent-declaration-parameter-name) */
    struct stat facts;
    if (!disk.path || fstat(descriptor, &facts) != 0)
        return 0;
    DPL_SCRATCH char *seen = read_text_file(disk.path);
    dpl_text_format(disk.log, "%s:%s ", S_ISDIR(facts.st_mode) ? "folder" : "file", seen);
    errno = disk.error;
    return disk.error ? -1 : 0;
}

static void assert_replacement(int disk_error, int error, const char *log, const char *contents) {
    DPL_OWNED(outcome) path = shell("f=$(mktemp); printf old > \"$f\"; printf %s \"$f\"");
    DPL_LOCAL(dpl_text, seen);
    disk.path = path->out;
    disk.error = disk_error;
    disk.log = seen;
    DPL_OWNED(cli_file) file = cli_file_new(path->out);
    cli_file_write(file, "new", 3);
    cli_file_commit(file);
    disk.path = NULL;
    disk.log = NULL;
    DPL_SCRATCH char *left = read_text_file(path->out);
    CU_ASSERT(cli_file_error(file) == error);
    CU_ASSERT_STRING_EQUAL(seen->chars, log);
    CU_ASSERT(left && strcmp(left, contents) == 0);
    unlink(path->out);
}

TEST(a_file_reaches_the_disk_before_it_replaces_another) {
    assert_replacement(0, 0, "file:old folder:new ", "new");
    assert_replacement(EIO, EIO, "file:old ", "old");
    assert_replacement(EINVAL, 0, "file:old folder:new ", "new");
}

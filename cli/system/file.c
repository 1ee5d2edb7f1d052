#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for sync_file_range */
#include "system/file.h"

#include "text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAXIMUM_LINKS = 40, MAXIMUM_ATTEMPTS = 100, WRITEBACK_BYTES = 16 << 20 };

struct cli_file {
    const char *name;
    char *target; /* the regular file to replace; NULL when writing directly */
    char *draft;  /* the unfinished file beside it, once that exists */
    int descriptor, error;
    size_t unsent; /* bytes since the disk was last set to work */
};

/* The report and one picture. */
static _Atomic(const char *) drafts[2];

static void replace_draft(const char *old, const char *new) {
    for (size_t i = 0; i < DPL_LENGTH(drafts); i++) {
        const char *expected = old;
        if (atomic_compare_exchange_strong(&drafts[i], &expected, new))
            return;
    }
}

void cli_file_abandon_all(void) {
    for (size_t i = 0; i < DPL_LENGTH(drafts); i++) {
        const char *draft = atomic_exchange(&drafts[i], NULL);
        if (draft)
            unlink(draft);
    }
}

static void check(cli_file *file, int result) {
    if (result < 0 && !file->error)
        file->error = errno;
}

static char *beside(const char *path, const char *name) {
    const char *slash = strrchr(path, '/');
    DPL_LOCAL(dpl_text, text);
    if (slash && name[0] != '/')
        dpl_text_append_bytes(text, path, (size_t)(slash + 1 - path));
    dpl_text_append(text, name);
    return dpl_text_take(text);
}

/* The descriptor that a path such as /dev/fd/3 stands for, or -1. */
static int named_descriptor(const char *path) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    if (strcmp(path, "/dev/stderr") == 0)
        return STDERR_FILENO;
    for (size_t i = 0; i < DPL_LENGTH(folders); i++) {
        size_t length = strlen(folders[i]);
        if (strncmp(path, folders[i], length) != 0)
            continue;
        char *end;
        long number = strtol(path + length, &end, 10);
        if (end > path + length && !*end && number >= 0 && number <= INT_MAX)
            return (int)number;
    }
    return -1;
}

/* Unlike realpath, this follows a link whose target does not exist yet. */
static char *follow_links(const char *path) {
    char *current = dpl_string_copy(path), link[PATH_MAX];
    for (int i = 0; i < MAXIMUM_LINKS && named_descriptor(current) < 0; i++) {
        ssize_t length = readlink(current, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        DPL_SCRATCH char *previous = current;
        current = beside(previous, link);
    }
    return current;
}

static void locate(cli_file *file, const char *path) {
    DPL_SCRATCH char *target = follow_links(path);
    int descriptor = named_descriptor(target);
    struct stat earlier;
    bool exists = stat(path, &earlier) == 0;
    if (descriptor >= 0) {
        check(file, file->descriptor = dup(descriptor));
    } else if (!exists && (errno != ENOENT || !*path)) {
        file->error = errno;
    } else if (exists && !S_ISREG(earlier.st_mode)) {
        check(file, file->descriptor = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC));
    } else {
        DPL_SCRATCH char *folder = beside(target, ".");
        check(file, access(folder, W_OK | X_OK));
        if (exists)
            check(file, access(target, W_OK));
        file->target = DPL_TAKE(target);
    }
}

cli_file *cli_file_new(const char *path) {
    cli_file *file = DPL_NEW(cli_file, 1);
    bool standard = !path || strcmp(path, "-") == 0;
    *file = (cli_file){.name = standard ? "standard output" : path, .descriptor = -1};
    if (standard)
        check(file, file->descriptor = dup(STDOUT_FILENO));
    else
        locate(file, path);
    return file;
}

static void create_draft(cli_file *file) {
    struct stat earlier;
    bool exists = stat(file->target, &earlier) == 0;
    mode_t mode = exists ? earlier.st_mode & 0777 : 0666;
    for (int attempt = 0; !file->draft && !file->error; attempt++) {
        char name[64];
        (void)snprintf(name, sizeof name, ".dipol-%ld-%d.tmp", (long)getpid(), attempt);
        DPL_SCRATCH char *draft = beside(file->target, name);
        file->descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (file->descriptor >= 0) {
            file->draft = DPL_TAKE(draft);
            replace_draft(NULL, file->draft);
        } else if (errno != EEXIST || attempt == MAXIMUM_ATTEMPTS) {
            file->error = errno;
        }
    }
    /* Undoes the umask. Some file systems have no modes, and that is no reason to fail. */
    if (file->draft && exists)
        (void)fchmod(file->descriptor, mode);
}

/* Lets the disk work while the rest is formatted, so that little is left for fsync to wait for. */
static void start_writeback(cli_file *file) {
    file->unsent = 0;
#ifdef SYNC_FILE_RANGE_WRITE
    (void)sync_file_range(file->descriptor, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

void cli_file_write(cli_file *file, const char *bytes, size_t count) {
    if (file->target && !file->draft && !file->error)
        create_draft(file);
    if (file->draft && file->unsent >= WRITEBACK_BYTES)
        start_writeback(file);
    file->unsent += count;
    while (count > 0 && !file->error) {
        ssize_t written = write(file->descriptor, bytes, count);
        if (written >= 0) {
            bytes += written;
            count -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = file->descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            file->error = errno;
        }
    }
}

static void forget_draft(cli_file *file) {
    replace_draft(file->draft, NULL);
    dpl_free(DPL_TAKE(file->draft));
}

/* Some file systems cannot synchronise, and that is no reason to fail. */
static int synchronise(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : -1;
}

/* Makes the new name last. The file is in place by now, so a failure would change nothing. */
static void synchronise_folder(const char *path) {
    DPL_SCRATCH char *folder = beside(path, ".");
    int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return;
    (void)synchronise(descriptor);
    close(descriptor);
}

void cli_file_commit(cli_file *file) {
    cli_file_write(file, "", 0);
    if (file->error)
        return;
    /* Otherwise a power cut could leave an empty file in place of the earlier one. */
    if (file->draft)
        check(file, synchronise(file->descriptor));
    check(file, close(file->descriptor));
    file->descriptor = -1;
    if (!file->draft || file->error)
        return;
    check(file, rename(file->draft, file->target));
    if (file->error)
        return;
    forget_draft(file);
    synchronise_folder(file->target);
}

void cli_file_free(cli_file *file) {
    if (!file)
        return;
    if (file->descriptor >= 0)
        close(file->descriptor);
    if (file->draft) {
        unlink(file->draft);
        forget_draft(file);
    }
    dpl_free(file->target);
    dpl_free(file);
}

size_t cli_file_columns(const cli_file *file) {
    struct winsize size;
    return ioctl(file->descriptor, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

int cli_file_error(const cli_file *file) {
    return file->error;
}

const char *cli_file_name(const cli_file *file) {
    return file->name;
}

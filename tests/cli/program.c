#include "cli/program.h"

#include "text.h"

#include <dirent.h>
#include <limits.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* $1 is the folder and $2 the script. */
static const char LAUNCHER[] = "export PROJECT=\"$PWD\" LC_ALL=C PATH=\"$1/work/build:$PATH\"\n"
                               "export OMP_WAIT_POLICY=passive\n"
                               "exec </dev/null >\"$1/out\" 2>\"$1/err\"\n"
                               "cd \"$1/work\" && eval \"$2\"";

char *read_text_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return NULL;
    DPL_LOCAL(dpl_text, text);
    char chunk[4096];
    for (size_t count; (count = fread(chunk, 1, sizeof chunk, file)) > 0;)
        dpl_text_append_bytes(text, chunk, count);
    (void)fclose(file);
    return dpl_text_take(text);
}

static char *path_in(const char *folder, const char *name) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "%s/%s", folder, name);
    return dpl_text_take(path);
}

/* A link to `target`, or a folder if that is NULL. */
static void create(const char *folder, const char *name, const char *target) {
    DPL_SCRATCH char *path = path_in(folder, name);
    char absolute[PATH_MAX];
    REQUIRE(target ? realpath(target, absolute) && symlink(absolute, path) == 0
                   : mkdir(path, 0700) == 0);
}

static char *read_from(const char *folder, const char *name) {
    DPL_SCRATCH char *path = path_in(folder, name);
    char *text = read_text_file(path);
    REQUIRE(text);
    return text;
}

/* Links are removed, not followed. */
static void remove_tree(const char *path) {
    struct stat facts;
    bool is_folder = lstat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
    DIR *folder = is_folder ? opendir(path) : NULL;
    for (struct dirent *entry; folder && (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            DPL_SCRATCH char *inner = path_in(path, entry->d_name);
            remove_tree(inner);
        }
    if (folder)
        closedir(folder);
    (void)remove(path);
}

outcome *shell(const char *script) {
    const char *temporary = getenv("TMPDIR");
    DPL_LOCAL(dpl_text, folder);
    dpl_text_format(folder, "%s/dipol-test-XXXXXX", temporary && *temporary ? temporary : "/tmp");
    REQUIRE(mkdtemp(folder->chars));
    const char *program = getenv("DIPOL");
    create(folder->chars, "work", NULL);
    create(folder->chars, "work/build", NULL);
    create(folder->chars, "work/build/dipol", program ? program : "build/dipol");
    DPL_LOCAL(dpl_text, second);
    dpl_text_format(second, "%s-msolve", program ? program : "build/dipol");
    if (access(second->chars, X_OK) == 0)
        create(folder->chars, "work/build/dipol-msolve", second->chars);
    create(folder->chars, "work/examples", "examples");
    create(folder->chars, "work/docs", "docs");
    char *words[] = {"sh", "-c", (char *)LAUNCHER, "sh", folder->chars, (char *)script, NULL};
    pid_t child;
    int status;
    REQUIRE(posix_spawnp(&child, "sh", NULL, NULL, words, environ) == 0);
    REQUIRE(waitpid(child, &status, 0) == child);
    outcome *result = DPL_NEW(outcome, 1);
    result->status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    result->out = read_from(folder->chars, "out");
    result->err = read_from(folder->chars, "err");
    remove_tree(folder->chars);
    return result;
}

void outcome_free(outcome *result) {
    if (!result)
        return;
    dpl_free(result->out);
    dpl_free(result->err);
    dpl_free(result);
}

static void judge(bool passed, const char *script, const outcome *result, const char *expected,
                  const char *file, unsigned line) {
    DPL_LOCAL(dpl_text, story);
    dpl_text_format(story, "$ %s\nexit status %d\n%s%s--- expected:\n%s", script, result->status,
                    result->out, result->err, expected);
    CU_assertImplementation(passed, line, story->chars, file, "", CU_FALSE);
}

void expect_output(const char *script, const char *text, bool whole, const char *file,
                   unsigned line) {
    DPL_OWNED(outcome) result = shell(script);
    bool matches = whole ? strcmp(result->out, text) == 0 : strstr(result->out, text) != NULL;
    judge(result->status == 0 && matches, script, result, text, file, line);
}

void expect_failure(const char *script, int status, const char *text, const char *file,
                    unsigned line) {
    DPL_OWNED(outcome) result = shell(script);
    judge(result->status == status && !*result->out && strstr(result->err, text), script, result,
          text, file, line);
}

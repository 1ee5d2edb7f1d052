#include "cli/program.h"

#include "text.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* $1 is the folder and $2 the script. */
static const char LAUNCHER[] =
    "export PROJECT=\"$PWD\" DIPOL=\"${DIPOL:-build/dipol}\"\n"
    "case $DIPOL in /*) ;; *) DIPOL=$PWD/$DIPOL ;; esac\n"
    "mkdir -p \"$1/work/build\" && cd \"$1/work\" && ln -s \"$DIPOL\" build &&\n"
    "    ln -s \"$PROJECT/examples\" \"$PROJECT/docs\" . || exit 99\n"
    "PATH=$PWD/build:$PATH LC_ALL=C sh -c \"$2\" </dev/null >../out 2>../err\n"
    "status=$?\n"
    "rm -rf \"$1/work\"\n"
    "exit $status\n";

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

static char *take_file(const char *folder, const char *name) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "%s/%s", folder, name);
    char *text = read_text_file(path->chars);
    unlink(path->chars);
    return text ? text : dpl_string_copy("");
}

outcome *shell(const char *script) {
    const char *temporary = getenv("TMPDIR");
    DPL_LOCAL(dpl_text, folder);
    dpl_text_format(folder, "%s/dipol-test-XXXXXX", temporary && *temporary ? temporary : "/tmp");
    REQUIRE(mkdtemp(folder->chars));
    char *words[] = {"sh", "-c", (char *)LAUNCHER, "sh", folder->chars, (char *)script, NULL};
    pid_t child;
    int status;
    REQUIRE(posix_spawnp(&child, "sh", NULL, NULL, words, environ) == 0);
    REQUIRE(waitpid(child, &status, 0) == child);
    outcome *result = DPL_NEW(outcome, 1);
    result->status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    result->out = take_file(folder->chars, "out");
    result->err = take_file(folder->chars, "err");
    rmdir(folder->chars);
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

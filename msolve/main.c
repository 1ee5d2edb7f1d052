#include "heap.h"
#include "job.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

void msolve_say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("dipol-msolve: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}

void *msolve_allocate(size_t count, size_t size) {
    void *memory = calloc(count ? count : 1, size);
    if (memory)
        return memory;
    msolve_say("out of memory");
    exit(EXIT_FAILURE);
}

static bool is_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

/* The file is emptied before any work: some clients ignore the exit status, and would take an
 * earlier answer for this one. */
static bool open_output(msolve_job *job) {
    const char *path = job->options.output;
    if (path && is_same_file(path, job->options.input))
        return msolve_fail("-o %s would replace the input", path);
    job->out = path ? fopen(path, "w") : stdout;
    return job->out || msolve_fail("cannot write %s: %s", path, strerror(errno));
}

static bool close_output(FILE *out, const char *path) {
    bool failed = ferror(out);
    if (fclose(out) == 0 && !failed)
        return true;
    return msolve_fail("cannot write %s: %s", path ? path : "standard output", strerror(errno));
}

static void print_statistics(const msolve_job *job) {
    const char *name;
    for (size_t i = 0; (name = dipol_context_phase_name(job->context, i)); i++)
        msolve_say("%-24s %10.3f s", name, dipol_context_phase_seconds(job->context, name));
    for (size_t i = 0; (name = dipol_context_counter_name(job->context, i)); i++)
        if (job->options.verbosity > 1)
            msolve_say("%-24s %10llu", name,
                       (unsigned long long)dipol_context_counter(job->context, name));
}

static bool run(msolve_job *job) {
    if (!open_output(job))
        return false;
    job->context = dipol_context_new();
    dipol_context_set_threads(job->context, (unsigned)job->options.threads);
    bool done = msolve_read(job) &&
                (job->options.basis ? msolve_write_basis(job) : msolve_write_solutions(job));
    if (job->options.verbosity)
        print_statistics(job);
    dipol_polys_free(job->equations);
    dipol_context_free(job->context);
    return close_output(job->out, job->options.output) && done;
}

static bool dispatch(msolve_job *job) {
    if (job->options.help)
        msolve_print_help();
    else if (job->options.version)
        puts(dipol_version()); /* a bare number, which Macaulay2 compares */
    else
        return run(job);
    return close_output(stdout, NULL);
}

int main(int argc, char **argv) {
    cli_tune_heap();
    msolve_job job = {0};
    return msolve_parse_options(&job.options, argc, argv) && dispatch(&job) ? EXIT_SUCCESS
                                                                            : EXIT_FAILURE;
}

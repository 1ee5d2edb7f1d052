/* Getting the text of a system to the reader. */
#include "frame.h"
#include "system/cluster.h"
#include "system/progress.h"
#include "text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK_BYTES = 1 << 14 };

const cli_option cli_objective = {"objective", CLI_TEXT, "EXPRESSION",
                                  .help = "the function, such as 'x^2 + y/x'"};

static dipol_status too_large(const char *name, cli_job *job) {
    return cli_fail(job, DIPOL_ERROR_LIMIT, "%s is larger than the limit of %zu MB", name,
                    DIPOL_INPUT_BYTES_MAX >> 20);
}

/* No encoding starts a text like this, and such a source may never end. */
static bool is_binary(const dpl_text *text) {
    return text->length >= 4 && memcmp(text->chars, "\0\0\0\0", 4) == 0;
}

static dipol_status read_all(dpl_text *text, int descriptor, const char *name, cli_job *job) {
    struct stat file;
    size_t expected =
        fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode) ? (size_t)file.st_size : 0;
    if (expected > DIPOL_INPUT_BYTES_MAX)
        return too_large(name, job);
    DPL_RESERVE(text->chars, text->capacity, expected + CHUNK_BYTES);
    while (!is_binary(text)) {
        if (text->length > DIPOL_INPUT_BYTES_MAX)
            return too_large(name, job);
        DPL_RESERVE(text->chars, text->capacity, text->length + CHUNK_BYTES);
        ssize_t count = read(descriptor, text->chars + text->length, text->capacity - text->length);
        if (count == 0)
            break;
        if (count > 0)
            text->length += (size_t)count;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return cli_fail(job, DIPOL_ERROR_INPUT, "cannot read %s: %s", name, strerror(errno));
    }
    return DIPOL_OK;
}

static dipol_status parse(dipol_system **system, const dpl_text *text, const char *source,
                          cli_job *job) {
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_variables(options, cli_text(job, &cli_variables));
    dipol_read_options_set_parameters(options, cli_text(job, &cli_parameters));
    dipol_read_options_set_characteristic(options, cli_text(job, &cli_characteristic));
    dipol_read_options_set_field(options, cli_text(job, &cli_field));
    dipol_read_options_set_imaginary(options, cli_text(job, &cli_imaginary));
    dipol_read_options_set_encoding(options, cli_text(job, &cli_encoding));
    dipol_read_options_set_objective(options, cli_text(job, &cli_objective));
    dipol_read_options_set_accept(
        options, DIPOL_READ_RELATIONS | (job->command->takes_functions ? DIPOL_READ_FUNCTIONS : 0));
    dipol_status status =
        dipol_system_parse(system, text->chars, text->length, source, options, job->context);
    dipol_read_options_free(options);
    DPL_TRY(status);
    const char *warning;
    for (size_t i = 0; (warning = dipol_system_warning(*system, i)); i++)
        if (cli_cluster_leads())
            cli_warn("%s", warning);
    return DIPOL_OK;
}

static dipol_status read_standard_input(dpl_text *text, cli_job *job) {
    /* Someone may be typing, here or into the program that feeds the pipe. */
    cli_progress_hide();
    dipol_status status = read_all(text, STDIN_FILENO, "standard input", job);
    cli_progress_allow();
    return status;
}

static dipol_status read_path(dpl_text *text, const char *path, cli_job *job) {
    int descriptor = open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return cli_fail(job, DIPOL_ERROR_INPUT, "cannot read %s: %s%s", path, strerror(errno),
                        strpbrk(path, "=^*+") ? "; equations go after -e" : "");
    dipol_status status = read_all(text, descriptor, path, job);
    close(descriptor);
    return status;
}

dipol_status cli_read_file(dipol_system **system, const char *path, cli_job *job) {
    *system = NULL;
    bool standard = strcmp(path, "-") == 0;
    DPL_LOCAL(dpl_text, text);
    dipol_status status = DIPOL_OK;
    if (cli_cluster_leads())
        status = standard ? read_standard_input(text, job) : read_path(text, path, job);
    DPL_TRY(cli_cluster_share_text(text, path, status, job->context));
    return parse(system, text, standard ? "<stdin>" : path, job);
}

dipol_status cli_read_input(cli_job *job) {
    const char *path = job->arguments->path, *piece;
    bool written_out = cli_given(job, &cli_expression);
    if (path && written_out)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "both -e and the file '%s' are given; put the equations in quotes", path);
    if (path)
        return cli_read_file(&job->system, path, job);
    if (!written_out && !cli_given(job, &cli_objective))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "%s needs a file, - for standard input, or -e 'EQUATIONS'",
                        job->command->name);
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; (piece = cli_text_at(job, &cli_expression, i)); i++) {
        /* A mere line end would let "-y" continue the equation before it. */
        dpl_text_format(text, "%s%s", i ? ",\n" : "", piece);
    }
    return parse(&job->system, text, "-e", job);
}

#include "report/output.h"

#include "system/progress.h"

enum { BUFFER_BYTES = 1 << 18 };

dipol_status cli_check_file(cli_job *job, const cli_file *file) {
    int error = cli_file_error(file);
    if (!error)
        return DIPOL_OK;
    return cli_fail(job, DIPOL_ERROR_IO, "cannot write %s: %s", cli_file_name(file),
                    strerror(error));
}

dipol_status cli_output_open(cli_job *job, const char *path) {
    job->output = DPL_NEW(cli_output, 1);
    dpl_text_init(&job->output->buffer);
    job->output->file = cli_file_new(path);
    return cli_check_file(job, job->output->file);
}

void cli_output_free(cli_output *output) {
    if (!output)
        return;
    cli_file_free(output->file);
    dpl_text_clear(&output->buffer);
    dpl_free(output);
}

static void write_buffer(cli_job *job) {
    cli_output *output = job->output;
    cli_file_write(output->file, output->buffer.chars, output->buffer.length);
    output->buffer.length = 0;
    /* Nobody will see the rest, so it need not be computed. */
    if (cli_file_error(output->file))
        dipol_context_cancel(job->context);
}

/* The progress line would overwrite an unfinished line of the report. */
static void flush(cli_job *job) {
    cli_output *output = job->output;
    if (output->buffer.length == 0)
        return;
    if (!output->within_line)
        cli_progress_hide();
    output->within_line = output->buffer.chars[output->buffer.length - 1] != '\n';
    write_buffer(job);
    if (!output->within_line)
        cli_progress_allow();
}

void cli_flush(cli_job *job) {
    if (!job->json)
        flush(job);
}

void cli_output_relieve(cli_job *job) {
    if (job->output->buffer.length >= BUFFER_BYTES && !job->output->is_draft)
        flush(job);
}

void cli_output_finish(cli_job *job) {
    while (job->output->depth > 0)
        cli_json_end(job);
    flush(job);
}

dipol_status cli_output_commit(cli_job *job) {
    cli_file_commit(job->output->file);
    return cli_check_file(job, job->output->file);
}

void cli_write(cli_job *job, const char *text) {
    if (job->json)
        return;
    cli_escape(&job->output->buffer, text, CLI_FOR_TERMINAL);
    cli_output_relieve(job);
}

void cli_print(cli_job *job, const char *format, ...) {
    DPL_LOCAL(dpl_text, text);
    CLI_APPEND_ARGUMENTS(text, format);
    cli_write(job, text->chars);
}

const char *cli_plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

const char *cli_certainty_name(const dipol_answer *answer) {
    return dipol_answer_certainty(answer) == DIPOL_PROVED ? "proved" : "probable";
}

char *cli_integer_text(const mpz_t value) {
    return mpz_get_str(DPL_NEW(char, mpz_sizeinbase(value, 10) + 2), 10, value);
}

char *cli_rational_text(const mpq_t value) {
    size_t digits = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
    return mpq_get_str(DPL_NEW(char, digits + 3), 10, value);
}

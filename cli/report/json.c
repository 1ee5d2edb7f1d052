/* The outer two levels have one member to a line, and deeper values stay on one line. */
#include "report/output.h"

#include <assert.h>
#include <inttypes.h>

enum { FORMAT = 1, BROKEN_LEVELS = 2 };

static void append_quoted(dpl_text *buffer, const char *text) {
    dpl_text_append(buffer, "\"");
    cli_escape(buffer, text, CLI_FOR_JSON);
    dpl_text_append(buffer, "\"");
}

static void break_line(cli_output *output) {
    dpl_text_format(&output->buffer, "\n%*s", (int)(2 * output->depth), "");
}

static bool on_one_line(const cli_output *output) {
    return output->depth > output->broken_depth;
}

/* Where the value goes; NULL without --json. */
static dpl_text *member(cli_job *job, const char *key) {
    if (!job->json)
        return NULL;
    cli_output_relieve(job);
    cli_output *output = job->output;
    if (output->depth > 0 && !output->empty)
        dpl_text_append(&output->buffer, on_one_line(output) ? ", " : ",");
    if (output->depth > 0 && !on_one_line(output))
        break_line(output);
    output->empty = false;
    if (key) {
        append_quoted(&output->buffer, key);
        dpl_text_append(&output->buffer, ": ");
    }
    return &output->buffer;
}

static void open_value(cli_job *job, const char *key, const char *brackets, size_t broken_levels) {
    dpl_text *buffer = member(job, key);
    if (!buffer)
        return;
    cli_output *output = job->output;
    assert(output->depth < CLI_JSON_DEPTH);
    dpl_text_append_bytes(buffer, brackets, 1);
    output->closers[output->depth++] = brackets[1];
    output->empty = true;
    if (output->depth <= broken_levels)
        output->broken_depth = output->depth;
}

void cli_json_object(cli_job *job, const char *key) {
    open_value(job, key, "{}", BROKEN_LEVELS);
}

void cli_json_array(cli_job *job, const char *key) {
    open_value(job, key, "[]", BROKEN_LEVELS);
}

void cli_json_end(cli_job *job) {
    if (!job->json)
        return;
    cli_output *output = job->output;
    bool broken = !on_one_line(output);
    output->depth--;
    output->broken_depth = DPL_MIN(output->broken_depth, output->depth);
    if (broken && !output->empty)
        break_line(output);
    dpl_text_append_bytes(&output->buffer, &output->closers[output->depth], 1);
    output->empty = false;
    if (output->depth == 0)
        dpl_text_append(&output->buffer, "\n");
}

static void write_literal(cli_job *job, const char *key, const char *literal) {
    dpl_text *buffer = member(job, key);
    if (buffer)
        dpl_text_append(buffer, literal);
}

void cli_json_string(cli_job *job, const char *key, const char *text) {
    if (!text)
        write_literal(job, key, "null");
    else if (job->json)
        append_quoted(member(job, key), text);
}

void cli_json_bool(cli_job *job, const char *key, bool value) {
    write_literal(job, key, value ? "true" : "false");
}

void cli_json_integer(cli_job *job, const char *key, int64_t value) {
    if (job->json)
        dpl_text_format(member(job, key), "%" PRId64, value);
}

void cli_json_big_integer(cli_job *job, const char *key, const mpz_t value) {
    DPL_SCRATCH char *text = cli_integer_text(value);
    write_literal(job, key, text);
}

void cli_json_rational(cli_job *job, const char *key, const mpq_t value) {
    DPL_SCRATCH char *text = cli_rational_text(value);
    cli_json_string(job, key, text);
}

void cli_json_poly(cli_job *job, const char *key, const dipol_poly *poly) {
    if (!job->json)
        return;
    char *text = dipol_poly_to_string(poly);
    cli_json_string(job, key, text);
    dipol_string_free(text);
}

void cli_json_polys(cli_job *job, const char *key, const dipol_polys *list) {
    cli_json_array(job, key);
    for (size_t i = 0; i < dipol_polys_count(list) && !cli_file_error(job->output->file); i++)
        cli_json_poly(job, NULL, dipol_polys_get(list, i));
    cli_json_end(job);
}

void cli_json_variables(cli_job *job, const char *key, const dipol_ring *ring) {
    open_value(job, key, "[]", 0);
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        cli_json_string(job, NULL, dipol_ring_variable_name(ring, i));
    cli_json_end(job);
}

void cli_json_begin(cli_job *job, const dipol_ring *ring) {
    const dipol_domain *domain = dipol_ring_domain(ring);
    cli_json_object(job, NULL);
    cli_json_integer(job, "format", FORMAT);
    cli_json_variables(job, "variables", ring);
    open_value(job, "parameters", "[]", 0);
    for (size_t i = 0; i < dipol_domain_parameter_count(domain); i++)
        cli_json_string(job, NULL, dipol_domain_parameter_name(domain, i));
    cli_json_end(job);
    DPL_LOCAL(mpq, characteristic);
    dipol_domain_characteristic(mpq_numref(characteristic), domain);
    cli_json_rational(job, "characteristic", characteristic);
    if (!dipol_domain_modulus(domain))
        return;
    cli_json_string(job, "generator", dipol_domain_generator_name(domain));
    cli_json_string(job, "extension", dipol_domain_modulus(domain));
}

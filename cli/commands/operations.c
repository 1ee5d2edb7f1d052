/* The commands member, eliminate, intersect, quotient and saturate. */
#include "option_groups.h"
#include "report.h"
#include "text.h"

static const cli_option with = {"with", CLI_TEXT, "POLYS", .help = "the second operand"};
static const cli_option with_file = {"with-file", CLI_FILE, "FILE",
                                     .help = "read the second operand from a file"};
static const cli_option radical = {
    "radical", CLI_FLAG, .help = "ask about the radical: whether it vanishes at every solution"};
static const cli_option drop = {"drop", CLI_TEXT, "NAMES", .help = "the variables to eliminate"};

typedef struct {
    dipol_groebner_options *options;
    dipol_polys *first, *second;
} operands;

static void operands_clear(operands *given) {
    dipol_groebner_options_free(given->options);
    dipol_polys_free(given->first);
    dipol_polys_free(given->second);
}

/* Text that stands alone, but over the domain of `ring`. */
static dipol_status parse_over(dipol_system **system, const char *text, const dipol_ring *ring,
                               cli_job *job) {
    const dipol_domain *domain = dipol_ring_domain(ring);
    DPL_LOCAL(mpz, characteristic);
    dipol_domain_characteristic(characteristic, domain);
    DPL_SCRATCH char *digits = cli_integer_text(characteristic);
    DPL_LOCAL(dpl_text, parameters);
    for (size_t i = 0; i < dipol_domain_parameter_count(domain); i++)
        dpl_text_format(parameters, "%s%s", i ? "," : "", dipol_domain_parameter_name(domain, i));
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_characteristic(options, digits);
    dipol_read_options_set_parameters(options, parameters->length ? parameters->chars : NULL);
    dipol_status status =
        dipol_system_parse(system, text, strlen(text), "--with", options, job->context);
    dipol_read_options_free(options);
    return status;
}

static dipol_status read_second(dipol_system **system, const dipol_ring *ring, cli_job *job) {
    DPL_TRY(cli_exclusive(job, &with, &with_file));
    if (cli_given(job, &with))
        return parse_over(system, cli_text(job, &with), ring, job);
    if (!cli_given(job, &with_file))
        return cli_fail(job, DIPOL_ERROR_INPUT, "%s needs --with 'POLYS' or --with-file FILE",
                        job->command->name);
    DPL_TRY(cli_read_file(system, cli_text(job, &with_file), job));
    if (dipol_domain_equal(dipol_ring_domain(dipol_polys_ring(dipol_system_equations(*system))),
                           dipol_ring_domain(ring)))
        return DIPOL_OK;
    return cli_fail(job, DIPOL_ERROR_INPUT,
                    "%s has another characteristic or other parameters than the first operand",
                    cli_text(job, &with_file));
}

/* New variables come last, unless the first operand has declared its own. */
static dipol_status unite(dipol_ring **united, const dipol_ring *first, const dipol_polys *second,
                          cli_job *job) {
    const dipol_ring *other = dipol_polys_ring(second);
    size_t count = dipol_ring_variable_count(first), index;
    DPL_SCRATCH const char **names =
        DPL_NEW(const char *, count + dipol_ring_variable_count(other));
    for (size_t v = 0; v < count; v++)
        names[v] = dipol_ring_variable_name(first, v);
    for (size_t v = 0; v < dipol_ring_variable_count(other); v++) {
        names[count] = dipol_ring_variable_name(other, v);
        if (dipol_ring_find_variable(&index, first, names[count]))
            continue;
        if (!dipol_system_variables_inferred(job->system))
            return cli_fail(job, DIPOL_ERROR_INPUT,
                            "the second operand has '%s', which the first does not declare",
                            names[count]);
        count++;
    }
    return dipol_ring_new(united, dipol_ring_domain(first), names, count,
                          cli_choice(job, &cli_order), job->context);
}

static dipol_status read_operands(operands *given, bool as_ideal, cli_job *job) {
    DPL_OWNED(dipol_system) system = NULL;
    DPL_OWNED(dipol_polys) first = NULL;
    DPL_OWNED(dipol_polys) second = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    const dipol_ring *own = dipol_polys_ring(dipol_system_equations(job->system));
    DPL_TRY(cli_groebner_options(&given->options, job));
    DPL_TRY(read_second(&system, own, job));
    if (!as_ideal && dipol_polys_count(dipol_system_denominators(system)))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "member tests polynomials, but a denominator has a variable");
    DPL_TRY(unite(&ring, own, dipol_system_equations(system), job));
    DPL_TRY(cli_ideal_of(&first, job->system, job));
    DPL_TRY(cli_ideal_of(&second, system, job));
    DPL_TRY(dipol_polys_convert(&given->first, first, ring, job->context));
    return dipol_polys_convert(&given->second, second, ring, job->context);
}

typedef dipol_status binary_operation(dipol_polys **result, dipol_certainty *certainty,
                                      const dipol_polys *a, const dipol_polys *b,
                                      const dipol_groebner_options *options,
                                      dipol_context *context);

static dipol_status run_binary(binary_operation *operation, const char *title, cli_job *job) {
    DPL_CLEANUP(operands_clear) operands given = {0};
    DPL_OWNED(dipol_polys) result = NULL;
    dipol_certainty certainty;
    DPL_TRY(read_operands(&given, true, job));
    DPL_TRY(operation(&result, &certainty, given.first, given.second, given.options, job->context));
    cli_rests_on(job, certainty);
    cli_report_basis(job, title, NULL, result);
    return DIPOL_OK;
}

static dipol_status run_intersect(cli_job *job) {
    return run_binary(dipol_ideal_intersect, "Intersection", job);
}

static dipol_status run_quotient(cli_job *job) {
    return run_binary(dipol_ideal_quotient, "Quotient", job);
}

static dipol_status run_saturate(cli_job *job) {
    return run_binary(dipol_ideal_saturate, "Saturation", job);
}

static dipol_status run_member(cli_job *job) {
    DPL_CLEANUP(operands_clear) operands given = {0};
    DPL_TRY(read_operands(&given, false, job));
    bool of_radical = cli_given(job, &radical);
    DPL_SCRATCH bool *members = DPL_NEW(bool, dipol_polys_count(given.second));
    dipol_certainty certainty;
    DPL_TRY((of_radical ? dipol_ideal_radical_contains : dipol_ideal_contains)(
        members, &certainty, given.first, given.second, given.options, job->context));
    cli_rests_on(job, certainty);
    cli_json_begin(job, dipol_polys_ring(given.first));
    cli_json_string(job, "certainty", cli_certainty_name(job->certainty));
    cli_json_bool(job, "radical", of_radical);
    cli_json_array(job, "polynomials");
    for (size_t i = 0; i < dipol_polys_count(given.second); i++) {
        cli_write_poly(job, dipol_polys_get(given.second, i));
        cli_print(job, " is %sin the %s (%s)\n", members[i] ? "" : "not ",
                  of_radical ? "radical" : "ideal", cli_certainty_name(job->certainty));
        cli_json_object(job, NULL);
        cli_json_poly(job, "polynomial", dipol_polys_get(given.second, i));
        cli_json_bool(job, "member", members[i]);
        cli_json_end(job);
    }
    cli_json_end(job);
    return DIPOL_OK;
}

/* The ring without the listed variables. */
static dipol_status remaining_ring(dipol_ring **smaller, const dipol_ring *ring,
                                   const size_t *dropped, size_t count, cli_job *job) {
    size_t variables = dipol_ring_variable_count(ring), kept = 0;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, variables);
    for (size_t v = 0; v < variables; v++) {
        bool stays = true;
        for (size_t i = 0; i < count; i++)
            stays = stays && dropped[i] != v;
        if (stays)
            names[kept++] = dipol_ring_variable_name(ring, v);
    }
    return dipol_ring_new(smaller, dipol_ring_domain(ring), names, kept,
                          cli_choice(job, &cli_order), job->context);
}

static dipol_status run_eliminate(cli_job *job) {
    DPL_OWNED(cli_words) names = cli_split(cli_given(job, &drop) ? cli_text(job, &drop) : "");
    if (!names->count)
        return cli_fail(job, DIPOL_ERROR_INPUT, "eliminate needs --drop NAMES, as in --drop s,t");
    const dipol_ring *ring = dipol_polys_ring(dipol_system_equations(job->system));
    DPL_SCRATCH size_t *dropped = DPL_NEW(size_t, names->count);
    for (size_t i = 0; i < names->count; i++)
        if (!dipol_ring_find_variable(&dropped[i], ring, names->items[i]))
            return cli_fail(job, DIPOL_ERROR_INPUT, "--drop: the system has no variable '%s'",
                            names->items[i]);
    DPL_CLEANUP(operands_clear) operands given = {0};
    DPL_OWNED(dipol_ring) smaller = NULL;
    DPL_OWNED(dipol_polys) eliminated = NULL;
    DPL_OWNED(dipol_polys) result = NULL;
    dipol_certainty certainty;
    DPL_TRY(cli_groebner_options(&given.options, job));
    DPL_TRY(cli_generators(&given.first, job));
    DPL_TRY(dipol_ideal_eliminate(&eliminated, &certainty, given.first, dropped, names->count,
                                  given.options, job->context));
    cli_rests_on(job, certainty);
    DPL_TRY(remaining_ring(&smaller, ring, dropped, names->count, job));
    DPL_TRY(dipol_polys_convert(&result, eliminated, smaller, job->context));
    cli_report_basis(job, "Elimination ideal", NULL, result);
    return DIPOL_OK;
}

#define BINARY_OPTIONS CLI_OPTIONS(&with, &with_file, &cli_order, CLI_GROEBNER_OPTIONS)

CLI_COMMAND(member, .name = "member", .rank = 80,
            .summary = "whether polynomials lie in the ideal or its radical",
            .description = "Decides for each polynomial of the second operand whether it is a "
                           "combination of the equations. Either answer has exit status 0.",
            .example = "-e 'x^2, y^2' --with 'x + y' --radical",
            .options = CLI_OPTIONS(&with, &with_file, &radical, CLI_GROEBNER_OPTIONS),
            .run = run_member)

CLI_COMMAND(eliminate, .name = "eliminate", .rank = 81,
            .summary = "the consequences without some variables",
            .description = "Gives the reduced basis of the polynomials of the ideal in which the "
                           "dropped variables do not occur. The output is a valid input file.",
            .example = "--drop t -e 'x = t^2, y = t^3'",
            .options = CLI_OPTIONS(&drop, &cli_order, CLI_GROEBNER_OPTIONS), .run = run_eliminate)

CLI_COMMAND(intersect, .name = "intersect", .rank = 82, .summary = "the intersection of two ideals",
            .description = "Gives the reduced basis of the intersection, whose solutions are those "
                           "of either operand. The output is a valid input file.",
            .example = "-e 'x, y' --with 'z'", .options = BINARY_OPTIONS, .run = run_intersect)

CLI_COMMAND(quotient, .name = "quotient", .rank = 83, .summary = "the quotient of two ideals",
            .description = "Gives the reduced basis of the polynomials whose products with the "
                           "whole second operand lie in the ideal. The output is a valid input "
                           "file.",
            .example = "-e 'x^2*y, x*z' --with 'x'", .options = BINARY_OPTIONS, .run = run_quotient)

CLI_COMMAND(saturate, .name = "saturate", .rank = 84,
            .summary = "remove the components inside another ideal's solutions",
            .description = "Gives the reduced basis of the quotient by a high power of the second "
                           "operand. The output is a valid input file.",
            .example = "-e 'x^2*y, x*z' --with 'x'", .options = BINARY_OPTIONS, .run = run_saturate)

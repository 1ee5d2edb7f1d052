/* The commands member, eliminate, intersect, quotient and saturate. */
#include "option_groups.h"
#include "report.h"

static const cli_option with = {"with", CLI_TEXT, "POLYS", .help = "the second operand"};
static const cli_option with_file = {"with-file", CLI_FILE, "FILE",
                                     .help = "read the second operand from a file"};
static const cli_option radical = {
    "radical", CLI_FLAG, .help = "ask about the radical: whether it vanishes at every solution"};
static const cli_option cofactors = {"cofactors", CLI_FLAG,
                                     .help = "write each member as a combination of the equations"};
static const cli_option drop = {"drop", CLI_TEXT, "NAMES", .help = "the variables to eliminate"};

static dipol_status read_operand(dipol_system **operand, cli_job *job) {
    DPL_TRY(cli_exclusive(job, &with, &with_file));
    if (cli_given(job, &with))
        return dipol_operand_parse(operand, job->system, cli_text(job, &with), "--with",
                                   job->context);
    if (!cli_given(job, &with_file))
        return cli_fail(job, DIPOL_ERROR_INPUT, "%s needs --with 'POLYS' or --with-file FILE",
                        job->command->name);
    return cli_read_file(operand, cli_text(job, &with_file), job);
}

static dipol_status ask_with_operand(dipol_answer **answer, dipol_answer_call *call, cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_system) operand = NULL;
    DPL_TRY(cli_request(&request, job));
    DPL_TRY(read_operand(&operand, job));
    dipol_request_set_operand(request, operand);
    cli_request_flag(request, DIPOL_REQUEST_RADICAL, &radical, job);
    cli_request_flag(request, DIPOL_REQUEST_COFACTORS, &cofactors, job);
    return call(answer, job->system, request, job->context);
}

static dipol_status run_binary(dipol_answer_call *call, const char *title, cli_job *job) {
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(ask_with_operand(&answer, call, job));
    cli_report_basis(job, title, answer);
    return DIPOL_OK;
}

static dipol_status run_intersect(cli_job *job) {
    return run_binary(dipol_answer_intersect, "Intersection", job);
}

static dipol_status run_quotient(cli_job *job) {
    return run_binary(dipol_answer_quotient, "Quotient", job);
}

static dipol_status run_saturate(cli_job *job) {
    return run_binary(dipol_answer_saturate, "Saturation", job);
}

static void write_bracketed(cli_job *job, const char *before, const dipol_poly *poly) {
    cli_print(job, "%s(", before);
    cli_write_poly(job, poly);
    cli_write(job, ")");
}

static void report_identity(cli_job *job, const dipol_answer *answer, size_t index) {
    const dipol_polys *factors = dipol_answer_cofactors(answer, index);
    const dipol_poly *multiplier = dipol_answer_multiplier(answer, index);
    uint32_t power = dipol_answer_power(answer, index);
    if (!factors) {
        cli_json_string(job, "cofactors", NULL);
        return;
    }
    cli_json_polys(job, "cofactors", factors);
    cli_json_poly(job, "multiplier", multiplier);
    cli_json_integer(job, "power", power);
    const dipol_poly *member = dipol_polys_get(dipol_answer_polys(answer), index);
    bool multiplied = dipol_poly_degree(multiplier) > 0;
    cli_write(job, "  ");
    if (multiplied)
        write_bracketed(job, "", multiplier);
    if (multiplied || power > 1)
        write_bracketed(job, multiplied ? "*" : "", member);
    else
        cli_write_poly(job, member);
    if (power > 1)
        cli_print(job, "^%u", (unsigned)power);
    size_t written = 0;
    for (size_t i = 0; i < dipol_polys_count(factors); i++) {
        if (!dipol_poly_length(dipol_polys_get(factors, i)))
            continue;
        write_bracketed(job, written++ ? "\n  + " : "\n  = ", dipol_polys_get(factors, i));
        write_bracketed(job, "*", dipol_polys_get(dipol_system_equations(job->system), i));
    }
    cli_write(job, written ? "\n" : " = 0\n");
}

static dipol_status run_member(cli_job *job) {
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(ask_with_operand(&answer, dipol_answer_member, job));
    const dipol_polys *polys = dipol_answer_polys(answer);
    bool of_radical = cli_given(job, &radical);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_string(job, "certainty", cli_certainty_name(answer));
    cli_json_bool(job, "radical", of_radical);
    cli_json_array(job, "polynomials");
    for (size_t i = 0; i < dipol_polys_count(polys); i++) {
        bool member = dipol_answer_is_member(answer, i);
        cli_write_poly(job, dipol_polys_get(polys, i));
        cli_print(job, " is %sin the %s (%s)\n", member ? "" : "not ",
                  of_radical ? "radical" : "ideal", cli_certainty_name(answer));
        cli_json_object(job, NULL);
        cli_json_poly(job, "polynomial", dipol_polys_get(polys, i));
        cli_json_bool(job, "member", member);
        if (cli_given(job, &cofactors))
            report_identity(job, answer, i);
        cli_json_end(job);
    }
    cli_json_end(job);
    cli_report_conditions(job, dipol_answer_conditions(answer), "");
    return DIPOL_OK;
}

static dipol_status run_eliminate(cli_job *job) {
    DPL_OWNED(cli_words) names = cli_split(cli_given(job, &drop) ? cli_text(job, &drop) : "");
    if (!names->count)
        return cli_fail(job, DIPOL_ERROR_INPUT, "eliminate needs --drop NAMES, as in --drop s,t");
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    for (size_t i = 0; i < names->count; i++)
        dipol_request_add_dropped(request, names->items[i]);
    DPL_TRY(dipol_answer_eliminate(&answer, job->system, request, job->context));
    cli_report_basis(job, "Elimination ideal", answer);
    return DIPOL_OK;
}

#define BINARY_OPTIONS CLI_OPTIONS(&with, &with_file, &cli_order, CLI_GROEBNER_OPTIONS)

CLI_COMMAND(member, .name = "member", .rank = 80,
            .summary = "whether polynomials lie in the ideal or its radical",
            .description = "Decides for each polynomial of the second operand whether it is a "
                           "combination of the equations. Either answer has exit status 0.",
            .example = "-e 'x^2, y^2' --with 'x + y' --radical",
            .options = CLI_OPTIONS(&with, &with_file, &radical, &cofactors, CLI_GROEBNER_OPTIONS),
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

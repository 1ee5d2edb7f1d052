#include "option_groups.h"
#include "report.h"

static const cli_option functional = {
    "functional", CLI_FLAG,
    .help = "write a polynomial in one variable as a composition of simple ones instead"};

static void report_factors(cli_job *job, const dipol_poly *constant, const dipol_factors *factors) {
    const dipol_polys *bases = factors ? dipol_factors_bases(factors) : NULL;
    size_t count = bases ? dipol_polys_count(bases) : 0;
    char *text = dipol_poly_to_string(constant);
    bool shown = !count || strcmp(text, "1") != 0;
    if (shown)
        cli_print(job, count && strchr(text, ' ') ? "(%s)" : "%s", text);
    cli_json_string(job, "constant", text);
    dipol_string_free(text);
    cli_json_array(job, "factors");
    for (size_t i = 0; i < count; i++) {
        const dipol_poly *base = dipol_polys_get(bases, i);
        uint32_t exponent = dipol_factors_exponent(factors, i);
        bool brackets = dipol_poly_length(base) > 1 && (shown || count > 1 || exponent > 1);
        cli_print(job, "%s%s", shown || i ? " * " : "", brackets ? "(" : "");
        cli_write_poly(job, base);
        cli_write(job, brackets ? ")" : "");
        if (exponent > 1)
            cli_print(job, "^%u", exponent);
        cli_json_object(job, NULL);
        cli_json_poly(job, "factor", base);
        cli_json_integer(job, "exponent", exponent);
        cli_json_end(job);
    }
    cli_json_end(job);
    cli_write(job, "\n");
}

static void report_parts(cli_job *job, const dipol_polys *parts) {
    cli_write(job, "(");
    cli_write_list(job, parts, ") o (");
    cli_write(job, ")\n");
    cli_json_polys(job, "composition", parts);
}

static dipol_status run_factor(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    cli_request_flag(request, DIPOL_REQUEST_FUNCTIONAL, &functional, job);
    DPL_TRY(dipol_answer_factor(&answer, job->system, request, job->context));
    const dipol_polys *polys = dipol_answer_polys(answer);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_array(job, "polynomials");
    for (size_t i = 0; i < dipol_polys_count(polys); i++) {
        cli_json_object(job, NULL);
        cli_json_poly(job, "polynomial", dipol_polys_get(polys, i));
        if (dipol_answer_parts(answer, i))
            report_parts(job, dipol_answer_parts(answer, i));
        else
            report_factors(job, dipol_answer_constant(answer, i), dipol_answer_factors(answer, i));
        cli_json_end(job);
    }
    cli_json_end(job);
    cli_report_conditions(job, dipol_answer_conditions(answer), "# ");
    return DIPOL_OK;
}

CLI_COMMAND(factor, .name = "factor", .rank = 90,
            .summary = "irreducible factors, or a functional decomposition",
            .description = "Writes each polynomial, one to a line, as a product of irreducible "
                           "ones over its coefficient field. With --functional, (f) o (g) stands "
                           "for f(g(x)).",
            .example = "-e 'x^4 - y^4'", .options = CLI_OPTIONS(&functional), .run = run_factor)

#include "option_groups.h"
#include "report.h"

static const cli_option functional = {
    "functional", CLI_FLAG,
    .help = "write a polynomial in one variable as a composition of simple ones instead"};

/* What is left of the polynomial after division by its factors. */
static dipol_status find_constant(dipol_poly *constant, const dipol_poly *poly,
                                  const dipol_factors *factors, dipol_context *context) {
    DPL_OWNED(dipol_poly) power = dipol_poly_new(dipol_poly_ring(poly));
    const dipol_polys *bases = dipol_factors_bases(factors);
    for (size_t i = 0; i < dipol_polys_count(bases); i++) {
        DPL_TRY(dipol_poly_pow(power, dipol_polys_get(bases, i), dipol_factors_exponent(factors, i),
                               context));
        DPL_TRY(dipol_poly_divexact(constant, constant, power, context));
    }
    return DIPOL_OK;
}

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

static dipol_status factor_one(cli_job *job, const dipol_poly *poly) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_OWNED(dipol_poly) constant = dipol_poly_copy(poly);
    if (dipol_poly_length(poly)) {
        DPL_TRY(dipol_poly_factor(&factors, poly, job->context));
        DPL_TRY(find_constant(constant, poly, factors, job->context));
    }
    report_factors(job, constant, factors);
    return DIPOL_OK;
}

static dipol_status decompose_one(cli_job *job, const dipol_poly *poly) {
    DPL_OWNED(dipol_polys) parts = NULL;
    DPL_TRY(dipol_poly_decompose(&parts, poly, job->context));
    cli_write(job, "(");
    cli_write_list(job, parts, ") o (");
    cli_write(job, ")\n");
    cli_json_polys(job, "composition", parts);
    return DIPOL_OK;
}

static dipol_status run_factor(cli_job *job) {
    const dipol_polys *polys = dipol_system_equations(job->system);
    if (dipol_polys_count(dipol_system_denominators(job->system)))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "factor takes polynomials, but a denominator has a variable");
    cli_json_begin(job, dipol_polys_ring(polys));
    cli_json_array(job, "polynomials");
    for (size_t i = 0; i < dipol_polys_count(polys); i++) {
        const dipol_poly *poly = dipol_polys_get(polys, i);
        cli_json_object(job, NULL);
        cli_json_poly(job, "polynomial", poly);
        DPL_TRY(cli_given(job, &functional) ? decompose_one(job, poly) : factor_one(job, poly));
        cli_json_end(job);
    }
    cli_json_end(job);
    return DIPOL_OK;
}

CLI_COMMAND(factor, .name = "factor", .rank = 90,
            .summary = "irreducible factors, or a functional decomposition",
            .description = "Writes each polynomial, one to a line, as a product of irreducible "
                           "ones over its coefficient field. With --functional, (f) o (g) stands "
                           "for f(g(x)).",
            .example = "-e 'x^4 - y^4'", .options = CLI_OPTIONS(&functional), .run = run_factor)

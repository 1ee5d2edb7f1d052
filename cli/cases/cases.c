/* A comprehensive Gröbner system, as text or JSON. */
#include "cases/reports.h"

#include "option_groups.h"

/* "a - 1" is shown as "a = 1", and "a + b" as it is. */
static void write_relation(cli_job *job, const dipol_poly *poly, const char *relation) {
    DPL_SCRATCH char *text = dipol_poly_to_string(poly);
    char *last = strrchr(text, ' ');
    if (dipol_poly_length(poly) != 2 || last[1 + strspn(last + 1, "0123456789")] != '\0' ||
        cli_is_modular(dipol_ring_domain(dipol_poly_ring(poly)))) {
        cli_print(job, "%s %s 0", text, relation);
        return;
    }
    cli_print(job, "%.*s %s %s%s", (int)(last - 2 - text), text, relation,
              last[-1] == '+' ? "-" : "", last + 1);
}

/* A product that vanishes is shown as its alternatives. */
static dipol_status write_equation(cli_job *job, const dipol_poly *poly, bool alone) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, poly, job->context));
    const dipol_polys *bases = dipol_factors_bases(factors);
    size_t count = dipol_polys_count(bases);
    cli_write(job, count > 1 && !alone ? "(" : "");
    for (size_t i = count; i--;) {
        write_relation(job, dipol_polys_get(bases, i), "=");
        cli_write(job, i ? " or " : "");
    }
    cli_write(job, count > 1 && !alone ? ")" : "");
    return DIPOL_OK;
}

static dipol_status write_conditions(cli_job *job, const dipol_polys *zero,
                                     const dipol_polys *nonzero) {
    size_t equations = dipol_polys_count(zero), all = equations + dipol_polys_count(nonzero);
    /* A basis increases, and among linear equations the first parameter should come first. */
    size_t linear = 0;
    while (linear < equations && dipol_poly_degree(dipol_polys_get(zero, linear)) == 1)
        linear++;
    for (size_t i = 0; i < all; i++) {
        cli_write(job, i ? ", " : "");
        if (i < equations)
            DPL_TRY(write_equation(job, dipol_polys_get(zero, i < linear ? linear - 1 - i : i),
                                   all == 1));
        else
            write_relation(job, dipol_polys_get(nonzero, i - equations), "!=");
    }
    cli_write(job, all ? "\n" : "always\n");
    return DIPOL_OK;
}

static dipol_status write_solutions(cli_job *job, const dipol_answer *answer, size_t index,
                                    const mpz_t degree) {
    const dipol_cases *cases = dipol_answer_cases(answer);
    long dimension = dipol_cases_dimension(cases, index);
    DPL_SCRATCH char *digits = cli_integer_text(degree);
    size_t elements = dipol_polys_count(dipol_cases_basis(cases, index));
    if (dimension < 0) {
        cli_write(job, "  no solution\n");
        return DIPOL_OK;
    }
    if (dimension == 0)
        cli_print(job, "  %s solution%s\n", digits, mpz_cmp_ui(degree, 1) ? "s" : "");
    else if (mpz_sgn(degree) && elements)
        cli_print(job, "  infinitely many solutions: dimension %ld, degree %s\n", dimension,
                  digits);
    else
        cli_print(job, "  infinitely many solutions: dimension %ld\n", dimension);
    for (size_t i = elements; i--;) {
        DPL_SCRATCH char *equation = NULL;
        DPL_TRY(dipol_cases_equation(&equation, cases, index, i, job->context));
        cli_print(job, "    %s\n", equation);
    }
    if (!elements && dimension > 0) {
        cli_write(job, "    any ");
        cli_write_variables(job, dipol_answer_ring(answer), ", ");
        cli_write(job, "\n");
    }
    if (dimension > 0 && dipol_polys_count(dipol_answer_excluded(answer))) {
        cli_write(job, "    with ");
        cli_write_list(job, dipol_answer_excluded(answer), " != 0, ");
        cli_write(job, " != 0\n");
    }
    return DIPOL_OK;
}

static void write_json(cli_job *job, const dipol_cases *cases, size_t index, const mpz_t degree) {
    long dimension = dipol_cases_dimension(cases, index);
    cli_json_object(job, NULL);
    cli_json_polys(job, "zero", dipol_cases_zero(cases, index));
    cli_json_polys(job, "nonzero", dipol_cases_nonzero(cases, index));
    cli_json_integer(job, "dimension", dimension);
    if (dimension > 0 && !mpz_sgn(degree))
        cli_json_string(job, "degree", NULL);
    else
        cli_json_big_integer(job, "degree", degree);
    cli_json_polys(job, "basis", dipol_cases_basis(cases, index));
    cli_json_end(job);
}

dipol_status cli_report_cases(cli_job *job, const dipol_answer *answer) {
    const dipol_cases *cases = dipol_answer_cases(answer);
    const dipol_ring *ring = dipol_answer_ring(answer);
    size_t count = dipol_cases_count(cases);
    DPL_SCRATCH char *order = cli_order_name(job);
    cli_json_begin(job, ring);
    cli_json_string(job, "order", order);
    cli_print(job, "%zu case%s", count, cli_plural(count));
    cli_write_parameters(job, dipol_ring_domain(ring), " for ", "");
    cli_report_certainty(job, answer);
    cli_write(job, "Solutions are counted with multiplicity, over the algebraic closure\n");
    cli_json_polys(job, "excluded", dipol_answer_excluded(answer));
    cli_json_array(job, "cases");
    DPL_LOCAL(mpz, degree);
    for (size_t i = 0; i < count; i++) {
        dipol_cases_degree(degree, cases, i);
        if (job->json) {
            write_json(job, cases, i, degree);
            continue;
        }
        cli_print(job, "\nCase %zu: ", i + 1);
        DPL_TRY(write_conditions(job, dipol_cases_zero(cases, i), dipol_cases_nonzero(cases, i)));
        DPL_TRY(write_solutions(job, answer, i, degree));
    }
    cli_json_end(job);
    return DIPOL_OK;
}

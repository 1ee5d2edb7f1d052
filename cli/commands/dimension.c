#include "option_groups.h"
#include "report.h"

static const cli_option max_sets = {
    "max-sets",          CLI_NUMBER,       "N", "list at most N independent sets; 0 means all",
    .maximum = SIZE_MAX, .fallback = 10000};

static const cli_option brief = {"brief", CLI_FLAG,
                                 .help = "give only the dimension and the degree"};

static void report_set(cli_job *job, const dipol_poly *product, bool shown) {
    const dipol_ring *ring = dipol_poly_ring(product);
    const char *before = "  {";
    cli_json_array(job, NULL);
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        if (dipol_poly_exponents(product, 0)[i]) {
            cli_print(job, "%s%s", before, dipol_ring_variable_name(ring, i));
            cli_json_string(job, NULL, dipol_ring_variable_name(ring, i));
            before = ", ";
        }
    cli_json_end(job);
    cli_write(job, shown ? "}\n" : "");
}

static void report_sets(cli_job *job, const dipol_answer *answer) {
    const dipol_polys *sets = dipol_answer_independent_sets(answer);
    bool complete = dipol_answer_sets_are_complete(answer);
    long dimension = dipol_answer_dimension(answer);
    size_t count = dipol_polys_count(sets);
    DPL_SCRATCH char *order = cli_order_name(job);
    if (dimension > 0)
        cli_print(job, "\n%s%zu maximal independent set%s in %s order%s:\n",
                  complete ? "" : "Only ", count, cli_plural(count), order,
                  complete ? "" : " (--max-sets 0 lists all)");
    cli_json_string(job, "order", order);
    cli_json_array(job, "independent_sets");
    for (size_t i = 0; i < count; i++)
        report_set(job, dipol_polys_get(sets, i), dimension > 0);
    cli_json_end(job);
    cli_json_bool(job, "independent_sets_complete", complete);
}

static void report_series(cli_job *job, const dipol_answer *answer) {
    const dipol_poly *numerator = dipol_answer_hilbert_numerator(answer);
    long dimension = dipol_answer_dimension(answer);
    bool brackets = dimension > 0 && dipol_poly_length(numerator) > 1;
    cli_json_poly(job, "hilbert_numerator", numerator);
    cli_write(job, brackets ? "Hilbert series: (" : "Hilbert series: ");
    cli_write_poly(job, numerator);
    if (dimension > 0)
        cli_write(job, brackets ? ") / (1 - t)" : " / (1 - t)");
    if (dimension > 1)
        cli_print(job, "^%ld", dimension);
    cli_write(job, "\n");
}

static void report_headline(const dipol_answer *answer, void *job) {
    long dimension = dipol_answer_dimension(answer);
    DPL_LOCAL(mpz, degree);
    dipol_answer_degree(degree, answer);
    DPL_SCRATCH char *digits = cli_integer_text(degree);
    if (dimension < 0)
        cli_write(job, "Dimension -1: no solution");
    else
        cli_print(job, "Dimension %ld, degree %s", dimension, digits);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_integer(job, "dimension", dimension);
    cli_json_big_integer(job, "degree", degree);
    cli_report_certainty(job, answer);
    cli_report_conditions(job, dipol_answer_conditions(answer), "");
    cli_flush(job);
}

static dipol_status run_dimension(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    cli_request_flag(request, DIPOL_REQUEST_BRIEF, &brief, job);
    dipol_request_set_most_sets(request, cli_number(job, &max_sets));
    dipol_request_set_early_callback(request, report_headline, job);
    DPL_TRY(dipol_answer_measure(&answer, job->system, request, job->context));
    if (cli_given(job, &brief))
        return DIPOL_OK;
    cli_write(job, "\nVariables: ");
    cli_write_variables(job, dipol_answer_ring(answer), ", ");
    cli_write(job, "\n");
    report_series(job, answer);
    report_sets(job, answer);
    return DIPOL_OK;
}

CLI_COMMAND(dimension, .name = "dimension", .rank = 40,
            .summary = "dimension, degree, Hilbert series and independent sets",
            .description = "Gives the dimension of the solutions over the algebraic closure, and "
                           "their degree, which in dimension 0 is their number with multiplicity. "
                           "The Hilbert series counts the standard monomials of each degree in "
                           "grevlex order. Only the maximal independent sets of variables depend "
                           "on the order.",
            .example = "-e 'x*z, y*z'",
            .options = CLI_OPTIONS(&brief, &max_sets, CLI_RING_OPTIONS, CLI_GROEBNER_OPTIONS),
            .run = run_dimension)

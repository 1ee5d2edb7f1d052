#include "option_groups.h"
#include "report.h"

static const cli_option max_sets = {
    "max-sets",          CLI_NUMBER,       "N", "list at most N independent sets; 0 means all",
    .maximum = SIZE_MAX, .fallback = 10000};

static const cli_option brief = {"brief", CLI_FLAG,
                                 .help = "give only the dimension and the degree"};

typedef struct {
    long dimension;
    mpz_t degree;
    dipol_polys *conditions;
    /* The leading monomials in grevlex, and in the order asked for if that matters. */
    dipol_polys *graded, *ordered;
} findings;
typedef findings findings_t[1];

static void findings_init(findings *found) {
    *found = (findings){0};
    mpz_init(found->degree);
}

static void findings_clear(findings *found) {
    mpz_clear(found->degree);
    dipol_polys_free(found->graded);
    dipol_polys_free(found->ordered);
    dipol_polys_free(found->conditions);
}
DPL_DEFINE_LOCAL(findings)

static dipol_status leading_monomials(dipol_polys **monomials, const dipol_polys *generators,
                                      const dipol_groebner_options *options, cli_job *job) {
    dipol_certainty certainty;
    DPL_TRY(
        dipol_groebner_leading_monomials(monomials, &certainty, generators, options, job->context));
    cli_rests_on(job, certainty);
    return DIPOL_OK;
}

/* The degree and the series need a graded order, so only the sets follow the one asked for. */
static dipol_status examine(findings *found, const dipol_polys *generators,
                            const dipol_groebner_options *options, cli_job *job) {
    const dipol_ring *ring = dipol_polys_ring(generators);
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) graded = NULL;
    DPL_TRY(dipol_polys_convert(&graded, generators, grevlex, job->context));
    DPL_TRY(leading_monomials(&found->graded, graded, options, job));
    DPL_TRY(dipol_basis_dimension(&found->dimension, found->graded, job->context));
    DPL_TRY(dipol_basis_degree(found->degree, found->graded, job->context));
    DPL_TRY(cli_conditions(&found->conditions, graded, options, job));
    if (found->dimension > 0 && !dipol_ring_equal(ring, grevlex) && !cli_given(job, &brief))
        DPL_TRY(leading_monomials(&found->ordered, generators, options, job));
    return DIPOL_OK;
}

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

static dipol_status report_sets(cli_job *job, const findings *found) {
    DPL_OWNED(dipol_polys) sets = NULL;
    bool complete;
    DPL_TRY(dipol_basis_independent_sets(&sets, &complete,
                                         found->ordered ? found->ordered : found->graded,
                                         cli_number(job, &max_sets), job->context));
    size_t count = dipol_polys_count(sets);
    DPL_SCRATCH char *order = cli_order_name(job);
    if (found->dimension > 0)
        cli_print(job, "\n%s%zu maximal independent set%s in %s order%s:\n",
                  complete ? "" : "Only ", count, cli_plural(count), order,
                  complete ? "" : " (--max-sets 0 lists all)");
    cli_json_string(job, "order", order);
    cli_json_array(job, "independent_sets");
    for (size_t i = 0; i < count; i++)
        report_set(job, dipol_polys_get(sets, i), found->dimension > 0);
    cli_json_end(job);
    cli_json_bool(job, "independent_sets_complete", complete);
    return DIPOL_OK;
}

static dipol_status report_series(cli_job *job, const findings *found) {
    DPL_OWNED(dipol_poly) numerator = NULL;
    DPL_TRY(dipol_basis_hilbert_numerator(&numerator, found->graded, job->context));
    bool brackets = found->dimension > 0 && dipol_poly_length(numerator) > 1;
    cli_json_poly(job, "hilbert_numerator", numerator);
    cli_write(job, brackets ? "Hilbert series: (" : "Hilbert series: ");
    cli_write_poly(job, numerator);
    if (found->dimension > 0)
        cli_write(job, brackets ? ") / (1 - t)" : " / (1 - t)");
    if (found->dimension > 1)
        cli_print(job, "^%ld", found->dimension);
    cli_write(job, "\n");
    return DIPOL_OK;
}

static void report_headline(cli_job *job, const findings *found, const dipol_ring *ring) {
    DPL_SCRATCH char *degree = cli_integer_text(found->degree);
    const char *certainty = cli_certainty_name(job->certainty);
    if (found->dimension < 0)
        cli_print(job, "Dimension -1: no solution (%s)\n", certainty);
    else
        cli_print(job, "Dimension %ld, degree %s (%s)\n", found->dimension, degree, certainty);
    cli_json_begin(job, ring);
    cli_json_integer(job, "dimension", found->dimension);
    cli_json_big_integer(job, "degree", found->degree);
    cli_json_string(job, "certainty", certainty);
    cli_report_conditions(job, found->conditions, "");
}

static dipol_status run_dimension(cli_job *job) {
    DPL_OWNED(dipol_groebner_options) options = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_LOCAL(findings, found);
    DPL_TRY(cli_groebner_options(&options, job));
    DPL_TRY(cli_generators(&generators, job));
    DPL_TRY(examine(found, generators, options, job));
    report_headline(job, found, dipol_polys_ring(generators));
    if (cli_given(job, &brief))
        return DIPOL_OK;
    cli_flush(job);
    cli_write(job, "\nVariables: ");
    cli_write_variables(job, dipol_polys_ring(generators), ", ");
    cli_write(job, "\n");
    DPL_TRY(report_series(job, found));
    return report_sets(job, found);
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

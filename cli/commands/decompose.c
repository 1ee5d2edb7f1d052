#include "option_groups.h"
#include "report.h"

typedef enum { PRIME, PRIMARY, DIRGZD, FACTORISING, RADICAL } method;

static const cli_option method_option = {
    "method", CLI_CHOICE, "NAME", "the kind of components; primary and dirgzd need dimension 0",
    .choices = CLI_ONE_OF({"prime", PRIME}, {"primary", PRIMARY}, {"dirgzd", DIRGZD},
                          {"factorising", FACTORISING}, {"radical", RADICAL})};

static dipol_status find_in_dimension_zero(dipol_components **components,
                                           const dipol_polys *generators,
                                           const dipol_groebner_options *options, cli_job *job) {
    dipol_status status =
        cli_choice(job, &method_option) == PRIMARY
            ? dipol_zerodim_primaries(components, generators, options, job->context)
            : dipol_bgk_dirgzd(components, 1, generators, options, job->context);
    if (status != DIPOL_ERROR_INFINITE)
        return status;
    return cli_fail(job, status,
                    "--method %s needs finitely many solutions; --method prime takes any system",
                    cli_choice_name(job, &method_option));
}

/* The search itself excludes the denominators' zeros, which is cheaper than a saturation. */
static dipol_status find_primes(dipol_components **components, const dipol_ring *ring,
                                const dipol_groebner_options *options, cli_job *job) {
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_OWNED(dipol_polys) denominators = NULL;
    DPL_TRY(
        dipol_polys_convert(&equations, dipol_system_equations(job->system), ring, job->context));
    DPL_TRY(dipol_polys_convert(&denominators, dipol_system_denominators(job->system), ring,
                                job->context));
    return dipol_ideal_primes(components, equations, denominators, options, job->context);
}

static dipol_status find(dipol_components **components, const dipol_ring *ring,
                         const dipol_groebner_options *options, cli_job *job) {
    method chosen = cli_choice(job, &method_option);
    if (chosen == PRIME)
        return find_primes(components, ring, options, job);
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(cli_generators(&generators, job));
    if (chosen == FACTORISING)
        return dipol_ideal_factorise(components, generators, NULL, options, job->context);
    return find_in_dimension_zero(components, generators, options, job);
}

static void report_component(cli_job *job, long dimension, const mpz_t degree,
                             const dipol_polys *basis) {
    DPL_SCRATCH char *digits = cli_integer_text(degree);
    cli_print(job, ": dimension %ld, degree %s\n", dimension, digits);
    cli_write_polys(job, basis, "  ");
    cli_write(job, dipol_polys_count(basis) ? "" : "  0\n");
    cli_json_object(job, NULL);
    cli_json_integer(job, "dimension", dimension);
    cli_json_big_integer(job, "degree", degree);
    cli_json_polys(job, "basis", basis);
    cli_json_end(job);
}

/* Leaves the array of components open. */
static void report_heading(cli_job *job, const dipol_ring *ring, size_t count) {
    static const char *const nouns[] = {"prime component", "primary component", "DIRGZD component",
                                        "subsystem"};
    method chosen = cli_choice(job, &method_option);
    DPL_SCRATCH char *order = cli_order_name(job);
    if (!count)
        cli_write(job, "No solution, so no components");
    else if (chosen == RADICAL)
        cli_write(job, "The radical");
    else
        cli_print(job, "%zu %s%s", count, nouns[chosen], cli_plural(count));
    cli_write(job, " over ");
    cli_write_domain(job, dipol_ring_domain(ring));
    cli_print(job, " (%s)\n", cli_certainty_name(job->certainty));
    if (count) {
        cli_print(job, "Reduced bases in %s order, ", order);
        cli_write_variables(job, ring, " > ");
        cli_write_parameters(job, dipol_ring_domain(ring), ", for generic ", "");
        cli_write(job, "\n");
    }
    cli_json_begin(job, ring);
    cli_json_string(job, "method", cli_choice_name(job, &method_option));
    cli_json_string(job, "order", order);
    cli_json_string(job, "certainty", cli_certainty_name(job->certainty));
    cli_json_array(job, "components");
}

static dipol_status run_radical(const dipol_groebner_options *options, cli_job *job) {
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) radical = NULL;
    dipol_certainty certainty;
    DPL_TRY(cli_generators(&generators, job));
    DPL_TRY(dipol_ideal_radical(&radical, &certainty, generators, options, job->context));
    cli_rests_on(job, certainty);
    long dimension;
    DPL_LOCAL(mpz, degree);
    DPL_TRY(dipol_ideal_dimension(&dimension, degree, &certainty, radical, options, job->context));
    cli_rests_on(job, certainty);
    report_heading(job, dipol_polys_ring(radical), dimension >= 0);
    if (dimension >= 0) {
        cli_write(job, "\nRadical");
        report_component(job, dimension, degree, radical);
    }
    cli_json_end(job);
    return DIPOL_OK;
}

static dipol_status run_decompose(cli_job *job) {
    DPL_OWNED(dipol_groebner_options) options = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_components) components = NULL;
    DPL_TRY(cli_groebner_options(&options, job));
    if (cli_choice(job, &method_option) == RADICAL)
        return run_radical(options, job);
    DPL_TRY(cli_ring(&ring, job));
    DPL_TRY(find(&components, ring, options, job));
    cli_rests_on(job, dipol_components_certainty(components));
    report_heading(job, ring, dipol_components_count(components));
    DPL_LOCAL(mpz, degree);
    for (size_t i = 0; i < dipol_components_count(components); i++) {
        dipol_components_degree(degree, components, i);
        cli_print(job, "\nComponent %zu", i + 1);
        report_component(job, dipol_components_dimension(components, i), degree,
                         dipol_components_basis(components, i));
    }
    cli_json_end(job);
    return DIPOL_OK;
}

CLI_COMMAND(decompose, .name = "decompose", .rank = 50,
            .summary = "prime or primary components, or the radical",
            .description =
                "Splits the solutions into components, each given by its reduced basis.\n"
                "prime: the minimal prime ideals over the coefficient field, in any dimension.\n"
                "primary: ideals that keep the multiplicities.\n"
                "dirgzd: the decomposition of Böge, Gebauer and Kredel.\n"
                "factorising: the factorising Gröbner algorithm, whose parts need not be prime.\n"
                "radical: one ideal with the same solutions and no multiplicities.",
            .example = "-e 'x*z, y*z, z^2 - z'",
            .options = CLI_OPTIONS(&method_option, CLI_RING_OPTIONS, CLI_GROEBNER_OPTIONS),
            .run = run_decompose)

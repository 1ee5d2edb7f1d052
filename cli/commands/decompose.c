#include "option_groups.h"
#include "report.h"

static const cli_option method_option = {
    "method", CLI_CHOICE, "NAME", "the kind of components; dirgzd needs dimension 0",
    .choices =
        CLI_ONE_OF({"prime", DIPOL_DECOMPOSE_PRIME}, {"primary", DIPOL_DECOMPOSE_PRIMARY},
                   {"dirgzd", DIPOL_DECOMPOSE_DIRGZD}, {"factorising", DIPOL_DECOMPOSE_FACTORISING},
                   {"radical", DIPOL_DECOMPOSE_RADICAL})};

static void report_component(cli_job *job, const dipol_components *components, size_t index) {
    const dipol_polys *basis = dipol_components_basis(components, index);
    const dipol_polys *prime = dipol_components_prime(components, index);
    bool embedded = dipol_components_is_embedded(components, index);
    long dimension = dipol_components_dimension(components, index);
    DPL_LOCAL(mpz, degree);
    dipol_components_degree(degree, components, index);
    if (cli_choice(job, &method_option) == DIPOL_DECOMPOSE_RADICAL)
        cli_write(job, "\nRadical");
    else
        cli_print(job, "\nComponent %zu", index + 1);
    DPL_SCRATCH char *digits = cli_integer_text(degree);
    cli_print(job, ": dimension %ld, degree %s%s\n", dimension, digits,
              embedded ? ", embedded" : "");
    cli_write_polys(job, basis, "  ");
    cli_write(job, dipol_polys_count(basis) ? "" : "  0\n");
    if (prime && !dipol_polys_equal(prime, basis)) {
        cli_write(job, "  with the prime\n");
        cli_write_polys(job, prime, "    ");
    }
    cli_json_object(job, NULL);
    cli_json_integer(job, "dimension", dimension);
    cli_json_big_integer(job, "degree", degree);
    cli_json_polys(job, "basis", basis);
    if (prime) {
        cli_json_polys(job, "prime", prime);
        cli_json_bool(job, "embedded", embedded);
    }
    cli_json_end(job);
}

static void report_heading(cli_job *job, const dipol_answer *answer, size_t count) {
    const dipol_ring *ring = dipol_answer_ring(answer);
    static const char *const nouns[] = {"prime component", "primary component", "DIRGZD component",
                                        "subsystem"};
    dipol_decomposition chosen = cli_choice(job, &method_option);
    DPL_SCRATCH char *order = cli_order_name(job);
    if (!count)
        cli_write(job, "No solution, so no components");
    else if (chosen == DIPOL_DECOMPOSE_RADICAL)
        cli_write(job, "The radical");
    else
        cli_print(job, "%zu %s%s", count, nouns[chosen], cli_plural(count));
    cli_write(job, " over ");
    cli_write_domain(job, dipol_ring_domain(ring));
    cli_print(job, " (%s)\n", cli_certainty_name(answer));
    if (count) {
        cli_print(job, "Reduced bases in %s order, ", order);
        cli_write_variables(job, ring, " > ");
        cli_write_parameters(job, dipol_ring_domain(ring), ", for generic ", "");
        cli_write(job, "\n");
    }
    cli_json_begin(job, ring);
    cli_json_string(job, "method", cli_choice_name(job, &method_option));
    cli_json_string(job, "order", order);
    cli_json_string(job, "certainty", cli_certainty_name(answer));
    cli_report_conditions(job, dipol_answer_conditions(answer), "");
}

static dipol_status run_decompose(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    dipol_request_set_decomposition(request, cli_choice(job, &method_option));
    dipol_status status = dipol_answer_decompose(&answer, job->system, request, job->context);
    if (status == DIPOL_ERROR_INFINITE)
        return cli_fail(
            job, status,
            "--method %s needs finitely many solutions; --method prime takes any system",
            cli_choice_name(job, &method_option));
    DPL_TRY(status);
    const dipol_components *components = dipol_answer_components(answer);
    report_heading(job, answer, dipol_components_count(components));
    cli_json_array(job, "components");
    for (size_t i = 0; i < dipol_components_count(components); i++)
        report_component(job, components, i);
    cli_json_end(job);
    return DIPOL_OK;
}

CLI_COMMAND(decompose, .name = "decompose", .rank = 50,
            .summary = "prime or primary components, or the radical",
            .description =
                "Splits the solutions into components, each given by its reduced basis.\n"
                "prime: the minimal prime ideals over the coefficient field, in any dimension.\n"
                "primary: ideals that intersect to the whole ideal, with their primes.\n"
                "dirgzd: the decomposition of Böge, Gebauer and Kredel.\n"
                "factorising: the factorising Gröbner algorithm, whose parts need not be prime.\n"
                "radical: one ideal with the same solutions and no multiplicities.",
            .example = "-e 'x*z, y*z, z^2 - z'",
            .options = CLI_OPTIONS(&method_option, CLI_RING_OPTIONS, CLI_GROEBNER_OPTIONS),
            .run = run_decompose)

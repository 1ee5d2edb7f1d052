/* Rings, polynomials, bases and conditions as text. */
#include "option_groups.h"
#include "report/output.h"

void cli_write_poly(cli_job *job, const dipol_poly *poly) {
    if (job->json || cli_file_error(job->output->file))
        return;
    char *text = dipol_poly_to_string(poly);
    cli_write(job, text);
    dipol_string_free(text);
}

void cli_write_list(cli_job *job, const dipol_polys *list, const char *separator) {
    for (size_t i = 0; i < dipol_polys_count(list); i++) {
        cli_write(job, i ? separator : "");
        cli_write_poly(job, dipol_polys_get(list, i));
    }
}

void cli_write_polys(cli_job *job, const dipol_polys *list, const char *indent) {
    for (size_t i = 0; i < dipol_polys_count(list); i++) {
        cli_write(job, indent);
        cli_write_poly(job, dipol_polys_get(list, i));
        cli_write(job, "\n");
    }
}

void cli_write_variables(cli_job *job, const dipol_ring *ring, const char *separator) {
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        cli_print(job, "%s%s", i ? separator : "", dipol_ring_variable_name(ring, i));
}

void cli_write_parameters(cli_job *job, const dipol_domain *domain, const char *before,
                          const char *after) {
    size_t count = dipol_domain_parameter_count(domain);
    for (size_t i = 0; i < count; i++)
        cli_print(job, "%s%s%s", i ? ", " : before, dipol_domain_parameter_name(domain, i),
                  i + 1 == count ? after : "");
}

bool cli_is_modular(const dipol_domain *domain) {
    DPL_LOCAL(mpz, characteristic);
    dipol_domain_characteristic(characteristic, domain);
    return mpz_sgn(characteristic) != 0;
}

/* NULL for 0. */
static char *characteristic_text(const dipol_domain *domain) {
    DPL_LOCAL(mpz, characteristic);
    dipol_domain_characteristic(characteristic, domain);
    return mpz_sgn(characteristic) ? cli_integer_text(characteristic) : NULL;
}

void cli_write_domain(cli_job *job, const dipol_domain *domain) {
    DPL_SCRATCH char *prime = characteristic_text(domain);
    const char *generator = dipol_domain_generator_name(domain);
    if (prime && generator)
        cli_print(job, "GF(%s^%zu)", prime, dipol_domain_extension_degree(domain));
    else if (prime)
        cli_print(job, "GF(%s)", prime);
    else if (generator)
        cli_print(job, "Q(%s)", generator);
    else
        cli_write(job, "Q");
    cli_write_parameters(job, domain, "(", ")");
}

void cli_write_extension(cli_job *job, const dipol_domain *domain) {
    if (dipol_domain_modulus(domain))
        cli_print(job, "extension: %s\n", dipol_domain_modulus(domain));
}

static void write_declarations(cli_job *job, const dipol_ring *ring) {
    if (dipol_ring_variable_count(ring) > 0) {
        cli_write(job, "variables: ");
        cli_write_variables(job, ring, ", ");
        cli_write(job, "\n");
    }
    cli_write_parameters(job, dipol_ring_domain(ring), "parameters: ", "\n");
    DPL_SCRATCH char *prime = characteristic_text(dipol_ring_domain(ring));
    if (prime)
        cli_print(job, "characteristic: %s\n", prime);
    cli_write_extension(job, dipol_ring_domain(ring));
}

void cli_report_certainty(cli_job *job, const dipol_answer *answer) {
    cli_print(job, " (%s)\n", cli_certainty_name(answer));
    cli_json_string(job, "certainty", cli_certainty_name(answer));
}

static void write_element(cli_job *job, const void *answer, size_t index) {
    char *text = dipol_answer_poly_string(answer, index);
    cli_json_string(job, NULL, text);
    cli_write(job, text);
    cli_write(job, "\n");
    dipol_string_free(text);
}

void cli_report_basis(cli_job *job, const char *title, const dipol_answer *answer) {
    const dipol_polys *basis = dipol_answer_polys(answer);
    const dipol_ring *ring = basis ? dipol_polys_ring(basis) : dipol_answer_ring(answer);
    const char *certainty = cli_certainty_name(answer);
    DPL_SCRATCH char *order_name = cli_order_name(job);
    size_t count = dipol_answer_poly_count(answer);
    cli_print(job, "# %s: %zu element%s, %s order (%s)\n", title, count, cli_plural(count),
              order_name, certainty);
    write_declarations(job, ring);
    cli_json_begin(job, ring);
    cli_json_string(job, "order", order_name);
    cli_json_string(job, "certainty", certainty);
    cli_json_array(job, "basis");
    cli_report_items(job, &(cli_items){write_element, answer, count, 1});
    cli_json_end(job);
    cli_write(job, count ? "" : "0\n");
    cli_report_conditions(job, dipol_answer_conditions(answer), "# ");
}

void cli_report_conditions(cli_job *job, const dipol_polys *conditions, const char *prefix) {
    if (!conditions)
        return;
    cli_json_polys(job, "conditions", conditions);
    if (dipol_polys_count(conditions) == 0)
        return;
    cli_print(job, "%sassuming ", prefix);
    cli_write_list(job, conditions, " != 0, ");
    cli_write(job, " != 0\n");
}

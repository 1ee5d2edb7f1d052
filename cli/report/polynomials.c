/* Rings, polynomials, bases and conditions as text. */
#include "context.h"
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

/* While the threads spell the elements of one round, one of them writes the round before. */
typedef struct {
    cli_job *job;
    const dipol_answer *answer;
    size_t first, unwritten;
    char **spelt, **waiting;
} spelling_round;

static void write_waiting(spelling_round *round) {
    for (size_t i = 0; i < round->unwritten; i++) {
        cli_json_string(round->job, NULL, round->waiting[i]);
        cli_write(round->job, round->waiting[i]);
        cli_write(round->job, "\n");
        dipol_string_free(DPL_TAKE(round->waiting[i]));
    }
    round->unwritten = 0;
}

static void spell_or_write(size_t index, DPL_UNUSED int worker, void *data) {
    spelling_round *round = data;
    if (index == 0)
        write_waiting(round);
    else if (!round->spelt[index - 1])
        round->spelt[index - 1] = dipol_answer_poly_string(round->answer, round->first + index - 1);
}

/* As lines, or as the members of a JSON array. A limit that passes now loses none of them. */
static void report_elements(cli_job *job, const dipol_answer *answer) {
    size_t count = dipol_answer_poly_count(answer), most = 8 * (size_t)job->context->threads;
    DPL_SCRATCH char **texts = DPL_NEW(char *, 2 * most);
    spelling_round round = {job, answer, .spelt = texts, .waiting = texts + most};
    for (; round.first < count && !cli_file_error(job->output->file); round.first += most) {
        size_t size = DPL_MIN(count - round.first, most);
        if (dpl_parallel(1 + size, spell_or_write, &round, job->context) != DIPOL_OK)
            for (size_t i = 0; i <= size; i++)
                spell_or_write(i, 0, &round);
        char **emptied = round.waiting;
        round.waiting = round.spelt;
        round.spelt = emptied;
        round.unwritten = size;
    }
    write_waiting(&round);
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
    report_elements(job, answer);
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

/* The frame of a report on solutions: how many there are, and how certain that is. */
#include "real/real.h"
#include "solve/solve.h"

void cli_write_count(cli_job *job, size_t distinct, size_t degree, const char *noun) {
    if (distinct == 0)
        cli_print(job, "No %s", noun);
    else
        cli_print(job, "%zu %s%s", distinct, noun, cli_plural(distinct));
    if (degree != distinct)
        cli_print(job, " (%zu with multiplicity)", degree);
}

void cli_write_selected_count(cli_job *job, size_t count) {
    if (cli_given(job, &cli_where))
        cli_print(job, ", %zu with ", count);
    const char *condition;
    for (size_t i = 0; (condition = cli_text_at(job, &cli_where, i)); i++)
        cli_print(job, "%s%s", i ? ", " : "", condition);
}

static void write_listed_count(cli_job *job, const dipol_solutions *solutions) {
    cli_write_selected_count(job, dipol_solutions_count(solutions));
    if (!cli_given(job, &cli_where) &&
        dipol_solutions_count(solutions) < dipol_solutions_real_count(solutions))
        cli_print(job, ", %zu within the inequalities", dipol_solutions_count(solutions));
}

void cli_write_real_count(cli_job *job, const dipol_solutions *solutions) {
    const dipol_domain *domain = dipol_ring_domain(dipol_solutions_ring(solutions));
    cli_print(job, ", %zu ", dipol_solutions_real_count(solutions));
    if (cli_is_modular(domain)) {
        cli_write(job, "in ");
        cli_write_domain(job, domain);
    } else {
        cli_write(job, "real");
    }
    write_listed_count(job, solutions);
}

dipol_status cli_report_solved(cli_job *job, const dipol_answer *answer, const char *noun) {
    const dipol_solutions *points = dipol_answer_solutions(answer);
    size_t distinct = dipol_answer_distinct(answer);
    DPL_LOCAL(mpz, degree);
    dipol_answer_degree(degree, answer);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_integer(job, "dimension", dipol_answer_dimension(answer));
    cli_json_big_integer(job, "degree", degree);
    cli_json_integer(job, "distinct", (int64_t)distinct);
    bool real_only = dipol_answer_is_real_only(answer);
    char counted[32];
    (void)snprintf(counted, sizeof counted, "%s%s", real_only ? "real " : "", noun);
    cli_write_count(job, distinct, mpz_get_ui(degree), counted);
    if (real_only)
        cli_json_bool(job, "real_only", true);
    if (points)
        cli_json_integer(job, "real", (int64_t)dipol_solutions_real_count(points));
    if (points && distinct > 0)
        (real_only ? write_listed_count : cli_write_real_count)(job, points);
    if (dipol_answer_field_points(answer))
        cli_report_field_count(job, answer);
    const dipol_domain *domain = dipol_ring_domain(dipol_answer_ring(answer));
    cli_write_parameters(job, domain, " for generic ", "");
    cli_report_certainty(job, answer);
    cli_write_extension(job, domain);
    cli_report_conditions(job, dipol_answer_conditions(answer), "");
    if (dipol_answer_field_points(answer))
        cli_report_field_points(job, answer);
    else if (points)
        cli_report_points(job, points);
    else
        DPL_TRY(cli_report_components(job, answer));
    cli_report_rewriting(job, answer);
    return DIPOL_OK;
}

void cli_announce_infinite(const dipol_answer *answer, void *announcement) {
    cli_job *job = ((cli_announcement *)announcement)->job;
    const dipol_domain *domain = dipol_ring_domain(dipol_answer_ring(answer));
    *(cli_announcement *)announcement =
        (cli_announcement){job, true, dipol_answer_certainty(answer)};
    cli_print(job, "Infinitely many solutions over %s, of dimension %ld",
              cli_is_modular(domain) ? "the algebraic closure" : "C",
              dipol_answer_dimension(answer));
    cli_write_parameters(job, domain, ", for generic ", "");
    cli_print(job, " (%s)\n", cli_certainty_name(answer));
    cli_write_extension(job, domain);
    cli_flush(job);
}

static void report_excluded(cli_job *job, const dipol_polys *denominators) {
    if (dipol_polys_count(denominators) == 0)
        return;
    cli_json_polys(job, "excluded", denominators);
    cli_write(job, "excluding the zeros of ");
    cli_write_list(job, denominators, ", ");
    cli_write(job, "\n");
}

static void report_isolated_points(cli_job *job, const dipol_solutions *points) {
    if (!points) {
        cli_json_points(job, NULL);
        return;
    }
    cli_write(job, "\n");
    cli_write_count(job, dipol_solutions_distinct(points), dipol_solutions_degree(points),
                    "isolated solution");
    cli_write_real_count(job, points);
    cli_write(job, "\n");
    cli_report_points(job, points);
}

dipol_status cli_report_infinite(cli_job *job, const dipol_answer *answer,
                                 const cli_announcement *announced) {
    DPL_LOCAL(mpz, degree);
    dipol_answer_degree(degree, answer);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_integer(job, "dimension", dipol_answer_dimension(answer));
    cli_json_big_integer(job, "degree", degree);
    cli_json_string(job, "certainty", cli_certainty_name(answer));
    cli_report_conditions(job, dipol_answer_conditions(answer), "");
    report_excluded(job, dipol_answer_excluded(answer));
    if (dipol_answer_certainty(answer) != announced->certainty)
        cli_write(job, "The components below are probable.\n");
    DPL_TRY(cli_report_components(job, answer));
    if (dipol_answer_components(answer) && !dipol_answer_conditions(answer) &&
        !dipol_domain_generator_name(dipol_ring_domain(dipol_answer_ring(answer))))
        report_isolated_points(job, dipol_answer_solutions(answer));
    cli_report_real_points(job, answer);
    cli_report_rewriting(job, answer);
    return DIPOL_OK;
}

/* The first line of an answer: how many solutions, how many are real, and how certain that is. */
#include "solve/solve.h"

void cli_write_count(cli_job *job, size_t distinct, size_t degree, const char *noun) {
    if (distinct == 0)
        cli_print(job, "No %s", noun);
    else
        cli_print(job, "%zu %s%s", distinct, noun, cli_plural(distinct));
    if (degree != distinct)
        cli_print(job, " (%zu with multiplicity)", degree);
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
    if (cli_given(job, &cli_where))
        cli_print(job, ", %zu with ", dipol_solutions_count(solutions));
    const char *condition;
    for (size_t i = 0; (condition = cli_text_at(job, &cli_where, i)); i++)
        cli_print(job, "%s%s", i ? ", " : "", condition);
}

void cli_report_certainty(cli_job *job) {
    cli_print(job, " (%s)\n", cli_certainty_name(job->certainty));
    cli_json_string(job, "certainty", cli_certainty_name(job->certainty));
}

void cli_report_counts(cli_job *job, const dipol_solutions *solutions, const char *noun) {
    size_t distinct = dipol_solutions_distinct(solutions);
    size_t degree = dipol_solutions_degree(solutions);
    cli_write_count(job, distinct, degree, noun);
    if (distinct > 0)
        cli_write_real_count(job, solutions);
    cli_json_integer(job, "dimension", dipol_solutions_dimension(solutions));
    cli_json_integer(job, "degree", (int64_t)degree);
    cli_json_integer(job, "distinct", (int64_t)distinct);
    cli_json_integer(job, "real", (int64_t)dipol_solutions_real_count(solutions));
    cli_report_certainty(job);
}

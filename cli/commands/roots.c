#include "plot/plot.h"
#include "solve/solve.h"

static const cli_option method = {"method", CLI_CHOICE, "NAME", "how real roots are isolated",
                                  .choices = CLI_ROOT_METHODS};

static dipol_status check_input(const dipol_polys *equations, cli_job *job) {
    const dipol_ring *ring = dipol_polys_ring(equations);
    size_t count = dipol_polys_count(equations), variables = dipol_ring_variable_count(ring);
    if (dipol_domain_parameter_count(dipol_ring_domain(ring)) > 0)
        return cli_fail(job, DIPOL_ERROR_INPUT, "roots takes no parameters; use 'dipol solve'");
    if (count != 1 || variables > 1)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "roots takes one polynomial in one variable, not %zu in %zu; use 'dipol "
                        "solve'",
                        count, variables);
    if (variables == 1 && dipol_poly_length(dipol_polys_get(equations, 0)) == 0)
        return cli_fail(job, DIPOL_ERROR_INFINITE,
                        "the polynomial is 0, so it has infinitely many roots");
    if (variables == 0)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "the polynomial has no variable; name one with --variables");
    return DIPOL_OK;
}

static dipol_status run_roots(cli_job *job) {
    const dipol_polys *equations = dipol_system_equations(job->system);
    DPL_OWNED(dipol_solve_options) options = NULL;
    DPL_OWNED(dipol_solutions) roots = NULL;
    DPL_TRY(check_input(equations, job));
    DPL_TRY(cli_plot_check(job));
    DPL_TRY(cli_solve_options(&options, job));
    dipol_solve_options_set_method(options, cli_choice(job, &method));
    DPL_TRY(dipol_solve_univariate(&roots, dipol_polys_get(equations, 0), options, job->context));
    cli_rests_on(job, dipol_solutions_certainty(roots));
    DPL_TRY(cli_plot_solutions(job, roots, false));
    cli_json_begin(job, dipol_polys_ring(equations));
    cli_report_counts(job, roots, "root");
    cli_report_points(job, roots);
    return DIPOL_OK;
}

CLI_COMMAND(roots, .name = "roots", .rank = 60, .summary = "the roots of one polynomial",
            .description = "Finds the real roots of one polynomial in one variable, with their "
                           "multiplicities and guaranteed digits. Over GF(p) it finds the roots "
                           "in that field.",
            .example = "--digits 30 -e 'x^5 - x - 1'",
            .options = CLI_OPTIONS(CLI_SOLUTION_OPTIONS, &method, &cli_plot, &cli_plot_window),
            .run = run_roots)

#include "solve/solve.h"
#include "plot/plot.h"

static const cli_option parametrisation = {
    "parametrisation", CLI_FLAG,
    .help = "also give the solutions as rational functions of the roots of one polynomial"};
static const cli_option isolation = {"isolation", CLI_CHOICE, "NAME", "how real roots are isolated",
                                     .choices = CLI_ROOT_METHODS};

/* `parts` lists f, f' and a numerator for each variable. */
static void report_parametrisation(cli_job *job, const dipol_poly *form, const dipol_polys *parts) {
    const dipol_ring *ring = dipol_poly_ring(form);
    const char *t = dipol_ring_variable_name(dipol_polys_ring(parts), 0);
    cli_print(job, "\nThe solutions correspond to the roots %s = ", t);
    cli_write_poly(job, form);
    cli_print(job, " of f:\n\nf(%s) = ", t);
    cli_write_poly(job, dipol_polys_get(parts, 0));
    cli_write(job, "\n");

    cli_json_object(job, "parametrisation");
    cli_json_string(job, "variable", t);
    cli_json_poly(job, "form", form);
    cli_json_poly(job, "polynomial", dipol_polys_get(parts, 0));
    cli_json_poly(job, "denominator", dipol_polys_get(parts, 1));
    cli_json_array(job, "numerators");
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++) {
        cli_print(job, "%s = (", dipol_ring_variable_name(ring, i));
        cli_write_poly(job, dipol_polys_get(parts, i + 2));
        cli_print(job, ") / f'(%s)\n", t);
        cli_json_poly(job, NULL, dipol_polys_get(parts, i + 2));
    }
    cli_json_end(job);
    cli_json_end(job);
}

static dipol_status report_finite(const dipol_solutions *solutions, cli_job *job) {
    DPL_OWNED(dipol_poly) form = NULL;
    DPL_OWNED(dipol_polys) parts = NULL;
    if (cli_given(job, &parametrisation) && dipol_solutions_dimension(solutions) >= 0)
        DPL_TRY(dipol_solutions_parametrisation(&form, &parts, solutions, job->context));
    DPL_TRY(cli_plot_solutions(job, solutions, false));
    cli_json_begin(job, dipol_solutions_ring(solutions));
    cli_report_counts(job, solutions, "solution");
    cli_report_points(job, solutions);
    if (form)
        report_parametrisation(job, form, parts);
    return DIPOL_OK;
}

static dipol_status solve_numbers(const dipol_polys *equations, cli_job *job) {
    DPL_OWNED(dipol_solve_options) options = NULL;
    DPL_OWNED(dipol_solutions) solutions = NULL;
    DPL_TRY(cli_solve_options(&options, job));
    dipol_solve_options_set_method(options, cli_choice(job, &isolation));
    DPL_TRY(dipol_solve(&solutions, equations, options, job->context));
    cli_rests_on(job, dipol_solutions_certainty(solutions));
    long dimension = dipol_solutions_dimension(solutions);
    if (dimension <= 0)
        return report_finite(solutions, job);
    if (cli_given(job, &parametrisation))
        return cli_fail(job, DIPOL_ERROR_INFINITE,
                        "--parametrisation needs finitely many solutions, but their dimension is "
                        "%ld",
                        dimension);
    return cli_solve_infinite(job, dimension, options, NULL);
}

static dipol_status solve_with_parameters(const dipol_polys *equations, cli_job *job) {
    const cli_option *const numerical[] = {&cli_where, &parametrisation};
    for (size_t i = 0; i < DPL_LENGTH(numerical); i++)
        if (cli_given(job, numerical[i]))
            return cli_fail(job, DIPOL_ERROR_INPUT, "--%s needs a system without parameters",
                            numerical[i]->name);
    return cli_solve_generic(job, equations);
}

static dipol_status run_solve(cli_job *job) {
    const dipol_polys *equations = dipol_system_equations(job->system);
    const dipol_domain *domain = dipol_ring_domain(dipol_polys_ring(equations));
    DPL_OWNED(dipol_polys) triangular = NULL;
    DPL_TRY(cli_plot_check(job));
    if (cli_choice(job, &cli_method)) {
        DPL_OWNED(dipol_polys) generators = NULL;
        DPL_TRY(cli_generators(&generators, job));
        DPL_TRY(cli_separate(&triangular, generators, job));
        equations = triangular;
    }
    if (dipol_domain_parameter_count(domain) > 0)
        return solve_with_parameters(equations, job);
    return solve_numbers(equations, job);
}

CLI_COMMAND(solve, .name = "solve", .rank = 10, .summary = "every solution of a system",
            .description =
                "Finds every real solution, with its multiplicity and guaranteed digits; over "
                "GF(p), those in that field. Infinitely many solutions are given as components, "
                "solved for as many variables as possible. With parameters it gives the generic "
                "solutions and what they assume. The zeros of denominators are excluded.\n\n"
                "An answer is 'probable' if it rests on random primes, and 'proved' if it does "
                "not or with --certify.",
            .example = "-e 'x^2 + y^2 = 4, x*y = 1' --where 'x > 0'",
            .options = CLI_OPTIONS(CLI_SOLUTION_OPTIONS, &cli_certify, &parametrisation,
                                   CLI_PLOT_OPTIONS, &cli_checkpoint, &cli_method, &isolation,
                                   &cli_algorithm, CLI_BUCHBERGER_OPTIONS),
            .run = run_solve)

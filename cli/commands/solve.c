#include "solve/solve.h"
#include "real/real.h"

static const cli_option parametrisation = {
    "parametrisation", CLI_FLAG,
    .help = "also give the solutions as rational functions of the roots of one polynomial"};
enum { SEPARATION = -1 };
static const cli_option least_squares = {
    "least-squares", CLI_FLAG,
    .help = "give the real points at which the sum of the squares of the equations is least"};
static const cli_option method = {
    "method", CLI_CHOICE, "NAME",
    "the route: algebra, path tracking with interval proofs wherever that applies, or separation "
    "of variables through the Pommaret basis",
    .choices = CLI_ONE_OF({"auto", DIPOL_ROUTE_AUTO}, {"algebraic", DIPOL_ROUTE_ALGEBRAIC},
                          {"homotopy", DIPOL_ROUTE_HOMOTOPY}, {"separation", SEPARATION})};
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

static dipol_status run_solve(cli_job *job) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_exclusive(job, &cli_plot, &cli_in_field));
    DPL_TRY(cli_plot_answer(job, NULL, NULL));
    DPL_TRY(cli_solve_request(&request, job));
    dipol_solve_options_set_method(dipol_request_solve_options(request),
                                   cli_choice(job, &isolation));
    cli_request_flag(request, DIPOL_REQUEST_PARAMETRISATION, &parametrisation, job);
    cli_request_flag(request, DIPOL_REQUEST_IN_FIELD, &cli_in_field, job);
    if (cli_choice(job, &method) == SEPARATION)
        DPL_TRY(cli_request_separation(request, &method, job));
    else
        dipol_solve_options_set_route(dipol_request_solve_options(request),
                                      cli_choice(job, &method));
    cli_request_flag(request, DIPOL_REQUEST_LEAST_SQUARES, &least_squares, job);
    DPL_TRY(cli_exclusive(job, &least_squares, &cli_complex));
    DPL_TRY(cli_exclusive(job, &least_squares, &parametrisation));
    DPL_TRY(cli_exclusive(job, &least_squares, &method));
    cli_announcement announced = {.job = job};
    dipol_request_set_early_callback(request, cli_announce_infinite, &announced);
    DPL_TRY(dipol_answer_solve(&answer, job->system, request, job->context));
    DPL_TRY(cli_plot_answer(job, answer, request));
    if (cli_given(job, &least_squares))
        return cli_report_optimum(job, answer, CLI_LEAST_SQUARES);
    if (dipol_answer_is_sampled(answer))
        return cli_report_samples(job, answer);
    if (announced.made)
        return cli_report_infinite(job, answer, &announced);

    DPL_OWNED(dipol_poly) form = NULL;
    DPL_OWNED(dipol_polys) parts = NULL;
    if (cli_given(job, &parametrisation) && dipol_answer_dimension(answer) == 0)
        DPL_TRY(dipol_solutions_parametrisation(&form, &parts, dipol_answer_solutions(answer),
                                                job->context));
    DPL_TRY(cli_report_solved(job, answer, "solution"));
    if (form)
        report_parametrisation(job, form, parts);
    /* Freeing thousands of points takes as long as printing them; the exit does it at once. */
    if (!DPL_ADDRESSES_ARE_CHECKED)
        answer = NULL;
    return DIPOL_OK;
}

CLI_COMMAND(
    solve, .name = "solve", .rank = 10, .summary = "every solution of a system",
    .description =
        "Finds every real solution, with its multiplicity and guaranteed digits; over "
        "a finite field, those in that field. Infinitely many solutions are given as components, "
        "solved for as many variables as possible. With parameters it gives the generic "
        "solutions and what they assume. The zeros of denominators are excluded.\n\n"
        "An answer is 'probable' if it rests on random primes, and 'proved' if it does "
        "not or with --certify.",
    .example = "-e 'x^2 + y^2 = 4, x*y = 1' --where 'x > 0'",
    .options = CLI_OPTIONS(CLI_SOLUTION_OPTIONS, &cli_in_field, &cli_certify, &parametrisation,
                           &least_squares, CLI_PLOT_OPTIONS, &cli_checkpoint, &method, &isolation,
                           &cli_algorithm, CLI_BUCHBERGER_OPTIONS),
    .run = run_solve, .takes_functions = true)

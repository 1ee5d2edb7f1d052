/* The solutions for generic values of the parameters. */
#include "solve/solve.h"

static void report_component(cli_job *job, const dipol_generic *solutions, size_t index,
                             const dipol_ring *ring) {
    const dipol_triangular *form = dipol_generic_component(solutions, index);
    size_t degree = dipol_triangular_degree(form);
    size_t multiplicity = dipol_generic_multiplicity(solutions, index);
    size_t size = dipol_generic_size(solutions, index);
    cli_print(job, "\nComponent %zu: %zu solution%s", index + 1, size, cli_plural(size));
    if (multiplicity > 1)
        cli_print(job, " of multiplicity %zu", multiplicity);
    cli_write(job, "\n");
    cli_json_object(job, NULL);
    cli_json_integer(job, "dimension", 0);
    cli_json_integer(job, "degree", (int64_t)degree);
    cli_json_integer(job, "multiplicity", (int64_t)multiplicity);
    cli_json_polys(job, "basis", dipol_generic_basis(solutions, index));
    cli_report_triangular(job, form, ring);
    cli_json_polys(job, "conditions", dipol_triangular_conditions(form));
    cli_json_end(job);
}

dipol_status cli_solve_generic(cli_job *job, const dipol_polys *equations) {
    const dipol_ring *ring = dipol_polys_ring(equations);
    DPL_OWNED(dipol_groebner_options) options = NULL;
    DPL_OWNED(dipol_generic) solutions = NULL;
    DPL_TRY(cli_groebner_options(&options, job));
    DPL_TRY(dipol_generic_solve(&solutions, equations, dipol_system_denominators(job->system),
                                options, job->context));
    cli_rests_on(job, dipol_generic_certainty(solutions));
    long dimension = dipol_generic_dimension(solutions);
    if (dimension > 0)
        return cli_solve_infinite(job, dimension, NULL, dipol_generic_assumptions(solutions));

    size_t distinct = dipol_generic_distinct(solutions), degree = dipol_generic_degree(solutions);
    cli_json_begin(job, ring);
    cli_json_integer(job, "dimension", dimension);
    cli_json_integer(job, "degree", (int64_t)degree);
    cli_json_integer(job, "distinct", (int64_t)distinct);
    cli_write_count(job, distinct, degree, "solution");
    cli_write_parameters(job, dipol_ring_domain(ring), " for generic ", "");
    cli_report_certainty(job);
    cli_report_conditions(job, dipol_generic_assumptions(solutions), "");
    cli_json_array(job, "components");
    for (size_t i = 0; i < dipol_generic_count(solutions); i++)
        report_component(job, solutions, i, ring);
    cli_json_end(job);
    return DIPOL_OK;
}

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

/* A triangular form from the separation of variables rests on conditions of its own. */
static dipol_status gather_conditions(dipol_polys **conditions, const dipol_generic *solutions,
                                      const dipol_polys *equations,
                                      const dipol_groebner_options *options, cli_job *job) {
    const dipol_polys *assumed = dipol_generic_assumptions(solutions);
    if (!cli_choice(job, &cli_method)) {
        *conditions = dipol_polys_copy(assumed);
        return DIPOL_OK;
    }
    DPL_TRY(cli_conditions(conditions, equations, options, job));
    for (size_t i = 0; i < dipol_polys_count(assumed); i++) {
        bool known = false;
        for (size_t k = 0; k < dipol_polys_count(*conditions) && !known; k++)
            known = dipol_poly_equal(dipol_polys_get(*conditions, k), dipol_polys_get(assumed, i));
        if (!known)
            DPL_TRY(dipol_polys_append(*conditions, dipol_polys_get(assumed, i), job->context));
    }
    return DIPOL_OK;
}

dipol_status cli_solve_generic(cli_job *job, const dipol_polys *equations) {
    const dipol_ring *ring = dipol_polys_ring(equations);
    DPL_OWNED(dipol_groebner_options) options = NULL;
    DPL_OWNED(dipol_generic) solutions = NULL;
    DPL_OWNED(dipol_polys) denominators = NULL;
    DPL_TRY(cli_groebner_options(&options, job));
    DPL_TRY(dipol_polys_convert(&denominators, dipol_system_denominators(job->system), ring,
                                job->context));
    DPL_TRY(dipol_generic_solve(&solutions, equations, denominators, options, job->context));
    cli_rests_on(job, dipol_generic_certainty(solutions));
    DPL_OWNED(dipol_polys) conditions = NULL;
    DPL_TRY(gather_conditions(&conditions, solutions, equations, options, job));
    long dimension = dipol_generic_dimension(solutions);
    if (dimension > 0)
        return cli_solve_infinite(job, dimension, NULL, conditions);

    size_t distinct = dipol_generic_distinct(solutions), degree = dipol_generic_degree(solutions);
    cli_json_begin(job, ring);
    cli_json_integer(job, "dimension", dimension);
    cli_json_integer(job, "degree", (int64_t)degree);
    cli_json_integer(job, "distinct", (int64_t)distinct);
    cli_write_count(job, distinct, degree, "solution");
    cli_write_parameters(job, dipol_ring_domain(ring), " for generic ", "");
    cli_report_certainty(job);
    cli_report_conditions(job, conditions, "");
    cli_json_array(job, "components");
    for (size_t i = 0; i < dipol_generic_count(solutions); i++)
        report_component(job, solutions, i, ring);
    cli_json_end(job);
    return DIPOL_OK;
}

#include "solve/solve.h"
#include "text.h"

enum { POINTS_PER_DRAFT = 16 };

bool cli_coordinate_is_real(const dipol_solutions *solutions, size_t index, size_t variable) {
    if (dipol_solutions_is_real(solutions, index))
        return true;
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    dipol_solutions_bounds(lower, upper, solutions, index, variable, DIPOL_IMAGINARY_PART);
    return mpq_sgn(lower) == 0 && mpq_sgn(upper) == 0;
}

static void write_side(cli_job *job, const dipol_solutions *solutions, size_t index,
                       size_t variable, dipol_part part) {
    cli_json_array(job, part == DIPOL_REAL_PART ? "re" : "im");
    cli_json_string(job, NULL, dipol_solutions_lower_text(solutions, index, variable, part));
    cli_json_string(job, NULL, dipol_solutions_upper_text(solutions, index, variable, part));
    cli_json_end(job);
}

static void write_box(cli_job *job, const dipol_solutions *solutions, size_t index,
                      size_t variable) {
    write_side(job, solutions, index, variable, DIPOL_REAL_PART);
    write_side(job, solutions, index, variable, DIPOL_IMAGINARY_PART);
    DPL_LOCAL(dpl_text, decimal);
    dpl_text_append(decimal, dipol_solutions_decimal(solutions, index, variable, DIPOL_REAL_PART));
    if (!cli_coordinate_is_real(solutions, index, variable)) {
        const char *imaginary =
            dipol_solutions_decimal(solutions, index, variable, DIPOL_IMAGINARY_PART);
        dpl_text_format(decimal, "%s%si", imaginary[0] == '-' ? "" : "+", imaginary);
    }
    cli_json_string(job, "decimal", decimal->chars);
}

static void write_exact(cli_job *job, const dipol_solutions *solutions, size_t index,
                        size_t variable) {
    DPL_LOCAL(mpq, value);
    if (dipol_solutions_rational(value, solutions, index, variable))
        cli_json_rational(job, "exact", value);
    const dipol_poly *minimal = dipol_solutions_minimal_polynomial(solutions, index, variable);
    if (minimal) {
        cli_json_poly(job, "minimal_polynomial", minimal);
        cli_json_integer(job, "root",
                         (int64_t)dipol_solutions_root_number(solutions, index, variable));
    }
    const char *closed_form = dipol_solutions_closed_form(solutions, index, variable);
    if (closed_form)
        cli_json_string(job, "closed_form", closed_form);
}

void cli_json_coordinate(cli_job *job, const char *key, const dipol_solutions *solutions,
                         size_t index, size_t variable) {
    const dipol_ring *ring = dipol_solutions_ring(solutions);
    bool modular = cli_is_modular(dipol_ring_domain(ring));
    cli_json_object(job, key);
    if (!modular)
        write_box(job, solutions, index, variable);
    write_exact(job, solutions, index, variable);
    cli_json_end(job);
}

static void write_solution(cli_job *job, const void *data, size_t index) {
    const dipol_solutions *solutions = data;
    const dipol_ring *ring = dipol_solutions_ring(solutions);
    cli_json_object(job, NULL);
    cli_json_bool(job, "real", dipol_solutions_is_real(solutions, index));
    cli_json_integer(job, "multiplicity", (int64_t)dipol_solutions_multiplicity(solutions, index));
    cli_json_array(job, "point");
    for (size_t variable = 0; variable < dipol_ring_variable_count(ring); variable++)
        cli_json_coordinate(job, NULL, solutions, index, variable);
    cli_json_end(job);
    cli_json_end(job);
}

void cli_json_points(cli_job *job, const dipol_solutions *solutions) {
    cli_json_array(job, "solutions");
    size_t count = solutions ? dipol_solutions_count(solutions) : 0;
    cli_report_items(job, &(cli_items){write_solution, solutions, count, POINTS_PER_DRAFT});
    cli_json_end(job);
}

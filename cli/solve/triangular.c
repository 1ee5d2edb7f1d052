#include "solve/solve.h"

static void write_free_variables(cli_job *job, const dipol_triangular *form,
                                 const dipol_ring *ring) {
    size_t count = 0;
    cli_json_array(job, "free");
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        if (!dipol_triangular_equation(form, i)) {
            cli_print(job, "%s%s", count++ ? ", " : "  free: ", dipol_ring_variable_name(ring, i));
            cli_json_string(job, NULL, dipol_ring_variable_name(ring, i));
        }
    cli_json_end(job);
    cli_write(job, count ? "\n" : "");
}

static void write_equation(cli_job *job, const dipol_triangular *form, const dipol_ring *ring,
                           size_t variable) {
    char *text = dipol_triangular_to_string(form, variable);
    cli_print(job, "  %s\n", text);
    cli_json_object(job, NULL);
    cli_json_string(job, "variable", dipol_ring_variable_name(ring, variable));
    cli_json_string(job, "text", text);
    cli_json_poly(job, "polynomial", dipol_triangular_equation(form, variable));
    if (dipol_triangular_numerator(form, variable)) {
        cli_json_poly(job, "numerator", dipol_triangular_numerator(form, variable));
        cli_json_poly(job, "denominator", dipol_triangular_denominator(form, variable));
    }
    cli_json_end(job);
    dipol_string_free(text);
}

/* In an order in which they can be solved: the equations that are not linear, which refer only to
 * each other and from the lowest variable up, and then the explicit ones. */
void cli_report_triangular(cli_job *job, const dipol_triangular *form, const dipol_ring *ring) {
    size_t count = dipol_ring_variable_count(ring);
    write_free_variables(job, form, ring);
    cli_json_array(job, "equations");
    for (size_t i = count; i-- > 0;)
        if (dipol_triangular_equation(form, i) && !dipol_triangular_numerator(form, i))
            write_equation(job, form, ring, i);
    for (size_t i = 0; i < count; i++)
        if (dipol_triangular_numerator(form, i))
            write_equation(job, form, ring, i);
    cli_json_end(job);
}

void cli_report_denominators(cli_job *job) {
    const dipol_polys *denominators = dipol_system_denominators(job->system);
    if (dipol_polys_count(denominators) == 0)
        return;
    cli_json_polys(job, "excluded", denominators);
    cli_write(job, "excluding the zeros of ");
    cli_write_list(job, denominators, ", ");
    cli_write(job, "\n");
}

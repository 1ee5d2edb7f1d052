/* Components in solved form. */
#include "solve/solve.h"

enum { MOST_TERMS_SHOWN = 16 };

static void report_free_variables(cli_job *job, const dipol_answer *answer, size_t index) {
    const dipol_ring *ring = dipol_answer_form_ring(answer);
    size_t count = 0;
    cli_json_array(job, "free");
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        if (dipol_answer_is_free(answer, index, i)) {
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
static void report_form(cli_job *job, const dipol_triangular *form, const dipol_ring *ring) {
    size_t count = dipol_ring_variable_count(ring);
    cli_json_array(job, "equations");
    for (size_t i = count; i-- > 0;)
        if (dipol_triangular_equation(form, i) && !dipol_triangular_numerator(form, i))
            write_equation(job, form, ring, i);
    for (size_t i = 0; i < count; i++)
        if (dipol_triangular_numerator(form, i))
            write_equation(job, form, ring, i);
    cli_json_end(job);
}

/* The solved form misses the points at which a condition vanishes, and the basis does not. */
static void write_closure(cli_job *job, const dipol_polys *basis) {
    size_t terms = 0;
    for (size_t i = 0; i < dipol_polys_count(basis); i++)
        terms += dipol_poly_length(dipol_polys_get(basis, i));
    if (terms > MOST_TERMS_SHOWN) {
        cli_write(job, "  in full: the equations that 'dipol decompose' gives\n");
        return;
    }
    cli_write(job, "  in full: ");
    cli_write_list(job, basis, " = 0, ");
    cli_write(job, " = 0\n");
}

/* A linear element of a reduced basis gives its leading variable. */
static dipol_status write_element(cli_job *job, const dipol_poly *poly) {
    cli_write(job, "  ");
    if (dipol_poly_degree(poly) != 1) {
        cli_write_poly(job, poly);
        cli_write(job, " = 0\n");
        return DIPOL_OK;
    }
    size_t variable = 0;
    while (!dipol_poly_exponents(poly, 0)[variable])
        variable++;
    DPL_OWNED(dipol_poly) value = dipol_poly_copy(poly);
    dipol_poly_monic(value, value);
    DPL_OWNED(dipol_poly) zero = dipol_poly_new(dipol_poly_ring(poly));
    dipol_poly_neg(value, value);
    DPL_TRY(dipol_poly_substitute(value, value, variable, zero, job->context));
    cli_print(job, "%s = ", dipol_ring_variable_name(dipol_poly_ring(poly), variable));
    cli_write_poly(job, value);
    cli_write(job, "\n");
    return DIPOL_OK;
}

static dipol_status report_unsolved(cli_job *job, const dipol_polys *basis) {
    cli_json_string(job, "equations", NULL);
    cli_write(job, "  in full, as a solved form would be very long:\n");
    for (size_t i = 0; i < dipol_polys_count(basis); i++)
        DPL_TRY(write_element(job, dipol_polys_get(basis, i)));
    return DIPOL_OK;
}

/* One of finitely many solutions with parameters, whose conditions the headline has listed. */
static void report_generic(cli_job *job, const dipol_answer *answer, size_t index) {
    const dipol_triangular *form = dipol_answer_form(answer, index);
    size_t size = dipol_answer_size(answer, index);
    size_t multiplicity = dipol_answer_multiplicity(answer, index);
    cli_print(job, "\nComponent %zu: %zu solution%s", index + 1, size, cli_plural(size));
    if (multiplicity > 1)
        cli_print(job, " of multiplicity %zu", multiplicity);
    cli_write(job, "\n");
    cli_json_integer(job, "multiplicity", (int64_t)multiplicity);
    report_free_variables(job, answer, index);
    report_form(job, form, dipol_answer_form_ring(answer));
    cli_json_polys(job, "conditions", dipol_triangular_conditions(form));
}

static dipol_status report_described(cli_job *job, const dipol_answer *answer, size_t index,
                                     const mpz_t degree) {
    const dipol_polys *basis = dipol_components_basis(dipol_answer_components(answer), index);
    long dimension = dipol_components_dimension(dipol_answer_components(answer), index);
    const dipol_triangular *form = dipol_answer_form(answer, index);
    DPL_SCRATCH char *digits = cli_integer_text(degree);
    cli_print(job, "\nComponent %zu: dimension %ld, degree %s\n", index + 1, dimension, digits);
    report_free_variables(job, answer, index);
    if (!form)
        return report_unsolved(job, basis);
    const dipol_polys *conditions = dipol_triangular_conditions(form);
    report_form(job, form, dipol_answer_form_ring(answer));
    cli_report_conditions(job, conditions, "  ");
    if (dimension > 0 && dipol_polys_count(conditions) > 0)
        write_closure(job, basis);
    return DIPOL_OK;
}

dipol_status cli_report_components(cli_job *job, const dipol_answer *answer) {
    const dipol_components *components = dipol_answer_components(answer);
    if (!components) {
        cli_json_string(job, "components", NULL);
        return DIPOL_OK;
    }
    DPL_LOCAL(mpz, degree);
    cli_json_array(job, "components");
    for (size_t i = 0; i < dipol_components_count(components); i++) {
        dipol_components_degree(degree, components, i);
        cli_json_object(job, NULL);
        cli_json_integer(job, "dimension", dipol_components_dimension(components, i));
        cli_json_big_integer(job, "degree", degree);
        cli_json_polys(job, "basis", dipol_components_basis(components, i));
        if (dipol_answer_size(answer, i))
            report_generic(job, answer, i);
        else if (i < dipol_answer_described(answer))
            DPL_TRY(report_described(job, answer, i, degree));
        cli_json_end(job);
    }
    cli_json_end(job);
    return DIPOL_OK;
}

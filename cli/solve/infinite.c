/* Infinitely many solutions: the dimension at once, then the components and the isolated points. */
#include "plot/plot.h"
#include "solve/solve.h"

/* Up to ALWAYS_SOLVED, the degree of a component leaves no doubt about its solved form. */
enum { MOST_TERMS_SHOWN = 16, ALWAYS_SOLVED = 4 };

typedef struct {
    dipol_groebner_options *options;
    dipol_polys *generators;
    dipol_components *primes; /* NULL if the method is not valid in this characteristic */
    dipol_triangular **forms; /* for the first `described` of them; NULL if very long */
    size_t described;
    dipol_solutions *points; /* the other primes; NULL if there are none */
    mpz_t degree;
} variety;
typedef variety variety_t[1];

static void variety_init(variety *v) {
    *v = (variety){0};
    mpz_init(v->degree);
}

static void variety_clear(variety *v) {
    for (size_t i = 0; i < v->described; i++)
        dipol_triangular_free(v->forms[i]);
    dpl_free(v->forms);
    dipol_solutions_free(v->points);
    dipol_components_free(v->primes);
    dipol_polys_free(v->generators);
    dipol_groebner_options_free(v->options);
    mpz_clear(v->degree);
}
DPL_DEFINE_LOCAL(variety)

static dipol_status solve_points(variety *v, const dipol_solve_options *options, cli_job *job) {
    DPL_OWNED(dipol_polys) ideal = NULL;
    dipol_certainty certainty;
    DPL_TRY(dipol_ideal_isolated_points(&ideal, &certainty, v->generators, v->primes, v->options,
                                        job->context));
    cli_rests_on(job, certainty);
    DPL_TRY(dipol_solve(&v->points, ideal, options, job->context));
    cli_rests_on(job, dipol_solutions_certainty(v->points));
    return DIPOL_OK;
}

static dipol_status describe(variety *v, size_t index, cli_job *job) {
    const dipol_polys *basis = dipol_components_basis(v->primes, index);
    dipol_triangular **form = &v->forms[v->described++];
    DPL_LOCAL(mpz, degree);
    dipol_components_degree(degree, v->primes, index);
    bool small = mpz_cmp_ui(degree, ALWAYS_SOLVED) <= 0;
    if (!small)
        DPL_TRY(dipol_components_forecast(&small, v->primes, index, job->context));
    if (!small)
        return DIPOL_OK;
    DPL_TRY(dipol_triangular_new(form, basis, v->options, job->context));
    cli_rests_on(job, dipol_triangular_certainty(*form));
    return DIPOL_OK;
}

static dipol_status decompose(variety *v, const dipol_solve_options *options, cli_job *job) {
    dipol_status status =
        dipol_ideal_primes(&v->primes, v->generators, NULL, v->options, job->context);
    if (status == DIPOL_ERROR_UNSUPPORTED) {
        cli_warn("the components are not given: %s", dipol_context_message(job->context));
        return DIPOL_OK;
    }
    DPL_TRY(status);
    cli_rests_on(job, dipol_components_certainty(v->primes));
    size_t count = dipol_components_count(v->primes);
    v->forms = DPL_NEW(dipol_triangular *, count);
    for (size_t i = 0; i < count; i++) {
        if (options && dipol_components_dimension(v->primes, i) == 0)
            return solve_points(v, options, job);
        DPL_TRY(describe(v, i, job));
    }
    return DIPOL_OK;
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

static void report_solved(cli_job *job, const dipol_triangular *form, const dipol_polys *basis,
                          long dimension) {
    const dipol_polys *conditions = dipol_triangular_conditions(form);
    cli_report_triangular(job, form, dipol_polys_ring(basis));
    cli_report_conditions(job, conditions, "  ");
    if (dimension > 0 && dipol_polys_count(conditions) > 0)
        write_closure(job, basis);
}

/* A linear element of a reduced basis gives its leading variable. */
static dipol_status write_equation(cli_job *job, const dipol_poly *poly) {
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
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_TRY(dipol_basis_independent_sets(&sets, NULL, basis, 1, job->context));
    const uint32_t *is_free = dipol_poly_exponents(dipol_polys_get(sets, 0), 0);
    const dipol_ring *ring = dipol_polys_ring(basis);
    size_t count = 0;
    cli_json_array(job, "free");
    for (size_t i = 0; i < dipol_ring_variable_count(ring); i++)
        if (is_free[i]) {
            cli_print(job, "%s%s", count++ ? ", " : "  free: ", dipol_ring_variable_name(ring, i));
            cli_json_string(job, NULL, dipol_ring_variable_name(ring, i));
        }
    cli_json_end(job);
    cli_json_string(job, "equations", NULL);
    cli_write(job, count ? "\n" : "");
    cli_write(job, "  in full, as a solved form would be very long:\n");
    for (size_t i = 0; i < dipol_polys_count(basis); i++)
        DPL_TRY(write_equation(job, dipol_polys_get(basis, i)));
    return DIPOL_OK;
}

static dipol_status report_component(cli_job *job, const variety *v, size_t index) {
    const dipol_polys *basis = dipol_components_basis(v->primes, index);
    long dimension = dipol_components_dimension(v->primes, index);
    DPL_LOCAL(mpz, degree);
    dipol_components_degree(degree, v->primes, index);
    cli_json_object(job, NULL);
    cli_json_integer(job, "dimension", dimension);
    cli_json_big_integer(job, "degree", degree);
    cli_json_polys(job, "basis", basis);
    if (index < v->described) {
        DPL_SCRATCH char *digits = cli_integer_text(degree);
        cli_print(job, "\nComponent %zu: dimension %ld, degree %s\n", index + 1, dimension, digits);
        if (v->forms[index])
            report_solved(job, v->forms[index], basis, dimension);
        else
            DPL_TRY(report_unsolved(job, basis));
    }
    cli_json_end(job);
    return DIPOL_OK;
}

static dipol_status report_components(cli_job *job, const variety *v) {
    if (!v->primes) {
        cli_json_string(job, "components", NULL);
        return DIPOL_OK;
    }
    cli_json_array(job, "components");
    for (size_t i = 0; i < dipol_components_count(v->primes); i++)
        DPL_TRY(report_component(job, v, i));
    cli_json_end(job);
    return DIPOL_OK;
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

static void announce(cli_job *job, long dimension, const dipol_domain *domain) {
    cli_print(job, "Infinitely many solutions over %s, of dimension %ld",
              cli_is_modular(domain) ? "the algebraic closure" : "C", dimension);
    cli_write_parameters(job, domain, ", for generic ", "");
    cli_print(job, " (%s)\n", cli_certainty_name(job->certainty));
    cli_flush(job);
}

dipol_status cli_solve_infinite(cli_job *job, long dimension, const dipol_solve_options *options,
                                const dipol_polys *conditions) {
    const dipol_ring *ring = dipol_polys_ring(dipol_system_equations(job->system));
    dipol_certainty announced = job->certainty, certainty = DIPOL_PROVED;
    announce(job, dimension, dipol_ring_domain(ring));
    if (cli_given(job, &cli_where))
        cli_warn("--where selects among the isolated solutions only");

    DPL_LOCAL(variety, v);
    DPL_TRY(cli_groebner_options(&v->options, job));
    DPL_TRY(cli_ideal_of(&v->generators, job->system, job));
    if (job->json)
        DPL_TRY(dipol_ideal_dimension(&dimension, v->degree, &certainty, v->generators, v->options,
                                      job->context));
    cli_rests_on(job, certainty);
    DPL_TRY(decompose(v, options, job));
    DPL_TRY(cli_plot_solutions(job, v->points, true));

    cli_json_begin(job, ring);
    cli_json_integer(job, "dimension", dimension);
    cli_json_big_integer(job, "degree", v->degree);
    cli_json_string(job, "certainty", cli_certainty_name(job->certainty));
    cli_report_conditions(job, conditions, "");
    cli_report_denominators(job);
    if (job->certainty != announced)
        cli_write(job, "The components below are probable.\n");
    DPL_TRY(report_components(job, v));
    if (options && v->primes)
        report_isolated_points(job, v->points);
    return DIPOL_OK;
}

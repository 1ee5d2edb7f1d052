/* Steps 1 to 3. Like the paper, the text lists variables from the lowest up. */
#include "bgk/bgk.h"

static void write_sequence(cli_job *job, const dipol_ring *ring) {
    for (size_t v = dipol_ring_variable_count(ring); v--;)
        cli_print(job, "%s%s", dipol_ring_variable_name(ring, v), v ? " < " : "\n");
}

/* "3 polynomials of degree up to 2" */
static void write_size(cli_job *job, const dipol_polys *list) {
    size_t count = dipol_polys_count(list);
    long degree = 0;
    for (size_t i = 0; i < count; i++)
        degree = DPL_MAX(degree, dipol_poly_degree(dipol_polys_get(list, i)));
    cli_print(job, "%zu polynomial%s of degree %s%ld", count, cli_plural(count),
              count > 1 ? "up to " : "", degree);
}

static void report_input(cli_job *job, const dpl_plan *plan, const dipol_polys *input) {
    const dipol_ring *ring = dipol_polys_ring(input);
    const char *title = dipol_system_title(job->system);
    cli_print(job, "%s%s", title, *title ? "\n" : "");
    write_size(job, input);
    cli_write(job, " over ");
    cli_write_domain(job, dipol_ring_domain(ring));
    cli_write(job, " in ");
    write_sequence(job, ring);
    cli_json_string(job, "title", title);
    if (plan->inform) {
        cli_write_polys(job, input, "  ");
        cli_json_polys(job, "input", input);
    }
}

static void report_variable_order(cli_job *job, const dpl_plan *plan, const dipol_polys *ordered) {
    const dipol_ring *ring = dipol_polys_ring(ordered);
    cli_write(job, "\nStep 1. Optimal variable order: ");
    write_sequence(job, ring);
    if (!plan->inform)
        return;
    DPL_OWNED(dipol_polys) reduced = dipol_bgk_reduced_polynomials(ordered);
    for (size_t v = dipol_polys_count(reduced); v--;) {
        cli_print(job, "  reduced polynomial of %s: ", dipol_ring_variable_name(ring, v));
        cli_write_poly(job, dipol_polys_get(reduced, v));
        cli_write(job, "\n");
    }
    cli_json_polys(job, "reduced_polynomials", reduced);
}

static void report_dimension(cli_job *job, long dimension, const mpz_t degree) {
    DPL_SCRATCH char *count = cli_integer_text(degree);
    if (dimension < 0)
        cli_write(job, "No solution.\n");
    else if (dimension > 0)
        cli_print(job, "Infinitely many solutions: dimension %ld.\n", dimension);
    else
        cli_print(job, "Finitely many solutions: %s, counted with multiplicity.\n", count);
    cli_json_integer(job, "dimension", dimension);
    if (dimension <= 0)
        cli_json_big_integer(job, "degree", degree);
}

static void report_basis(cli_job *job, const dpl_plan *plan, const dipol_answer *answer) {
    const dipol_polys *basis = dipol_answer_polys(answer);
    DPL_LOCAL(mpz, degree);
    dipol_answer_degree(degree, answer);
    const char *order = plan->order == DIPOL_LEX ? "lex" : "grlex";
    cli_print(job, "\nStep 2. Gröbner basis in the %s order: ", order);
    write_size(job, basis);
    cli_write(job, "\n");
    cli_write_polys(job, basis, "  ");
    cli_json_string(job, "order", order);
    cli_json_polys(job, "basis", basis);
    report_dimension(job, dipol_answer_dimension(answer), degree);
}

static void report_factors(cli_job *job, const dipol_factors *factors) {
    const dipol_polys *bases = dipol_factors_bases(factors);
    size_t count = dipol_polys_count(bases);
    cli_json_array(job, "factors");
    for (size_t i = 0; i < count; i++) {
        const dipol_poly *base = dipol_polys_get(bases, i);
        uint32_t exponent = dipol_factors_exponent(factors, i);
        bool bracketed = dipol_poly_length(base) > 1 && (count > 1 || exponent > 1);
        cli_print(job, "%s%s", i ? " * " : "", bracketed ? "(" : "");
        cli_write_poly(job, base);
        cli_write(job, bracketed ? ")" : "");
        if (exponent > 1)
            cli_print(job, "^%u", exponent);
        cli_json_object(job, NULL);
        cli_json_poly(job, "polynomial", base);
        cli_json_integer(job, "exponent", exponent);
        cli_json_end(job);
    }
    cli_json_end(job);
}

static void report_univariate(cli_job *job, const dpl_listing *listing) {
    const dipol_polys *univariate = listing->univariate;
    const dipol_ring *ring = dipol_polys_ring(univariate);
    cli_write(job, "\nStep 3. Univariate polynomials\n");
    cli_json_array(job, "univariate");
    for (size_t v = dipol_polys_count(univariate); v--;) {
        const dipol_poly *poly = dipol_polys_get(univariate, v);
        const char *name = dipol_ring_variable_name(ring, v);
        if (!dipol_poly_length(poly)) {
            cli_print(job, "  %s: none\n", name);
            continue;
        }
        cli_print(job, "  %s, degree %ld: ", name, dipol_poly_degree(poly));
        cli_json_object(job, NULL);
        cli_json_string(job, "variable", name);
        cli_json_integer(job, "degree", dipol_poly_degree(poly));
        cli_json_poly(job, "polynomial", poly);
        report_factors(job, listing->factors[v]);
        cli_json_end(job);
        cli_write(job, "\n");
    }
    cli_json_end(job);
}

static void report_dirgzd(cli_job *job, const dpl_plan *plan, const dipol_components *components) {
    size_t count = dipol_components_count(components);
    DPL_LOCAL(mpz, degree);
    cli_print(job, "DIRGZD gives %zu ideal%s\n", count, cli_plural(count));
    cli_json_array(job, "components");
    for (size_t i = 0; i < count; i++) {
        const dipol_polys *basis = dipol_components_basis(components, i);
        dipol_components_degree(degree, components, i);
        cli_print(job, "  Ideal %zu: %lu solution%s\n", i + 1, mpz_get_ui(degree),
                  cli_plural(mpz_get_ui(degree)));
        if (plan->inform)
            cli_write_polys(job, basis, "    ");
        cli_json_object(job, NULL);
        cli_json_integer(job, "dimension", 0);
        cli_json_big_integer(job, "degree", degree);
        cli_json_polys(job, "basis", basis);
        cli_json_end(job);
    }
    cli_json_end(job);
}

static void report_step(dpl_listing_step done, const dpl_listing *listing, void *job) {
    const dpl_plan *plan = &listing->plan;
    switch (done) {
    case DPL_STEP_ORDER:
        cli_json_begin(job, dipol_answer_ring(listing->answer));
        report_input(job, plan, listing->input);
        if (plan->optimise)
            report_variable_order(job, plan, listing->generators);
        break;
    case DPL_STEP_BASIS:
        report_basis(job, plan, listing->answer);
        break;
    case DPL_STEP_UNIVARIATE:
        report_univariate(job, listing);
        break;
    case DPL_STEP_DIRGZD:
        report_dirgzd(job, plan, dipol_answer_components(listing->answer));
        break;
    case DPL_STEP_ROOTS:
        cli_report_roots(job, listing);
        break;
    case DPL_STEP_NO_ROOTS:
        cli_write(job, "\nSteps 4 and 5 are left out: real roots need rational coefficients.\n");
        break;
    }
    cli_flush(job);
}

dipol_status cli_run_plan(cli_job *job, const dpl_plan *plan) {
    DPL_OWNED(dipol_request) request = NULL;
    DPL_OWNED(dipol_answer) answer = NULL;
    DPL_TRY(cli_request(&request, job));
    DPL_TRY(
        dpl_answer_listing(&answer, job->system, plan, report_step, job, request, job->context));
    const dipol_polys *conditions = dipol_answer_conditions(answer);
    cli_print(job, "\nThe results are %s%s\n", cli_certainty_name(answer),
              conditions && dipol_polys_count(conditions) ? "," : ".");
    cli_report_conditions(job, conditions, "");
    cli_json_string(job, "certainty", cli_certainty_name(answer));
    return DIPOL_OK;
}

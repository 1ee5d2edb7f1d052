/* Steps 4 and 5 of Böge, Gebauer and Kredel (1986). The paper leaves the last to the user. Here
 * each real solution is enclosed until every coordinate meets only one isolating interval. The
 * coordinate is a root of the univariate polynomial, so it is the root in that interval. */
#include "groebner_options.h"
#include "ideal.h"

struct dipol_inclusion {
    size_t variables, count;
    dipol_roots **roots;
    size_t *combinations;
};

DPL_DEFINE_OWNED(dipol_inclusion)
DPL_DEFINE_OWNED(dipol_solutions)
DPL_DEFINE_OWNED(dipol_solve_options)

void dipol_inclusion_free(dipol_inclusion *inclusion) {
    if (!inclusion)
        return;
    for (size_t v = 0; v < inclusion->variables; v++)
        dipol_roots_free(inclusion->roots[v]);
    dpl_free(inclusion->roots);
    dpl_free(inclusion->combinations);
    dpl_free(inclusion);
}

/* Refinement is relative, so a large root needs its digits before the point too. */
static dipol_status narrow(dipol_algebraic *root, unsigned digits, dipol_context *context) {
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    DPL_LOCAL(mpz, whole);
    DPL_TRY(dipol_algebraic_refine(root, 1, context));
    dipol_algebraic_bounds(lower, upper, root, DIPOL_REAL_PART);
    mpz_set_q(whole, mpq_sgn(lower) < 0 ? lower : upper);
    size_t wanted = digits + mpz_sizeinbase(whole, 10);
    return dipol_algebraic_refine(root, (unsigned)DPL_MIN(wanted, UINT32_MAX), context);
}

dipol_status dipol_bgk_isolate(dipol_inclusion **inclusion, const dipol_polys *univariate,
                               unsigned digits, dipol_context *context) {
    *inclusion = NULL;
    size_t variables = univariate->ring->variables;
    if (univariate->count != variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "%zu variables need as many polynomials, not %zu", variables,
                        univariate->count);
    DPL_OWNED(dipol_inclusion) result = DPL_NEW(dipol_inclusion, 1);
    *result = (dipol_inclusion){.variables = variables, .roots = DPL_NEW(dipol_roots *, variables)};
    for (size_t v = 0; v < variables; v++) {
        if (!univariate->items[v]->length)
            continue;
        DPL_TRY(
            dipol_roots_real(&result->roots[v], univariate->items[v], DIPOL_ROOTS_STURM, context));
        for (size_t i = 0; i < dipol_roots_count(result->roots[v]); i++)
            DPL_TRY(narrow(dipol_roots_get(result->roots[v], i), digits, context));
    }
    *inclusion = DPL_TAKE(result);
    return DIPOL_OK;
}

/* The number of roots whose intervals meet [lower, upper]. `*last` is the last of them. */
static size_t count_meeting(size_t *last, dipol_roots *roots, const mpq_t lower,
                            const mpq_t upper) {
    DPL_LOCAL(mpq, left);
    DPL_LOCAL(mpq, right);
    size_t count = 0;
    for (size_t i = 0; roots && i < dipol_roots_count(roots); i++) {
        dipol_algebraic_bounds(left, right, dipol_roots_get(roots, i), DIPOL_REAL_PART);
        if (mpq_cmp(left, upper) <= 0 && mpq_cmp(lower, right) <= 0) {
            *last = i;
            count++;
        }
    }
    return count;
}

static int compare_combinations(const void *first, const void *second, const void *data) {
    const size_t *a = first, *b = second, *variables = data;
    for (size_t v = *variables; v--;)
        if (a[v] != b[v])
            return a[v] < b[v] ? -1 : 1;
    return 0;
}

static dipol_status match(bool *decided, dipol_inclusion *inclusion,
                          const dipol_solutions *solutions, dipol_context *context) {
    size_t count = dipol_solutions_count(solutions), variables = inclusion->variables;
    DPL_SCRATCH size_t *combinations = DPL_NEW(size_t, count * variables);
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    for (size_t place = 0; place < count * variables; place++) {
        size_t v = place % variables;
        DPL_TRY(dpl_poll(context));
        dipol_solutions_bounds(lower, upper, solutions, place / variables, v, DIPOL_REAL_PART);
        size_t meeting = count_meeting(&combinations[place], inclusion->roots[v], lower, upper);
        if (!meeting)
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "a value of %s is not among the isolated roots",
                            dipol_solutions_ring(solutions)->names[v]);
        if (meeting > 1)
            return DIPOL_OK;
    }
    dpl_sort(combinations, count, variables * sizeof(size_t), compare_combinations, &variables);
    dpl_free(inclusion->combinations);
    inclusion->combinations = DPL_TAKE(combinations);
    inclusion->count = count;
    *decided = true;
    return DIPOL_OK;
}

dipol_status dipol_bgk_select(dipol_inclusion *inclusion, dipol_certainty *certainty,
                              const dipol_polys *generators, const dipol_groebner_options *options,
                              dipol_context *context) {
    if (generators->ring->variables != inclusion->variables ||
        !dpl_domain_is_rational(generators->ring->domain))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the system must be over Q, in the variables whose roots were isolated");
    DPL_OWNED(dipol_solve_options) settings = dipol_solve_options_new();
    if (options) {
        dipol_solve_options_set_groebner(settings, options);
        dipol_solve_options_set_certify(settings, options->certify);
    }
    if (options && options->algorithm == DIPOL_GROEBNER_BUCHBERGER)
        dipol_solve_options_set_method(settings, DIPOL_ROOTS_STURM);
    bool decided = false;
    for (unsigned digits = 20; !decided; digits *= 4) {
        DPL_OWNED(dipol_solutions) solutions = NULL;
        dipol_solve_options_set_digits(settings, digits);
        DPL_TRY(dipol_solve(&solutions, generators, settings, context));
        if (dipol_solutions_dimension(solutions) > 0)
            return dpl_fail(context, DIPOL_ERROR_INFINITE, "there are infinitely many solutions");
        if (certainty)
            *certainty = dipol_solutions_certainty(solutions);
        DPL_TRY(match(&decided, inclusion, solutions, context));
    }
    return DIPOL_OK;
}

dipol_roots *dipol_inclusion_roots(dipol_inclusion *inclusion, size_t variable) {
    return variable < inclusion->variables ? inclusion->roots[variable] : NULL;
}

size_t dipol_inclusion_count(const dipol_inclusion *inclusion) {
    return inclusion->count;
}

const size_t *dipol_inclusion_combination(const dipol_inclusion *inclusion, size_t index) {
    return index < inclusion->count ? inclusion->combinations + index * inclusion->variables : NULL;
}

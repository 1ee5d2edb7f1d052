/* A forecast of whether the triangular form of a component can be written down.
 *
 * With m points over each value of k free variables, on a component of degree D, the form has m
 * coefficients of a degree near m D / 2 in those variables, unless the equations are sparse. */
#include "buchberger/buchberger.h"
#include "generic/free_variables.h"
#include "operations/operations.h"
#include "zerodim/quotient_algebra.h"
#include "zerodim/specialise.h"

enum { FEW_POINTS = 4, FEW_TERMS = 1000, SPARSE_WORDS = 400, VALUE_BOUND = 1000 };

/* m, from one fibre; SIZE_MAX if that is not a general one. */
static dipol_status count_points(size_t *points, const dipol_polys *extended,
                                 dipol_context *context) {
    *points = SIZE_MAX;
    DPL_OWNED(dipol_domain) field = dpl_domain_constants(extended->ring->domain);
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(extended->ring, field);
    dpl_random random = {dpl_polys_hash(0, extended)};
    DPL_OWNED(dipol_polys) fibre = dpl_specialise_randomly(extended, VALUE_BOUND, &random, ring);
    DPL_OWNED(dipol_polys) leading = NULL;
    long dimension;
    if (!fibre)
        return DIPOL_OK;
    DPL_TRY(dipol_groebner_leading_monomials(&leading, NULL, fibre, NULL, context));
    DPL_TRY(dipol_basis_dimension(&dimension, leading, context));
    return dimension == 0 ? dpl_basis_degree(points, leading, context) : DIPOL_OK;
}

static double dense_terms(double points, double degree, size_t variables) {
    double terms = points;
    for (size_t k = 1; k <= variables; k++)
        terms *= 1 + points * degree / 2 / (double)k;
    return terms;
}

/* Whether Buchberger's algorithm reaches the form with small coefficients. */
static dipol_status is_sparse(bool *sparse, const dipol_polys *extended, dipol_context *context) {
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(extended->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) generators = dpl_polys_reordered(extended, lex);
    DPL_OWNED(dipol_polys) basis = NULL;
    size_t largest = 0;
    for (size_t i = 0; i < generators->count; i++) {
        size_t words = 0;
        for (size_t term = 0; term < generators->items[i]->length; term++)
            words += dpl_coeff_size(&generators->items[i]->coeffs[term], lex->domain);
        largest = DPL_MAX(largest, words);
    }
    dipol_groebner_options options = {.swell_limit = SPARSE_WORDS + 4 * largest};
    DPL_TRY(dpl_buchberger(&basis, generators, &options, context));
    *sparse = basis != NULL;
    return DIPOL_OK;
}

dipol_status dipol_components_forecast(bool *small, const dipol_components *components,
                                       size_t index, dipol_context *context) {
    if (index >= components->count)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "there is no component with index %zu", index);
    const dpl_component *component = &components->items[index];
    const dipol_polys *prime = component->basis;
    DPL_SCRATCH bool *is_free = DPL_NEW(bool, prime->ring->variables);
    DPL_TRY(dpl_choose_free_variables(is_free, prime, context));
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(prime);
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, prime->ring->variables);
    for (size_t v = 0; v < prime->ring->variables; v++)
        ranks[v] = !uses[v] ? DPL_ABSENT : is_free[v] ? DPL_LOW : DPL_HIGH;
    DPL_OWNED(dipol_ring) over = NULL;
    DPL_TRY(dpl_ring_by_ranks(&over, prime->ring, ranks, true, context));
    size_t points, variables = over->domain->parameter_count;
    *small = !variables;
    if (*small)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) extended = NULL;
    DPL_TRY(dipol_polys_convert(&extended, prime, over, context));
    DPL_TRY(count_points(&points, extended, context));
    double degree = fmpz_get_d(component->degree);
    *small = points <= FEW_POINTS ||
             dense_terms(DPL_MIN((double)points, degree), degree, variables) <= FEW_TERMS;
    return *small ? DIPOL_OK : is_sparse(small, extended, context);
}

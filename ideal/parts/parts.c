/* One eliminant for all solutions costs at least the cube of their number, so a system is taken
 * apart as far as it goes.
 *
 * Equations with no variable in common give a product. Homogeneous ones give one point, whose
 * multiplicity is a count of monomials. The factors of an equation give a union: with as many
 * equations as variables the multiplicities add up, as intersection numbers do, and factors in one
 * variable have no zero in common. */
#include "parts/parts.h"

#include "components/factor_cache.h"
#include "operations/operations.h"
#include "parts/blocks.h"
#include "parts/product.h"
#include "solve/decimals.h"
#include "solve/sizes.h"
#include "triangular_input.h"

enum {
    LEAST_BEZOUT = 400,   /* below this the whole is quick */
    LARGEST_DEGREE = 400, /* of a polynomial that is worth factoring, */
    MOST_TERMS = 2000,    /* and its length */
    FREE_FAILURES = 64,   /* parts without a solution, before the whole is preferred, */
    FAILURES_PER_PART = 4 /* and more for each part that had some */
};

typedef struct {
    dipol_solve_options options; /* without conditions */
    dpl_factor_cache *cache;
    size_t successes, failures;
    dipol_context *context;
} splitter;

/* Each of the steps below leaves `*found` NULL to give up. `all` asks for the points that are not
 * real too. */
static dipol_status solve(dipol_solutions **found, const dipol_polys *equations, bool all,
                          splitter *job);

static dipol_solutions *new_empty_set(const dipol_ring *ring) {
    dipol_solutions *set = dpl_solutions_new(ring);
    set->dimension = -1;
    set->certainty = DIPOL_PROVED;
    return set;
}

static dipol_status solve_whole(dipol_solutions **found, const dipol_polys *equations, bool all,
                                splitter *job) {
    DPL_OWNED(dipol_solutions) set = NULL;
    job->options.all = all;
    dpl_count(job->context, "parts", 1);
    DPL_TRY(dipol_solve(&set, equations, &job->options, job->context));
    job->successes += set->dimension == 0;
    job->failures += set->dimension < 0;
    *found = set->dimension > 0 ? NULL : DPL_TAKE(set);
    return DIPOL_OK;
}

/* `values` is a reduced basis with an equation x = c for each variable. */
static dipol_status one_point(dipol_solutions **found, const dipol_polys *values, splitter *job) {
    if (job->options.exact)
        return solve_whole(found, values, false, job);
    dipol_solutions *set = *found = new_empty_set(values->ring);
    set->dimension = 0;
    set->degree = set->distinct = 1;
    dpl_point *point = dpl_solutions_push(set, 1, job->options.digits);
    point->bits = dpl_rounding_bits(point->digits);
    DPL_LOCAL(fmpq, value);
    for (size_t i = 0; i < values->count; i++) {
        const dipol_poly *linear = values->items[i];
        fmpq_set_fmpz_frac(value, linear->length > 1 ? &linear->coeffs[1].num : &(fmpz){0},
                           &linear->coeffs[0].num);
        fmpq_neg(value, value);
        dpl_coordinate_set_rational(&point->coordinates[values->count - 1 - i], value, point->bits);
    }
    return DIPOL_OK;
}

static dipol_status solve_cone(dipol_solutions **found, const dipol_polys *apex,
                               const dipol_polys *centred, splitter *job) {
    dipol_groebner_options options = job->options.groebner;
    options.certify |= job->options.certify;
    long dimension;
    dipol_certainty certainty;
    DPL_LOCAL(mpz, degree);
    dpl_count(job->context, "cones", 1);
    DPL_TRY(dipol_ideal_dimension(&dimension, degree, &certainty, centred, &options, job->context));
    if (dimension != 0 || !mpz_fits_slong_p(degree))
        return DIPOL_OK;
    DPL_TRY(one_point(found, apex, job));
    (*found)->certainty = certainty;
    (*found)->degree = (*found)->points->multiplicity = mpz_get_ui(degree);
    job->successes++;
    return DIPOL_OK;
}

static dipol_status is_reducible(bool *reducible, const dipol_poly *poly, splitter *job) {
    long degree = dipol_poly_degree(poly);
    *reducible = degree > 1 && degree <= LARGEST_DEGREE && poly->length <= MOST_TERMS;
    if (!*reducible)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) none = dipol_polys_new(poly->ring);
    DPL_OWNED(dipol_polys) factors = NULL;
    DPL_TRY(dpl_new_factors(&factors, poly, none, job->cache, job->context));
    *reducible = dipol_poly_degree(factors->items[0]) < degree;
    return DIPOL_OK;
}

static dipol_status solve_factors(dipol_solutions **found, const dipol_polys *equations,
                                  size_t index, const dipol_factors *factors, bool all,
                                  splitter *job) {
    bool square = equations->count == equations->ring->variables;
    bool disjoint = factors->bases->count == 1 || dpl_is_univariate(equations->items[index]);
    DPL_OWNED(dipol_solutions) set = new_empty_set(equations->ring);
    DPL_OWNED(dipol_polys) system = dipol_polys_copy(equations);
    for (size_t i = 0; i < factors->bases->count; i++) {
        uint32_t exponent = factors->exponents[i];
        DPL_OWNED(dipol_solutions) part = NULL;
        DPL_TRY(dipol_poly_pow(system->items[index], factors->bases->items[i],
                               square ? 1 : exponent, job->context));
        DPL_TRY(solve(&part, system, all || !disjoint, job));
        if (!part || job->failures > FREE_FAILURES + FAILURES_PER_PART * job->successes)
            return DIPOL_OK;
        DPL_TRY(dpl_solutions_absorb(set, part, square ? exponent : 1, job->context));
    }
    if (!disjoint)
        DPL_TRY(dpl_solutions_merge_equal(set, job->context));
    *found = DPL_TAKE(set);
    return DIPOL_OK;
}

/* Equations in one variable come first. `*factors` stays NULL if none is of use. */
static dipol_status choose_factors(dipol_factors **factors, size_t *index,
                                   const dipol_polys *equations, splitter *job) {
    bool square = equations->count == equations->ring->variables;
    for (size_t k = 0; k < (square ? 2 : 1) * equations->count; k++) {
        const dipol_poly *poly = equations->items[ *index = k % equations->count];
        bool reducible = false;
        if (dpl_is_univariate(poly) == (k < equations->count))
            DPL_TRY(is_reducible(&reducible, poly, job));
        if (!reducible)
            continue;
        DPL_TRY(dipol_poly_factor(factors, poly, job->context));
        if (square || (*factors)->bases->count > 1)
            return DIPOL_OK;
        dipol_factors_free(DPL_TAKE(*factors));
    }
    return DIPOL_OK;
}

/* `*split` tells whether the equations, which make one block, had any parts. */
static dipol_status split_block(bool *split, dipol_solutions **found, const dipol_polys *equations,
                                bool all, splitter *job) {
    DPL_OWNED(dipol_polys) apex = NULL;
    DPL_OWNED(dipol_polys) centred = NULL;
    DPL_OWNED(dipol_factors) factors = NULL;
    size_t index = 0;
    DPL_TRY(dpl_find_apex(&apex, &centred, equations, job->context));
    if (!apex)
        DPL_TRY(choose_factors(&factors, &index, equations, job));
    *split = apex || factors;
    if (apex)
        return solve_cone(found, apex, centred, job);
    return factors ? solve_factors(found, equations, index, factors, all, job) : DIPOL_OK;
}

static bool are_values(const dipol_polys *equations) {
    for (size_t i = 0; i < equations->count; i++)
        if (!dpl_is_value(equations->items[i]))
            return false;
    return equations->count == equations->ring->variables;
}

static dipol_status solve_block(dipol_solutions **found, const dipol_polys *equations, bool all,
                                splitter *job) {
    bool split = false;
    if (are_values(equations))
        return one_point(found, equations, job);
    if (equations->ring->variables > 1)
        DPL_TRY(split_block(&split, found, equations, all, job));
    return split ? DIPOL_OK : solve_whole(found, equations, all, job);
}

static dipol_status solve_product(dipol_solutions **found, const dipol_polys *equations,
                                  const size_t *blocks, bool all, splitter *job) {
    const dipol_ring *ring = equations->ring;
    DPL_OWNED(dpl_point_product) product = dpl_point_product_new(ring->variables);
    for (size_t v = 0; v < ring->variables; v++) {
        if (blocks[v] != v)
            continue;
        DPL_OWNED(dipol_polys) own = NULL;
        DPL_OWNED(dipol_solutions) factor = NULL;
        DPL_TRY(dpl_block_equations(&own, equations, blocks, v, job->context));
        DPL_TRY(solve_block(&factor, own, all, job));
        if (!factor)
            return DIPOL_OK;
        if (factor->dimension < 0) {
            *found = new_empty_set(ring);
            (*found)->certainty = factor->certainty;
            return DIPOL_OK;
        }
        dpl_point_product_add(product, DPL_TAKE(factor), ring);
    }
    *found = dpl_solutions_new(ring);
    return dpl_list_product(*found, DPL_TAKE(product), job->options.digits, job->context);
}

static bool are_several(const size_t *blocks, size_t variables) {
    for (size_t v = 1; v < variables; v++)
        if (blocks[v])
            return true;
    return false;
}

static dipol_status solve(dipol_solutions **found, const dipol_polys *equations, bool all,
                          splitter *job) {
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_TRY(dpl_poll(job->context));
    DPL_TRY(dpl_propagate_values(&system, equations, job->context));
    if (dpl_polys_has_unit(system)) {
        job->failures++;
        *found = new_empty_set(equations->ring);
        return DIPOL_OK;
    }
    job->successes += are_values(system);
    DPL_SCRATCH size_t *blocks = dpl_find_blocks(system);
    return are_several(blocks, system->ring->variables)
               ? solve_product(found, system, blocks, all, job)
               : solve_block(found, system, all, job);
}

static bool applies(const dipol_polys *equations, const dipol_solve_options *options) {
    const dipol_ring *ring = equations->ring;
    return dpl_domain_is_rational(ring->domain) && ring->variables > 1 && !options->is_part &&
           options->route == DIPOL_ROUTE_AUTO &&
           options->groebner.algorithm == DIPOL_GROEBNER_AUTO &&
           equations->count >= ring->variables && !dpl_polys_has_unit(equations) &&
           dpl_sizes_of(equations).bezout >= LEAST_BEZOUT;
}

/* Where nothing comes apart, the caller's own routes get the system as it was given. */
static dipol_status take_apart(dipol_solutions **found, const dipol_polys *equations, bool all,
                               splitter *job) {
    bool any_value = false, split;
    for (size_t i = 0; i < equations->count; i++)
        any_value |= dpl_is_value(equations->items[i]);
    DPL_SCRATCH size_t *blocks = dpl_find_blocks(equations);
    if (any_value || are_several(blocks, equations->ring->variables))
        return solve(found, equations, all, job);
    return split_block(&split, found, equations, all, job);
}

dipol_status dpl_solve_in_parts(bool *solved, dipol_solutions *solutions,
                                const dipol_polys *equations, const dipol_polys *nonzero,
                                const dipol_solve_options *options, dipol_context *context) {
    *solved = false;
    if (!applies(equations, options))
        return DIPOL_OK;
    DPL_OWNED(dpl_factor_cache) cache = dpl_factor_cache_new();
    splitter job = {.options = *options, .cache = cache, .context = context};
    job.options.condition_count = 0;
    job.options.is_part = true;
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_solutions) found = NULL;
    DPL_TRY(dpl_to_working_ring(&system, equations, context));
    /* A triangular form is solved as it stands, whereas its parts would each need a new basis. */
    DPL_OWNED(dipol_polys) lex = NULL;
    DPL_TRY(dpl_triangular_input(&lex, system, context));
    if (!lex)
        DPL_TRY(take_apart(&found, system, options->all || nonzero->count, &job));
    *solved = found != NULL;
    return found ? dpl_solutions_adopt(solutions, found, system, nonzero, options, context)
                 : DIPOL_OK;
}

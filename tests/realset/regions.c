#include "harness.h"

#include "parametric/parametric.h"
#include "regions/regions.h"

typedef struct {
    dipol_polys *equations, *denominators;
    dipol_conditions *conditions;
    dipol_regions *regions;
} example;

static void example_clear(example *given) {
    dipol_polys_free(given->equations);
    dipol_polys_free(given->denominators);
    dipol_conditions_free(given->conditions);
    dipol_regions_free(given->regions);
}

static dipol_poly *at_point(const dipol_poly *poly, const mpq_srcptr *point,
                            dipol_context *context) {
    DPL_OWNED(dipol_ring) flat = NULL;
    REQUIRE_OK(dpl_flat_ring(&flat, poly->ring, context));
    dipol_poly *result = dipol_poly_new(flat);
    REQUIRE_OK(dipol_poly_convert(result, poly, flat, context));
    DPL_SCRATCH uint32_t *constant = DPL_NEW(uint32_t, flat->variables);
    for (size_t v = poly->ring->variables; v < flat->variables; v++) {
        DPL_OWNED(dipol_poly) value = dipol_poly_new(flat);
        REQUIRE_OK(dipol_poly_add_term(value, point[v - poly->ring->variables], constant, context));
        REQUIRE_OK(dipol_poly_substitute(result, result, v, value, context));
    }
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(poly->ring, flat->domain);
    REQUIRE_OK(dipol_poly_convert(result, result, ring, context));
    return result;
}

/* From the system as given, and not from its generic basis. */
static size_t true_count(const example *given, const mpq_srcptr *point, dipol_context *context) {
    DPL_OWNED(dipol_polys) equations = NULL;
    dipol_solve_options *options = dipol_solve_options_new();
    for (size_t i = 0; i < given->equations->count; i++) {
        dipol_poly *poly = at_point(given->equations->items[i], point, context);
        equations = equations ? equations : dipol_polys_new(poly->ring);
        dpl_polys_push(equations, poly);
    }
    for (size_t i = 0; i < given->denominators->count; i++) {
        DPL_OWNED(dipol_poly) poly = at_point(given->denominators->items[i], point, context);
        dipol_solve_options_add_nonzero(options, poly);
    }
    for (size_t i = 0; i < given->conditions->polys->count; i++) {
        DPL_OWNED(dipol_poly) poly = at_point(given->conditions->polys->items[i], point, context);
        dipol_solve_options_add_condition(options, poly, given->conditions->relations[i]);
    }
    dipol_solutions *solutions = NULL;
    REQUIRE_OK(dipol_solve(&solutions, equations, options, context));
    CU_ASSERT(dipol_solutions_dimension(solutions) <= 0);
    size_t count = dipol_solutions_count(solutions);
    dipol_solutions_free(solutions);
    dipol_solve_options_free(options);
    return count;
}

static bool is_listed(const dipol_regions *regions, const mpq_srcptr *point, size_t real,
                      dipol_context *context) {
    DPL_LOCAL(mpq, value);
    for (size_t i = 0; i < regions->count; i++) {
        bool same = dipol_regions_real_count(regions, i) == real;
        for (size_t k = 0; same && k < regions->boundary->count; k++) {
            REQUIRE_OK(dipol_poly_evaluate(value, regions->boundary->items[k], point, context));
            same = mpq_sgn(value) == dipol_regions_sign(regions, i, k);
        }
        if (same)
            return true;
    }
    return false;
}

/* The samples have their counts, and so has every point of a grid that is off the boundary. */
static void check_counts(const example *given, dipol_context *context) {
    const dipol_regions *regions = given->regions;
    size_t parameters = regions->boundary->ring->variables;
    mpq_t values[3];
    mpq_srcptr point[] = {values[0], values[1], values[2]};
    mpq_inits(values[0], values[1], values[2], NULL);
    for (size_t i = 0; i < regions->count; i++) {
        for (size_t v = 0; v < parameters; v++)
            CU_ASSERT(dipol_regions_sample(values[v], regions, i, v));
        CU_ASSERT_EQUAL(dipol_regions_real_count(regions, i), true_count(given, point, context));
    }
    dpl_random random = {7};
    for (size_t round = 0; round < 40; round++) {
        for (size_t v = 0; v < parameters; v++) {
            mpq_set_si(values[v], (long)dpl_random_below(&random, 13) - 6, 1 + round % 3);
            mpq_canonicalize(values[v]);
        }
        long real;
        REQUIRE_OK(dipol_regions_count_at(&real, regions, point, context));
        if (real >= 0)
            CU_ASSERT((size_t)real == true_count(given, point, context) &&
                      is_listed(regions, point, (size_t)real, context));
    }
    mpq_clears(values[0], values[1], values[2], NULL);
}

/* `counts`, which may be NULL, has a digit for each listed region. */
static void check_text(const char *domain, const char *variables, const char *equations,
                       const char *denominators, const char *conditions, const char *counts,
                       dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_CLEANUP(example_clear)
    example given = {make_polys(ring, equations), make_polys(ring, denominators), NULL, NULL};
    REQUIRE_OK(dipol_conditions_parse(&given.conditions, ring, conditions, context));
    REQUIRE_OK(dipol_regions_new(&given.regions, given.equations, given.denominators,
                                 given.conditions, NULL, context));
    check_counts(&given, context);
    DPL_LOCAL(dpl_text, found);
    for (size_t i = 0; i < given.regions->count; i++)
        dpl_text_format(found, "%zu", dipol_regions_real_count(given.regions, i));
    if (counts)
        CU_ASSERT_STRING_EQUAL(found->chars, counts);
}

TEST(intervals_have_their_numbers_of_real_solutions) {
    check_text("0 a", "x", "x^3 - 3*x + a", "1", "1 > 0", "131", context);
    check_text("0 a", "x", "x^3 - 3*x + a", "1", "x > 0", "1120", context);
    check_text("0 a", "x", "(x^2 - a)^2*(x - 1)^3", "1", "1 > 0", "133", context);
    check_text("0 a", "x", "(x^2 - a)*(x - 1)", "x - 1", "1 > 0", "022", context);
    check_text("0 a", "x", "x*(x - a)", "1", "x >= 0", "12", context);
    check_text("0 a", "x", "x - 1, x - a", "1", "1 > 0", "00", context);
    check_text("0 a", "x", "x^2 - 2", "1", "a > 1", "02", context);
}

TEST(regions_have_their_numbers_of_real_solutions) {
    check_text("0 a b", "x", "x^2 + a^2 + b^2 - 1", "1", "1 > 0", "20", context);
    /* The two sides of a hyperbola have the same signs, and different numbers. */
    check_text("0 a b", "x", "x^2 - a*b + 1", "1", "x < a + b", NULL, context);
    check_text("0 u v", "x y", "x^2 + 4*y^2 - 4, 4*y*(x - u) - x*(y - v)", "1", "1 > 0", NULL,
               context);
    check_text("0 a b c", "x", "x^4 + a*x^2 + b*x + c", "1", "1 > 0", NULL, context);
}

TEST(random_regions_agree_with_solving) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a b", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_ring) flat = NULL;
    REQUIRE_OK(dpl_flat_ring(&flat, ring, context));
    dpl_random random = {2};
    size_t finite = 0;
    for (size_t round = 0; round < 24; round++) {
        DPL_CLEANUP(example_clear)
        example given = {NULL, dipol_polys_new(ring), dipol_conditions_new(ring), NULL};
        DPL_OWNED(dipol_polys) drawn = random_polys(flat, 2, 4, 2, &random);
        DPL_OWNED(dipol_poly) sign = random_poly(flat, 2, 1, &random);
        REQUIRE_OK(dipol_polys_convert(&given.equations, drawn, ring, context));
        REQUIRE_OK(dipol_poly_convert(sign, sign, ring, context));
        REQUIRE_OK(dipol_conditions_add(given.conditions, sign,
                                        round % 2 ? DIPOL_GREATER : DIPOL_LESS_EQUAL, context));
        dipol_status status = dipol_regions_new(&given.regions, given.equations, NULL,
                                                given.conditions, NULL, context);
        if (status == DIPOL_ERROR_INFINITE)
            continue;
        REQUIRE_OK(status);
        check_counts(&given, context);
        finite++;
    }
    CU_ASSERT(finite >= 16);
}

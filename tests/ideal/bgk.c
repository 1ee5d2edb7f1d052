/* The facts that Böge, Gebauer and Kredel (1986) report on their examples. */
#include "cli/program.h"
#include "ideal/zerodim_fixtures.h"

#include "components/components.h"

DPL_DEFINE_OWNED(dipol_system)
DPL_DEFINE_OWNED(dipol_inclusion)
DPL_DEFINE_OWNED(dipol_roots)

/* The equations in the order that their OPT line asks for. */
static dipol_polys *listing(const char *name, dipol_context *context) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "examples/bgk/%s.dip", name);
    DPL_SCRATCH char *text = read_text_file(path->chars);
    REQUIRE(text);
    DPL_OWNED(dipol_system) system = NULL;
    REQUIRE_OK(dipol_system_parse(&system, text, strlen(text), name, NULL, context));
    const dipol_polys *equations = dipol_system_equations(system);
    DPL_OWNED(dipol_ring) ring =
        dipol_ring_new_ordered(equations->ring, dipol_system_order(system));
    DPL_OWNED(dipol_polys) ordered = dpl_polys_reordered(equations, ring);
    if (!dipol_system_option(system, 'O'))
        return DPL_TAKE(ordered);
    dipol_polys *optimised = NULL;
    REQUIRE_OK(dipol_bgk_optimise_variables(&optimised, ordered, context));
    return optimised;
}

static dipol_polys *basis_of_listing(const char *name, dipol_context *context) {
    DPL_OWNED(dipol_polys) equations = listing(name, context);
    dipol_polys *basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, equations, NULL, context));
    return basis;
}

static const dipol_poly *polynomial_of(const dipol_polys *univariate, const char *name) {
    size_t variable = 0;
    REQUIRE(dipol_ring_find_variable(&variable, univariate->ring, name));
    return univariate->items[variable];
}

static bool has_optimal_order(const char *name, const char *lowest_first, dipol_context *context) {
    DPL_OWNED(dipol_polys) equations = listing(name, context);
    DPL_OWNED(dipol_polys) optimised = NULL;
    REQUIRE_OK(dipol_bgk_optimise_variables(&optimised, equations, context));
    DPL_LOCAL(dpl_text, names);
    for (size_t v = optimised->ring->variables; v--;)
        dpl_text_format(names, "%s%s", optimised->ring->names[v], v ? " " : "");
    return strcmp(names->chars, lowest_first) == 0;
}

TEST(optimal_variable_orders) {
    CU_ASSERT(has_optimal_order("butcher", "B C2 C3 A B3 B2 A32 B1", context));
    CU_ASSERT(has_optimal_order("trinks1", "B S P T Z W", context));
}

TEST(katsura_bases_have_16_and_32_elements) {
    DPL_OWNED(dipol_polys) fourth = basis_of_listing("katsura4", context);
    DPL_OWNED(dipol_polys) fifth = basis_of_listing("katsura5", context);
    CU_ASSERT(fourth->count == 16 && fifth->count == 32);
}

TEST(hairer_3_has_no_solution) {
    DPL_OWNED(dipol_polys) basis = basis_of_listing("hairer3", context);
    REQUIRE(basis->count == 1);
    ASSERT_POLY(basis->items[0], "1");
}

TEST(hairer_2_forces_c4_to_be_1) {
    DPL_OWNED(dipol_polys) equations = listing("hairer2", context);
    DPL_OWNED(dipol_polys) univariate = NULL;
    REQUIRE_OK(dipol_bgk_univariate_polynomials(&univariate, NULL, equations, NULL, context));
    ASSERT_POLY(polynomial_of(univariate, "C4"), "C4 - 1");
    ASSERT_POLY(polynomial_of(univariate, "C2"), "0");
}

TEST(rose_has_a_factor_of_degree_30_with_8_real_roots) {
    DPL_OWNED(dipol_polys) equations = listing("rose", context);
    DPL_OWNED(dipol_polys) univariate = NULL;
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_OWNED(dipol_roots) roots = NULL;
    REQUIRE_OK(dipol_bgk_univariate_polynomials(&univariate, NULL, equations, NULL, context));
    REQUIRE_OK(dipol_poly_factor(&factors, polynomial_of(univariate, "A46"), context));
    REQUIRE(factors->bases->count == 2);
    CU_ASSERT(dipol_poly_degree(factors->bases->items[0]) == 1 && factors->exponents[0] == 2);
    CU_ASSERT(dipol_poly_degree(factors->bases->items[1]) == 30 && factors->exponents[1] == 1);
    REQUIRE_OK(dipol_roots_real(&roots, factors->bases->items[1], DIPOL_ROOTS_STURM, context));
    CU_ASSERT(dipol_roots_count(roots) == 8);
}

TEST(univariate_polynomials_of_a_curve) {
    const char *domains[] = {"0", "3", "0 a"};
    for (size_t i = 0; i < DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_polys) curve =
            basis_of_text(domains[i], "w x y z", "w - y - z, (y + z)^2 - 2, x^3 - y*z", context);
        DPL_OWNED(dipol_polys) univariate = NULL;
        DPL_OWNED(dipol_polys) expected = make_polys(curve->ring, "w^2 - 2, 0, 0, 0");
        REQUIRE_OK(dipol_bgk_univariate_polynomials(&univariate, NULL, curve, NULL, context));
        CU_ASSERT(dipol_polys_equal(univariate, expected));
    }
}

static size_t distinct_zeros(const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) radical = NULL;
    REQUIRE_OK(dipol_zerodim_radical(&radical, NULL, generators, NULL, context));
    return zero_count(radical, context);
}

static bool is_irreducible(const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    REQUIRE_OK(dipol_poly_factor(&factors, poly, context));
    return factors->bases->count == 1 && factors->exponents[0] == 1;
}

/* The paper's conditions: (a) the same zeros, (b) univariate polynomials, (c) comaximal ideals. */
static size_t check_dirgzd(size_t k, const dipol_polys *system, dipol_context *context) {
    DPL_OWNED(dipol_components) parts = NULL;
    DPL_OWNED(dipol_components) textbook = NULL;
    REQUIRE_OK(dipol_bgk_dirgzd(&parts, k, system, NULL, context));
    REQUIRE_OK(dipol_bgk_dirgzd(&textbook, k, system, &historical_options, context));
    size_t count = dipol_components_count(parts), zeros = 0;
    REQUIRE(count == dipol_components_count(textbook));
    for (size_t i = 0; i < count; i++) {
        const dipol_polys *part = dipol_components_basis(parts, i);
        CU_ASSERT(dipol_polys_equal(part, dipol_components_basis(textbook, i)));
        CU_ASSERT(ideal_has_all(part, system, context));
        zeros += distinct_zeros(part, context);
        DPL_OWNED(dipol_polys) univariate = NULL;
        REQUIRE_OK(dipol_bgk_univariate_polynomials(&univariate, NULL, part, NULL, context));
        for (size_t v = 0; v + k <= system->ring->variables; v++)
            CU_ASSERT(ideal_has(part, univariate->items[v], context) &&
                      is_irreducible(univariate->items[v], context));
        for (size_t other = 0; other < i; other++)
            CU_ASSERT(are_comaximal(part, dipol_components_basis(parts, other), context));
    }
    CU_ASSERT(zeros == distinct_zeros(system, context));
    return count;
}

TEST(dirgzd_meets_its_three_conditions) {
    DPL_OWNED(dipol_polys) katsura = listing("katsura3", context);
    DPL_OWNED(dipol_polys) trinks = listing("trinks1", context);
    DPL_OWNED(dipol_polys) raksanyi = listing("raksanyi", context);
    DPL_OWNED(dipol_polys) square = basis_of_text("0", "x y", "x^2 - 2, y^2 - 2", context);
    DPL_OWNED(dipol_polys) grid = basis_of_text("0", "x y", "x^2 - x, y^3 - y", context);
    CU_ASSERT(check_dirgzd(1, katsura, context) == 3);
    CU_ASSERT(check_dirgzd(1, trinks, context) == 2);
    CU_ASSERT(check_dirgzd(1, raksanyi, context) == 3);
    CU_ASSERT(check_dirgzd(1, square, context) == 1);
    CU_ASSERT(check_dirgzd(1, grid, context) == 6 && check_dirgzd(2, grid, context) == 2);
    dpl_random random = {6};
    for (size_t round = 0; round < 6; round++) {
        DPL_OWNED(dipol_ring) ring =
            make_ring(round % 2 ? "3" : "0", "x y", (dipol_order)(round / 2));
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, 3, &random, context);
        check_dirgzd(1 + round / 4, system, context);
    }
}

/* The two values of x differ by 10^-60 only, and each belongs to one value of y. */
TEST(combinations_are_selected_exactly) {
    DPL_OWNED(dipol_polys) system =
        basis_of_text("0", "x y z", "x - z + y/10^60, y^2 - y, z^2 - 2", context);
    DPL_OWNED(dipol_polys) univariate = NULL;
    DPL_OWNED(dipol_inclusion) inclusion = NULL;
    REQUIRE_OK(dipol_bgk_univariate_polynomials(&univariate, NULL, system, NULL, context));
    REQUIRE_OK(dipol_bgk_isolate(&inclusion, univariate, 5, context));
    REQUIRE_OK(dipol_bgk_select(inclusion, NULL, system, NULL, context));
    const size_t expected[][3] = {{1, 0, 0}, {0, 1, 0}, {3, 0, 1}, {2, 1, 1}};
    REQUIRE(dipol_inclusion_count(inclusion) == DPL_LENGTH(expected));
    for (size_t i = 0; i < DPL_LENGTH(expected); i++)
        CU_ASSERT(
            !memcmp(dipol_inclusion_combination(inclusion, i), expected[i], sizeof *expected));

    DPL_OWNED(dipol_polys) other = make_polys(system->ring, "x - 7, y, z - 7");
    CU_ASSERT(dipol_bgk_select(inclusion, NULL, other, NULL, context) == DIPOL_ERROR_INPUT);
}

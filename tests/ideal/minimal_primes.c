#include "ideal/varieties.h"

#include "cli/program.h"

static dipol_components *primes_of(const dipol_polys *system, dipol_context *context) {
    dipol_components *primes = NULL;
    REQUIRE_OK(dipol_ideal_primes(&primes, system, NULL, NULL, context));
    return primes;
}

/* `expected` lists dimension/degree for each component. */
static void check_shape(const dipol_components *components, const char *expected) {
    DPL_LOCAL(dpl_text, shape);
    for (size_t i = 0; i < components->count; i++)
        dpl_text_format(shape, "%s%ld/%ld", i ? " " : "", components->items[i].dimension,
                        fmpz_get_si(components->items[i].degree));
    CU_ASSERT_STRING_EQUAL(shape->chars, expected);
}

static void check_system(const char *domain, const char *variables, const char *text,
                         const char *shape, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, text);
    DPL_OWNED(dipol_components) primes = primes_of(system, context);
    check_shape(primes, shape);
}

/* Each contains the ideal, none contains another, and their intersection lies in the radical. */
static dipol_polys *check_cover(const dipol_components *components, const dipol_polys *system,
                                dipol_context *context) {
    dipol_polys *meet = make_polys(system->ring, "1");
    for (size_t i = 0; i < components->count; i++) {
        const dipol_polys *basis = components->items[i].basis;
        CU_ASSERT(ideal_holds(basis, system, context));
        for (size_t k = 0; k < components->count; k++)
            CU_ASSERT(k == i || !ideal_holds(basis, components->items[k].basis, context));
        DPL_OWNED(dipol_polys) before = meet;
        REQUIRE_OK(dipol_ideal_intersect(&meet, NULL, before, basis, NULL, context));
    }
    CU_ASSERT(radical_holds(system, meet, context));
    return meet;
}

TEST(example_18_has_the_three_components_of_table_1) {
    DPL_OWNED(dipol_polys) system = read_example("asys/ex18.txt", context);
    DPL_OWNED(dipol_components) primes = primes_of(system, context);
    check_shape(primes, "4/1 3/1 3/6");
    REQUIRE(primes->count == 3);
    CU_ASSERT(is_basis_of(primes->items[0].basis, "a2, a5", context));
    CU_ASSERT(is_basis_of(primes->items[1].basis, "a1, a3, a5", context));
    DPL_OWNED(dipol_polys)
    table = make_polys(system->ring,
                       "a4 - a3*(a1 + a3), a5 + a2*(a1 + a3), a6*(a1 + 2*a3) + a3^2*(a1 + a3)");
    DPL_OWNED(dipol_polys) denominator = make_polys(system->ring, "a1 + 2*a3");
    DPL_OWNED(dipol_polys) closure = NULL;
    REQUIRE_OK(dipol_ideal_exclude(&closure, NULL, table, denominator, NULL, context));
    CU_ASSERT(dipol_polys_equal(primes->items[2].basis, closure));
}

TEST(the_examples_of_the_papers_have_their_components) {
    static const char *const examples[][2] = {
        {"bgk/gonnet.dip", "3/3 3/3 3/6"},
        {"bgk/butcher.dip", "3/1 3/1 3/1 2/1 2/1 0/2 0/3"},
        {"asys/ex01.txt", "3/2 2/1 2/2 2/4 1/1 1/3 1/3 1/3 1/3"},
        {"asys/ex03.txt", "2/1 1/1 1/1 1/1 1/1 1/1 1/1 1/1"},
        {"asys/ex04.txt",
         "6/1 6/1 6/1 6/3 5/1 5/1 5/2 5/2 4/1 4/1 4/1 4/1 4/1 4/1 4/1 4/1 4/1 4/4 4/4 3/6"},
        {"asys/ex15.txt", "2/10"},
        {"asys/ex16.txt", "1/31"}};
    for (size_t i = 0; i < DPL_LENGTH(examples); i++) {
        DPL_OWNED(dipol_polys) system = read_example(examples[i][0], context);
        DPL_OWNED(dipol_components) primes = primes_of(system, context);
        check_shape(primes, examples[i][1]);
        if (i < 2)
            dipol_polys_free(check_cover(primes, system, context));
    }
}

/* No element of these bases factors. */
TEST(hidden_components_are_found) {
    check_system("0", "x y z", "x^2 - z, y^2 - z", "1/2 1/2", context);
    check_system("0", "x y z", "x^2 + z^2 - 1, (y - x)^2 - 3", "1/4", context);
    check_system("0", "x y z w", "x^2 - 2*z^2, y^2 - 2*w^2", "2/2 2/2", context);
    check_system("0", "x y z w", "x^2 - 2*z^2, y^2 - 3*w^2", "2/4", context);
    check_system("0", "x y z w", "x^2 - z^3 - z, y^2 - (z^3 + z)*w^2", "2/6 2/6", context);
    check_system("0", "x y z", "x^2 - 2, y^2 - 2*x*y + 2", "1/2", context);
    check_system("0 a", "x y z w", "x^2 - a*z^2, y^2 - a*w^2", "2/2 2/2", context);
    check_system("5", "x y z w", "x^2 - 2*z^2, y^2 - 3*w^2", "2/2 2/2", context);
}

TEST(edge_cases_have_the_right_components) {
    check_system("0", "x y", "0", "2/1", context);
    check_system("0", "x y", "x, x + 1", "", context);
    check_system("0", "x y", "x^2, x*y", "1/1", context);
    check_system("Z", "x y", "2*x*(x^2 + y^2 - 9), y*(x^2 + y^2 - 9)", "1/2 0/1", context);
    check_system("2", "x y z w", "x^2 + z, y^2 + w", "2/4", context);
    check_system("3", "x y z", "x^3 - z, y^3 - z", "1/3", context);
}

TEST(an_inseparable_extension_is_refused) {
    DPL_OWNED(dipol_ring) ring = make_ring("2 a b", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, "x^2 + a, y^2 + b");
    dipol_components *primes;
    CU_ASSERT_EQUAL(dipol_ideal_primes(&primes, system, NULL, NULL, context),
                    DIPOL_ERROR_UNSUPPORTED);
    CU_ASSERT(!primes && strstr(dipol_context_message(context), "inseparable"));
}

/* In a prime ideal a product has a factor, and whatever lies outside is no zero divisor. */
static void check_prime(const dipol_components *primes, size_t index, dipol_context *context) {
    const dipol_polys *prime = primes->items[index].basis;
    for (size_t i = 0; i < prime->count; i++) {
        DPL_OWNED(dipol_factors) factors = NULL;
        REQUIRE_OK(dipol_poly_factor(&factors, prime->items[i], context));
        CU_ASSERT(factors->bases->count == 1 && factors->exponents[0] == 1);
    }
    DPL_OWNED(dipol_polys) quotient = NULL;
    const dipol_polys *other = primes->items[(index + 1) % primes->count].basis;
    REQUIRE_OK(dipol_ideal_quotient(&quotient, NULL, prime, other, NULL, context));
    CU_ASSERT(other == prime || dipol_polys_equal(quotient, prime));
}

TEST(random_components_intersect_to_the_radical) {
    static const char *const domains[] = {"0", "32003", "0", "3", "0 a", "2"};
    dpl_random random = {5};
    for (size_t round = 0; round < 60; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(domains[round % 6], round % 6 == 4 ? "x y z" : "x y z w",
                         round % 5 ? DIPOL_GREVLEX : DIPOL_LEX);
        DPL_OWNED(dipol_polys) system = reducible_system(ring, &random, context);
        DPL_OWNED(dipol_components) primes = primes_of(system, context);
        DPL_OWNED(dipol_polys) meet = check_cover(primes, system, context);
        DPL_OWNED(dipol_polys) radical = NULL;
        REQUIRE_OK(dipol_ideal_radical(&radical, NULL, system, NULL, context));
        CU_ASSERT(dipol_polys_equal(meet, radical));
        for (size_t i = 0; i < primes->count; i++)
            check_prime(primes, i, context);
        DPL_OWNED(dipol_components) parts = NULL;
        REQUIRE_OK(dipol_ideal_factorise(&parts, system, NULL, NULL, context));
        dipol_polys_free(check_cover(parts, system, context));
    }
}

/* The graph of a polynomial map is prime, and a linear change of variables hides that. */
static dipol_polys *random_prime(const dipol_ring *ring, dpl_random *random,
                                 dipol_context *context) {
    DPL_OWNED(dipol_polys) graph = dipol_polys_new(ring);
    DPL_OWNED(dipol_poly) shear = make_poly(ring, "z + x - y");
    for (size_t v = 0, count = 2 + (dpl_random_below(random, 3) == 0); v < count; v++) {
        DPL_OWNED(dipol_poly) poly = random_poly(ring, 2, 2, random);
        DPL_OWNED(dipol_poly) variable = dpl_poly_new_variable(ring, v);
        for (size_t i = 0; i < poly->length; i++)
            memset(dpl_poly_monomial(poly, i), 0, count * sizeof(uint32_t));
        dpl_poly_normalise(poly);
        dpl_poly_add(poly, poly, variable);
        REQUIRE_OK(dipol_poly_substitute(poly, poly, 2, shear, context));
        dpl_polys_push(graph, DPL_TAKE(poly));
    }
    return exact_basis(graph, context);
}

TEST(an_intersection_of_known_primes_comes_apart) {
    dpl_random random = {6};
    for (int round = 0; round < 30; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(round % 2 ? "0" : "101", "x y z", DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) a = random_prime(ring, &random, context);
        DPL_OWNED(dipol_polys) b = random_prime(ring, &random, context);
        DPL_OWNED(dipol_polys) both = NULL;
        REQUIRE_OK(dipol_ideal_intersect(&both, NULL, a, b, NULL, context));
        DPL_OWNED(dipol_components) primes = primes_of(both, context);
        bool nested = ideal_holds(a, b, context) || ideal_holds(b, a, context);
        CU_ASSERT_EQUAL(primes->count, nested ? 1 : 2);
        for (size_t i = 0; i < primes->count; i++)
            CU_ASSERT(dipol_polys_equal(primes->items[i].basis, a) ||
                      dipol_polys_equal(primes->items[i].basis, b));
    }
}

TEST(denominators_drop_components_and_points_keep_their_multiplicity) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys)
    system = make_polys(ring, "x*(x + y)*(x - 1)^3*(x - 2)*(x - 3), x*(x + y)*(y - 1)");
    DPL_OWNED(dipol_polys) denominators = make_polys(ring, "x^2 - 3*x");
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_OWNED(dipol_polys) points = NULL;
    REQUIRE_OK(dipol_ideal_primes(&primes, system, denominators, NULL, context));
    check_shape(primes, "1/1 0/1 0/1");
    REQUIRE_OK(dipol_ideal_isolated_points(&points, NULL, system, primes, NULL, context));
    CU_ASSERT(is_basis_of(points, "(x - 1)^3*(x - 2), y - 1", context));
}

TEST(many_isolated_points_keep_their_multiplicities) {
    static const char *const domains[] = {"0", "2", "32003"};
    for (size_t i = 0; i < DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[i], "x y z", DIPOL_GREVLEX);
        static const char isolated[] = "(x^5 + x + 1)*(x - 1)^3, y^3 + y + 1, z - 1";
        DPL_OWNED(dipol_polys) expected = make_polys(ring, isolated);
        DPL_OWNED(dipol_polys) lines = make_polys(ring, "(x - 1)*z, x*y, y*z");
        DPL_OWNED(dipol_polys) system = NULL;
        DPL_OWNED(dipol_polys) points = NULL;
        REQUIRE_OK(dipol_ideal_intersect(&system, NULL, expected, lines, NULL, context));
        DPL_OWNED(dipol_components) primes = primes_of(system, context);
        REQUIRE_OK(dipol_ideal_isolated_points(&points, NULL, system, primes, NULL, context));
        CU_ASSERT(is_basis_of(points, isolated, context));
    }
}

TEST(a_very_long_solved_form_gives_way_to_the_equations) {
#define SURFACE "'x^4 + y^3*z + z^4 + w^4 + x*y*w, (x + y + z)^4 + y^4 + w^3*x + z^2 + 1, 2*a - w'"
    ASSERT_OUTPUT_HAS("dipol solve -e " SURFACE, "very long:\n  a = 1/2*w\n");
    ASSERT_OUTPUT_HAS("dipol solve --json -e " SURFACE, "\"equations\": null");
    ASSERT_OUTPUT_HAS("dipol solve -e 'x^5 - z^7 - w^6, y^3 - z^4*w^5 - 1'",
                      "w, z\n  y^3 - w^5*z^4 - 1 = 0");
}

/* Combinations of the equations of a line meet in that line, and in 2^5 - 6 other points. */
TEST(a_curve_is_separated_from_many_points) {
    static const char *const domains[] = {"0", "32003"};
    dpl_random random = {10};
    for (size_t round = 0; round < DPL_LENGTH(domains); round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[round], "x y z w u", DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) line = make_polys(ring, "x - u, y + 2*u - 1, z - 3*u, w + u + 2");
        DPL_OWNED(dipol_polys) system = dipol_polys_new(ring);
        while (system->count < 5) {
            dpl_polys_push(system, dipol_poly_new(ring));
            dipol_poly *sum = system->items[system->count - 1];
            for (size_t i = 0; i < line->count; i++) {
                DPL_OWNED(dipol_poly) term = random_poly(ring, 12, 1, &random);
                REQUIRE_OK(dipol_poly_mul(term, term, line->items[i], context));
                dpl_poly_add(sum, sum, term);
            }
        }
        DPL_OWNED(dipol_components) primes = primes_of(system, context);
        DPL_OWNED(dipol_polys) expected = exact_basis(line, context);
        REQUIRE(primes->count > 1);
        CU_ASSERT(dipol_polys_equal(primes->items[0].basis, expected));
        slong points = 0;
        for (size_t i = 1; i < primes->count; i++) {
            CU_ASSERT(primes->items[i].dimension == 0);
            CU_ASSERT(ideal_holds(primes->items[i].basis, system, context));
            points += fmpz_get_si(primes->items[i].degree);
        }
        CU_ASSERT_EQUAL(points, 26);
        CU_ASSERT(dipol_context_counter(context, "curve_separations") > round);
    }
}

/* Only one generator has v, but most elements of the basis do. */
TEST(a_variable_of_one_generator_is_substituted_first) {
    check_system("0", "x y z w u v",
                 "(1 + 2*u)^2 + (x*y + x*v)*z^2, (3*x - 1)^2 - (2*x^2 - 2)*y^2,"
                 "(x + 2*w)^2 - (2*x^2 - 2)*4*x^2",
                 "3/20 3/20", context);
}

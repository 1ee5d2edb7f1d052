#include "ideal/varieties.h"

#include "cli/program.h"

TEST(the_illustration_gives_the_output_of_section_4_3) {
    ASSERT_OUTPUT("dipol run examples/asys/illustration.red | tail -n +4",
                  "Subsystem 1 of 3: variables (x, y, z), non-zero parameters (w), zeros ()\n"
                  "    y^2 - 2*w^2\n"
                  "    10*x*z^2 + w*y - 10*z^2\n"
                  "  Dimension 1, maximal independent sets (x) (z)\n"
                  "  For set (x), assuming x - 1 != 0\n"
                  "    (50*x^2 - 100*x + 50)*z^4 - w^4\n"
                  "    w*y + (10*x - 10)*z^2\n"
                  "  For set (z), assuming z != 0\n"
                  "    y^2 - 2*w^2\n"
                  "    10*z^2*x + w*y - 10*z^2\n\n"
                  "Subsystem 2 of 3: variables (x), non-zero parameters (z), zeros (y, w)\n"
                  "    x - 1\n"
                  "  Dimension 0\n\n"
                  "Subsystem 3 of 3: variables (x), non-zero parameters (), zeros (y, z, w)\n"
                  "    0\n"
                  "  Dimension 1, maximal independent sets (x)\n"
                  "  For set (x)\n"
                  "    0\n");
}

TEST(each_switch_has_its_effect) {
    ASSERT_OUTPUT_HAS("dipol asys -e 'x^2 - y, x*y - 1'", "y^3 - 1");
    ASSERT_OUTPUT_HAS("dipol asys --off lexord -e 'x^2 - y, x*y - 1'", "y^2 - x");
    ASSERT_OUTPUT_HAS("dipol asys --on setord -e 'x^3 - y'", "y > x");
    ASSERT_OUTPUT_HAS("dipol asys --on setdim -e 'x*y, x*z'", "sets (y, z) (x)");
    ASSERT_OUTPUT_HAS("dipol asys --on scaletest -e 'x^2*y - 1'", "x: -1/2, y: 1");
    ASSERT_OUTPUT_HAS("dipol asys --on scale,unibas -e 'x^2*y'", "1 element\n    x*y\n");
    ASSERT_OUTPUT_HAS("dipol asys --on ringz --stats examples/asys/ex08.txt 2>&1", "buchberger");
    ASSERT_OUTPUT("steps() { dipol asys --algorithm buchberger --stats $1 examples/asys/ex15.txt "
                  "2>&1 | grep reduction_steps; }; [ \"$(steps)\" != \"$(steps --off=sugar)\" ]",
                  "");
    ASSERT_OUTPUT_HAS("dipol asys --off scale,setgb examples/asys/illustration.red", "Gröbner");
    ASSERT_FAILS("dipol asys --on scale --off scale -e x", 2, "scale is in both");
}

TEST(the_examples_have_their_homogeneity_degrees) {
    static const struct {
        const char *path;
        size_t degree;
    } examples[] = {{"asys/ex00.txt", 1}, {"asys/ex01.txt", 1}, {"asys/ex03.txt", 1},
                    {"asys/ex04.txt", 3}, {"asys/ex17.txt", 0}, {"asys/ex18.txt", 1}};
    for (size_t i = 0; i < DPL_LENGTH(examples); i++) {
        DPL_OWNED(dipol_polys) system = read_example(examples[i].path, context);
        DPL_OWNED(dipol_homogeneity) homogeneity = NULL;
        REQUIRE_OK(dipol_asys_scaletest(&homogeneity, system, context));
        CU_ASSERT_EQUAL(dipol_homogeneity_degree(homogeneity), examples[i].degree);
    }
}

/* The first subsystem has the paper's three parameters. It also has a part with a0 = b0. */
TEST(example_iii_has_the_printed_subsystem) {
    static const char printed[] =
        "a2*b0*b3 - 1/3*a0*a3^2 - 5/3*a3^2*b0, b2*a3*b0 + 1/3*a0*b3^2 + 2/3*b0*b3^2,"
        "a4*b0 + 1/3*a0*a3 - 1/3*a3*b0, b4*b0 - 1/3*a0*b3 - 8/3*b0*b3, a1 + b3, b1 + a3,"
        "a0^2 + 7*a0*b0 + b0^2";
    DPL_OWNED(dipol_polys) system = read_example("asys/ex04.txt", context);
    DPL_OWNED(dipol_subsystems) subsystems = NULL;
    DPL_OWNED(dipol_components) primes = NULL;
    REQUIRE_OK(dipol_asys_scale(&subsystems, system, NULL, context));
    CU_ASSERT_EQUAL(subsystems->count, 51);
    DPL_OWNED(dipol_polys) parameters = make_polys(system->ring, "a3, b3, b0");
    CU_ASSERT(dipol_polys_equal(dipol_subsystems_conditions(subsystems, 0), parameters));
    REQUIRE_OK(
        dipol_ideal_primes(&primes, dipol_subsystems_basis(subsystems, 0), NULL, NULL, context));
    size_t matches = 0;
    for (size_t i = 0; i < primes->count; i++)
        matches += is_basis_of(primes->items[i].basis, printed, context);
    CU_ASSERT_EQUAL(matches, 1);
}

/* The equations of a subsystem, and its conditions, in `ring`. */
static dipol_polys *equations_of(const dipol_subsystems *list, size_t index, const dipol_ring *ring,
                                 dipol_context *context) {
    dipol_polys *equations = NULL;
    REQUIRE_OK(dipol_polys_convert(&equations, list->items[index].basis, ring, context));
    for (size_t v = 0; v < list->ring->variables; v++)
        if (dipol_subsystems_role(list, index, v) == DIPOL_ROLE_ZERO)
            dpl_polys_push(equations, make_poly(ring, list->ring->names[v]));
    return equations;
}

enum { PRIME = 5, POINTS = PRIME * PRIME * PRIME * PRIME };

/* Keeps the points of GF(5)^4 at which all of the list vanishes, or none of it. */
static void restrict_points(bool *points, const dipol_polys *list, bool vanishing) {
    for (size_t i = 0; i < list->count; i++)
        for (unsigned point = 0; point < POINTS; point++) {
            const dipol_poly *poly = list->items[i];
            ulong sum = 0;
            for (size_t term = 0; points[point] && term < poly->length; term++) {
                ulong value = fmpz_get_ui(&poly->coeffs[term].num);
                for (unsigned v = 0, rest = point; v < 4; v++, rest /= PRIME)
                    for (uint32_t k = dpl_poly_monomial(poly, term)[v]; k--;)
                        value = value * (rest % PRIME) % PRIME;
                sum += value;
            }
            points[point] &= (sum % PRIME == 0) == vanishing;
        }
}

/* Adds 1 to the count of each point for each subsystem that has it, or each of its own by sets. */
static void count_points(unsigned *counts, const bool *within, const dipol_subsystems *list,
                         bool then_by_sets, const dipol_ring *ring, dipol_context *context) {
    for (size_t i = 0; i < list->count; i++) {
        bool points[POINTS];
        memcpy(points, within, sizeof points);
        DPL_OWNED(dipol_polys) equations = equations_of(list, i, ring, context);
        DPL_OWNED(dipol_polys) conditions = NULL;
        REQUIRE_OK(dipol_polys_convert(&conditions, list->items[i].conditions, ring, context));
        restrict_points(points, conditions, false);
        if (!then_by_sets) {
            restrict_points(points, equations, true);
            for (size_t point = 0; point < POINTS; point++)
                counts[point] += points[point];
            continue;
        }
        /* Only the zeros are passed on; the subsystems by sets must stand for the basis. */
        for (size_t k = 0; k < list->items[i].basis->count; k++)
            dpl_poly_set_zero(equations->items[k]);
        restrict_points(points, equations, true);
        DPL_OWNED(dipol_subsystems) by_sets = NULL;
        REQUIRE_OK(dipol_asys_setgb(&by_sets, list->items[i].basis, NULL, context));
        count_points(counts, points, by_sets, false, ring, context);
    }
}

/* Binomials have weights of every kind, fractional and negative ones included. */
static dipol_polys *homogeneous_system(const dipol_ring *ring, dpl_random *random) {
    dipol_polys *system = random_polys(ring, 1 + dpl_random_below(random, 2), 2, 4, random);
    dpl_polys_push(system, random_poly(ring, 1 + dpl_random_below(random, 3), 3, random));
    return system;
}

TEST(each_reduction_keeps_exactly_the_points_over_gf5) {
    DPL_OWNED(dipol_ring) ring = make_ring("5", "x y z w", DIPOL_LEX);
    dpl_random random = {7};
    for (int round = 0; round < 60; round++) {
        DPL_OWNED(dipol_polys) system = homogeneous_system(ring, &random);
        DPL_OWNED(dipol_subsystems) scaled = NULL;
        DPL_OWNED(dipol_subsystems) by_sets = NULL;
        REQUIRE_OK(dipol_asys_scale(&scaled, system, NULL, context));
        REQUIRE_OK(dipol_asys_setgb(&by_sets, system, NULL, context));
        bool all[POINTS], solutions[POINTS];
        unsigned counts[3][POINTS] = {0};
        memset(all, true, sizeof all);
        memset(solutions, true, sizeof solutions);
        restrict_points(solutions, system, true);
        count_points(counts[0], all, scaled, false, ring, context);
        count_points(counts[1], all, by_sets, false, ring, context);
        count_points(counts[2], all, scaled, true, ring, context);
        size_t wrong = 0;
        for (size_t k = 0; k < POINTS; k++)
            wrong += counts[0][k] != solutions[k] || (counts[1][k] > 0) != solutions[k] ||
                     (counts[2][k] > 0) != solutions[k];
        CU_ASSERT_EQUAL(wrong, 0);
    }
}

TEST(joined_subsystems_have_the_radical_of_the_system_over_q) {
    dpl_random random = {8};
    for (int round = 0; round < 60; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(round % 7 ? "0" : "Z", "x y z w", round % 3 ? DIPOL_LEX : DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = homogeneous_system(ring, &random);
        DPL_OWNED(dipol_subsystems) subsystems = NULL;
        DPL_OWNED(dipol_polys) joined = NULL;
        DPL_OWNED(dipol_polys) converted = NULL;
        REQUIRE_OK(
            (round % 2 ? dipol_asys_scale : dipol_asys_setgb)(&subsystems, system, NULL, context));
        REQUIRE_OK(dipol_asys_unibas(&joined, NULL, subsystems, NULL, context));
        REQUIRE_OK(dipol_polys_convert(&converted, joined, ring, context));
        CU_ASSERT(ideal_holds(converted, system, context));
        CU_ASSERT(radical_holds(system, converted, context));
    }
}

static dipol_poly *compose(const dipol_polys *parts, dipol_context *context) {
    dipol_poly *result = dpl_poly_new_variable(parts->ring, 0);
    for (size_t i = 0; i < parts->count; i++)
        REQUIRE_OK(dipol_poly_substitute(result, result, 0, parts->items[i], context));
    return result;
}

/* Parts of prime degree are simple. In characteristics 2 and 3 some divide the characteristic. */
TEST(compositions_come_apart_into_simple_polynomials) {
    static const char *const domains[] = {"0", "2", "3", "7", "0 a"};
    dpl_random random = {9};
    for (size_t round = 0; round < 60; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[round % 5], "x", DIPOL_LEX);
        DPL_OWNED(dipol_polys) given = dipol_polys_new(ring);
        while (given->count <= round % 3) {
            uint32_t degree = 2 + (uint32_t)dpl_random_below(&random, 2);
            DPL_OWNED(dipol_poly) lead = dpl_poly_new_monomial(ring, &degree);
            dipol_poly *part = random_poly(ring, 3, degree - 1, &random);
            dpl_poly_sub(part, part, lead);
            dpl_polys_push(given, part);
        }
        DPL_OWNED(dipol_poly) poly = compose(given, context);
        DPL_OWNED(dipol_polys) parts = NULL;
        REQUIRE_OK(dipol_poly_decompose(&parts, poly, context));
        DPL_OWNED(dipol_poly) back = compose(parts, context);
        CU_ASSERT(dipol_poly_equal(back, poly));
        /* Only in a small characteristic can decompositions differ in length (Ritt). */
        CU_ASSERT(parts->count == given->count || (round % 5 && round % 5 < 3 && parts->count > 1));
    }
}

TEST(the_commands_on_ideals_and_polynomials_answer) {
    ASSERT_OUTPUT("dipol factor --functional -e 'x^6 + x + 1, x^4 + 2*x^2'",
                  "(x^6 + x + 1)\n(x^2 + 2*x) o (x^2)\n");
    ASSERT_OUTPUT("dipol factor -e '2*x^3 - 4*x^2 + 2*x, 0'", "2 * x * (x - 1)^2\n0\n");
    ASSERT_FAILS("dipol factor --functional -e 'x*y'", 2, "one variable, not in 2");
    ASSERT_OUTPUT_HAS("dipol intersect -e 'x, y' --with z", "y*z\nx*z\n");
    ASSERT_OUTPUT_HAS("echo x > j; dipol quotient -e 'x^2*y' --with-file j", "\nx*y\n");
    ASSERT_OUTPUT_HAS("dipol saturate --characteristic 7 -e 'x^2*y' --with 'x + 7'", "7\ny\n");
    ASSERT_OUTPUT_HAS("dipol eliminate --drop t -e 'x = t^2, y = t^3'", "x, y\nx^3 - y^2\n");
    ASSERT_OUTPUT("dipol member -e 'x^2' --with x", "x is not in the ideal (proved)\n");
    ASSERT_FAILS("dipol intersect --variables x -e x --with y", 2, "'y'");
    ASSERT_FAILS("dipol eliminate --drop t -e x", 2, "no variable 't'");
    ASSERT_OUTPUT_HAS("dipol decompose -e 'x*y/(x + x*z)'", "1 prime component");
    ASSERT_OUTPUT_HAS("dipol decompose --method radical -e 'x^2*y'", "degree 2\n  x*y\n");
    ASSERT_OUTPUT_HAS("dipol decompose --method primary -e 'x^3 - x^2'", "degree 2\n  x^2\n");
    ASSERT_FAILS("dipol decompose --method dirgzd -e 'x*y'", 3, "finitely many");
}

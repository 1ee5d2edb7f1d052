#include "ideal/zerodim_fixtures.h"

#include "ideal.h"
#include "parametric/parametric.h"
#include "zerodim/specialise.h"

DPL_DEFINE_OWNED(dipol_generic)
DPL_DEFINE_OWNED(dipol_triangular)

static const char RAKSANYI[] = "X4 - (A4 - A2), X1 + X2 + X3 + X4 - (A1 + A3 + A4),"
                               "X1*X3 + X1*X4 + X2*X3 + X3*X4 - (A1*A4 + A1*A3 + A3*A4),"
                               "X1*X3*X4 - A1*A3*A4";

static bool list_reads(const dipol_polys *list, const char *expected) {
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < list->count; i++) {
        dpl_text_append(text, i ? ", " : "");
        dpl_poly_write(text, list->items[i]);
    }
    return strcmp(text->chars, expected) == 0;
}

static bool form_reads(const dipol_triangular *form, size_t variables, const char *expected) {
    DPL_LOCAL(dpl_text, text);
    for (size_t v = 0; v < variables; v++) {
        DPL_SCRATCH char *line = dipol_triangular_to_string(form, v);
        dpl_text_format(text, "%s%s", v ? "; " : "", line ? line : "free");
    }
    return strcmp(text->chars, expected) == 0;
}

static bool has_conditions(const char *domain, const char *variables, const char *text,
                           const char *expected, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_LEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, text);
    DPL_OWNED(dipol_polys) conditions = NULL;
    REQUIRE_OK(dipol_generic_conditions(&conditions, NULL, generators, NULL, NULL, context));
    return list_reads(conditions, expected);
}

TEST(conditions_include_those_that_the_basis_hides) {
    CU_ASSERT(has_conditions("0 a", "x y", "x + a*y, x + y", "a - 1", context));
    CU_ASSERT(has_conditions("0 a", "x", "(a^2 - 1)*x", "a + 1, a - 1", context));
    CU_ASSERT(has_conditions("0 a b", "x", "x/a - b/a", "a", context));
    CU_ASSERT(has_conditions("0 a b", "x", "x - a, x - b", "a - b", context));
    CU_ASSERT(has_conditions("0 a", "x", "a*x, (a + 1)*x", "", context));
    CU_ASSERT(has_conditions("0", "x", "2*x", "", context));
    CU_ASSERT(has_conditions("0 A1 A2 A3 A4", "X2 X1 X4 X3", RAKSANYI, "A2 - A4", context));
}

TEST(conditions_keep_the_solutions_off_the_denominators) {
    for (int order = 0; order < 3; order++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0 a", "x y", order);
        DPL_OWNED(dipol_polys) generators = make_polys(ring, "(a + 2)*(x - a), y^2 - x");
        DPL_OWNED(dipol_polys) denominators = make_polys(ring, "y - 3");
        DPL_OWNED(dipol_polys) conditions = NULL;
        REQUIRE_OK(
            dipol_generic_conditions(&conditions, NULL, generators, denominators, NULL, context));
        CU_ASSERT(list_reads(conditions, "a + 2, a - 9"));
    }
}

static dipol_polys *random_parametric_system(const dipol_ring *ring, dpl_random *random) {
    DPL_OWNED(dipol_polys) list =
        random_polys(ring, 2 + dpl_random_below(random, 4) / 3, 3, 2, random);
    return dpl_polys_primitive(list);
}

TEST(routes_over_rational_functions_agree) {
    const char *domains[] = {"0 a", "0 a b", "7 a b"};
    dpl_random random = {4};
    for (size_t round = 0; round < 27; round++) {
        DPL_OWNED(dipol_ring) ring =
            make_ring(domains[round % 3], round % 2 ? "x y" : "x y z", (dipol_order)(round / 9));
        DPL_OWNED(dipol_polys) system = random_parametric_system(ring, &random);
        DPL_OWNED(dipol_polys) expected = exact_basis(system, context);
        DPL_OWNED(dipol_polys) automatic = NULL;
        DPL_OWNED(dipol_polys) flat = NULL;
        DPL_OWNED(dipol_polys) extended = NULL;
        REQUIRE_OK(dipol_groebner_basis(&automatic, NULL, system, NULL, context));
        REQUIRE_OK(dpl_flat_basis(&flat, NULL, system, NULL, context));
        REQUIRE_OK(dpl_basis_from_flat(&extended, flat, ring, context));
        CU_ASSERT(dipol_polys_equal(automatic, expected) && dipol_polys_equal(extended, expected));
    }
}

TEST(swollen_coefficients_change_the_route_but_not_the_basis) {
    const char *texts[] = {
        "x^2 + a*y*z + 2*x - b, y^2 + 3*x*z + b*y - z + 1, a*z^2 + x*y - 5*z + x - a",
        "(x + a*y + b*z + 1)^2 - y*z, (a*x - y + (a + b)*z - 2)^2 - x*y"};
    for (size_t i = 0; i < DPL_LENGTH(texts); i++) {
        DPL_OWNED(dipol_polys) graded = basis_of_text("0 a b", "x y z", texts[i], context);
        DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(graded->ring, DIPOL_LEX);
        DPL_OWNED(dipol_polys) system = make_polys(lex, texts[i]);
        DPL_OWNED(dipol_polys) basis = NULL;
        REQUIRE_OK(dipol_groebner_basis(&basis, NULL, system, NULL, context));
        DPL_OWNED(dipol_polys) back = dpl_polys_reordered(basis, graded->ring);
        CU_ASSERT(ideal_has_all(graded, back, context) && ideal_has_all(basis, system, context));
    }
}

static bool meets(const dipol_polys *conditions, const fmpz *values, dipol_context *context) {
    DPL_LOCAL(mpq, a);
    DPL_LOCAL(mpq, b);
    DPL_LOCAL(mpq, value);
    mpq_set_si(a, values[0], 1);
    mpq_set_si(b, values[1], 1);
    for (size_t i = 0; i < conditions->count; i++) {
        REQUIRE_OK(dipol_poly_evaluate(value, conditions->items[i], (mpq_srcptr[]){a, b}, context));
        if (!mpq_sgn(value))
            return false;
    }
    return true;
}

/* Over GF(5) every value of the parameters can be tried, and many are special. */
TEST(bases_specialise_wherever_the_conditions_hold) {
    dpl_random random = {5};
    size_t compared = 0, excluded = 0;
    for (size_t round = 0; round < 30; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("5 a b", "x y", (dipol_order)(round % 3));
        DPL_OWNED(dipol_ring) plain = make_ring("5", "x y", (dipol_order)(round % 3));
        DPL_OWNED(dipol_polys) system = random_parametric_system(ring, &random);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        DPL_OWNED(dipol_polys) conditions = NULL;
        REQUIRE_OK(dipol_generic_conditions(&conditions, NULL, system, NULL, NULL, context));
        for (slong code = 0; code < 25; code++) {
            const fmpz values[] = {code / 5, code % 5};
            DPL_OWNED(dipol_polys) special = dpl_specialise(system, values, plain);
            excluded += !meets(conditions, values, context);
            if (!special || !meets(conditions, values, context))
                continue;
            DPL_OWNED(dipol_polys) expected = exact_basis(special, context);
            DPL_OWNED(dipol_polys) image = dpl_specialise(basis, values, plain);
            REQUIRE(image);
            DPL_OWNED(dipol_polys) monic = dpl_polys_primitive(image);
            CU_ASSERT(dipol_polys_equal(monic, expected));
            compared++;
        }
    }
    CU_ASSERT(compared > 300 && excluded > 50);
}

static dipol_generic *solve_text(const char *domain, const char *variables, const char *text,
                                 const char *denominators, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) equations = make_polys(ring, text);
    DPL_OWNED(dipol_polys) nonzero = make_polys(ring, denominators);
    dipol_generic *solutions = NULL;
    REQUIRE_OK(dipol_generic_solve(&solutions, equations, nonzero, NULL, context));
    return solutions;
}

TEST(raksanyi_has_three_explicit_solutions) {
    DPL_OWNED(dipol_generic) solutions =
        solve_text("0 A1 A2 A3 A4", "X4 X3 X2 X1", RAKSANYI, "", context);
    REQUIRE(dipol_generic_count(solutions) == 3 && dipol_generic_distinct(solutions) == 3);
    CU_ASSERT(list_reads(dipol_generic_assumptions(solutions), "A2 - A4"));
    for (size_t i = 0; i < 3; i++) {
        const dipol_triangular *form = dipol_generic_component(solutions, i);
        ASSERT_POLY(dipol_triangular_numerator(form, 0), "-A2 + A4");
        ASSERT_POLY(dipol_triangular_denominator(form, 3), "A2 - A4");
    }
}

TEST(generic_solutions_with_multiplicities_and_denominators) {
    DPL_OWNED(dipol_generic) twice = solve_text("0 a", "x y", "(a*x - y)^2, y^2 - a", "", context);
    REQUIRE(dipol_generic_count(twice) == 1 && dipol_generic_degree(twice) == 4);
    CU_ASSERT(dipol_generic_multiplicity(twice, 0) == 2);
    CU_ASSERT(form_reads(dipol_generic_component(twice, 0), 2, "x = y/a; y^2 - a = 0"));

    DPL_OWNED(dipol_generic) divided = solve_text("0 a", "x", "(x - 1)*(x - a)", "x - 1", context);
    REQUIRE(dipol_generic_count(divided) == 1);
    CU_ASSERT(form_reads(dipol_generic_component(divided, 0), 1, "x = a"));
    CU_ASSERT(list_reads(dipol_generic_assumptions(divided), "a - 1"));

    DPL_OWNED(dipol_generic) lost = solve_text("0 a", "x", "(a*x - 1)^2", "a*x - 1", context);
    CU_ASSERT(dipol_generic_dimension(lost) == -1 && dipol_generic_degree(lost) == 0);
    DPL_OWNED(dipol_generic) cut = solve_text("0 a", "x y", "x*(x - a), x*(y - 1)", "x", context);
    REQUIRE(dipol_generic_count(cut) == 1);
    CU_ASSERT(list_reads(dipol_generic_assumptions(cut), "a"));

    DPL_OWNED(dipol_generic) always = solve_text("0 a", "y x", "y - a*x^2, x^3 - 2", "", context);
    CU_ASSERT(list_reads(dipol_generic_assumptions(always), ""));

    DPL_OWNED(dipol_generic) inseparable = solve_text("3 a", "x", "x^6 - a", "", context);
    CU_ASSERT(dipol_generic_distinct(inseparable) == 2);
    CU_ASSERT(dipol_generic_multiplicity(inseparable, 0) == 3);
    CU_ASSERT(dipol_generic_size(inseparable, 0) == 2);

    DPL_OWNED(dipol_generic) none = solve_text("0 a", "x", "x, x - a", "", context);
    CU_ASSERT(dipol_generic_dimension(none) == -1 && dipol_generic_count(none) == 0);
    CU_ASSERT(list_reads(dipol_generic_assumptions(none), "a"));
    DPL_OWNED(dipol_generic) curve = solve_text("0 a", "x y", "x*y - a", "", context);
    CU_ASSERT(dipol_generic_dimension(curve) == 1 && dipol_generic_count(curve) == 0);
}

/* Linear algebra on the whole quotient swells beyond use here. */
TEST(factored_equations_are_split_first) {
    DPL_OWNED(dipol_generic) solutions =
        solve_text("0 a b", "x y z",
                   "(x - a + 3)*(x + b*y^2 + y), y^2 - 3*(z + (a - 1)*y - x),"
                   "(z + (a - 1)*y - x + a - 1)*((z + 2*y - x)^2 + a - 3)",
                   "", context);
    CU_ASSERT(dipol_generic_count(solutions) == 4 && dipol_generic_distinct(solutions) == 12);
}

static bool has_form(const char *domain, const char *text, const char *expected,
                     const char *conditions, dipol_context *context) {
    DPL_OWNED(dipol_polys) prime = basis_of_text(domain, "x y z", text, context);
    DPL_OWNED(dipol_triangular) form = NULL;
    REQUIRE_OK(dipol_triangular_new(&form, prime, NULL, context));
    return form_reads(form, 3, expected) &&
           list_reads(dipol_triangular_conditions(form), conditions);
}

TEST(triangular_forms_solve_for_what_is_linear) {
    CU_ASSERT(has_form("0", "y - x^2, z - x^3", "free; y = x^2; z = x^3", "", context));
    CU_ASSERT(has_form("0", "2*x*y*z - y - 1", "x = (y + 1)/(2*y*z); free; free", "y, z", context));
    CU_ASSERT(has_form("0", "x^2 + y^2 - 1, z", "x^2 + y^2 - 1 = 0; free; z = 0", "", context));
    CU_ASSERT(has_form("0 a", "x^2 - a*z, y", "free; y = 0; z = x^2/a", "a", context));
    CU_ASSERT(has_form("7", "x - y, y - z, z^2 + 1", "x = z; y = z; z^2 + 1 = 0", "", context));
    CU_ASSERT(has_form("0 a", "(a + 1)*x^3 - (a - 2)*x^2 + 2*a*x - a + 1, y, z",
                       "(a + 1)*x^3 - (a - 2)*x^2 + 2*a*x - a + 1 = 0; y = 0; z = 0", "a + 1",
                       context));
    CU_ASSERT(has_form("0", "0", "free; free; free", "", context));

    DPL_OWNED(dipol_polys) fat = basis_of_text("0", "x y", "x^2, x*y, y^2", context);
    dipol_triangular *form;
    CU_ASSERT(dipol_triangular_new(&form, fat, NULL, context) == DIPOL_ERROR_INPUT);
}

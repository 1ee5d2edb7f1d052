/* Decimals, and sets that are made of the points of others. */
#include "ideal/solving.h"

static dipol_solutions *solve_all(const char *variables, const char *equations, unsigned digits,
                                  dipol_context *context) {
    DPL_OWNED(dipol_solve_options) options = dipol_solve_options_new();
    dipol_solve_options_set_digits(options, digits);
    dipol_solve_options_set_complex(options, true);
    dipol_solve_options_set_route(options, DIPOL_ROUTE_ALGEBRAIC);
    return solve_text("0", variables, equations, options, context);
}

TEST(decimals_are_correctly_rounded_beside_and_at_ties) {
    const struct {
        const char *variables, *equations, *points;
    } cases[] = {
        {"x", "x^2 - 1.25^2 - 1/10^12", "(-1.3) (1.3)"},
        {"x", "x^2 - 1.25^2 - 1/10^300", "(-1.3) (1.3)"},
        {"x", "x^2 - 1.35^2 + 1/10^300", "(-1.3) (1.3)"},
        {"x", "x^2 - 99.9", "(-10) (10)"},
        {"x", "(x - 1.25)^2 + 2", "(1.2-1.4i) (1.2+1.4i)"},
        {"x", "(x + 1.35)^2 + 2", "(-1.4-1.4i) (-1.4+1.4i)"},
        {"x", "(x - 1.25 - 1/10^200)^2 + 2", "(1.3-1.4i) (1.3+1.4i)"},
        {"x y", "x - y - 1.25, y^4 + 4*y^2 + 1",
         "(1.2-0.5i, 0-0.52i) (1.2+0.5i, 0+0.52i) "
         "(1.2-1.9i, 0-1.9i) (1.2+1.9i, 0+1.9i)"},
        {"x y", "(x - y)^2 + 1.35^2, y^2 - 2",
         "(-1.4-1.4i, -1.4) (-1.4+1.4i, -1.4) (1.4-1.4i, 1.4) (1.4+1.4i, 1.4)"},
    };
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_solutions) solutions =
            solve_all(cases[i].variables, cases[i].equations, 2, context);
        ASSERT_POINTS(solutions, cases[i].points);
    }
}

TEST(fractions_round_to_even) {
    DPL_OWNED(dipol_solutions) solutions = solve_all(
        "x", "(x + 0.125)*(x - 1.15)*(x - 1.25)*(x - 1.25 - 1/10^90)*(x - 995)", 2, context);
    const char *decimals[] = {"-0.12", "1.2", "1.2", "1.3", "1e3"};
    REQUIRE(solutions->count == DPL_LENGTH(decimals));
    for (size_t i = 0; i < solutions->count; i++)
        CU_ASSERT_STRING_EQUAL(dipol_solutions_decimal(solutions, i, 0, DIPOL_REAL_PART),
                               decimals[i]);
}

TEST(conjugates_are_neighbours_whatever_the_signs) {
    DPL_OWNED(dipol_solutions) solutions = solve_all("x y", "x^2 + 2, y^2 + 3", 2, context);
    ASSERT_POINTS(solutions, "(0-1.4i, 0+1.7i) (0+1.4i, 0-1.7i) (0-1.4i, 0-1.7i) (0+1.4i, 0+1.7i)");
}

static void derive_exponential(acb_t box, const dpl_point *whole, DPL_UNUSED size_t variable,
                               slong precision, DPL_UNUSED const void *data) {
    acb_exp(box, whole->coordinates[0].box, precision);
}

TEST(copied_points_are_cut_merged_and_still_exact) {
    DPL_OWNED(dipol_ring) line = make_ring("0", "u", DIPOL_GREVLEX);
    DPL_OWNED(dipol_solutions) set = dpl_solutions_new(line);
    const char *systems[] = {"x^2 - 3, y^2 - 2", "x^2 - 2*y, y^4 - 4", "x - y, y^2 - 2 - 1/10^80"};
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_solutions) source = solve_all("x y", systems[i], 3, context);
        for (size_t k = 0; k < source->count && source->points[k].real; k++)
            dpl_solutions_push_copy(set, source->points + k, (size_t[]){1})->tag = i;
    }
    REQUIRE_OK(dpl_round_points(set, context));
    REQUIRE(set->count == 4);
    DPL_OWNED(dipol_poly) poly = make_poly(line, "u^2 - 2");
    const size_t tags[] = {2, 0, 0, 2};
    for (size_t k = 0; k < set->count; k++) {
        int sign;
        REQUIRE_OK(dpl_point_sign(&sign, set->points + k, poly, context));
        CU_ASSERT(set->points[k].tag == tags[k] && sign == (tags[k] != 0));
    }
}

TEST(derived_coordinates_are_rounded) {
    DPL_OWNED(dipol_solutions) source = solve_all("x", "x^2 - 2", 5, context);
    DPL_OWNED(dipol_ring) plane = make_ring("0", "e x", DIPOL_GREVLEX);
    DPL_OWNED(dipol_solutions) set = dpl_solutions_new(plane);
    for (size_t k = source->count; k--;)
        dpl_solutions_push_copy(set, source->points + k, (size_t[]){DPL_DERIVED, 0})->derive =
            derive_exponential;
    REQUIRE_OK(dpl_round_points(set, context));
    ASSERT_POINTS(set, "(0.24312, -1.4142) (4.1133, 1.4142)");
}

TEST(a_single_root_keeps_its_parametrisation) {
    DPL_OWNED(dipol_solutions) source = solve_all("x y", "2*x - 1, y^3 - 2", 3, context);
    DPL_OWNED(dipol_solutions) set = dpl_solutions_new(source->ring);
    REQUIRE_OK(dpl_solutions_add_root(set, source->origin->rur, source->points[0].root, 50, true,
                                      context));
    dipol_solutions_free(DPL_TAKE(source));
    REQUIRE_OK(dpl_round_points(set, context));
    ASSERT_POINTS(set, "(1/2, 1.2599210498948731647672106072782283505702514647015)");
    ASSERT_POLY(dipol_solutions_minimal_polynomial(set, 0, 1), "y^3 - 2");
}

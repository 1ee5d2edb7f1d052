#include "ideal/solving.h"

static bool certifies(const char *equations, const char *form, const char *parametrisation,
                      dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_ring) line = make_ring("0", "t", DIPOL_LEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, equations);
    DPL_OWNED(dipol_poly) linear = make_poly(ring, form);
    DPL_OWNED(dipol_polys) list = make_polys(line, parametrisation);
    bool valid;
    REQUIRE_OK(dipol_parametrisation_certify(&valid, linear, list, system, context));
    return valid;
}

TEST(a_solution_left_out_is_rejected) {
    /* The zeros are (1, 1) and (±√2, 2): with none at infinity, with some, and with a double one.
     */
    const char *systems[] = {"(x - 1)*(x^2 - 2), y - x^2", "(x - 1)*(y - 2), y - x^2",
                             "(x - 1)^2*(x^2 - 2), y - x^2, (y - 1)^2*(y - 2)"};
    const char *all =
        "(t - 1)*(t^2 - 2), 3*t^2 - 2*t - 2, t*(3*t^2 - 2*t - 2), t^2*(3*t^2 - 2*t - 2)";
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        CU_ASSERT(certifies(systems[i], "x", all, context));
        CU_ASSERT(!certifies(systems[i], "x", "t^2 - 2, 2*t, 4, 4*t", context));
        CU_ASSERT(!certifies(systems[i], "x", "1, 0, 0, 0", context));
    }
    CU_ASSERT(certifies("x^2 - 2, y - 2", "x", "t^2 - 2, 2*t, 4, 4*t", context));
    CU_ASSERT(certifies("x*y - 1, x", "0", "1, 0, 0, 0", context));
}

TEST(false_and_repeated_points_are_rejected) {
    CU_ASSERT(!certifies("x^2 - 2, y - 3", "x", "t^2 - 2, 2*t, 4, 4*t", context));
    CU_ASSERT(!certifies("x^2 - 2, y - 2", "x", "t^2 - 2, t, 4, 4*t", context));
    CU_ASSERT(!certifies("(x^2 - 2)*x, (y - 2)*x", "x", "t^2 - 2, 2*t, 4, 4*t", context));
    /* The count is right, but both roots give the point (1, 0). */
    CU_ASSERT(!certifies("x^2 - 1, y", "x", "t^2 - 1, 2*t, 2*t, 0", context));
    CU_ASSERT(!certifies("x^2 - 1, y", "x", "(t - 1)^2, 2*t - 2, 2*t^2 - 2*t, 0", context));
}

TEST(computed_parametrisations_are_accepted) {
    const char *systems[] = {"x^2 + y^2 - 4, x*y - 1, z/3 - x", "x^2 - 2, y^2 - 2, z^2*(z - x)",
                             "x + y + z, x*y + y*z + z*x, x*y*z - 1", "x, y, x*z - 1"};
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_solutions) solutions = solve_text("0", "x y z", systems[i], NULL, context);
        DPL_OWNED(dipol_polys) equations = make_polys(solutions->ring, systems[i]);
        DPL_OWNED(dipol_poly) form = NULL;
        DPL_OWNED(dipol_polys) list = NULL;
        bool valid;
        REQUIRE_OK(dipol_solutions_parametrisation(&form, &list, solutions, context));
        REQUIRE_OK(dipol_parametrisation_certify(&valid, form, list, equations, context));
        CU_ASSERT(valid);
    }
}

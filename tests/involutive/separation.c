#include "support.h"

static void compare_with_lex_basis(const dipol_polys *generators, const dipol_polys *expected,
                                   dipol_context *context) {
    DPL_OWNED(dipol_polys) separated = NULL;
    REQUIRE_OK(dipol_involutive_separate(&separated, NULL, generators, NULL, context));
    CU_ASSERT(dipol_polys_equal(separated, expected));
}

/* Sparse systems over small fields have multiple zeros and shared coordinates. */
TEST(separation_gives_the_lex_basis) {
    static const char *const domains[] = {"2", "0", "3", "Z", "32003", "0 a"};
    dpl_random random = {12};
    for (size_t round = 0; round < 180; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[round % DPL_LENGTH(domains)],
                                               round % 6 == 5 ? "x y" : "x y z", DIPOL_LEX);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, ring->variables, 2, 2, &random);
        for (size_t v = 0; v < ring->variables; v++) {
            DPL_OWNED(dipol_poly) power = dpl_poly_new_variable(ring, v);
            power->exponents[v] = 3;
            dpl_poly_add(generators->items[v], generators->items[v], power);
        }
        DPL_OWNED(dipol_polys) expected = buchberger_basis(generators, context);
        compare_with_lex_basis(generators, expected, context);
    }
    CU_ASSERT(dipol_context_counter(context, "separation_exceptions") > 0);
}

TEST(exceptional_and_trivial_systems_separate) {
    static const char *const systems[] = {"x^2, x*y, y^2, z^2", "x^2 - 2, y^2 - 2, z^2 - 2",
                                          "x - y - z, y - 2*z, z^3 - 1", "x^3 - y, y^2 - x, z",
                                          "x, x - 1"};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_LEX);
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_polys) generators = make_polys(ring, systems[i]);
        DPL_OWNED(dipol_polys) expected = buchberger_basis(generators, context);
        compare_with_lex_basis(generators, expected, context);
    }
    DPL_OWNED(dipol_polys) curve = make_polys(ring, "x - y, y*z - 1");
    dipol_polys *separated;
    CU_ASSERT(dipol_involutive_separate(&separated, NULL, curve, NULL, context) ==
              DIPOL_ERROR_INFINITE);
}

TEST(cyclic_five_is_exceptional) {
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/zb-row2", context);
    DPL_OWNED(dipol_polys) separated = NULL;
    REQUIRE_OK(dipol_involutive_separate(&separated, NULL, generators, NULL, context));
    REQUIRE(separated->count == 11);
    ASSERT_POLY(separated->items[0], "x5^15 + 122*x5^10 - 122*x5^5 - 1");
}

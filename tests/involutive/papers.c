/* The values printed by Zharkov and Blinkov, and by Gerdt, Hashemi and M.-Alizadeh. */
#include "support.h"

TEST(zharkov_blinkov_example_1) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) divisors = make_polys(ring, "x*y");
    DPL_OWNED(dipol_poly) poly = make_poly(ring, "x^2*y + x*y^2");
    DPL_OWNED(dipol_poly) form = dipol_poly_new(ring);
    REQUIRE_OK(
        dipol_involutive_normal_form(form, poly, divisors, dipol_division_pommaret(), context));
    ASSERT_POLY(form, "x^2*y");
    REQUIRE_OK(dipol_poly_normal_form(form, poly, divisors, context));
    ASSERT_POLY(form, "0");
}

TEST(zharkov_blinkov_example_2) {
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/zb-example2", context);
    DPL_OWNED(dipol_polys) printed =
        make_polys(generators->ring,
                   "x^2*y^2*z^3 - 3*x^2*y^2 - x*y^2*z - x^2*z^2 + x*y*z^2 + x^2*y + 3*x*y^2 + "
                   "3*x^2 - 3*x*y + y^2 + z - 3,"
                   "x^2*y*z^3 + x^2*y^2 - 3*x^2*y - x*y*z + x*z^2 + x^2 + 3*x*y - 3*x,"
                   "x*y^2*z^3 - 3*x*y^2 - y^2*z - x*z^2 + y*z^2 - x^2 + x*y + 3*y^2 + 3*x - 3*y,"
                   "x^2*y^3 + x^2*z^2 - 3*x^2 - y^2 - z + 3,"
                   "x^2*z^3 + x^2*y - x*y^2 - 3*x^2 - x*z + 3*x,"
                   "x*y*z^3 + x*y^2 - 3*x*y - y*z + z^2 + x + 3*y - 3,"
                   "y^2*z^3 + x^2*y^2 - 3*y^2 - z^2 - x + 3,"
                   "x*y^3 + x*z^2 + x^2 - 3*x,"
                   "x*z^3 + x*y - y^2 - 3*x - z + 3,"
                   "y*z^3 + x^2*y + y^2 - 3*y,"
                   "x^3 + y^2 + z - 3,"
                   "y^3 + z^2 + x - 3,"
                   "z^3 + x^2 + y - 3");
    dpl_polys_sort(printed);
    CU_ASSERT(printed->count == 13);
    for (int algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        DPL_OWNED(dipol_polys) basis =
            involutive_basis(generators, dipol_division_pommaret(), algorithm, 0, context);
        CU_ASSERT(dipol_polys_equal(basis, printed));
    }
}

TEST(zharkov_blinkov_example_3) {
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/zb-example2", context);
    DPL_OWNED(dipol_polys) lex = NULL;
    REQUIRE_OK(dipol_involutive_separate(&lex, NULL, generators, NULL, context));
    REQUIRE(lex->count == 3);
    ASSERT_POLY(
        lex->items[0],
        "z^27 - 27*z^24 + 317*z^21 - 18*z^19 - 2067*z^18 - 50*z^17 + 279*z^16 + 8156*z^15 + "
        "645*z^14 - 1674*z^13 - 20359*z^12 - 3044*z^11 + 4645*z^10 + 33644*z^9 + 6288*z^8 - "
        "6388*z^7 - 36936*z^6 - 5925*z^5 + 4957*z^4 + 23187*z^3 + 4063*z^2 - 4342*z - 5352");
    CU_ASSERT(dipol_poly_degree(lex->items[1]) == 26 && dipol_poly_degree(lex->items[2]) == 26);
    CU_ASSERT(dipol_context_counter(context, "separation_equations") == 9);
    CU_ASSERT(dipol_context_counter(context, "separation_exceptions") == 0);
}

TEST(zharkov_blinkov_table) {
    /* The paper leaves the second size of row 7 open. */
    static const size_t sizes[][2] = {{15, 15}, {23, 20}, {23, 20}, {31, 25},
                                      {32, 24}, {32, 23}, {46, 45}, {46, 45}};
    for (size_t row = 0; row < DPL_LENGTH(sizes); row++) {
        DPL_LOCAL(dpl_text, name);
        dpl_text_format(name, "involutive/zb-row%zu", row + 1);
        DPL_OWNED(dipol_polys) generators = example_equations(name->chars, context);
        DPL_OWNED(dipol_polys) basis = involutive_basis(
            generators, dipol_division_pommaret(), DIPOL_INVOLUTIVE_ZHARKOV_BLINKOV, 0, context);
        DPL_OWNED(dipol_polys) groebner = dipol_involutive_groebner_part(basis);
        CU_ASSERT(basis->count == sizes[row][0] && groebner->count == sizes[row][1]);
    }
}

TEST(vargerdt_has_the_printed_counters_on_katsura_6) {
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/katsura6", context);
    DPL_OWNED(dipol_polys) basis = involutive_basis(
        generators, dipol_division_janet(), DIPOL_INVOLUTIVE_VARGERDT,
        DIPOL_CRITERION_C1 | DIPOL_CRITERION_C2 | DIPOL_CRITERION_REWRITTEN, context);
    CU_ASSERT(dipol_context_counter(context, "involutive_zero_reductions") == 128);
    CU_ASSERT(dipol_context_counter(context, "criterion_c1") == 44);
    CU_ASSERT(dipol_context_counter(context, "criterion_c2") == 3);
    CU_ASSERT(dipol_context_counter(context, "criterion_rewritten") == 0);
    CU_ASSERT(dipol_context_counter(context, "involutive_degree") == 8);
}

TEST(each_criterion_is_switched_alone) {
    static const char *const counters[] = {"criterion_c1", "criterion_c2", "criterion_c3",
                                           "criterion_c4", "criterion_rewritten"};
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/eco7", context);
    for (size_t on = 0; on < DPL_LENGTH(counters); on++) {
        DPL_OWNED(dipol_polys) basis = involutive_basis(
            generators, dipol_division_janet(), DIPOL_INVOLUTIVE_VARGERDT, 1U << on, context);
        CU_ASSERT(basis->count == 45);
        for (size_t i = 0; i < DPL_LENGTH(counters); i++)
            CU_ASSERT((dipol_context_counter(context, counters[i]) > 0) == (i == on));
    }
}

TEST(vargerdt_is_minimal_on_the_focal_values) {
    DPL_OWNED(dipol_polys) generators = example_equations("asys/ex18", context);
    DPL_OWNED(dipol_polys) basis =
        involutive_basis(generators, dipol_division_janet(), DIPOL_INVOLUTIVE_VARGERDT,
                         DIPOL_CRITERION_C1 | DIPOL_CRITERION_C2, context);
    CU_ASSERT(basis->count == 352);
}

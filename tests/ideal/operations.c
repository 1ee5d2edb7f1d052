#include "ideal/varieties.h"

static const char *const DOMAINS[] = {"0", "2", "32003", "Z"};

static dipol_polys *product_of(const dipol_polys *a, const dipol_polys *b, dipol_context *context) {
    dipol_polys *products = dipol_polys_new(a->ring);
    for (size_t i = 0; i < a->count * b->count; i++) {
        dpl_polys_push(products, dipol_poly_new(a->ring));
        REQUIRE_OK(dipol_poly_mul(products->items[i], a->items[i / b->count],
                                  b->items[i % b->count], context));
    }
    return products;
}

static void check_laws(const dipol_polys *a, const dipol_polys *b, dipol_context *context) {
    DPL_OWNED(dipol_polys) meet = NULL;
    DPL_OWNED(dipol_polys) quotient = NULL;
    DPL_OWNED(dipol_polys) of_meet = NULL;
    DPL_OWNED(dipol_polys) saturation = NULL;
    REQUIRE_OK(dipol_ideal_intersect(&meet, NULL, a, b, NULL, context));
    REQUIRE_OK(dipol_ideal_quotient(&quotient, NULL, a, b, NULL, context));
    REQUIRE_OK(dipol_ideal_quotient(&of_meet, NULL, meet, b, NULL, context));
    REQUIRE_OK(dipol_ideal_saturate(&saturation, NULL, a, b, NULL, context));
    DPL_OWNED(dipol_polys) product = product_of(a, b, context);
    DPL_OWNED(dipol_polys) back = product_of(quotient, b, context);
    DPL_OWNED(dipol_polys) reduced = exact_basis(meet, context);
    CU_ASSERT(ideal_holds(a, meet, context) && ideal_holds(b, meet, context));
    CU_ASSERT(ideal_holds(meet, product, context) && radical_holds(product, meet, context));
    CU_ASSERT(dipol_polys_equal(meet, reduced));
    CU_ASSERT(ideal_holds(a, back, context) && dipol_polys_equal(quotient, of_meet));
    for (int i = 0; i < 12 && !dipol_polys_equal(quotient, saturation); i++) {
        DPL_OWNED(dipol_polys) before = DPL_TAKE(quotient);
        REQUIRE_OK(dipol_ideal_quotient(&quotient, NULL, before, b, NULL, context));
    }
    CU_ASSERT(dipol_polys_equal(quotient, saturation));
}

TEST(intersection_quotient_and_saturation_obey_their_laws) {
    dpl_random random = {3};
    for (size_t round = 0; round < 40; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(DOMAINS[round % 4], "x y t", round % 3 ? DIPOL_GREVLEX : DIPOL_LEX);
        DPL_OWNED(dipol_polys) a = reducible_system(ring, &random, context);
        DPL_OWNED(dipol_polys) b = random_polys(ring, round % 3, 1 + round % 2, 2, &random);
        check_laws(a, b, context);
    }
}

TEST(elimination_agrees_with_a_lex_basis) {
    dpl_random random = {4};
    for (size_t round = 0; round < 40; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(DOMAINS[round % 4], "x y z w", DIPOL_LEX);
        DPL_OWNED(dipol_polys) system = random_polys(ring, 3, 3, 2, &random);
        DPL_OWNED(dipol_polys) lex = exact_basis(system, context);
        DPL_OWNED(dipol_polys) eliminated = NULL;
        REQUIRE_OK(dipol_ideal_eliminate(&eliminated, NULL, system, (size_t[]){1, 0, 1}, 3, NULL,
                                         context));
        while (lex->count && dpl_exponents_degree(lex->items[lex->count - 1]->exponents, 2))
            dipol_poly_free(lex->items[--lex->count]);
        CU_ASSERT(dipol_polys_equal(lex, eliminated));
    }
}

TEST(membership_tells_an_ideal_from_its_radical) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) ideal = make_polys(ring, "x^2, (y - a)^3");
    DPL_OWNED(dipol_polys) polys = make_polys(ring, "x^2*y, x + y - a, y, 0");
    bool members[4];
    REQUIRE_OK(dipol_ideal_contains(members, NULL, ideal, polys, NULL, context));
    CU_ASSERT(members[0] && !members[1] && !members[2] && members[3]);
    REQUIRE_OK(dipol_ideal_radical_contains(members, NULL, ideal, polys, NULL, context));
    CU_ASSERT(members[0] && members[1] && !members[2] && members[3]);
}

TEST(excluding_denominators_is_not_saturating_by_their_ideal) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) planes = make_polys(ring, "x^2*y*z");
    DPL_OWNED(dipol_polys) denominators = make_polys(ring, "x, y");
    DPL_OWNED(dipol_polys) excluded = NULL;
    DPL_OWNED(dipol_polys) saturated = NULL;
    REQUIRE_OK(dipol_ideal_exclude(&excluded, NULL, planes, denominators, NULL, context));
    REQUIRE_OK(dipol_ideal_saturate(&saturated, NULL, planes, denominators, NULL, context));
    CU_ASSERT(is_basis_of(excluded, "z", context) && is_basis_of(saturated, "x^2*y*z", context));
}

TEST(operations_refuse_bad_operands) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_ring) other = make_ring("7", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) a = make_polys(ring, "x, 0");
    DPL_OWNED(dipol_polys) b = make_polys(other, "y");
    dipol_polys *result;
    CU_ASSERT_EQUAL(dipol_ideal_intersect(&result, NULL, a, b, NULL, context), DIPOL_ERROR_INPUT);
    CU_ASSERT_EQUAL(dipol_ideal_exclude(&result, NULL, a, a, NULL, context), DIPOL_ERROR_INPUT);
    CU_ASSERT_EQUAL(dipol_ideal_eliminate(&result, NULL, a, (size_t[]){2}, 1, NULL, context),
                    DIPOL_ERROR_INPUT);
    CU_ASSERT_PTR_NULL(result);
}

#include "buchberger/buchberger.h"
#include "harness.h"

static const char *const domains[] = {"0", "3", "32003", "170141183460469231731687303715884105727",
                                      "0 a"};

static bool is_irreducible(const dipol_poly *poly, const dipol_polys *divisors) {
    for (size_t term = 0; term < poly->length; term++)
        for (size_t i = 0; i < divisors->count; i++)
            if (divisors->items[i]->length &&
                dpl_exponents_divide(divisors->items[i]->exponents, dpl_poly_monomial(poly, term),
                                     poly->ring->variables))
                return false;
    return true;
}

TEST(division_accounts_for_the_dividend) {
    dpl_random random = {2};
    for (size_t round = 0; round < 150; round++) {
        DPL_OWNED(dipol_ring) ring =
            make_ring(domains[round % DPL_LENGTH(domains)], "x y z", round % 3);
        DPL_OWNED(dipol_polys) divisors = random_polys(ring, 3, 3, 2, &random);
        DPL_OWNED(dipol_poly) poly = random_poly(ring, 6, 4, &random);
        DPL_OWNED(dipol_poly) sum = dipol_poly_copy(poly);
        DPL_OWNED(dipol_polys) cofactors = NULL;
        REQUIRE_OK(dipol_poly_divide(&cofactors, sum, sum, divisors, context));
        CU_ASSERT(is_irreducible(sum, divisors));
        for (size_t i = 0; i < divisors->count; i++) {
            dipol_poly *product = cofactors->items[i];
            REQUIRE_OK(dipol_poly_mul(product, product, divisors->items[i], context));
            dpl_poly_add(sum, sum, product);
        }
        CU_ASSERT(dipol_poly_equal(sum, poly));
    }
}

/* Division works with fractions and normal forms without, so each checks the other. */
TEST(modulo_a_basis_every_remainder_is_the_normal_form) {
    dpl_random random = {3};
    for (size_t round = 0; round < 90; round++) {
        DPL_OWNED(dipol_ring) ring =
            make_ring(domains[round % DPL_LENGTH(domains)], "x y z", round % 3);
        bool plain = !ring->domain->parameter_count;
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2 + plain, 4, 2, &random);
        DPL_OWNED(dipol_polys) list = random_polys(ring, 3, 5, plain ? 9 : 4, &random);
        DPL_OWNED(dipol_polys) basis = NULL;
        DPL_OWNED(dipol_polys) forms = NULL;
        REQUIRE_OK(dpl_buchberger(&basis, generators, &(dipol_groebner_options){0}, context));
        REQUIRE_OK(dipol_polys_normal_forms(&forms, list, basis, context));
        for (size_t i = 0; i < list->count; i++) {
            DPL_OWNED(dipol_polys) cofactors = NULL;
            dipol_poly *poly = list->items[i];
            REQUIRE_OK(dipol_poly_divide(&cofactors, poly, poly, basis, context));
            CU_ASSERT(dipol_poly_equal(poly, forms->items[i]));
        }
    }
}

TEST(over_the_integers_a_normal_form_is_rational) {
    DPL_OWNED(dipol_ring) ring = make_ring("Z", "x", DIPOL_LEX);
    DPL_OWNED(dipol_polys) divisors = make_polys(ring, "0, 2*x - 1");
    DPL_OWNED(dipol_poly) poly = make_poly(ring, "3*x^2");
    REQUIRE_OK(dipol_poly_normal_form(poly, poly, divisors, context));
    ASSERT_POLY(poly, "3/4");
    CU_ASSERT(poly->ring->domain->is_field);
    CU_ASSERT(dipol_poly_normal_form(poly, poly, divisors, context) == DIPOL_ERROR_INPUT);
}

TEST(division_takes_the_first_divisor) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) divisors = make_polys(ring, "2*x*y + 2, 0, y + 1");
    DPL_OWNED(dipol_poly) poly = make_poly(ring, "x*y^2 + 1");
    DPL_OWNED(dipol_polys) cofactors = NULL;
    REQUIRE_OK(dipol_poly_divide(&cofactors, poly, poly, divisors, context));
    ASSERT_POLY(cofactors->items[0], "1/2*y");
    ASSERT_POLY(cofactors->items[1], "0");
    ASSERT_POLY(cofactors->items[2], "-1");
    ASSERT_POLY(poly, "2");
}

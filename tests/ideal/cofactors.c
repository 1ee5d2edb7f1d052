#include "ideal/varieties.h"

#include "buchberger/reducer.h"

static dipol_poly *combination(const dipol_polys *factors, const dipol_polys *generators,
                               dipol_context *context) {
    REQUIRE(factors->count == generators->count);
    dipol_poly *sum = dipol_poly_new(generators->ring);
    DPL_OWNED(dipol_poly) product = dipol_poly_new(generators->ring);
    for (size_t i = 0; i < generators->count; i++) {
        REQUIRE_OK(dipol_poly_mul(product, factors->items[i], generators->items[i], context));
        dpl_poly_add(sum, sum, product);
    }
    return sum;
}

/* The number of members. */
static size_t check_cofactors(const dipol_polys *generators, const dipol_polys *polys,
                              dipol_context *context) {
    DPL_SCRATCH dipol_polys **cofactors = DPL_NEW(dipol_polys *, polys->count);
    DPL_SCRATCH bool *members = DPL_NEW(bool, polys->count);
    REQUIRE_OK(dipol_ideal_cofactors(cofactors, NULL, generators, polys, NULL, context));
    REQUIRE_OK(dipol_ideal_contains(members, NULL, generators, polys, NULL, context));
    DPL_OWNED(dipol_polys) given = dpl_polys_over_field(generators);
    DPL_OWNED(dipol_polys) wanted = dpl_polys_over_field(polys);
    size_t count = 0;
    for (size_t i = 0; i < polys->count; i++) {
        DPL_OWNED(dipol_polys) factors = cofactors[i];
        CU_ASSERT_EQUAL(factors != NULL, members[i]);
        if (!factors)
            continue;
        DPL_OWNED(dipol_poly) sum = combination(factors, given, context);
        CU_ASSERT(dipol_poly_equal(sum, wanted->items[i]));
        count++;
    }
    return count;
}

TEST(cofactors_show_that_there_is_no_solution) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys)
    system = make_polys(ring, "x^2 + y^2 + z^2 - 1, 0, x*y/3 - z/3, x + y + z - 3, x^3 - y*z - 2");
    DPL_OWNED(dipol_polys) polys = make_polys(ring, "1, 0, -x/2");
    CU_ASSERT_EQUAL(check_cofactors(system, polys, context), 3);
    DPL_OWNED(dipol_polys) none = dipol_polys_new(ring);
    CU_ASSERT_EQUAL(check_cofactors(none, polys, context), 1);
}

TEST(cofactors_multiply_out) {
    static const char *const domains[] = {"0", "Z", "2", "32003", "0 a"};
    dpl_random random = {4};
    for (size_t round = 0; round < 60; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(domains[round % 5], round % 5 == 4 ? "x y" : "x y z",
                         round % 4 ? DIPOL_GREVLEX : DIPOL_LEX);
        DPL_OWNED(dipol_polys)
        system = random_polys(ring, ring->variables - 1 + round % 3, 3, 2, &random);
        DPL_OWNED(dipol_polys) polys = NULL;
        REQUIRE_OK(dipol_groebner_basis(&polys, NULL, system, NULL, context));
        DPL_OWNED(dipol_polys) factors = random_polys(ring, system->count, 2, 2, &random);
        dpl_polys_push(polys, combination(factors, system, context));
        size_t members = polys->count;
        dpl_polys_push(polys, random_poly(ring, 3, 2, &random));
        CU_ASSERT(check_cofactors(system, polys, context) >= members);
    }
}

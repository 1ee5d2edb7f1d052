#include "certify/certify.h"
#include "buchberger/buchberger.h"
#include "harness.h"

static bool certifies(const dipol_polys *candidate, const dipol_polys *generators,
                      dipol_context *context) {
    bool valid;
    REQUIRE_OK(dipol_groebner_certify(&valid, candidate, generators, context));
    return valid;
}

static dipol_polys *exact_basis(const dipol_polys *generators, dipol_context *context) {
    dipol_polys *basis = NULL;
    REQUIRE_OK(dpl_buchberger(&basis, generators, &(dipol_groebner_options){0}, context));
    return basis;
}

/* Each wrong candidate is a Gröbner basis by which the input reduces to 0. */
TEST(a_basis_of_a_larger_ideal_is_rejected) {
    const char *cases[][2] = {
        {"x^2 - 1, y^2 - 1, z^2 - x", "x - 1"},
        {"x*y - z^2, x^2 - y*z", "x - y"},
        {"x*y - 1, x*z - y, y*z - x^2", "x - 1"},
        {"x*y - z, x*z - 1", "y - 1"},
        {"x^2 - 1, y - x, z", "1"},
    };
    for (size_t i = 0; i < DPL_LENGTH(cases); i++)
        for (dipol_order order = DIPOL_LEX; order <= DIPOL_GREVLEX; order++) {
            DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", order);
            DPL_OWNED(dipol_polys) generators = make_polys(ring, cases[i][0]);
            DPL_OWNED(dipol_polys) more = dipol_polys_copy(generators);
            dpl_polys_push(more, make_poly(ring, cases[i][1]));
            DPL_OWNED(dipol_polys) right = exact_basis(generators, context);
            DPL_OWNED(dipol_polys) wrong = exact_basis(more, context);
            CU_ASSERT(certifies(right, generators, context));
            CU_ASSERT(!certifies(wrong, generators, context));
            CU_ASSERT(!certifies(right, more, context));
            DPL_OWNED(dipol_polys) repaired = NULL;
            REQUIRE_OK(dpl_certified_basis(&repaired, wrong, generators, context));
            CU_ASSERT(dipol_polys_equal(repaired, right));
        }
}

TEST(damaged_bases_are_rejected) {
    dpl_random random = {6};
    for (int round = 0; round < 45; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(round % 5 ? "0" : "101", "x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2 + round % 2, 3, 2, &random);
        DPL_OWNED(dipol_polys) basis = exact_basis(generators, context);
        CU_ASSERT(certifies(basis, generators, context));
        if (!basis->count)
            continue;
        DPL_OWNED(dipol_poly) last = basis->items[--basis->count];
        CU_ASSERT(!certifies(basis, generators, context));
        if (last->length < 2)
            continue;
        dpl_coeff *tail = last->coeffs + last->length - 1;
        dpl_coeff_add(tail, tail, tail, ring->domain);
        dpl_polys_push(basis, DPL_TAKE(last));
        CU_ASSERT(!certifies(basis, generators, context));
    }
}

/* Modulo the prime of the proof the generators may have fewer zeros, which then lie at infinity. */
TEST(zeros_at_infinity_void_the_bound) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) compact = make_polys(ring, "x^2 - y, y^2 - 3");
    DPL_OWNED(dipol_polys) escaping = make_polys(ring, "x*y - 1, x^2 - 3");
    bool bounded;
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 4, compact, context));
    CU_ASSERT(bounded);
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 3, compact, context));
    CU_ASSERT(!bounded);
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 100, escaping, context));
    CU_ASSERT(!bounded);
}

TEST(a_zero_at_infinity_on_an_axis_needs_no_basis) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, "x^2 + y*z - 1, x*y + y^2 - 2, x*z - z");
    bool bounded;
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 0, generators, context));
    CU_ASSERT(!bounded && dipol_context_counter(context, "pairs_reduced") == 0);
}

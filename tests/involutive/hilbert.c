#include "ideal.h"
#include "support.h"

DPL_DEFINE_OWNED(dipol_involutive_hilbert)

static dipol_involutive_hilbert *
hilbert_of(const dipol_polys *generators, const dipol_division *division, dipol_context *context) {
    DPL_OWNED(dipol_polys) basis =
        involutive_basis(generators, division, DIPOL_INVOLUTIVE_AUTO, 0, context);
    dipol_involutive_hilbert *hilbert = NULL;
    REQUIRE_OK(dipol_involutive_hilbert_new(&hilbert, basis, division, context));
    return hilbert;
}

/* In three variables. */
static unsigned long count_standard(const dipol_polys *monomials, uint32_t degree) {
    unsigned long count = 0;
    for (uint32_t x = 0; x <= degree; x++)
        for (uint32_t y = 0; x + y <= degree; y++) {
            bool standard = true;
            for (size_t i = 0; i < monomials->count; i++)
                standard &= !dpl_exponents_divide(monomials->items[i]->exponents,
                                                  (uint32_t[]){x, y, degree - x - y}, 3);
            count += standard;
        }
    return count;
}

static bool polynomial_gives(const dipol_involutive_hilbert *hilbert, uint32_t degree,
                             unsigned long count, dipol_context *context) {
    DPL_LOCAL(mpq, value);
    DPL_LOCAL(mpq, point);
    mpq_set_ui(point, degree, 1);
    REQUIRE_OK(dipol_poly_evaluate(value, dipol_involutive_hilbert_polynomial(hilbert),
                                   (mpq_srcptr[]){point}, context));
    return mpq_cmp_ui(value, count, 1) == 0;
}

TEST(the_hilbert_function_counts_standard_monomials) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    dpl_random random = {13};
    DPL_LOCAL(mpz, value);
    for (size_t round = 0; round < 120; round++) {
        DPL_OWNED(dipol_polys) polys = random_polys(ring, round % 7, 1, 1 + round % 5, &random);
        DPL_OWNED(dipol_polys) monomials = dpl_polys_leading_monomials(polys);
        DPL_OWNED(dipol_involutive_hilbert) hilbert = hilbert_of(
            monomials, round % 2 ? dipol_division_janet() : dipol_division_thomas(), context);
        uint32_t regularity = dipol_involutive_hilbert_regularity(hilbert);
        for (uint32_t degree = 0; degree < 14; degree++) {
            unsigned long count = count_standard(monomials, degree);
            dipol_involutive_hilbert_function(value, hilbert, degree);
            CU_ASSERT(mpz_cmp_ui(value, count) == 0);
            if (degree + 1 >= regularity)
                CU_ASSERT(polynomial_gives(hilbert, degree, count, context) ==
                          (degree >= regularity));
        }
    }
}

TEST(the_twisted_cubic) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) minors = make_polys(ring, "a*c - b^2, b*d - c^2, a*d - b*c");
    DPL_OWNED(dipol_involutive_hilbert) hilbert =
        hilbert_of(minors, dipol_division_janet(), context);
    ASSERT_POLY(dipol_involutive_hilbert_numerator(hilbert), "2*t + 1");
    ASSERT_POLY(dipol_involutive_hilbert_polynomial(hilbert), "3*t + 1");
    CU_ASSERT(dipol_involutive_hilbert_dimension(hilbert) == 2);
}

TEST(cones_with_gaps_are_refused) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, "x^2, y^2");
    dipol_involutive_hilbert *hilbert;
    CU_ASSERT(dipol_involutive_hilbert_new(&hilbert, list, dipol_division_janet(), context) ==
              DIPOL_ERROR_INPUT);
}

TEST(cones_and_leading_monomials_give_the_same_series) {
    static const char *const names[] = {"involutive/liu", "involutive/sturmfels",
                                        "involutive/noon4", "asys/ex18"};
    for (size_t i = 0; i < DPL_LENGTH(names); i++) {
        DPL_OWNED(dipol_polys) generators = example_equations(names[i], context);
        DPL_OWNED(dipol_polys) basis = buchberger_basis(generators, context);
        DPL_OWNED(dipol_involutive_hilbert) hilbert =
            hilbert_of(basis, dipol_division_janet(), context);
        DPL_OWNED(dipol_poly) numerator = NULL;
        long dimension;
        REQUIRE_OK(dipol_basis_hilbert_numerator(&numerator, basis, context));
        REQUIRE_OK(dipol_basis_dimension(&dimension, basis, context));
        CU_ASSERT(dipol_poly_equal(numerator, dipol_involutive_hilbert_numerator(hilbert)));
        CU_ASSERT(dimension == dipol_involutive_hilbert_dimension(hilbert));
    }
}

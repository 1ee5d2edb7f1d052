#include "ideal/varieties.h"

enum { VARIABLES = 6 };

static bool is_independent(unsigned set, const dipol_polys *monomials) {
    for (size_t i = 0; i < monomials->count; i++) {
        bool inside = monomials->items[i]->length > 0;
        for (size_t v = 0; inside && v < VARIABLES; v++)
            inside = !monomials->items[i]->exponents[v] || (set >> v & 1);
        if (inside)
            return false;
    }
    return true;
}

static dipol_polys *random_monomials(const dipol_ring *ring, dpl_random *random) {
    return random_polys(ring, 1 + dpl_random_below(random, 14), 1, 4, random);
}

TEST(independent_sets_agree_with_trying_every_set) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e f", DIPOL_GREVLEX);
    dpl_random random = {1};
    for (int round = 0; round < 200; round++) {
        DPL_OWNED(dipol_polys) monomials = random_monomials(ring, &random);
        DPL_OWNED(dipol_polys) sets = NULL;
        DPL_OWNED(dipol_polys) first = NULL;
        long dimension, largest = -1;
        bool complete;
        REQUIRE_OK(dipol_basis_dimension(&dimension, monomials, context));
        REQUIRE_OK(dipol_basis_independent_sets(&sets, NULL, monomials, 0, context));
        REQUIRE_OK(dipol_basis_independent_sets(&first, &complete, monomials, 1, context));
        size_t expected = 0;
        for (unsigned set = 0; set < 1U << VARIABLES; set++) {
            bool maximal = is_independent(set, monomials);
            uint32_t exponents[VARIABLES];
            for (size_t v = 0; v < VARIABLES; v++) {
                exponents[v] = set >> v & 1;
                maximal = maximal && (exponents[v] || !is_independent(set | 1U << v, monomials));
            }
            DPL_OWNED(dipol_poly) product = dpl_poly_new_monomial(ring, exponents);
            CU_ASSERT_EQUAL(dpl_polys_has(sets, product), maximal);
            expected += maximal;
            largest = maximal ? DPL_MAX(largest, dipol_poly_degree(product)) : largest;
        }
        CU_ASSERT(sets->count == expected && dimension == largest && complete == (expected <= 1));
        CU_ASSERT(!expected || (dipol_poly_degree(first->items[0]) == dimension &&
                                dpl_polys_has(sets, first->items[0])));
    }
}

TEST(hilbert_series_agrees_with_that_of_janet_cones) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e f", DIPOL_GREVLEX);
    dpl_random random = {2};
    DPL_LOCAL(mpz, degree);
    DPL_LOCAL(mpq, one);
    DPL_LOCAL(mpq, value);
    mpq_set_ui(one, 1, 1);
    for (int round = 0; round < 200; round++) {
        DPL_OWNED(dipol_polys) monomials = random_monomials(ring, &random);
        DPL_OWNED(dipol_polys) janet = NULL;
        DPL_OWNED(dipol_poly) numerator = NULL;
        dipol_involutive_hilbert *cones = NULL;
        REQUIRE_OK(dipol_basis_hilbert_numerator(&numerator, monomials, context));
        REQUIRE_OK(dipol_basis_degree(degree, monomials, context));
        REQUIRE_OK(dipol_involutive_basis(&janet, NULL, monomials, NULL, context));
        REQUIRE_OK(dipol_involutive_hilbert_new(&cones, janet, dipol_division_janet(), context));
        CU_ASSERT(dipol_poly_equal(numerator, dipol_involutive_hilbert_numerator(cones)));
        REQUIRE_OK(dipol_poly_evaluate(value, numerator, (mpq_srcptr[]){one}, context));
        CU_ASSERT_EQUAL(mpq_cmp_z(value, degree), 0);
        dipol_involutive_hilbert_free(cones);
    }
}

/* x1 x2, x2 x3, ... around a cycle of 201 variables has about 10^24 maximal sets. */
TEST(many_variables_need_no_list_of_sets) {
    enum { LENGTH = 201 };
    DPL_LOCAL(dpl_text, names);
    DPL_LOCAL(dpl_text, products);
    for (int i = 0; i < LENGTH; i++) {
        dpl_text_format(names, "x%d ", i);
        dpl_text_format(products, "x%d*x%d,", i, (i + 1) % LENGTH);
    }
    DPL_OWNED(dipol_ring) ring = make_ring("0", names->chars, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) monomials = make_polys(ring, products->chars);
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_OWNED(dipol_poly) numerator = NULL;
    DPL_LOCAL(mpz, degree);
    long dimension;
    bool complete;
    REQUIRE_OK(dipol_basis_dimension(&dimension, monomials, context));
    REQUIRE_OK(dipol_basis_degree(degree, monomials, context));
    REQUIRE_OK(dipol_basis_hilbert_numerator(&numerator, monomials, context));
    REQUIRE_OK(dipol_basis_independent_sets(&sets, &complete, monomials, 5, context));
    CU_ASSERT(dimension == LENGTH / 2 && mpz_cmp_ui(degree, LENGTH) == 0);
    CU_ASSERT_EQUAL(dipol_poly_degree(numerator), LENGTH / 2);
    CU_ASSERT(!complete && sets->count == 5 && dipol_poly_degree(sets->items[0]) == dimension);
}

TEST(a_degree_may_exceed_a_word) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z w", DIPOL_LEX);
    DPL_OWNED(dipol_polys) powers = make_polys(ring, "x^100000000, y^100000000, z^100000000");
    DPL_OWNED(dipol_poly) numerator = NULL;
    DPL_LOCAL(mpz, degree);
    DPL_LOCAL(mpz, expected);
    long dimension;
    REQUIRE_OK(dipol_ideal_dimension(&dimension, degree, NULL, powers, NULL, context));
    mpz_ui_pow_ui(expected, 10, 24);
    CU_ASSERT(dimension == 1 && mpz_cmp(degree, expected) == 0);
    CU_ASSERT_EQUAL(dipol_basis_hilbert_numerator(&numerator, powers, context), DIPOL_ERROR_LIMIT);
}

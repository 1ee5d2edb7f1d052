#include "monomials.h"
#include "harness.h"

enum { VARIABLES = 11 };

static void check_pair(dpl_monomials *table, const uint32_t *a, const uint32_t *b) {
    uint32_t product[VARIABLES], lcm[VARIABLES], unpacked[VARIABLES];
    for (size_t v = 0; v < VARIABLES; v++) {
        product[v] = a[v] + b[v];
        lcm[v] = DPL_MAX(a[v], b[v]);
    }
    dpl_monomial x = dpl_monomial_intern(table, a), y = dpl_monomial_intern(table, b), xy;
    dpl_monomial multiple = dpl_monomial_lcm(table, x, y);
    dpl_monomials_multiply(&xy, table, &x, 1, y);
    dpl_monomial_unpack(unpacked, table, xy);
    CU_ASSERT(memcmp(unpacked, product, sizeof product) == 0);
    CU_ASSERT(xy == dpl_monomial_intern(table, product) &&
              dpl_monomial_quotient(table, xy, y) == x);
    CU_ASSERT(multiple == dpl_monomial_intern(table, lcm));
    CU_ASSERT(dpl_monomial_lcm_degree(table, x, y) == dpl_exponents_degree(lcm, VARIABLES));
    CU_ASSERT(dpl_monomial_divides(table, x, multiple));
    CU_ASSERT(dpl_monomial_divides(table, x, y) == dpl_exponents_divide(a, b, VARIABLES));
    CU_ASSERT(dpl_monomial_compare(table, x, y) == dpl_exponents_compare(a, b, table->ring));
}

TEST(packed_monomials_match_plain_ones_while_they_widen) {
    dpl_random random = {4};
    for (int order = 0; order < 3; order++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e f g h i j k", (dipol_order)order);
        DPL_OWNED(dpl_monomials) table = dpl_monomials_new(ring);
        for (uint32_t bound = 2; bound < 1U << 24; bound += bound / 16 + 1) {
            uint32_t exponents[2][VARIABLES] = {0};
            for (size_t k = 0; k < 6; k++)
                exponents[k % 2][dpl_random_below(&random, VARIABLES)] =
                    (uint32_t)dpl_random_below(&random, bound);
            check_pair(table, exponents[0], exponents[1]);
        }
        CU_ASSERT(table->bits == 32);
        REQUIRE_OK(dpl_monomials_poll(table, context));
        dpl_monomial huge = dpl_monomial_intern(table, (uint32_t[VARIABLES]){DIPOL_DEGREE_MAX});
        dpl_monomial_product(table, huge, huge);
        CU_ASSERT(dpl_monomials_poll(table, context) == DIPOL_ERROR_LIMIT);
    }
}

/* Few distinct exponents, so that blocks often tie in their degrees or altogether. */
TEST(packed_monomials_follow_block_orders) {
    dpl_random random = {5};
    DPL_OWNED(dipol_ring) plain = make_ring("0", "a b c d e f g h i j k", DIPOL_GREVLEX);
    for (uint32_t round = 0; round < 81; round++) {
        size_t first = 1 + dpl_random_below(&random, 9);
        size_t second = 1 + dpl_random_below(&random, VARIABLES - 1 - first);
        dipol_order orders[] = {round % 3, round / 3 % 3, round / 9 % 3};
        DPL_OWNED(dipol_ring) ring = NULL;
        REQUIRE_OK(dipol_ring_new_blocks(&ring, plain, orders,
                                         (size_t[]){first, second, VARIABLES - first - second}, 3,
                                         context));
        DPL_OWNED(dpl_monomials) table = dpl_monomials_new(ring);
        uint32_t unit = 1U << (round / 27 * 8);
        for (size_t pair = 0; pair < 40; pair++) {
            uint32_t a[VARIABLES], b[VARIABLES];
            for (size_t v = 0; v < VARIABLES; v++)
                a[v] = b[v] = unit * (uint32_t)dpl_random_below(&random, 2);
            for (size_t k = 0; k < 2; k++) {
                a[dpl_random_below(&random, VARIABLES)] += unit;
                b[dpl_random_below(&random, VARIABLES)] += unit;
            }
            check_pair(table, a, b);
        }
    }
}

/* The steps of F4 that threads share, against their plain forms. */
#include "f4/column_order.h"
#include "families.h"
#include "pairs.h"

static dpl_monomial random_of_degree(dpl_monomials *table, size_t degree, dpl_random *random) {
    uint32_t exponents[9] = {0};
    while (degree--)
        exponents[dpl_random_below(random, table->ring->variables)]++;
    return dpl_monomial_intern(table, exponents);
}

TEST(pairs_of_many_elements_at_once_are_those_of_one_after_another) {
    DPL_OWNED(dipol_ring) ring = make_ring("7", "a b c d e f", DIPOL_GREVLEX);
    DPL_OWNED(dpl_monomials) table = dpl_monomials_new(ring);
    DPL_OWNED(dpl_pairs) singly = dpl_pairs_new(table);
    DPL_OWNED(dpl_pairs) jointly = dpl_pairs_new(table);
    dpl_random random = {8};
    dipol_context_set_threads(context, 3);
    for (uint32_t degree = 12; degree > 8; degree--) {
        size_t first = jointly->element_count;
        for (size_t i = 0; i < 150; i++) {
            dpl_monomial lead = random_of_degree(table, degree - i % 2, &random);
            dpl_pairs_update(singly, lead, degree);
            dpl_pairs_add_element(jointly, lead, degree);
        }
        REQUIRE_OK(dpl_pairs_update_from(jointly, first, context));
        CU_ASSERT(singly->count > 150 && singly->count == jointly->count &&
                  !memcmp(singly->items, jointly->items, singly->count * sizeof *singly->items));
        CU_ASSERT(singly->chain_criterion == jointly->chain_criterion);
        for (size_t e = 0; e < singly->element_count; e++)
            CU_ASSERT(singly->elements[e].redundant == jointly->elements[e].redundant);
    }
}

/* The last degree has too many bits for a key. */
TEST(columns_are_sorted_in_the_order_of_the_ring) {
    static const size_t degrees[] = {4, 20, 200, 3000};
    dpl_random random = {9};
    dipol_context_set_threads(context, 2);
    for (size_t i = 0; i < 3 * DPL_LENGTH(degrees); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring("7", "a b c d e f g h k", (dipol_order)(i % 3));
        DPL_OWNED(dpl_monomials) table = dpl_monomials_new(ring);
        for (size_t k = 0; k < (i < 9 ? 6000 : 200); k++)
            random_of_degree(table, dpl_random_below(&random, degrees[i / 3] + 1), &random);
        DPL_SCRATCH dpl_monomial *list = DPL_NEW(dpl_monomial, table->count);
        for (size_t m = 0; m < table->count; m++)
            list[m] = (dpl_monomial)m;
        REQUIRE_OK(dpl_sort_columns(list, table->count, table, context));
        bool decreasing = true;
        for (size_t m = 1; m < table->count; m++)
            decreasing &= dpl_monomial_compare(table, list[m - 1], list[m]) > 0;
        CU_ASSERT(decreasing);
    }
}

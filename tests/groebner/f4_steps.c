/* The steps of F4 that threads share, against their plain forms. */
#include "f4/column_order.h"
#include "f4/pivots.h"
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

enum { WIDTH = 3000, BLOCKS = 12 };

/* Its rows start at a random column, so that the leads of the strips come in any order. */
static void random_block(dpl_row_block *block, uint32_t prime, dpl_random *random) {
    block->columns = DPL_NEW(uint32_t, WIDTH);
    block->values = dpl_alloc_aligned(WIDTH, sizeof(dpl_lanes));
    for (size_t c = dpl_random_below(random, WIDTH / 2); c < WIDTH;
         c += 1 + dpl_random_below(random, 3)) {
        for (size_t l = 0; l < DPL_LANES; l++)
            block->values[block->count].lane[l] = 1 + (uint32_t)dpl_random_below(random, prime - 1);
        block->columns[block->count++] = (uint32_t)c;
    }
}

static bool annihilates(const dpl_row_block *block, const dpl_lanes *vector, int64_t prime) {
    bool all_zero = true;
    for (size_t l = 0; l < DPL_LANES; l++) {
        int64_t sum = 0;
        for (size_t i = 0; i < block->count; i++) {
            int64_t entry = (int32_t)vector[block->columns[i]].lane[l];
            sum = (sum + entry * block->values[i].lane[l]) % prime;
        }
        all_zero &= sum == 0;
    }
    return all_zero;
}

TEST(a_vector_that_any_crew_completes_is_annihilated_by_the_rows) {
    dpl_random random = {10};
    dipol_context_set_threads(context, 4);
    for (size_t run = 0; run < 8; run++) {
        uint32_t prime = run % 2 ? 32003 : 1073741827;
        dpl_band_field *field = dpl_band_field_new(prime, context->kernels);
        DPL_CLEANUP(dpl_workspace_clear) dpl_workspace space = {0};
        DPL_LOCAL_WITH(dpl_pivots, pivots, WIDTH, field);
        DPL_LOCAL_WITH(dpl_row_blocks, rows, BLOCKS);
        for (size_t b = 0; b < BLOCKS; b++) {
            DPL_CLEANUP(dpl_row_block_clear) dpl_row_block copy = {0};
            random_block(&rows->items[b], prime, &random);
            dpl_row_block_copy(&copy, &rows->items[b]);
            dpl_pivots_add(pivots, &copy, &space);
        }
        dpl_lanes *vector = dpl_workspace_lanes(&space, WIDTH);
        for (size_t c = 0; c < WIDTH; c++)
            vector[c] = dpl_lanes_all((uint32_t)dpl_random_below(&random, prime / 2));
        CU_ASSERT(!annihilates(rows->items, vector, prime));
        dpl_pivots_complete_vector(vector, WIDTH, pivots, 1 + run / 2, context);
        for (size_t b = 0; b < BLOCKS; b++)
            CU_ASSERT(annihilates(&rows->items[b], vector, prime));
        dpl_free_aligned(field);
    }
}

TEST(missing_bits_are_counted_in_sets_of_any_length) {
    dpl_random random = {11};
    for (size_t words = 0; words < 40; words++) {
        uint64_t set[40] = {0}, wanted[40] = {0};
        size_t missing = 0;
        for (size_t w = 0; w < words; w++) {
            set[w] = dpl_random_next(&random);
            wanted[w] =
                dpl_random_next(&random) & (dpl_random_below(&random, 6) ? set[w] : ~set[w]);
            missing += (size_t)__builtin_popcountll(wanted[w] & ~set[w]);
        }
        CU_ASSERT(context->kernels->count_missing(set, wanted, words, missing) == missing);
        CU_ASSERT(!missing ||
                  context->kernels->count_missing(set, wanted, words, missing / 2) > missing / 2);
    }
}

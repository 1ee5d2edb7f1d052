/* A user cannot aim at the primes, since they depend on the input. These tests fix the seed. */
#include "buchberger/buchberger.h"
#include "f4_routes.h"
#include "harness.h"
#include "modular/modular.h"

enum { SEED = 7 };

/* Each N in the text becomes the product of the primes. */
static void assert_right_basis(const char *pattern, const uint32_t *primes, size_t count,
                               dipol_order order, dipol_context *context) {
    DPL_LOCAL(dpl_text, text);
    for (; *pattern; pattern++) {
        dpl_text_append_bytes(text, *pattern == 'N' ? "1" : pattern, 1);
        for (size_t i = 0; *pattern == 'N' && i < count; i++)
            dpl_text_format(text, "*%u", primes[i]);
    }
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", order);
    DPL_OWNED(dipol_polys) system = make_polys(ring, text->chars);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) expected = NULL;
    dipol_certainty certainty;
    REQUIRE_OK(dpl_buchberger(&expected, system, &(dipol_groebner_options){0}, context));
    dipol_context_reset(context);
    REQUIRE_OK(dpl_f4_basis(&basis, &certainty, system, (dpl_f4_route){.seed = SEED}, context));
    CU_ASSERT(dipol_polys_equal(basis, expected) && certainty == DIPOL_PROBABLE);
}

/* Each has a number that is too large to be read off one prime. */
static const char *const SYSTEMS[] = {
    "x + y - 1, x + y + N*y - 2, z^2 - x",          /* no solution at the prime */
    "N*x^2 + y - 1, y^2 - z, z^2 + x*y - 3",        /* a leading term vanishes */
    "x^2 + y, x^2 + y + N*z^2, x*z - y^2 + 98765*y" /* a row vanishes */
};

TEST(an_unlucky_learning_or_confirming_prime_is_outvoted) {
    for (size_t i = 0; i < 4 * DPL_LENGTH(SYSTEMS); i++) {
        uint32_t prime = dpl_learning_prime(SEED, i % 2);
        assert_right_basis(SYSTEMS[i / 4], &prime, 1, i / 2 % 2 ? DIPOL_LEX : DIPOL_GREVLEX,
                           context);
        CU_ASSERT(dipol_context_counter(context, "restarts") == 1);
    }
}

TEST(a_term_that_both_first_primes_miss_is_found_in_the_replay) {
    const uint32_t primes[] = {dpl_learning_prime(SEED, 0), dpl_learning_prime(SEED, 1)};
    assert_right_basis("x^2 + N*y - 1, y^2 - z, z^2 + x*y - 98765", primes, 2, DIPOL_GREVLEX,
                       context);
    CU_ASSERT(dipol_context_counter(context, "restarts") == 1);
}

TEST(unlucky_lanes_are_dropped) {
    uint32_t primes[DPL_LANES];
    dpl_batch_primes(primes, dpl_hash(SEED, ~(size_t)0), 0);
    for (size_t i = 0; i < 2 * DPL_LENGTH(SYSTEMS); i++) {
        assert_right_basis(SYSTEMS[i / 2], primes + 2, 5, i % 2 ? DIPOL_LEX : DIPOL_GREVLEX,
                           context);
        CU_ASSERT(dipol_context_counter(context, "unlucky_primes") == 5);
        CU_ASSERT(dipol_context_counter(context, "restarts") == 0);
    }
}

TEST(small_numbers_need_two_primes_that_agree) {
    assert_right_basis("3*x^2 + y - 1, y^2 - z, z^2 + x*y - 3", NULL, 0, DIPOL_GREVLEX, context);
    CU_ASSERT(dipol_context_counter(context, "primes") == 2);
    uint32_t prime = dpl_learning_prime(SEED, 0);
    assert_right_basis("x^2 + (N + 1)*y - 1, y^2 - z", &prime, 1, DIPOL_GREVLEX, context);
    CU_ASSERT(dipol_context_counter(context, "restarts") == 1);
}

/* Each fraction has about 800 bits, and a batch 460. */
TEST(an_unrelated_denominator_before_it_costs_an_element_no_primes) {
    assert_right_basis("3^250*x - 2^400, 5^170*y - 7^140, 11^115*z - 13^108", NULL, 0,
                       DIPOL_GREVLEX, context);
    CU_ASSERT(dipol_context_counter(context, "batches_replayed") == 2);
}

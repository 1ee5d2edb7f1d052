/* F4, the modular driver and the changes of order against Buchberger's algorithm. */
#include "families.h"
#include "groebner_options.h"
#include "packed_basis.h"

static dipol_polys *basis_by(dipol_groebner_algorithm algorithm, const dipol_polys *generators,
                             dipol_context *context) {
    dipol_polys *basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, generators,
                                    &(dipol_groebner_options){.algorithm = algorithm}, context));
    return basis;
}

static void assert_routes_agree(const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) expected = basis_by(DIPOL_GROEBNER_BUCHBERGER, generators, context);
    DPL_OWNED(dipol_polys) direct = basis_by(DIPOL_GROEBNER_F4, generators, context);
    DPL_OWNED(dipol_polys) automatic = basis_by(DIPOL_GROEBNER_AUTO, generators, context);
    DPL_OWNED(dipol_polys) expected_leads = dpl_polys_leading_monomials(expected);
    DPL_OWNED(dipol_polys) leads = NULL;
    REQUIRE_OK(dipol_groebner_leading_monomials(&leads, NULL, generators, NULL, context));
    CU_ASSERT(dipol_polys_equal(direct, expected));
    CU_ASSERT(dipol_polys_equal(automatic, expected));
    CU_ASSERT(dipol_polys_equal(leads, expected_leads));
}

/* The three plain orders, then a weighted one and a block order. */
static dipol_ring *ring_in_order(const char *domain, size_t order, dipol_context *context) {
    DPL_OWNED(dipol_ring) base = make_ring(domain, "x y z", (dipol_order)DPL_MIN(order, 2));
    dipol_ring *ring = NULL;
    if (order == 3)
        REQUIRE_OK(dipol_ring_new_weighted(&ring, base, (uint32_t[]){3, 1, 2}, context));
    if (order == 4)
        REQUIRE_OK(dipol_ring_new_blocks(&ring, base, (dipol_order[]){DIPOL_LEX, DIPOL_GREVLEX},
                                         (size_t[]){1, 2}, 2, context));
    return ring ? ring : DPL_TAKE(base);
}

TEST(f4_and_buchberger_agree_on_random_systems) {
    static const char *const domains[] = {
        "0", "Z", "2", "3", "32003", "2147483647", "2147483659", "18446744073709551629"};
    dpl_random random = {5};
    for (size_t i = 0; i < 60 * DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_ring) ring = ring_in_order(domains[i / 60], i % 5, context);
        DPL_OWNED(dipol_polys) system =
            random_polys(ring, 2 + i % 3, 3 + i % 2, 3 - i % 2, &random);
        assert_routes_agree(system, context);
    }
}

TEST(f4_works_with_parameters) {
    dpl_random random = {6};
    for (size_t i = 0; i < 15; i++) {
        DPL_OWNED(dipol_ring) ring = ring_in_order(i % 2 ? "0 a" : "101 a", i % 5, context);
        DPL_OWNED(dipol_polys) system = random_polys(ring, 2 + i % 2, 3, 2, &random);
        assert_routes_agree(system, context);
    }
}

TEST(large_matrices_give_one_basis_with_any_kernels_and_threads) {
    static const char *const domains[] = {"0", "2", "3", "32003", "2147483647"};
    static const char *const kernels[] = {"portable", "avx2", "avx512", "neon"};
    for (size_t i = 0; i < 2 * DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_polys) system = (i % 2 ? cyclic_system : katsura_system)(domains[i / 2], 6);
        DPL_OWNED(dipol_polys) expected = basis_by(DIPOL_GROEBNER_BUCHBERGER, system, context);
        for (unsigned k = 0; k < DPL_LENGTH(kernels); k++) {
            if (dipol_context_set_kernels(context, kernels[k]) != DIPOL_OK)
                continue;
            dipol_context_set_threads(context, 3 - k);
            DPL_OWNED(dipol_polys) basis = basis_by(DIPOL_GROEBNER_F4, system, context);
            CU_ASSERT(dipol_polys_equal(basis, expected));
        }
    }
}

TEST(a_packed_basis_has_the_text_of_the_plain_one) {
    static const char *const domains[] = {"2", "3", "1009", "65521", "100000007", "2147483647"};
    dpl_random random = {7};
    size_t packed_count = 0;
    for (size_t i = 0; i < 20 * DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_ring) ring = ring_in_order(domains[i / 20], i % 5, context);
        DPL_OWNED(dipol_polys) system = i % 20 ? random_polys(ring, 2 + i % 3, 4, 3, &random)
                                               : cyclic_system(domains[i / 20], 6);
        dipol_groebner_options options = {.algorithm =
                                              i % 2 ? DIPOL_GROEBNER_F4 : DIPOL_GROEBNER_AUTO};
        DPL_OWNED(dipol_polys) expected = basis_by(DIPOL_GROEBNER_AUTO, system, context);
        DPL_OWNED(dipol_polys) basis = NULL;
        DPL_OWNED(dpl_packed_basis) packed = NULL;
        dipol_certainty certainty;
        REQUIRE_OK(
            dpl_groebner_packed_basis(&basis, &packed, &certainty, system, &options, context));
        CU_ASSERT(packed ? basis->count == expected->count : dipol_polys_equal(basis, expected));
        packed_count += packed != NULL;
        for (size_t k = 0; packed && k < DPL_MIN(basis->count, expected->count); k++) {
            DPL_SCRATCH char *text = dpl_packed_basis_string(packed, k);
            DPL_SCRATCH char *plain = dipol_poly_to_string(expected->items[k]);
            CU_ASSERT_STRING_EQUAL(text, plain);
        }
    }
    CU_ASSERT(packed_count > 50);
}

TEST(a_basis_that_skipped_rows_is_only_probable) {
    DPL_OWNED(dipol_polys) system = katsura_system("3", 8);
    DPL_OWNED(dipol_polys) quick = NULL;
    DPL_OWNED(dipol_polys) proved = NULL;
    dipol_certainty certainty;
    REQUIRE_OK(dipol_groebner_basis(&quick, &certainty, system, NULL, context));
    CU_ASSERT(certainty == DIPOL_PROBABLE);
    REQUIRE_OK(dipol_groebner_basis(&proved, &certainty, system,
                                    &(dipol_groebner_options){.certify = true}, context));
    CU_ASSERT(certainty == DIPOL_PROVED && dipol_polys_equal(quick, proved));
}

TEST(exact_fglm_agrees_with_the_modular_one) {
    DPL_OWNED(dipol_polys) system = cyclic_system("0", 5);
    DPL_OWNED(dipol_polys) graded = basis_by(DIPOL_GROEBNER_AUTO, system, context);
    DPL_OWNED(dipol_ring) lex = make_ring("0", "x3 x0 x4 x1 x2", DIPOL_LEX);
    DPL_OWNED(dipol_polys) moved = NULL;
    DPL_OWNED(dipol_polys) exact = NULL;
    REQUIRE_OK(dipol_polys_convert(&moved, system, lex, context));
    REQUIRE_OK(dipol_groebner_change_order(&exact, graded, lex, context));
    DPL_OWNED(dipol_polys) modular = basis_by(DIPOL_GROEBNER_AUTO, moved, context);
    CU_ASSERT(dipol_polys_equal(exact, modular));
    DPL_OWNED(dipol_polys) line = make_polys(lex, "x0");
    DPL_OWNED(dipol_polys) none = NULL;
    CU_ASSERT(dipol_groebner_change_order(&none, line, lex, context) == DIPOL_ERROR_INFINITE);
}

static void cancel_in_phase(const char *phase, DPL_UNUSED uint64_t done, DPL_UNUSED uint64_t total,
                            void *data) {
    void **arguments = data;
    if (strcmp(phase, arguments[1]) == 0)
        dipol_context_cancel(arguments[0]);
}

TEST(every_modular_phase_can_be_cancelled) {
    static char *const phases[] = {"first_prime", "second_prime", "replay", "lifting"};
    DPL_OWNED(dipol_polys) system = katsura_system("0", 4);
    for (size_t i = 0; i < DPL_LENGTH(phases); i++) {
        dipol_polys *basis = NULL;
        dipol_context_reset(context);
        dipol_context_set_progress(context, cancel_in_phase, (void *[]){context, phases[i]});
        CU_ASSERT(dipol_groebner_basis(&basis, NULL, system, NULL, context) ==
                  DIPOL_ERROR_CANCELLED);
        CU_ASSERT(!basis);
    }
}

/* Its terms have degree 64, so F4 could not get back to grevlex. */
TEST(a_lex_basis_as_input_gives_the_basis_it_came_from) {
    DPL_OWNED(dipol_polys) system = katsura_system("0", 6);
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(system->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(system, ring);
    DPL_OWNED(dipol_polys) expected = NULL;
    DPL_OWNED(dipol_polys) lex = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&expected, NULL, system, NULL, context));
    REQUIRE_OK(dipol_groebner_basis(&lex, NULL, reordered, NULL, context));
    DPL_OWNED(dipol_polys) input = dpl_polys_reordered(lex, system->ring);
    dipol_context_reset(context);
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, input, NULL, context));
    CU_ASSERT(dipol_polys_equal(basis, expected));
    CU_ASSERT(dipol_context_counter(context, "matrices") == 0);
}

/* These have several stages of probes, passes that threads share, and modulo 2 several blocks. */
TEST(probes_miss_no_row_and_do_not_depend_on_threads_or_kernels) {
    static const char *const domains[] = {"2", "3", "65521", "2147483647"};
    static const char *const counters[] = {"zero_reductions", "matrix_entries", "pairs_reduced"};
    for (size_t i = 0; i < 2 * DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_polys) system =
            i % 2 ? cyclic_system(domains[i / 2], 7 + (i == 1)) : katsura_system(domains[i / 2], 8);
        DPL_OWNED(dipol_polys) exact = NULL;
        REQUIRE_OK(dipol_groebner_basis(&exact, NULL, system,
                                        &(dipol_groebner_options){.certify = true}, context));
        uint64_t outcomes[3];
        for (unsigned run = 0; run < 3; run++) {
            DPL_OWNED(dipol_context) own = dipol_context_new();
            DPL_OWNED(dipol_polys) basis = NULL;
            dipol_certainty certainty;
            dipol_context_set_threads(own, 1 + run * run);
            CU_ASSERT(run || dipol_context_set_kernels(own, "portable") == DIPOL_OK);
            CU_ASSERT(dipol_groebner_basis(&basis, &certainty, system, NULL, own) == DIPOL_OK &&
                      dipol_polys_equal(basis, exact));
            outcomes[run] = dpl_hash(certainty, own->work);
            for (size_t c = 0; c < DPL_LENGTH(counters); c++)
                outcomes[run] = dpl_hash(outcomes[run], dipol_context_counter(own, counters[c]));
        }
        CU_ASSERT(outcomes[0] == outcomes[1] && outcomes[0] == outcomes[2]);
    }
}

#include "buchberger/buchberger.h"
#include "buchberger/reducer.h"
#include "harness.h"

static const char *const domains[] = {
    "0",   "Z",  "2", "32003", "2305843009213693951", "170141183460469231731687303715884105727",
    "0 a", "7 a"};

static const char *const cyclic5 = "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b,"
                                   "a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";

static dipol_polys *buchberger(const dipol_polys *generators, dipol_groebner_options options,
                               dipol_context *context) {
    dipol_polys *basis = NULL;
    options.algorithm = DIPOL_GROEBNER_BUCHBERGER;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, generators, &options, context));
    return basis;
}

static bool is_basis(const dipol_polys *list, dipol_context *context) {
    bool verdict;
    REQUIRE_OK(dipol_groebner_check(&verdict, list, context));
    return verdict;
}

static void compare_settings(const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) expected = buchberger(generators, (dipol_groebner_options){0}, context);
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(expected);
    bool contained;
    REQUIRE_OK(dpl_reducer_contains_all(&contained, reducer, generators, context));
    CU_ASSERT(contained && is_basis(expected, context));
    for (int bits = 0; bits < 8; bits++) {
        dipol_groebner_options options = {
            .strategy = bits & 1 ? DIPOL_STRATEGY_SUGAR : DIPOL_STRATEGY_NORMAL,
            .criteria = bits & 2 ? DIPOL_CRITERIA_BUCHBERGER : DIPOL_CRITERIA_GEBAUER_MOELLER,
            .mode = bits & 4 ? DIPOL_MODE_FIELD : DIPOL_MODE_RING};
        DPL_OWNED(dipol_polys) basis = buchberger(generators, options, context);
        CU_ASSERT(dipol_polys_equal(basis, expected));
    }
}

TEST(every_setting_gives_the_same_basis) {
    dpl_random random = {1};
    for (size_t round = 0; round < 240; round++) {
        const char *domain = domains[round % DPL_LENGTH(domains)];
        DPL_OWNED(dipol_ring) ring = make_ring(domain, "x y z", round % 3);
        uint32_t degree = ring->domain->parameter_count ? 2 : 3;
        size_t count = 2 + dpl_random_below(&random, 2);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, count, 3, degree, &random);
        compare_settings(generators, context);
    }
}

TEST(a_known_lex_basis) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, "0, x^2/2 + y^2/2 - 2, x*y - 1");
    DPL_OWNED(dipol_polys) basis = buchberger(generators, (dipol_groebner_options){0}, context);
    REQUIRE(basis->count == 2);
    ASSERT_POLY(basis->items[0], "y^4 - 4*y^2 + 1");
    ASSERT_POLY(basis->items[1], "x + y^3 - 4*y");
}

TEST(the_checker_rejects_what_is_not_a_basis) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    const char *const wrong[] = {"x^2 - y, x*y - 1", "x - 1, x - 2", "x, x^2 + y"};
    const char *const right[] = {"0", "x^2 - y, y^2 - 1", "x, 2*x, x^2 + x*y, 0", "x*y - 1, 3"};
    for (size_t i = 0; i < DPL_LENGTH(wrong); i++) {
        DPL_OWNED(dipol_polys) list = make_polys(ring, wrong[i]);
        CU_ASSERT(!is_basis(list, context));
    }
    for (size_t i = 0; i < DPL_LENGTH(right); i++) {
        DPL_OWNED(dipol_polys) list = make_polys(ring, right[i]);
        CU_ASSERT(is_basis(list, context));
    }
}

TEST(any_basis_reduces_to_the_reduced_one) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) basis = make_polys(ring, "x*y^2 - x, -x/2 + y^3, 0, 3*y^2 - 3");
    DPL_OWNED(dipol_polys) expected = make_polys(ring, "y^2 - 1, x - 2*y");
    DPL_OWNED(dipol_polys) reduced = NULL;
    REQUIRE_OK(dpl_reduce_basis(&reduced, basis, context));
    CU_ASSERT(dipol_polys_equal(reduced, expected));
}

TEST(the_criteria_spare_reductions) {
    DPL_OWNED(dipol_ring) ring = make_ring("32003", "a b c d e", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, cyclic5);
    for (int criteria = 0; criteria < 2; criteria++) {
        dipol_context_reset(context);
        DPL_OWNED(dipol_polys) basis =
            buchberger(generators, (dipol_groebner_options){.criteria = criteria}, context);
        uint64_t reduced = dipol_context_counter(context, "pairs_reduced");
        CU_ASSERT(basis->count == 20);
        CU_ASSERT(dipol_context_counter(context, "product_criterion") > 0);
        CU_ASSERT(dipol_context_counter(context, "chain_criterion") > reduced);
        CU_ASSERT(dipol_context_counter(context, "zero_reductions") < reduced);
        CU_ASSERT(dipol_context_counter(context, "reduction_steps") > reduced);
    }
}

static size_t oldest_pair(const dipol_pairs *pairs, void *calls) {
    size_t oldest = 0;
    for (size_t i = 0; i < dipol_pairs_count(pairs); i++) {
        uint32_t degree = 0;
        for (size_t v = 0; v < 5; v++)
            degree += dipol_pairs_exponent(pairs, i, v);
        REQUIRE(degree == dipol_pairs_degree(pairs, i) && degree <= dipol_pairs_sugar(pairs, i) &&
                dipol_pairs_first(pairs, i) < dipol_pairs_second(pairs, i));
        if (dipol_pairs_second(pairs, i) < dipol_pairs_second(pairs, oldest))
            oldest = i;
    }
    ++*(uint64_t *)calls;
    return oldest;
}

static size_t past_the_end(const dipol_pairs *pairs, DPL_UNUSED void *data) {
    return dipol_pairs_count(pairs);
}

TEST(a_caller_selects_the_pairs) {
    DPL_OWNED(dipol_ring) ring = make_ring("32003", "a b c d e", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, cyclic5);
    DPL_OWNED(dipol_groebner_options) options = dipol_groebner_options_new();
    DPL_OWNED(dipol_polys) basis = NULL;
    dipol_groebner_options_set_selector(options, past_the_end, NULL);
    CU_ASSERT(dipol_groebner_basis(&basis, NULL, generators, options, context) ==
              DIPOL_ERROR_INPUT);
    uint64_t calls = 0;
    dipol_groebner_options_set_selector(options, oldest_pair, &calls);
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, generators, options, context));
    CU_ASSERT(calls > 0 && calls == dipol_context_counter(context, "pairs_reduced"));
    DPL_OWNED(dipol_polys) expected = buchberger(generators, (dipol_groebner_options){0}, context);
    CU_ASSERT(dipol_polys_equal(basis, expected));
}

TEST(a_limit_on_swell_ends_the_work) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, cyclic5);
    DPL_OWNED(dipol_polys) basis = NULL;
    REQUIRE_OK(
        dpl_buchberger(&basis, generators, &(dipol_groebner_options){.swell_limit = 9}, context));
    CU_ASSERT(basis == NULL);
}

static void cancel_later(DPL_UNUSED const char *phase, uint64_t done, DPL_UNUSED uint64_t total,
                         void *context) {
    if (done == 30)
        dipol_context_cancel(context);
}

TEST(cancellation_and_overflow_are_statuses) {
    DPL_OWNED(dipol_ring) lex = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) steep = make_polys(lex, "x - y^600000000, x^2 - y");
    dipol_polys *basis;
    CU_ASSERT(dpl_buchberger(&basis, steep, &(dipol_groebner_options){0}, context) ==
              DIPOL_ERROR_LIMIT);
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, cyclic5);
    dipol_context_set_progress(context, cancel_later, context);
    CU_ASSERT(dpl_buchberger(&basis, generators, &(dipol_groebner_options){0}, context) ==
              DIPOL_ERROR_CANCELLED);
    CU_ASSERT(basis == NULL);
}

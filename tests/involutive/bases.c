#include "support.h"

enum { ROUNDS = 168 };

static const char *const domains[] = {
    "32003", "0", "2", "Z", "7", "170141183460469231731687303715884105727", "0 a"};

static dipol_polys *random_ideal(size_t round, dpl_random *random) {
    DPL_OWNED(dipol_ring) ring =
        make_ring(domains[round % DPL_LENGTH(domains)], round % 4 ? "x y z" : "w x y z", round % 3);
    bool binomials = ring->variables == 4 || ring->domain->parameter_count;
    return random_polys(ring, 2 + dpl_random_below(random, 2), binomials ? 2 : 3, binomials ? 4 : 3,
                        random);
}

static void compare_algorithms(const dipol_polys *generators, const dipol_division *division,
                               unsigned criteria_step, dipol_context *context) {
    DPL_OWNED(dipol_polys) expected =
        involutive_basis(generators, division, DIPOL_INVOLUTIVE_AUTO, 0, context);
    DPL_OWNED(dipol_polys) part = dipol_involutive_groebner_part(expected);
    DPL_OWNED(dipol_polys) groebner = buchberger_basis(generators, context);
    CU_ASSERT(dipol_polys_equal(part, groebner));
    CU_ASSERT(is_involutive(expected, division, context));
    for (int algorithm = 1; algorithm < ALGORITHM_COUNT; algorithm++) {
        unsigned last = algorithm <= DIPOL_INVOLUTIVE_GERDT ? ALL_CRITERIA : 0;
        for (unsigned criteria = 0; criteria <= last; criteria += criteria_step) {
            DPL_OWNED(dipol_polys) basis =
                involutive_basis(generators, division, algorithm, criteria, context);
            CU_ASSERT(dipol_polys_equal(basis, expected));
        }
    }
}

TEST(all_algorithms_and_criteria_give_one_janet_basis) {
    dpl_random random = {4};
    for (size_t round = 0; round < ROUNDS; round++) {
        DPL_OWNED(dipol_polys) generators = random_ideal(round, &random);
        compare_algorithms(generators, dipol_division_janet(), 1, context);
    }
}

TEST(all_algorithms_give_one_thomas_basis) {
    dpl_random random = {5};
    for (size_t round = 0; round < ROUNDS; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[round % 5], "x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2 + round % 2, 2, 3, &random);
        compare_algorithms(generators, dipol_division_thomas(), ALL_CRITERIA, context);
    }
}

static bool all_algorithms_refuse(const dipol_polys *generators, dipol_context *context) {
    dipol_involutive_options options = {.division = dipol_division_pommaret()};
    bool refused = true;
    for (int algorithm = 0; algorithm < ALGORITHM_COUNT && refused; algorithm++) {
        DPL_OWNED(dipol_polys) basis = NULL;
        options.algorithm = algorithm;
        refused = dipol_involutive_basis(&basis, NULL, generators, &options, context) ==
                  DIPOL_ERROR_INFINITE;
    }
    return refused;
}

/* There is a finite Pommaret basis exactly if the minimal Janet basis is one. */
TEST(a_pommaret_basis_is_found_or_refused) {
    dpl_random random = {6};
    size_t refusals = 0;
    for (size_t round = 0; round < ROUNDS; round++) {
        DPL_OWNED(dipol_polys) generators = random_ideal(round, &random);
        DPL_OWNED(dipol_polys) janet =
            involutive_basis(generators, dipol_division_janet(), DIPOL_INVOLUTIVE_AUTO, 0, context);
        bool finite = is_involutive(janet, dipol_division_pommaret(), context);
        refusals += !finite;
        if (finite)
            compare_algorithms(generators, dipol_division_pommaret(), ALL_CRITERIA, context);
        else
            CU_ASSERT(all_algorithms_refuse(generators, context));
    }
    CU_ASSERT(refusals > 0 && refusals < ROUNDS);
}

static void check_change(const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) changed = NULL;
    DPL_OWNED(dipol_polys) images = NULL;
    REQUIRE_OK(dipol_involutive_change_variables(&changed, &images, generators, NULL, context));
    compare_algorithms(changed, dipol_division_pommaret(), ALL_CRITERIA, context);

    /* The images span the variables, and the new generators are the old ones at the images. */
    DPL_OWNED(dipol_polys) span = buchberger_basis(images, context);
    CU_ASSERT(span->count == images->count && !dpl_polys_has_unit(span));
    DPL_OWNED(dipol_ring) both = make_ring(
        fmpz_is_zero(generators->ring->domain->characteristic) ? "0" : "2", "X Y Z x y z", 0);
    for (size_t i = 0; i < generators->count; i++) {
        DPL_OWNED(dipol_poly) moved = dipol_poly_new(both);
        REQUIRE_OK(dipol_poly_convert(moved, generators->items[i], both, context));
        for (size_t v = 0; v < 6; v++) {
            DPL_OWNED(dipol_poly) value = dpl_poly_new_variable(both, v % 3);
            if (v >= 3)
                REQUIRE_OK(dipol_poly_convert(value, images->items[v - 3], both, context));
            REQUIRE_OK(dipol_poly_substitute(moved, moved, (v + 3) % 6, value, context));
        }
        REQUIRE_OK(dipol_poly_convert(moved, moved, generators->ring, context));
        CU_ASSERT(dipol_poly_equal(moved, changed->items[i]));
    }
}

TEST(a_change_of_variables_gives_a_pommaret_basis) {
    dpl_random random = {7};
    for (size_t round = 0; round < 30; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 1 + round % 2, 2, 3, &random);
        check_change(generators, context);
    }
}

TEST(a_small_field_may_need_a_swap_or_have_no_change) {
    DPL_OWNED(dipol_ring) ring = make_ring("2", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) swappable = make_polys(ring, "x*y + y^2");
    DPL_OWNED(dipol_polys) hopeless = make_polys(ring, "x*y*(x + y)");
    check_change(swappable, context);
    dipol_polys *changed, *images;
    CU_ASSERT(dipol_involutive_change_variables(&changed, &images, hopeless, NULL, context) ==
              DIPOL_ERROR_LIMIT);
}

TEST(weighted_and_block_orders) {
    dpl_random random = {8};
    DPL_OWNED(dipol_ring) base = make_ring("32003", "x y z", DIPOL_GREVLEX);
    for (size_t round = 0; round < 20; round++) {
        DPL_OWNED(dipol_ring) ring = NULL;
        REQUIRE_OK(round % 2 ? dipol_ring_new_weighted(&ring, base, (uint32_t[]){1, 5, 2}, context)
                             : dipol_ring_new_blocks(&ring, base,
                                                     (dipol_order[]){DIPOL_LEX, DIPOL_GREVLEX},
                                                     (size_t[]){1, 2}, 2, context));
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2, 3, 3, &random);
        compare_algorithms(generators, dipol_division_janet(), ALL_CRITERIA, context);
    }
}

TEST(the_zero_ideal_and_the_whole_ring) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    const char *const ideals[] = {"0", "x*y, x*y - 2"};
    for (size_t i = 0; i < DPL_LENGTH(ideals); i++) {
        DPL_OWNED(dipol_polys) generators = make_polys(ring, ideals[i]);
        compare_algorithms(generators, dipol_division_janet(), ALL_CRITERIA, context);
        compare_algorithms(generators, dipol_division_pommaret(), ALL_CRITERIA, context);
    }
}

static void cancel_later(DPL_UNUSED const char *phase, uint64_t done, DPL_UNUSED uint64_t total,
                         void *context) {
    if (done == 40)
        dipol_context_cancel(context);
}

TEST(cancellation_is_a_status) {
    DPL_OWNED(dipol_polys) generators = example_equations("involutive/zb-row2", context);
    dipol_context_set_progress(context, cancel_later, context);
    for (int algorithm = 1; algorithm < ALGORITHM_COUNT; algorithm++) {
        dipol_involutive_options options = {dipol_division_janet(), algorithm, 0, false};
        dipol_polys *basis;
        dipol_context_reset(context);
        CU_ASSERT(dipol_involutive_basis(&basis, NULL, generators, &options, context) ==
                  DIPOL_ERROR_CANCELLED);
    }
}

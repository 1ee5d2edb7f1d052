#include "sets.h"

static dipol_cells *cells_of(const char *variables, const char *text, bool open_only,
                             dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) polys = make_polys(ring, text);
    dipol_cells *cells = NULL;
    REQUIRE_OK(dipol_cells_new(&cells, polys, open_only, context));
    return cells;
}

TEST(a_circle_and_a_sphere_have_the_cells_of_the_textbooks) {
    DPL_OWNED(dipol_cells) circle = cells_of("y x", "x^2 + y^2 - 1", false, context);
    DPL_OWNED(dipol_cells) open = cells_of("y x", "x^2 + y^2 - 1", true, context);
    DPL_OWNED(dipol_cells) sphere = cells_of("z y x", "x^2 + y^2 + z^2 - 1", false, context);
    CU_ASSERT_EQUAL(dipol_cells_count(circle), 13);
    CU_ASSERT_EQUAL(dipol_cells_count(open), 5);
    CU_ASSERT_EQUAL(dipol_cells_count(sphere), 25);
    CU_ASSERT_EQUAL(dipol_cells_sign(circle, 6, 0), -1);
    CU_ASSERT_EQUAL(dipol_cells_position(circle, 6, 0), 3);
    CU_ASSERT_EQUAL(dipol_cells_dimension(circle, 2), 0);
    DPL_LOCAL(mpq, value);
    CU_ASSERT(dipol_cells_rational(value, open, 0, 1) && mpq_cmp_si(value, -2, 1) == 0);
    CU_ASSERT(!dipol_cells_rational(value, open, 5, 0));
    dipol_solutions *none = NULL;
    CU_ASSERT_EQUAL(dipol_cells_sample(&none, open, 5, NULL, context), DIPOL_ERROR_INPUT);
}

/* Above the origin the polynomial vanishes, and its roots nearby tend to z = 1 along one axis. */
TEST(a_polynomial_that_vanishes_on_a_line_still_cuts_it) {
    DPL_OWNED(dipol_cells) cells = cells_of("z y x", "y*(z - 1) + x*(z + 1)", false, context);
    size_t on_the_line = 0;
    for (size_t i = 0; i < dipol_cells_count(cells); i++)
        on_the_line += dipol_cells_position(cells, i, 2) == 2 &&
                       dipol_cells_position(cells, i, 1) == 2 && !dipol_cells_sign(cells, i, 0);
    CU_ASSERT_EQUAL(on_the_line, 3);
}

static bool has_signs(const dipol_cells *cells, const int *signs, size_t count) {
    for (size_t i = 0; i < dipol_cells_count(cells); i++) {
        size_t same = 0;
        while (same < count && dipol_cells_sign(cells, i, same) == signs[same])
            same++;
        if (same == count)
            return true;
    }
    return false;
}

static void check_grid(const dipol_cells *cells, const dipol_cells *open, const dipol_polys *polys,
                       dpl_random *random, dipol_context *context) {
    DPL_LOCAL(mpq, x);
    DPL_LOCAL(mpq, y);
    DPL_LOCAL(mpq, z);
    DPL_LOCAL(mpq, value);
    mpq_ptr point[] = {x, y, z};
    for (int trial = 0; trial < 40; trial++) {
        int signs[2];
        for (size_t v = 0; v < 3; v++) {
            mpq_set_si(point[v], (long)dpl_random_below(random, 9) - 4, 2);
            mpq_canonicalize(point[v]);
        }
        for (size_t k = 0; k < 2; k++) {
            REQUIRE_OK(dipol_poly_evaluate(value, polys->items[k], (mpq_srcptr *)point, context));
            signs[k] = mpq_sgn(value);
        }
        CU_ASSERT(has_signs(cells, signs, 2));
        CU_ASSERT(!signs[0] || !signs[1] || has_signs(open, signs, 2));
    }
}

TEST(cells_have_every_combination_of_signs_and_their_samples_have_theirs) {
    dpl_random random = {13};
    for (int round = 0; round < 24; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", round % 2 ? "x y z" : "x y", DIPOL_GREVLEX);
        DPL_OWNED(dipol_conditions) set = random_set(ring, 2, round % 2 ? 2 : 4, &random, context);
        DPL_OWNED(dipol_cells) cells = NULL;
        DPL_OWNED(dipol_cells) open = NULL;
        REQUIRE_OK(dipol_cells_new(&cells, set->polys, false, context));
        REQUIRE_OK(dipol_cells_new(&open, set->polys, true, context));
        check_grid(cells, open, set->polys, &random, context);
        for (size_t i = 0; i < dipol_cells_count(cells); i += 1 + dpl_random_below(&random, 8)) {
            DPL_OWNED(dipol_solutions) sample = NULL;
            REQUIRE_OK(dipol_cells_sample(&sample, cells, i, NULL, context));
            for (size_t k = 0; k < 2; k++)
                set->relations[k] = (dipol_relation)dpl_sign_bit(dipol_cells_sign(cells, i, k));
            CU_ASSERT_EQUAL(count_members(sample, set, context), 1);
        }
    }
}

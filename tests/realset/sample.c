#include "sets.h"
#include "text.h"

static const dipol_real_method methods[] = {DIPOL_REAL_AUTO, DIPOL_REAL_CYLINDRICAL,
                                            DIPOL_REAL_CRITICAL};

/* Its points all lie in the set. */
static dipol_solutions *sample(const dipol_conditions *set, dipol_real_method method, bool one,
                               dipol_context *context) {
    DPL_OWNED(dipol_real_options) options = options_for(method, one);
    dipol_solutions *points = NULL;
    REQUIRE_OK(dipol_real_sample(&points, set, options, context));
    CU_ASSERT_EQUAL(count_members(points, set, context), points->count);
    CU_ASSERT(!one || points->count <= 1);
    return points;
}

typedef struct {
    const char *set;
    const char *regions[4]; /* each has a point; none means an empty set */
} known_set;

TEST(singular_unbounded_and_thin_sets_are_met) {
    static const known_set sets[] = {
        {"x^2 + y^2 + 1 = 0", {NULL}},
        {"(x - 1)^2 + (y + 2)^2 = 0", {"x = 1, y = -2"}},
        {"(x^2 - 2)^2 + (y^2 - x)^2 <= 0", {"y > 1", "y < -1"}},
        {"x*y = 1", {"x > 0", "x < 0"}},
        {"y^2 = x^2*(x - 1)", {"x = 0", "x >= 1"}},
        {"(x^2 - 1)^2 + (y^2 - 1)^2 = 1/2", {"x > 0, y > 0", "x < 0, y > 0", "x < 0, y < 0"}},
        {"x^2 = y^2*z, z < -1", {"x = 0, y = 0"}},
        {"x^2 + y^2 <= 1, (x - 2)^2 + y^2 <= 1", {"x = 1"}},
        {"x^2 + y^2 < 1, (x - 2)^2 + y^2 <= 1", {NULL}},
        {"x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1 < 0", {NULL}},
        {"x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1 <= 0", {"x = 1, y = 1", "x = -1, y = 1"}},
        {"x*z^2 = y, x^2 + y^4 <= x*y^2, z^2 > 2", {"z > 0", "z < 0"}},
        {"x^2 = 2, y^2 = 3, z^2 = x*y, z^4 >= 6", {"x > 0, z > 0", "x < 0, z < 0"}},
        {"x^2 = 2, y^2 = 8, z^2 + x*y <= -4", {"x > 0, y < 0", "x < 0, y > 0"}},
        {"(x*y - 1)^2 + x^2 < 1/1000000", {"x > 0", "x < 0"}},
        {"x^2*y != 0", {"x > 0, y > 0", "x < 0, y > 0", "x > 0, y < 0", "x < 0, y < 0"}},
        {"x^2*(y - 1) >= 0, y < 0", {"x = 0"}},
        {"1 > 0", {"0 = 0"}},
        {"0 > 0", {NULL}},
    };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (const known_set *own = sets; own < sets + DPL_LENGTH(sets); own++)
        for (size_t m = 0; m < DPL_LENGTH(methods); m++) {
            DPL_OWNED(dipol_conditions) set = make_set(ring, own->set, context);
            DPL_OWNED(dipol_solutions) points = sample(set, methods[m], false, context);
            CU_ASSERT_EQUAL(points->count > 0, own->regions[0] != NULL);
            for (size_t k = 0; k < DPL_LENGTH(own->regions) && own->regions[k]; k++) {
                DPL_OWNED(dipol_conditions) region = make_set(ring, own->regions[k], context);
                CU_ASSERT(count_members(points, region, context) > 0);
            }
        }
}

static bool some_cell_is_inside(const dipol_conditions *set, dipol_context *context) {
    DPL_OWNED(dipol_cells) cells = NULL;
    REQUIRE_OK(dipol_cells_new(&cells, set->polys, false, context));
    for (size_t i = 0; i < dipol_cells_count(cells); i++) {
        bool inside = true;
        for (size_t k = 0; k < set->polys->count; k++)
            inside &= (set->relations[k] & dpl_sign_bit(dipol_cells_sign(cells, i, k))) != 0;
        if (inside)
            return true;
    }
    return false;
}

TEST(both_methods_and_the_whole_decomposition_agree_on_random_sets) {
    dpl_random random = {1};
    size_t empty = 0, rounds = 90;
    for (size_t round = 0; round < rounds; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", round % 2 ? "x y z" : "x y", DIPOL_GREVLEX);
        DPL_OWNED(dipol_conditions) set = random_set(ring, 3, round % 2 ? 2 : 3, &random, context);
        bool expected = some_cell_is_inside(set, context);
        empty += !expected;
        for (size_t m = 1; m < DPL_LENGTH(methods); m++) {
            DPL_OWNED(dipol_solutions) points = sample(set, methods[m], round % 3, context);
            CU_ASSERT_EQUAL(points->count > 0, expected);
        }
    }
    CU_ASSERT(empty > rounds / 10 && empty < rounds / 2);
}

/* Ellipses, or single points, about distinct nodes of a grid. Adding a small multiple of a square
 * that vanishes at the nodes keeps the product from factoring, and each piece inside its cell. */
TEST(every_piece_of_a_set_built_from_pieces_is_met) {
    static const char *const relations[] = {"=", "<=", "<"};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    dpl_random random = {2};
    for (size_t round = 0; round < 9; round++) {
        DPL_LOCAL(dpl_text, text);
        int centres[3][2];
        size_t pieces = 2 + (round > 5);
        for (size_t i = 0; i < pieces; i++) {
            centres[i][0] = 4 * (int)i - 4;
            centres[i][1] = 4 * (int)dpl_random_below(&random, 2);
            bool point = round % 3 < 2 && dpl_random_below(&random, 2);
            dpl_text_format(text, "((x - %d)^2 + %d*(y - %d)^2 - %d)*", centres[i][0],
                            1 + (int)dpl_random_below(&random, 2), centres[i][1], !point);
        }
        dpl_text_format(text, "1 + (y*(y - 4))^2 %s 0", relations[round % 3]);
        DPL_OWNED(dipol_conditions) set = make_set(ring, text->chars, context);
        for (size_t m = 1; m < DPL_LENGTH(methods); m++) {
            DPL_OWNED(dipol_solutions) points = sample(set, methods[m], false, context);
            for (size_t i = 0; i < pieces; i++) {
                DPL_LOCAL(dpl_text, near);
                dpl_text_format(near, "(x - %d)^2 + (y - %d)^2 <= 1", centres[i][0], centres[i][1]);
                DPL_OWNED(dipol_conditions) region = make_set(ring, near->chars, context);
                CU_ASSERT(count_members(points, region, context) > 0);
            }
        }
    }
}

TEST(open_sets_get_simple_fractions) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_conditions) disc = make_set(ring, "x^2 + y^2 <= 1", context);
    DPL_OWNED(dipol_conditions) strip = make_set(ring, "2 < x^2 < 2.1, y^3 > x", context);
    DPL_OWNED(dipol_solutions) centre = sample(disc, DIPOL_REAL_AUTO, false, context);
    DPL_LOCAL(mpq, value);
    CU_ASSERT(centre->count == 1 && dipol_solutions_rational(value, centre, 0, 0) &&
              !mpq_sgn(value));
    for (size_t m = 0; m < DPL_LENGTH(methods); m++) {
        DPL_OWNED(dipol_solutions) points = sample(strip, methods[m], false, context);
        CU_ASSERT_EQUAL(points->count, 2);
        for (size_t i = 0; i < 2 * points->count; i++)
            CU_ASSERT(dipol_solutions_rational(value, points, i / 2, i % 2) &&
                      mpz_cmp_ui(mpq_denref(value), 1000) < 0);
    }
}

TEST(finite_sets_are_told_from_infinite_ones) {
    static const struct {
        const char *set;
        int count; /* -1 for infinitely many */
    } sets[] = {{"x + y = 0, x >= 0, y >= 0", 1},
                {"x^2 = 2", -1},
                {"x^2 + y^2 < 0", 0},
                {"y^2 = x^2*(x - 1), x < 1", 1},
                {"y^2 = x^2*(x - 1), x <= 1", 2},
                {"y^2 = x^2*(x - 1)", -1},
                {"(x^2 - 2)^2 + (y^2 - 3)^2 = 0", 4},
                {"x*y = 0, x^2 + y^2 = x^3 + y^3, (x - y)*(x + y) >= 0", 2}};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(sets); i++)
        for (size_t m = 0; m < DPL_LENGTH(methods); m++) {
            DPL_OWNED(dipol_conditions) set = make_set(ring, sets[i].set, context);
            DPL_OWNED(dipol_real_options) options = options_for(methods[m], false);
            DPL_OWNED(dipol_solutions) points = NULL;
            bool finite;
            REQUIRE_OK(dipol_real_points(&points, &finite, set, options, context));
            CU_ASSERT_EQUAL(finite ? (int)points->count : -1, sets[i].count);
        }
}

TEST(emptiness_is_proved_on_request_and_work_can_be_limited) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e", DIPOL_GREVLEX);
    DPL_OWNED(dipol_conditions)
    set = make_set(ring, "a^2 + b^2 + c^2 + d^2 + e^2 = 1, a*b + b*c + c*d + d*e = 7/8", context);
    DPL_OWNED(dipol_real_options) options = options_for(DIPOL_REAL_CRITICAL, false);
    DPL_OWNED(dipol_solutions) points = NULL;
    dipol_real_options_set_work_limit(options, 100);
    CU_ASSERT_EQUAL(dipol_real_sample(&points, set, options, context), DIPOL_ERROR_LIMIT);
    dipol_real_options_set_work_limit(options, 0);
    dipol_real_options_set_certify(options, true);
    REQUIRE_OK(dipol_real_sample(&points, set, options, context));
    CU_ASSERT(!points->count && dipol_solutions_certainty(points) == DIPOL_PROVED);
}

TEST(only_rational_coefficients_have_real_points) {
    static const char *const domains[] = {"7", "0 a"};
    for (size_t i = 0; i < DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[i], "x", DIPOL_GREVLEX);
        DPL_OWNED(dipol_conditions) set = make_set(ring, "x = 1", context);
        dipol_solutions *points = NULL;
        CU_ASSERT_EQUAL(dipol_real_sample(&points, set, NULL, context), DIPOL_ERROR_INPUT);
    }
}

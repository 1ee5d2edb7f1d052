#include "harness.h"
#include "homotopy.h"
#include "proof/overlaps.h"
#include "proof/zeros.h"

#include <fenv.h>

DPL_DEFINE_OWNED(dipol_certificate)

static dipol_certificate *certify(const char *variables, const char *equations,
                                  const double *points, size_t count, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, equations);
    dipol_certificate *certificate = NULL;
    REQUIRE_OK(dipol_certificate_new(&certificate, system, points, count, context));
    return certificate;
}

TEST(duplicates_conjugates_and_false_points_are_told_apart) {
    const double root = 1.4142135623730951;
    const double points[][4] = {{root, 0, 0, root},
                                {1.41421, 1e-7, 0, 1.41421},
                                {root, 0, 0, -root},
                                {-root, 1e-17, 1e-17, root},
                                {0, 0, 0, 0},
                                {NAN, 0, 0, root},
                                {1.4142136, 0, 0, -1.4142}};
    const size_t firsts[] = {0, 0, 2, 3, SIZE_MAX, SIZE_MAX, 2};
    DPL_OWNED(dipol_certificate) certificate =
        certify("x y", "x^2 - 2, y^2 + x^2", points[0], DPL_LENGTH(points), context);
    for (size_t i = 0; i < DPL_LENGTH(points); i++) {
        CU_ASSERT(dipol_certificate_solution(certificate, i) == firsts[i]);
        CU_ASSERT(!dipol_certificate_is_real(certificate, i));
    }
    CU_ASSERT(dipol_certificate_distinct(certificate) == 3);
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    CU_ASSERT(dipol_certificate_bounds(lower, upper, certificate, 6, 1, true) &&
              mpq_sgn(upper) < 0);
    CU_ASSERT(!dipol_certificate_bounds(lower, upper, certificate, 4, 0, false));
}

TEST(no_box_is_given_without_a_simple_solution) {
    const char *systems[] = {"(x - 1)^2, y - 1", "x*y - 1, 2*x*y - 2", "x - y, x - y + 1/10^30",
                             "(x - 1)^2 + 1/10^40, y - 1"};
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_certificate) certificate =
            certify("x y", systems[i], (double[]){1, 0, 1, 0, 1 + 1e-9, 0, 1, 0}, 2, context);
        CU_ASSERT(dipol_certificate_distinct(certificate) == 0);
    }
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) curve = make_polys(ring, "x*y - 1");
    dipol_certificate *none;
    CU_ASSERT(dipol_certificate_new(&none, curve, NULL, 0, context) == DIPOL_ERROR_UNSUPPORTED);
}

TEST(close_and_nearly_real_solutions_are_proved_in_balls) {
    DPL_OWNED(dipol_certificate) close =
        certify("x", "(x - 1)^2 - 1/10^20", (double[]){1 + 1e-10, 0, 1 - 1e-10, 1e-25}, 2, context);
    CU_ASSERT(dipol_certificate_distinct(close) == 2 && dipol_certificate_is_real(close, 1));
    DPL_OWNED(dipol_certificate) pair =
        certify("x", "(x - 1)^2 + 1/10^60", (double[]){1, 1e-30, 1, -1e-30}, 2, context);
    CU_ASSERT(dipol_certificate_distinct(pair) == 2 && !dipol_certificate_is_real(pair, 0));
    CU_ASSERT(dipol_context_counter(context, "proofs_in_balls") == 3);
}

/* The constant terms are set so that `solution` is one. */
static dipol_polys *planted_system(const dipol_ring *ring, mpq_t *solution, dpl_random *random,
                                   dipol_context *context) {
    dipol_polys *system = random_polys(ring, 3, 8, 4, random);
    DPL_LOCAL(mpq, value);
    for (size_t i = 0; i < system->count; i++) {
        REQUIRE_OK(dipol_poly_evaluate(value, system->items[i],
                                       (mpq_srcptr[]){solution[0], solution[1], solution[2]},
                                       context));
        mpq_neg(value, value);
        REQUIRE_OK(dipol_poly_add_term(system->items[i], value, (uint32_t[3]){0}, context));
    }
    return system;
}

static void check_box(const dipol_certificate *certificate, mpq_t *solution, double width) {
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    for (size_t v = 0; v < 3; v++) {
        REQUIRE(dipol_certificate_bounds(lower, upper, certificate, 0, v, false));
        CU_ASSERT(mpq_cmp(lower, solution[v]) <= 0 && mpq_cmp(solution[v], upper) <= 0);
        mpq_sub(upper, upper, lower);
        CU_ASSERT(mpq_sgn(lower) <= 0 || mpq_get_d(upper) <= width * mpq_get_d(solution[v]));
    }
}

TEST(boxes_hold_planted_solutions_in_every_rounding_mode) {
    const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    dpl_random random = {12};
    mpq_t solution[3];
    mpq_inits(solution[0], solution[1], solution[2], NULL);
    size_t proved = 0;
    for (int round = 0; round < 200; round++) {
        double point[6] = {0};
        for (size_t v = 0; v < 3; v++) {
            mpq_set_ui(solution[v], 1 + dpl_random_below(&random, 999), 331);
            mpq_canonicalize(solution[v]);
            if (round % 5 == 0)
                (v ? mpq_mul_2exp : mpq_div_2exp)(solution[v], solution[v], (ulong)round);
            point[2 * v] = mpq_get_d(solution[v]);
        }
        DPL_OWNED(dipol_polys) system = planted_system(ring, solution, &random, context);
        DPL_OWNED(dipol_certificate) certificate = NULL;
        (void)fesetround(modes[round % 4]);
        dipol_status status = dipol_certificate_new(&certificate, system, point, 1, context);
        (void)fesetround(FE_TONEAREST);
        REQUIRE_OK(status);
        if (!dipol_certificate_is_real(certificate, 0))
            continue;
        proved++;
        if (round % 5)
            check_box(certificate, solution, 1e-3);
        REQUIRE_OK(dipol_certificate_refine(certificate, round % 3 ? 40 : 1000, context));
        check_box(certificate, solution, round % 3 ? 1e-40 : 1e-300);
    }
    CU_ASSERT(proved > 180 && dipol_context_counter(context, "proofs_in_doubles") > 120);
    mpq_clears(solution[0], solution[1], solution[2], NULL);
}

static dipol_status count_pair(size_t first, size_t second, void *data,
                               DPL_UNUSED dipol_context *context) {
    *(uint64_t *)data += dpl_hash(first, second);
    return DIPOL_OK;
}

TEST(the_sweep_finds_the_overlaps_of_all_pairs) {
    enum { COUNT = 200, SIDES = 3 };
    dpl_random random = {3};
    dpl_outline outlines[COUNT][SIDES];
    uint64_t swept = 0, compared = 0;
    for (size_t i = 0; i < COUNT; i++) {
        for (size_t side = 0; side < SIDES; side++) {
            int64_t lower = 3 * (int64_t)dpl_random_below(&random, 8) - 12;
            outlines[i][side] = (dpl_outline){lower, lower + (i % 50 ? (int64_t)i % 3 : 4)};
        }
        for (size_t j = 0; j < i; j++) {
            bool meet = true;
            for (size_t side = 0; side < SIDES; side++)
                meet &= outlines[i][side].lower <= outlines[j][side].upper &&
                        outlines[j][side].lower <= outlines[i][side].upper;
            compared += meet ? dpl_hash(j, i) : 0;
        }
    }
    REQUIRE_OK(dpl_visit_overlaps(outlines[0], COUNT, SIDES, count_pair, &swept, context));
    CU_ASSERT(compared && swept == compared);
}

#include "sets.h"

static dipol_optimum *minimum(const dipol_conditions *set, const dipol_poly *top,
                              const dipol_poly *bottom, dipol_real_method method,
                              dipol_context *context) {
    DPL_OWNED(dipol_real_options) options = options_for(method, false);
    dipol_optimum *optimum = NULL;
    REQUIRE_OK(dipol_real_minimize(&optimum, set, top, bottom, options, context));
    const dipol_solutions *points = dipol_optimum_points(optimum);
    CU_ASSERT_EQUAL(count_members(points, set, context), points->count);
    CU_ASSERT_EQUAL(points->count > 0, dipol_optimum_kind(optimum) == DIPOL_OPTIMUM_ATTAINED);
    return optimum;
}

static const char *decimal_of(const dipol_optimum *optimum) {
    const char *text = dipol_solutions_decimal(dipol_optimum_value(optimum), 0, 0, DIPOL_REAL_PART);
    return text ? text : "";
}

TEST(known_minima_by_every_method) {
    static const struct {
        const char *top, *bottom, *set;
        dipol_optimum_status status;
        const char *value;
        size_t least_points;
    } problems[] = {
        {"x + y", "1", "x^2 + y^2 = 1", DIPOL_OPTIMUM_ATTAINED, "-sqrt(2)", 1},
        {"x*y", "1", "x^2 + y^2 <= 1", DIPOL_OPTIMUM_ATTAINED, "-1/2", 2},
        {"x", "1", "y^2 = x^3", DIPOL_OPTIMUM_ATTAINED, "0", 1},
        {"x", "1", "y^2 = x^2*(x - 1)", DIPOL_OPTIMUM_ATTAINED, "0", 1},
        {"(x^2 + y^2 - 2)^2", "1", "x*y > 0", DIPOL_OPTIMUM_ATTAINED, "0", 2},
        {"3", "1", "x^2 > 1", DIPOL_OPTIMUM_ATTAINED, "3", 2},
        {"-x*y*z", "1", "x*y + y*z + z*x <= 12, x >= 0, y >= 0, z >= 0", DIPOL_OPTIMUM_ATTAINED,
         "-8", 1},
        {"x^2 + 2", "x", "x > 0", DIPOL_OPTIMUM_ATTAINED, "2*sqrt(2)", 1},
        {"(x*y - 1)^2 + x^2", "1", "0 = 0", DIPOL_OPTIMUM_NOT_ATTAINED, "0", 0},
        {"x + y", "1", "x^2 + y^2 < 1", DIPOL_OPTIMUM_NOT_ATTAINED, "-sqrt(2)", 0},
        {"y^2", "1", "(y^2 - 2)*x^2 >= 1", DIPOL_OPTIMUM_NOT_ATTAINED, "2", 0},
        {"1", "x^2 + y^2 + 1", "0 = 0", DIPOL_OPTIMUM_NOT_ATTAINED, "0", 0},
        {"x^2", "x", "x >= 0", DIPOL_OPTIMUM_NOT_ATTAINED, "0", 0},
        {"x", "1", "x*y = 1", DIPOL_OPTIMUM_UNBOUNDED, NULL, 0},
        {"x^3 - 3*x + y^2", "1", "0 = 0", DIPOL_OPTIMUM_UNBOUNDED, NULL, 0},
        {"z", "1", "x^2 = y^2*z", DIPOL_OPTIMUM_UNBOUNDED, NULL, 0},
        {"x", "1", "x^2 + y^2 < x*y", DIPOL_OPTIMUM_INFEASIBLE, NULL, 0},
    };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(problems); i++)
        for (int method = DIPOL_REAL_AUTO; method <= DIPOL_REAL_CRITICAL; method++) {
            DPL_OWNED(dipol_conditions) set = make_set(ring, problems[i].set, context);
            DPL_OWNED(dipol_poly) top = make_poly(ring, problems[i].top);
            DPL_OWNED(dipol_poly) bottom = make_poly(ring, problems[i].bottom);
            DPL_OWNED(dipol_optimum) optimum = minimum(set, top, bottom, method, context);
            const char *value = dipol_solutions_closed_form(dipol_optimum_value(optimum), 0, 0);
            CU_ASSERT_EQUAL(dipol_optimum_kind(optimum), problems[i].status);
            CU_ASSERT_STRING_EQUAL(value ? value : "", problems[i].value ? problems[i].value : "");
            CU_ASSERT(dipol_optimum_points(optimum)->count >= problems[i].least_points);
        }
}

TEST(both_methods_find_the_same_minima_of_random_problems) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    dpl_random random = {5};
    size_t seen[4] = {0};
    for (size_t round = 0; round < 16; round++) {
        DPL_OWNED(dipol_conditions) set = random_set(ring, 1 + round % 2, 2, &random, context);
        DPL_OWNED(dipol_poly) objective = random_real_poly(ring, 2, &random, context);
        DPL_OWNED(dipol_optimum)
        cylindrical = minimum(set, objective, NULL, DIPOL_REAL_CYLINDRICAL, context);
        DPL_OWNED(dipol_optimum)
        critical = minimum(set, objective, NULL, DIPOL_REAL_CRITICAL, context);
        CU_ASSERT_EQUAL(dipol_optimum_kind(cylindrical), dipol_optimum_kind(critical));
        CU_ASSERT_STRING_EQUAL(decimal_of(cylindrical), decimal_of(critical));
        seen[dipol_optimum_kind(critical)]++;
    }
    CU_ASSERT(seen[0] && seen[1] && seen[2] && seen[3]);
}

TEST(a_maximum_is_the_negated_minimum) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_conditions) set = make_set(ring, "x^2 + y^2 = 1", context);
    DPL_OWNED(dipol_poly) objective = make_poly(ring, "x + y + 1");
    DPL_OWNED(dipol_optimum) optimum = NULL;
    REQUIRE_OK(dipol_real_maximize(&optimum, set, objective, NULL, NULL, context));
    CU_ASSERT_STRING_EQUAL(dipol_solutions_closed_form(dipol_optimum_value(optimum), 0, 0),
                           "1 + sqrt(2)");
}

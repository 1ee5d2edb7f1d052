#include "harness.h"
#include "solve/solutions.h"

DPL_DEFINE_OWNED(dipol_solve_options)

static bool same_text(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static void assert_same(const dipol_solutions *a, const dipol_solutions *b) {
    CU_ASSERT(a->dimension == b->dimension && a->degree == b->degree);
    CU_ASSERT(a->distinct == b->distinct && a->real_count == b->real_count);
    REQUIRE(a->count == b->count);
    for (size_t i = 0; i < a->count; i++) {
        CU_ASSERT(a->points[i].multiplicity == b->points[i].multiplicity);
        for (size_t v = 0; v < a->ring->variables; v++) {
            const dpl_coordinate *x = &a->points[i].coordinates[v];
            const dpl_coordinate *y = &b->points[i].coordinates[v];
            CU_ASSERT(same_text(x->closed_form, y->closed_form) &&
                      x->root_number == y->root_number);
            for (int part = 0; part < 2; part++)
                CU_ASSERT(same_text(x->sides[part].decimal, y->sides[part].decimal));
        }
    }
}

/* The last variable only lifts Bézout's bound, so that the systems can stay small. */
TEST(the_parts_have_the_solutions_of_the_whole) {
    static const struct {
        const char *system, *nonzero, *zero;
    } cases[] = {{"(x^2 - 2)^2, y^3 - 3, z^2*(z - 1)", NULL, NULL},
                 {"x^2 - 2, y^2 - 8, z^2 - 3", NULL, "x*z^2 + x - 2*y"},
                 {"x^2 - 2, y^2 - 8, z^2 + 1", "2*x - y", NULL},
                 {"x*(x + y - 1), y*(y^2 - 2 + x*z), (z - x)*(z^2 - y^2)", NULL, NULL},
                 {"(x^2 + y^2 - 4)*(x - y), x*y - 2, (z - 1)^2*(z - x)", NULL, NULL},
                 {"x^2*(x - 1), (y^2 - x)^2, z^2 - y, x*z^4 - x", NULL, NULL},
                 {"x^2 - 2, y^2 - y, z - y, y*z - 3", NULL, NULL},
                 {"x*y, x*(y - 1), z^2 - 2", NULL, NULL}};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z t u", DIPOL_LEX);
    for (size_t i = 0; i < 2 * DPL_LENGTH(cases); i++) {
        size_t k = i / 2;
        DPL_OWNED(dipol_polys) system = make_polys(ring, cases[k].system);
        DPL_OWNED(dipol_polys) padding = make_polys(ring, "t - 1, u - t^60");
        dpl_polys_extend(system, padding);
        DPL_OWNED(dipol_solve_options) options = dipol_solve_options_new();
        options->all = i % 2 && !cases[k].zero;
        options->exact = i % 2 == 0;
        DPL_OWNED(dipol_poly) condition = make_poly(ring, cases[k].nonzero ? cases[k].nonzero
                                                          : cases[k].zero  ? cases[k].zero
                                                                           : "1");
        if (cases[k].zero)
            dipol_solve_options_add_condition(options, condition, DIPOL_EQUAL);
        if (cases[k].nonzero)
            dipol_solve_options_add_nonzero(options, condition);
        DPL_OWNED(dipol_solutions) parts = NULL;
        DPL_OWNED(dipol_solutions) whole = NULL;
        REQUIRE_OK(dipol_solve(&parts, system, options, context));
        CU_ASSERT(!parts->origin || !parts->origin->rur);
        options->route = DIPOL_ROUTE_ALGEBRAIC;
        REQUIRE_OK(dipol_solve(&whole, system, options, context));
        assert_same(parts, whole);
        DPL_OWNED(dipol_poly) form = NULL;
        DPL_OWNED(dipol_polys) parametrisation = NULL;
        if (parts->dimension == 0)
            REQUIRE_OK(dipol_solutions_parametrisation(&form, &parametrisation, parts, context));
    }
}

TEST(large_products_and_multiple_points_need_no_large_eliminant) {
    static const struct {
        const char *system;
        size_t degree, distinct, real;
    } cases[] = {{"x^30 - 2, y^30 - 3, z^30 - 5, w^30 - 7", 810000, 810000, 16},
                 {"x^30, y^30, (z - 1)^20, w^2*(w - x - 1)", 54000, 2, 2},
                 {"(x - 1)^5 - y^5, y^5 - (z + 2)^5, (z + 2)^5 - w^5, (x - 1)^4*y + w^4*(z + 2) + "
                  "3*w^5",
                  625, 1, 1},
                 {"x^4 + y^6, y^6 + 2*z^12, z^12 + x^2*w^2 + w^4, w^4 + 3*x^2*y^3", 1152, 1, 1}};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z w", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_polys) system = make_polys(ring, cases[i].system);
        DPL_OWNED(dipol_solutions) set = NULL;
        REQUIRE_OK(dipol_solve(&set, system, NULL, context));
        CU_ASSERT(set->degree == cases[i].degree && set->distinct == cases[i].distinct);
        CU_ASSERT(set->count == cases[i].real && !set->origin->rur);
    }
    CU_ASSERT(dipol_context_counter(context, "cones") == 2);
}

#include "field_points/field_points.h"
#include "extension/extension.h"
#include "harness.h"

static bool same_points(const dpl_finite_points *a, const dpl_finite_points *b) {
    return a->count == b->count &&
           _fmpz_vec_equal(a->coordinates, b->coordinates, (slong)(a->count * a->variables));
}

static void add_field_equations(dipol_polys *system) {
    DPL_LOCAL(fmpz, size);
    dpl_galois_field_size(size, system->ring->domain);
    for (size_t v = 0; v < system->ring->variables; v++)
        dpl_polys_push(system, dpl_field_equation(system->ring, v, fmpz_get_ui(size)));
}

TEST(enumeration_finds_the_zeros_of_the_field_equations) {
    static const char *const rings[][2] = {{"2", "a b c d e f"}, {"3", "a b c d e f h"},
                                           {"13", "x y z"},      {"2 g:1:1:1", "x y z"},
                                           {"3 g:1:0:1", "x y"}, {"2 g:1:0:0:1:1", "x y z"}};
    dpl_random random = {1};
    size_t total = 0;
    for (size_t round = 0; round < 4 * DPL_LENGTH(rings); round++) {
        const char *const *names = rings[round % DPL_LENGTH(rings)];
        DPL_OWNED(dipol_ring) ring = make_ring(names[0], names[1], DIPOL_LEX);
        DPL_OWNED(dipol_polys) system =
            random_polys(ring, ring->variables - dpl_random_below(&random, 2), 5, 2, &random);
        DPL_OWNED(dipol_polys) drawn =
            random_polys(ring, round / DPL_LENGTH(rings) % 2, 2, 2, &random);
        DPL_OWNED(dipol_polys) nonzero = dpl_polys_primitive(drawn);
        DPL_OWNED(dipol_field_points) listed = NULL;
        DPL_OWNED(dipol_field_points) solved = NULL;
        REQUIRE_OK(dipol_field_enumerate(&listed, system, nonzero, NULL, context));
        add_field_equations(system);
        REQUIRE_OK(dipol_field_solve(&solved, system, nonzero, NULL, context));
        CU_ASSERT(same_points(listed->list, solved->list));
        CU_ASSERT(solved->list->degree == listed->found && solved->dimension == listed->dimension);
        for (size_t i = 0; i < system->count; i++)
            REQUIRE_OK(dpl_field_points_select(listed, system->items[i], true, context));
        CU_ASSERT(listed->list->count == listed->found);
        total += listed->found;
    }
    CU_ASSERT(total > 50);
}

/* x_i = x_(i+1) x_(i+2) + x_(i+3) leaves the last three free. */
TEST(many_boolean_unknowns_are_pruned_and_not_searched) {
    DPL_LOCAL(dpl_text, names);
    DPL_LOCAL(dpl_text, equations);
    for (int i = 0; i < 40; i++)
        dpl_text_format(names, "x%d ", i);
    for (int i = 0; i < 37; i++)
        dpl_text_format(equations, "x%d + x%d*x%d + x%d,", i, i + 1, i + 2, i + 3);
    DPL_OWNED(dipol_ring) ring = make_ring("2", names->chars, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, equations->chars);
    DPL_OWNED(dipol_field_points) points = NULL;
    REQUIRE_OK(dipol_field_enumerate(&points, system, NULL, NULL, context));
    CU_ASSERT(dipol_field_points_count(points) == 8);
    CU_ASSERT(dipol_context_counter(context, "truth_tables") <= 8);
}

TEST(points_over_a_large_extension_have_their_multiplicities) {
    DPL_OWNED(dipol_ring) ring = make_ring("2147483647 g:1:0:1", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, "(x - g - 1)^2*(x^2 + 1), y - x^2");
    DPL_OWNED(dipol_field_points) points = NULL;
    REQUIRE_OK(dipol_field_solve(&points, system, NULL, NULL, context));
    REQUIRE(dipol_field_points_count(points) == 3 && dipol_field_points_degree(points) == 4);
    DPL_SCRATCH char *x = dipol_field_points_to_string(points, 1, 0);
    DPL_SCRATCH char *y = dipol_field_points_to_string(points, 1, 1);
    CU_ASSERT_STRING_EQUAL(x, "g + 1");
    CU_ASSERT_STRING_EQUAL(y, "2*g");
    CU_ASSERT(dipol_field_points_multiplicity(points, 1) == 2);

    DPL_OWNED(dipol_polys) curve = make_polys(ring, "x*y - 1");
    dipol_field_points *none;
    CU_ASSERT(dipol_field_enumerate(&none, curve, NULL, NULL, context) == DIPOL_ERROR_LIMIT);
}

#include "support.h"

/* The flags of all elements as text, such as "11 01". */
static bool has_flags(const dipol_polys *list, const dipol_division *division,
                      const char *expected) {
    size_t variables = list->ring->variables;
    DPL_SCRATCH bool *flags = dpl_alloc(list->count * variables, sizeof(bool));
    dipol_involutive_multiplicative(flags, list, division);
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < list->count * variables; i++)
        dpl_text_format(text, "%s%d", i && i % variables == 0 ? " " : "", flags[i]);
    return strcmp(text->chars, expected) == 0;
}

TEST(multiplicative_variables_of_each_division) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GRLEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, "x^2, x*y + 1, z, 0, 2*z");
    CU_ASSERT(has_flags(list, dipol_division_janet(), "111 011 011 000 011"));
    CU_ASSERT(has_flags(list, dipol_division_pommaret(), "111 011 001 000 001"));
    CU_ASSERT(has_flags(list, dipol_division_thomas(), "100 010 001 000 001"));
}

TEST(completions_of_a_monomial_ideal) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, "x^2, y^2, x^3*y");
    DPL_OWNED(dipol_polys) janet = make_polys(ring, "y^2, x*y^2, x^2");
    DPL_OWNED(dipol_polys) thomas = make_polys(ring, "y^2, x*y^2, x^2, x^2*y, x^2*y^2");
    const dipol_division *divisions[] = {dipol_division_janet(), dipol_division_pommaret(),
                                         dipol_division_thomas()};
    for (size_t i = 0; i < DPL_LENGTH(divisions); i++) {
        DPL_OWNED(dipol_polys) completed = NULL;
        REQUIRE_OK(dipol_involutive_complete_monomials(&completed, list, divisions[i], context));
        CU_ASSERT(dipol_polys_equal(completed, i < 2 ? janet : thomas));
        CU_ASSERT(is_involutive(completed, divisions[i], context));
        CU_ASSERT(!is_involutive(list, divisions[i], context));
    }
}

/* Janet's division from its definition, as a researcher would add a division. */
static void defined_janet(bool *multiplicative, const uint32_t *exponents, size_t count,
                          size_t variables, void *calls) {
    for (size_t i = 0; i < count; i++)
        for (size_t v = 0; v < variables; v++) {
            const uint32_t *u = exponents + i * variables;
            bool greatest = true;
            for (const uint32_t *w = exponents; w < exponents + count * variables; w += variables)
                greatest &= w[v] <= u[v] || memcmp(u, w, v * sizeof *u) != 0;
            multiplicative[i * variables + v] = greatest;
        }
    ++*(size_t *)calls;
}

/* This sets the general search and completion against the Janet tree and Janet's construction. */
TEST(a_division_of_the_callers_works_in_every_algorithm) {
    size_t calls = 0;
    DPL_OWNED(dipol_division) own = dipol_division_new("mine", defined_janet, &calls);
    CU_ASSERT_STRING_EQUAL(dipol_division_name(own), "mine");
    dpl_random random = {9};
    for (size_t round = 0; round < 60; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("101", "w x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 3, 2, 4, &random);
        DPL_OWNED(dipol_polys) expected =
            involutive_basis(generators, dipol_division_janet(), DIPOL_INVOLUTIVE_AUTO, 0, context);
        DPL_OWNED(dipol_polys) basis =
            involutive_basis(generators, own, round % ALGORITHM_COUNT, ALL_CRITERIA, context);
        CU_ASSERT(dipol_polys_equal(basis, expected));
    }
    CU_ASSERT(calls > 0);
}

static bool is_in_normal_form(const dipol_polys *list, size_t index, const dipol_division *division,
                              dipol_context *context) {
    const dipol_poly *poly = list->items[index];
    DPL_OWNED(dipol_poly) tail = dpl_poly_new_monomial(list->ring, poly->exponents);
    dpl_poly_scale(tail, poly->coeffs);
    dpl_poly_sub(tail, poly, tail);
    DPL_OWNED(dipol_poly) form = dipol_poly_new(list->ring);
    REQUIRE_OK(dipol_involutive_normal_form(form, tail, list, division, context));
    return dipol_poly_equal(form, tail);
}

TEST(autoreduction_keeps_the_ideal) {
    dpl_random random = {10};
    for (size_t round = 0; round < 60; round++) {
        const dipol_division *division =
            round % 2 ? dipol_division_pommaret() : dipol_division_janet();
        DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", round % 3);
        DPL_OWNED(dipol_polys) list = random_polys(ring, 4, 2, 4, &random);
        DPL_OWNED(dipol_polys) reduced = NULL;
        DPL_OWNED(dipol_polys) again = NULL;
        REQUIRE_OK(dipol_involutive_autoreduce(&reduced, list, division, context));
        REQUIRE_OK(dipol_involutive_autoreduce(&again, reduced, division, context));
        DPL_OWNED(dipol_polys) before = buchberger_basis(list, context);
        DPL_OWNED(dipol_polys) after = buchberger_basis(reduced, context);
        CU_ASSERT(dipol_polys_equal(before, after) && dipol_polys_equal(again, reduced));
        for (size_t i = 0; i < reduced->count; i++)
            CU_ASSERT(is_in_normal_form(reduced, i, division, context));
    }
}

TEST(autoreduction_depends_on_the_division) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GRLEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, "x*y^2 + y, x*y, x^2*y");
    DPL_OWNED(dipol_polys) expected = make_polys(ring, "y, x*y, x^2*y");
    DPL_OWNED(dipol_polys) reduced = NULL;
    REQUIRE_OK(dipol_involutive_autoreduce(&reduced, list, dipol_division_pommaret(), context));
    CU_ASSERT(dipol_polys_equal(reduced, expected));
    CU_ASSERT(is_involutive(reduced, dipol_division_janet(), context));
    CU_ASSERT(!is_involutive(reduced, dipol_division_pommaret(), context));
}

TEST(modulo_a_basis_the_involutive_normal_form_is_the_ordinary_one) {
    dpl_random random = {11};
    for (size_t round = 0; round < 30; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2, 3, 3, &random);
        DPL_OWNED(dipol_polys) basis =
            involutive_basis(generators, dipol_division_janet(), DIPOL_INVOLUTIVE_AUTO, 0, context);
        DPL_OWNED(dipol_poly) poly = random_poly(ring, 5, 6, &random);
        DPL_OWNED(dipol_poly) ordinary = dipol_poly_new(ring);
        REQUIRE_OK(dipol_poly_normal_form(ordinary, poly, basis, context));
        REQUIRE_OK(
            dipol_involutive_normal_form(poly, poly, basis, dipol_division_janet(), context));
        CU_ASSERT(dipol_poly_equal(poly, ordinary));
    }
}

#include "ideal/varieties.h"

#include "cases/cases.h"
#include "parametric/parametric.h"

static dipol_cases *cases_of(const dipol_polys *system, const dipol_polys *denominators,
                             dipol_context *context) {
    dipol_cases *cases = NULL;
    REQUIRE_OK(dipol_cases_new(&cases, system, denominators, NULL, context));
    return cases;
}

/* The last variables of `flat` get the values, and the others are those of `ring`. */
static dipol_polys *specialised(const dipol_polys *list, const dipol_ring *flat, const slong *point,
                                const dipol_ring *ring, dipol_context *context) {
    DPL_OWNED(dipol_polys) converted = NULL;
    REQUIRE_OK(dipol_polys_convert(&converted, list, flat, context));
    for (size_t v = ring->variables; v < flat->variables; v++) {
        DPL_OWNED(dipol_poly) value = dpl_poly_new_si(flat, point[v - ring->variables]);
        for (size_t i = 0; i < list->count; i++)
            REQUIRE_OK(
                dipol_poly_substitute(converted->items[i], converted->items[i], v, value, context));
    }
    dipol_polys *result = NULL;
    REQUIRE_OK(dipol_polys_convert(&result, converted, ring, context));
    return result;
}

static size_t count_zeros(const dipol_polys *list) {
    size_t zeros = 0;
    for (size_t i = 0; i < list->count; i++)
        zeros += !list->items[i]->length;
    return zeros;
}

static void check_point(const dipol_cases *cases, const dipol_polys *system,
                        const dipol_polys *denominators, const slong *point,
                        dipol_context *context) {
    const dipol_ring *flat = cases->flat;
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(system->ring, flat->domain);
    DPL_OWNED(dipol_polys) equations = specialised(system, flat, point, ring, context);
    DPL_OWNED(dipol_polys) excluded = specialised(denominators, flat, point, ring, context);
    DPL_OWNED(dipol_polys) truth = count_zeros(excluded) ? make_polys(ring, "1") : NULL;
    if (!truth)
        REQUIRE_OK(dipol_ideal_exclude(&truth, NULL, equations, excluded, NULL, context));
    size_t holding = 0;
    for (size_t i = 0; i < cases->count; i++) {
        DPL_OWNED(dipol_polys)
        zero = specialised(dipol_cases_zero(cases, i), flat, point, ring, context);
        DPL_OWNED(dipol_polys)
        nonzero = specialised(dipol_cases_nonzero(cases, i), flat, point, ring, context);
        if (count_zeros(zero) < zero->count || count_zeros(nonzero))
            continue;
        holding++;
        DPL_OWNED(dipol_polys)
        basis = specialised(dipol_cases_basis(cases, i), flat, point, ring, context);
        DPL_OWNED(dipol_polys) scaled = dpl_polys_primitive(basis);
        CU_ASSERT(dipol_polys_equal(scaled, truth));
        long dimension;
        DPL_LOCAL(mpz, degree);
        DPL_LOCAL(mpz, claimed);
        REQUIRE_OK(dipol_ideal_dimension(&dimension, degree, NULL, truth, NULL, context));
        dipol_cases_degree(claimed, cases, i);
        CU_ASSERT_EQUAL(dipol_cases_dimension(cases, i), dimension);
        CU_ASSERT(mpz_cmp(claimed, degree) == 0 ||
                  (dimension > 0 && !dpl_ring_is_graded(ring) && mpz_sgn(claimed) == 0));
    }
    CU_ASSERT_EQUAL(holding, 1);
}

/* Each parameter takes the values from -1 to side - 2. */
static void check_grid(const dipol_polys *system, const dipol_polys *denominators, slong side,
                       dipol_context *context) {
    DPL_OWNED(dipol_cases) cases = cases_of(system, denominators, context);
    for (size_t i = 0; i < cases->count; i++) {
        DPL_OWNED(dipol_polys) closure = NULL;
        REQUIRE_OK(dipol_ideal_exclude(&closure, NULL, dipol_cases_zero(cases, i),
                                       dipol_cases_nonzero(cases, i), NULL, context));
        CU_ASSERT(!dpl_polys_has_unit(closure));
    }
    size_t parameters = cases->parameters->variables;
    DPL_SCRATCH slong *point = DPL_NEW(slong, parameters);
    for (slong index = 0, rest = 0; !rest; index++) {
        rest = index;
        for (size_t v = 0; v < parameters; v++, rest /= side)
            point[v] = rest % side - 1;
        check_point(cases, system, denominators, point, context);
    }
}

static void check_text(const char *domain, const char *variables, const char *equations,
                       const char *denominators, const char *expected, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, equations);
    DPL_OWNED(dipol_polys) excluded = make_polys(ring, denominators);
    DPL_OWNED(dipol_cases) cases = cases_of(system, excluded, context);
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < cases->count; i++) {
        const dipol_polys *lists[] = {dipol_cases_zero(cases, i), dipol_cases_nonzero(cases, i)};
        for (size_t side = 0; side < 2; side++)
            for (size_t k = 0; k < lists[side]->count; k++) {
                dpl_poly_write(text, lists[side]->items[k]);
                dpl_text_append(text, side ? " != 0 " : " = 0 ");
            }
        dpl_text_append(text, "->");
        for (size_t k = 0; k < dipol_cases_basis(cases, i)->count; k++) {
            DPL_SCRATCH char *equation = NULL;
            REQUIRE_OK(dipol_cases_equation(&equation, cases, i, k, context));
            dpl_text_format(text, " %s", equation);
        }
        dpl_text_append(text, "; ");
    }
    CU_ASSERT_STRING_EQUAL(text->chars, expected);
}

TEST(the_quadratic_equation_has_the_cases_of_a_textbook) {
    check_text("0 a b c", "x", "a*x^2 + b*x + c", "1",
               "a != 0 -> a*x^2 + b*x + c = 0; a = 0 b != 0 -> x = -c/b; "
               "b = 0 a = 0 c != 0 -> 1 = 0; c = 0 b = 0 a = 0 ->; ",
               context);
}

TEST(cases_that_say_the_same_are_merged) {
    check_text("0 a b", "x", "a*b*x - 1", "1", "a != 0 b != 0 -> x = 1/(a*b); a*b = 0 -> 1 = 0; ",
               context);
    check_text("0 a", "x y", "a*x + y, (a + 1)*x + y", "1", "-> y = 0 x = 0; ", context);
    /* The plane without the origin cannot be written as one case. */
    check_text("0 a b", "x", "a*x, b*x, (a*b - 1)*x^2", "1",
               "b != 0 -> x = 0; b = 0 a != 0 -> x = 0; b = 0 a = 0 -> x^2 = 0; ", context);
}

TEST(cases_respect_denominators) {
    check_text("0 a", "x", "x - a", "x - 3", "a - 3 != 0 -> x = a; a - 3 = 0 -> 1 = 0; ", context);
    check_text("0 a", "x", "x/a - 1", "1", "a != 0 -> x = a; a = 0 -> 1 = 0; ", context);
    check_text("0 a", "x", "x - 1", "a*x", "a != 0 -> x = 1; a = 0 -> 1 = 0; ", context);
}

TEST(cases_need_parameters) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, "x - 1");
    DPL_OWNED(dipol_cases) cases = NULL;
    CU_ASSERT_EQUAL(dipol_cases_new(&cases, system, NULL, NULL, context), DIPOL_ERROR_INPUT);
}

TEST(cases_of_classical_systems_specialise) {
    static const char *const systems[][3] = {
        {"0 a b", "x y z", "a*x + y + z - 1, x + a*y + z - b, x + y + a*z - b^2"},
        {"0 a b", "x", "x^2 + a*x + b, x^3 - 1"},
        {"0 a b c d", "x y", "a*x + b*y - 1, c*x + d*y"},
        {"0 l u v", "c s d t",
         "c + l*(c*d - s*t) - u, s + l*(s*d + c*t) - v, c^2 + s^2 - 1, d^2 + t^2 - 1"}};
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(systems[i][0], systems[i][1], DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = make_polys(ring, systems[i][2]);
        DPL_OWNED(dipol_polys) none = dipol_polys_new(ring);
        check_grid(system, none, ring->domain->parameter_count > 2 ? 3 : 5, context);
    }
}

TEST(random_cases_specialise_on_a_grid) {
    static const char *const domains[] = {"0 a b", "5 a b", "3 a b c", "2 a b c"};
    dpl_random random = {15};
    for (size_t round = 0; round < 96; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(domains[round % 4], "x y", round % 3 ? DIPOL_GREVLEX : DIPOL_LEX);
        DPL_OWNED(dipol_ring) flat = NULL;
        REQUIRE_OK(dpl_flat_ring(&flat, ring, context));
        DPL_OWNED(dipol_polys) drawn = random_polys(flat, 2 + round % 5 / 3, 3, 3, &random);
        DPL_OWNED(dipol_polys) extra = random_polys(flat, round % 7 < 2, 2, 2, &random);
        DPL_OWNED(dipol_polys) usable = dpl_polys_primitive(extra);
        DPL_OWNED(dipol_polys) system = NULL;
        DPL_OWNED(dipol_polys) denominators = NULL;
        REQUIRE_OK(dipol_polys_convert(&system, drawn, ring, context));
        REQUIRE_OK(dipol_polys_convert(&denominators, usable, ring, context));
        check_grid(system, denominators, 5 - (slong)(round % 4), context);
    }
}

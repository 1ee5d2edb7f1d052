#include "ideal/varieties.h"

static dipol_polys *intersection_without(const dipol_components *components, size_t left_out,
                                         const dipol_ring *ring, dipol_context *context) {
    dipol_polys *meet = make_polys(ring, "1");
    for (size_t i = 0; i < components->count; i++) {
        if (i == left_out)
            continue;
        DPL_OWNED(dipol_polys) before = meet;
        REQUIRE_OK(
            dipol_ideal_intersect(&meet, NULL, before, components->items[i].basis, NULL, context));
    }
    return meet;
}

/* Its radical is prime, and no variable or element of another prime divides zero unless it lies in
 * that radical. */
static void check_primary(const dipol_components *components, size_t index,
                          dipol_context *context) {
    const dipol_polys *basis = dipol_components_basis(components, index);
    const dipol_polys *prime = dipol_components_prime(components, index);
    DPL_OWNED(dipol_components) minimal = NULL;
    REQUIRE_OK(dipol_ideal_primes(&minimal, basis, NULL, NULL, context));
    CU_ASSERT(minimal->count == 1 && dipol_polys_equal(minimal->items[0].basis, prime));
    DPL_OWNED(dipol_polys) suspects = dipol_polys_new(basis->ring);
    for (size_t v = 0; v < basis->ring->variables; v++)
        dpl_polys_push(suspects, dpl_poly_new_variable(basis->ring, v));
    bool embedded = false;
    for (size_t i = 0; i < components->count; i++) {
        const dipol_polys *other = dipol_components_prime(components, i);
        CU_ASSERT(i == index || !dipol_polys_equal(other, prime));
        embedded |= i != index && ideal_holds(prime, other, context);
        if (i != index && ideal_holds(other, prime, context))
            dpl_polys_extend(suspects, other);
    }
    CU_ASSERT_EQUAL(dipol_components_is_embedded(components, index), embedded);
    for (size_t i = 0; i < suspects->count; i++) {
        dipol_polys one = {suspects->ring, 1, 1, suspects->items + i};
        if (ideal_holds(prime, &one, context))
            continue;
        DPL_OWNED(dipol_polys) saturated = NULL;
        REQUIRE_OK(dipol_ideal_saturate(&saturated, NULL, basis, &one, NULL, context));
        CU_ASSERT(dipol_polys_equal(saturated, basis));
    }
}

static dipol_components *checked_primaries(const dipol_polys *system, dipol_context *context) {
    dipol_components *components = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    REQUIRE_OK(dipol_ideal_primaries(&components, system, NULL, context));
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, system, NULL, context));
    for (size_t i = 0; i <= components->count; i++) {
        DPL_OWNED(dipol_polys) meet = intersection_without(components, i, system->ring, context);
        CU_ASSERT_EQUAL(dipol_polys_equal(meet, basis), i == components->count);
        if (i < components->count)
            check_primary(components, i, context);
    }
    return components;
}

/* `shape` lists the dimensions, with a star for an embedded component. */
static void check_system(const char *domain, const char *variables, const char *text,
                         const char *shape, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, text);
    DPL_OWNED(dipol_components) components = checked_primaries(system, context);
    DPL_LOCAL(dpl_text, found);
    for (size_t i = 0; i < components->count; i++)
        dpl_text_format(found, "%s%ld%s", i ? " " : "", components->items[i].dimension,
                        components->items[i].embedded ? "*" : "");
    CU_ASSERT_STRING_EQUAL(found->chars, shape);
}

TEST(classical_ideals_have_their_associated_primes) {
    check_system("0", "x y", "x^2, x*y", "1 0*", context);
    check_system("0", "x y", "x, x - 1", "", context);
    check_system("0", "x y", "0", "2", context);
    check_system("0", "x y", "x^2*(x - 1), y^2 - x*y", "0 0 0", context);
    check_system("0", "x y z", "x^3, x^2*y^2, x^2*y*z", "2 1* 0*", context);
    check_system("0", "x y z", "x*y - z^2, x^2, x*z, z^2", "1 0*", context);
    check_system("0", "x y", "x^40, x^7*(y^2 - 2)^30*(y - 1)", "1 0* 0*", context);
    check_system("0 a", "x y z", "(x - a)^2, (x - a)*(y^2 - a*z)", "2 1*", context);
    check_system("2", "x y z", "(x + y)^2, (x + y)*(z^2 + z)", "2 1* 1*", context);
    check_system("0", "x y z",
                 "(y^2 - x*z)^2, (y^2 - x*z)*(x^3 - y*z), (y^2 - x*z)*(z^2 - x^2*y),"
                 "(x^3 - y*z)^2, (x^3 - y*z)*(z^2 - x^2*y), (z^2 - x^2*y)^2",
                 "1 0*", context);
}

static dipol_polys *product_of(const dipol_polys *a, const dipol_polys *b, dipol_context *context) {
    dipol_polys *product = dipol_polys_new(a->ring);
    for (size_t i = 0; i < a->count * b->count; i++) {
        dpl_polys_push(product, dipol_poly_new(a->ring));
        REQUIRE_OK(dipol_poly_mul(product->items[i], a->items[i / b->count], b->items[i % b->count],
                                  context));
    }
    return product;
}

/* A product of ideals has embedded components where they meet. */
TEST(primary_components_intersect_to_the_ideal) {
    static const char *const domains[] = {"0", "32003", "7"};
    dpl_random random = {3};
    size_t embedded = 0;
    for (size_t round = 0; round < 45; round++) {
        DPL_OWNED(dipol_ring)
        ring = make_ring(domains[round % 3], "x y z", round % 4 ? DIPOL_GREVLEX : DIPOL_LEX);
        DPL_OWNED(dipol_polys) first = random_polys(ring, 1 + round % 2, 2, 2, &random);
        DPL_OWNED(dipol_polys) second = random_polys(ring, 1 + round % 5 / 2, 2, 3, &random);
        dpl_polys_push(second, dipol_poly_copy(first->items[0]));
        DPL_OWNED(dipol_polys) system = product_of(first, second, context);
        DPL_OWNED(dipol_components) components = checked_primaries(system, context);
        for (size_t i = 0; i < components->count; i++)
            embedded += components->items[i].embedded;
    }
    CU_ASSERT(embedded >= 20);
}

#include "harness.h"

static const char *const DOMAINS[] = {"Z",     "0",  "2", "32003", "18446744073709551629",
                                      "0 a b", "7 a"};

typedef void law(dipol_poly *a, dipol_poly *b, dipol_poly *c, dipol_context *context);

static void on_random_triples(law *check, dipol_context *context) {
    dpl_random random = {3};
    for (size_t i = 0; i < 9 * DPL_LENGTH(DOMAINS); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(DOMAINS[i / 9], "x y z", (dipol_order)(i % 3));
        DPL_OWNED(dipol_polys) polys = random_polys(ring, 3, 4, 3, &random);
        check(polys->items[0], polys->items[1], polys->items[2], context);
    }
}

static void distributes(dipol_poly *a, dipol_poly *b, dipol_poly *c, dipol_context *context) {
    DPL_OWNED(dipol_poly) left = dipol_poly_new(a->ring);
    REQUIRE_OK(dipol_poly_sub(left, b, c, context));
    REQUIRE_OK(dipol_poly_mul(left, a, left, context));
    REQUIRE_OK(dipol_poly_mul(b, b, a, context));
    REQUIRE_OK(dipol_poly_mul(c, c, a, context));
    dipol_poly_neg(c, c);
    REQUIRE_OK(dipol_poly_add(b, b, c, context));
    CU_ASSERT(dipol_poly_equal(left, b));
}

TEST(products_distribute_over_sums) {
    on_random_triples(distributes, context);
}

/* d/dx a(b) = a'(b) * b' */
static void chain_rule(dipol_poly *a, dipol_poly *b, dipol_poly *c, dipol_context *context) {
    REQUIRE_OK(dipol_poly_substitute(c, a, 0, b, context));
    REQUIRE_OK(dipol_poly_derivative(c, c, 0, context));
    REQUIRE_OK(dipol_poly_derivative(a, a, 0, context));
    REQUIRE_OK(dipol_poly_substitute(a, a, 0, b, context));
    REQUIRE_OK(dipol_poly_derivative(b, b, 0, context));
    REQUIRE_OK(dipol_poly_mul(a, a, b, context));
    CU_ASSERT(dipol_poly_equal(a, c));
}

TEST(substitution_obeys_the_chain_rule) {
    on_random_triples(chain_rule, context);
}

static void factors_multiply_back(dipol_poly *a, dipol_poly *b, dipol_poly *c,
                                  dipol_context *context) {
    REQUIRE_OK(dipol_poly_pow(c, b, 2, context));
    REQUIRE_OK(dipol_poly_mul(c, c, a, context));
    if (!c->length)
        return;
    DPL_OWNED(dipol_poly) spare = dipol_poly_new(a->ring);
    REQUIRE_OK(dipol_poly_gcd(spare, c, a, context));
    dipol_poly_content(b, a);
    REQUIRE_OK(dipol_poly_mul(spare, spare, b, context));
    CU_ASSERT(dipol_poly_equal(spare, a));
    DPL_OWNED(dipol_factors) factors = NULL;
    REQUIRE_OK(dipol_poly_factor(&factors, c, context));
    dipol_poly_content(b, c);
    for (size_t i = 0; i < factors->bases->count; i++) {
        REQUIRE_OK(dipol_poly_pow(spare, factors->bases->items[i],
                                  dipol_factors_exponent(factors, i), context));
        REQUIRE_OK(dipol_poly_divexact(c, c, spare, context));
    }
    CU_ASSERT(dipol_poly_equal(b, c));
}

TEST(content_gcd_and_factors_multiply_back) {
    on_random_triples(factors_multiply_back, context);
}

static void reads_back(dipol_poly *a, dipol_poly *b, DPL_UNUSED dipol_poly *c,
                       DPL_UNUSED dipol_context *context) {
    dipol_poly_monic(b, b);
    dpl_poly_sub(a, a, b);
    DPL_SCRATCH char *text = dipol_poly_to_string(a);
    DPL_OWNED(dipol_poly) again = make_poly(a->ring, text);
    CU_ASSERT(dipol_poly_equal(a, again));
}

TEST(what_is_written_reads_back) {
    on_random_triples(reads_back, context);
}

TEST(each_order_sorts_terms_its_own_way) {
    const char *text = "x*z^2 + y^3 + x^2 + z^4 + x*y*z";
    const char *const sorted[] = {"x^2 + x*y*z + x*z^2 + y^3 + z^4",
                                  "z^4 + x*y*z + x*z^2 + y^3 + x^2",
                                  "z^4 + y^3 + x*y*z + x*z^2 + x^2"};
    for (size_t order = 0; order < 3; order++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", (dipol_order)order);
        DPL_OWNED(dipol_poly) poly = make_poly(ring, text);
        ASSERT_POLY(poly, sorted[order]);
    }
    DPL_OWNED(dipol_ring) base = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_ring) weighted = NULL;
    DPL_OWNED(dipol_ring) blocks = NULL;
    const dipol_order orders[] = {DIPOL_GREVLEX, DIPOL_LEX};
    REQUIRE_OK(dipol_ring_new_weighted(&weighted, base, (uint32_t[]){5, 3, 1}, context));
    CU_ASSERT(dipol_ring_new_blocks(&blocks, base, orders, (size_t[]){2, 2}, 2, context) ==
              DIPOL_ERROR_INPUT);
    REQUIRE_OK(dipol_ring_new_blocks(&blocks, base, orders, (size_t[]){2, 1}, 2, context));
    DPL_OWNED(dipol_poly) poly = make_poly(weighted, text);
    ASSERT_POLY(poly, "x^2 + y^3 + x*y*z + x*z^2 + z^4");
    REQUIRE_OK(dipol_poly_convert(poly, poly, blocks, context));
    ASSERT_POLY(poly, "y^3 + x^2 + x*y*z + x*z^2 + z^4");
}

TEST(evaluation_and_homogenisation) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y h", DIPOL_GREVLEX);
    DPL_OWNED(dipol_poly) poly = make_poly(ring, "x^3 - x*y/2 + 5");
    REQUIRE_OK(dipol_poly_homogenise(poly, poly, 2, context));
    ASSERT_POLY(poly, "x^3 - 1/2*x*y*h + 5*h^3");
    DPL_LOCAL(mpq, third);
    DPL_LOCAL(mpq, value);
    mpq_set_ui(third, 1, 3);
    REQUIRE_OK(dipol_poly_evaluate(value, poly, (mpq_srcptr[]){third, third, third}, context));
    CU_ASSERT(mpq_cmp_ui(value, 11, 54) == 0);
}

TEST(names_change_roles_between_rings) {
    DPL_OWNED(dipol_ring) flat = make_ring("0", "a x y", DIPOL_LEX);
    DPL_OWNED(dipol_ring) parametric = make_ring("0 a", "y x", DIPOL_LEX);
    DPL_OWNED(dipol_ring) modular = make_ring("3", "a x y", DIPOL_LEX);
    DPL_OWNED(dipol_ring) smaller = make_ring("0", "a x", DIPOL_LEX);
    DPL_OWNED(dipol_poly) poly = make_poly(flat, "a^2*x - x + 3*a*y + 1/2");
    DPL_OWNED(dipol_poly) image = dipol_poly_new(flat);
    REQUIRE_OK(dipol_poly_convert(image, poly, modular, context));
    ASSERT_POLY(image, "a^2*x + 2*x + 2");
    CU_ASSERT(dipol_poly_add(image, image, poly, context) == DIPOL_ERROR_INPUT);
    CU_ASSERT(dipol_poly_convert(image, poly, smaller, context) == DIPOL_ERROR_INPUT);
    REQUIRE_OK(dipol_poly_convert(image, poly, parametric, context));
    ASSERT_POLY(image, "3*a*y + (a^2 - 1)*x + 1/2");
    dipol_poly_monic(image, image);
    CU_ASSERT(dipol_poly_convert(poly, image, flat, context) == DIPOL_ERROR_INPUT);
    dipol_poly_primitive(image, image);
    REQUIRE_OK(dipol_poly_convert(poly, image, flat, context));
    ASSERT_POLY(poly, "2*a^2*x + 6*a*y - 2*x + 1");
}

TEST(a_degree_past_the_limit_is_refused) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_poly) poly = dpl_poly_new_monomial(ring, (uint32_t[]){DIPOL_DEGREE_MAX / 2, 1});
    CU_ASSERT(dipol_poly_mul(poly, poly, poly, context) == DIPOL_ERROR_LIMIT);
    CU_ASSERT(dipol_poly_pow(poly, poly, 9, context) == DIPOL_ERROR_LIMIT);
}

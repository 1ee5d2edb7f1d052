#include "harness.h"

static const char *const FIELDS[] = {"0 i:1:0:1",
                                     "0 g:2:0:0:-3",
                                     "0 a g:1:0:5",
                                     "2 g:1:0:1:1",
                                     "3 a g:1:0:1",
                                     "32003 g:1:0:1",
                                     "18446744073709551629 g:1:0:-2"};

static dipol_poly *product_of(const dipol_factors *factors, dipol_context *context) {
    dipol_poly *product = dpl_poly_new_si(factors->bases->ring, 1);
    for (size_t i = 0; i < factors->bases->count; i++)
        for (uint32_t k = 0; k < factors->exponents[i]; k++)
            REQUIRE_OK(dipol_poly_mul(product, product, factors->bases->items[i], context));
    dipol_poly_primitive(product, product);
    return product;
}

static size_t count_factors(const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_OWNED(dipol_poly) primitive = dipol_poly_new(poly->ring);
    REQUIRE_OK(dipol_poly_factor(&factors, poly, context));
    DPL_OWNED(dipol_poly) product = product_of(factors, context);
    dipol_poly_primitive(primitive, poly);
    CU_ASSERT(dipol_poly_equal(product, primitive));
    size_t count = 0;
    for (size_t i = 0; i < factors->bases->count; i++)
        count += dpl_poly_is_constant(factors->bases->items[i]) ? 0 : factors->exponents[i];
    return count;
}

TEST(factors_and_gcds_over_an_extension_respect_products) {
    dpl_random random = {1};
    for (size_t f = 0; f < DPL_LENGTH(FIELDS); f++) {
        DPL_OWNED(dipol_ring) ring = make_ring(FIELDS[f], "x y", DIPOL_GREVLEX);
        for (int round = 0; round < 5; round++) {
            DPL_OWNED(dipol_polys) parts = random_polys(ring, 3, 3, 2, &random);
            dipol_poly *a = parts->items[0], *b = parts->items[1], *c = parts->items[2];
            if (!a->length || !b->length || !c->length)
                continue;
            size_t count = count_factors(a, context) + count_factors(c, context);
            DPL_OWNED(dipol_poly) gcd = dipol_poly_new(ring);
            REQUIRE_OK(dipol_poly_gcd(gcd, a, b, context));
            REQUIRE_OK(dipol_poly_mul(gcd, gcd, c, context));
            dipol_poly_primitive(gcd, gcd);
            DPL_OWNED(dipol_poly) before = dipol_poly_copy(a);
            REQUIRE_OK(dipol_poly_mul(a, a, c, context));
            REQUIRE_OK(dipol_poly_mul(b, b, c, context));
            CU_ASSERT(count_factors(a, context) == count);
            REQUIRE_OK(dipol_poly_gcd(b, a, b, context));
            CU_ASSERT(dipol_poly_equal(b, gcd));
            REQUIRE_OK(dipol_poly_divexact(a, a, c, context));
            CU_ASSERT(dipol_poly_equal(a, before));
        }
    }
}

TEST(polynomials_split_further_over_an_extension) {
    static const struct {
        const char *field, *poly;
        size_t factors;
    } cases[] = {{"0 i:1:0:1", "x^2 + y^2", 2},
                 {"0 i:1:0:1", "(x^4 + 1)^2*(y^2 + 1)", 6},
                 {"0 g:1:0:0:0:1", "x^8 - y^8", 8},
                 {"0 g:1:0:0:-2", "x^3 - 2", 2},
                 {"0 g:1:0:-2", "x^4 - 10*x^2 + 1", 2},
                 {"0 g:1:0:-7", "x^4 - 10*x^2 + 1", 1},
                 {"0 a g:2:0:-1", "x^2 - 2*a^2", 2},
                 {"2 g:1:0:0:1:1", "x^16 - x", 16},
                 {"18446744073709551629 g:1:0:-2", "(x^2 - 2*y^2)^2", 4}};
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[i].field, "x y", DIPOL_GREVLEX);
        DPL_OWNED(dipol_poly) poly = make_poly(ring, cases[i].poly);
        CU_ASSERT(count_factors(poly, context) == cases[i].factors);
    }
}

TEST(the_generator_changes_roles_with_a_variable) {
    DPL_OWNED(dipol_ring) flat = make_ring("0", "x a g", DIPOL_LEX);
    DPL_OWNED(dipol_ring) ring = make_ring("0 a g:2:0:-3", "x", DIPOL_LEX);
    DPL_OWNED(dipol_ring) other = make_ring("0 a g:1:0:-3", "x", DIPOL_LEX);
    DPL_OWNED(dipol_poly) poly = make_poly(flat, "g^3*x + a*g + g^2");
    REQUIRE_OK(dipol_poly_convert(poly, poly, ring, context));
    ASSERT_POLY(poly, "3*g/2*x + (2*a*g + 3)/2");
    CU_ASSERT(dipol_poly_convert(poly, poly, other, context) == DIPOL_ERROR_INPUT);
    REQUIRE_OK(dipol_poly_convert(poly, poly, flat, context));
    ASSERT_POLY(poly, "3/2*x*g + a*g + 3/2");
}

TEST(a_modulus_must_be_irreducible) {
    DPL_LOCAL(mpq, one);
    DPL_LOCAL(mpq, zero);
    mpq_set_ui(one, 1, 1);
    const mpq_srcptr circle[] = {one, zero, one};
    static const char *const bases[] = {"2", "5", "18446744073709551629", "0 i"};
    for (size_t i = 0; i < DPL_LENGTH(bases); i++) {
        DPL_OWNED(dipol_domain) base = make_domain(bases[i]);
        dipol_domain *field;
        CU_ASSERT(dipol_domain_new_extension(&field, base, "i", circle, 2, context) ==
                  DIPOL_ERROR_INPUT);
        CU_ASSERT(!field && strstr(dipol_context_message(context), i < 3 ? "reducible" : "twice"));
    }
}

TEST(the_chosen_generator_of_a_small_field_is_primitive) {
    static const struct {
        unsigned long prime, degree, units;
        const char *modulus;
    } cases[] = {{2, 8, 255, "g^8 + g^4 + g^3 + g^2 + 1"},
                 {2, 1, 1, "g + 1"},
                 {3, 2, 8, "g^2 + g + 2"},
                 {7, 1, 6, "g + 4"},
                 {5, 3, 124, NULL}};
    DPL_LOCAL(mpz, prime);
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_domain) field = NULL;
        mpz_set_ui(prime, cases[i].prime);
        REQUIRE_OK(dipol_domain_new_finite_field(&field, prime, cases[i].degree, "g", context));
        CU_ASSERT(!cases[i].modulus || strcmp(dipol_domain_modulus(field), cases[i].modulus) == 0);
        DPL_COEFF(generator, field);
        DPL_COEFF(power, field);
        dpl_coeff_set_parameter(generator, 0, field);
        for (unsigned long k = 1; k <= cases[i].units; k++) {
            dpl_coeff_pow(power, generator, k, field);
            CU_ASSERT(dpl_coeff_is_one(power, field) == (k == cases[i].units));
        }
    }
}

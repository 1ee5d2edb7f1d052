#include "ideal/zerodim_fixtures.h"

#include "zerodim/maximal_ideals.h"
#include "zerodim/quotient_algebra.h"

static bool same_pieces(const dpl_pieces *a, const dpl_pieces *b) {
    for (size_t i = 0; a->count == b->count && i < a->count; i++)
        if (!dipol_polys_equal(a->items[i].basis, b->items[i].basis))
            return false;
    return a->count == b->count;
}

/* In a field every element has an irreducible minimal polynomial. */
static bool looks_like_a_field(const dipol_polys *basis, dpl_random *random,
                               dipol_context *context) {
    DPL_OWNED(dipol_quotient) quotient = NULL;
    REQUIRE_OK(dipol_quotient_new(&quotient, basis, context));
    for (size_t trial = 0; trial < (dpl_domain_is_finite(basis->ring->domain) ? 8 : 1); trial++) {
        DPL_OWNED(dipol_poly) element = random_poly(basis->ring, 4, 1 + trial % 3, random);
        DPL_OWNED(dipol_poly) minimal = NULL;
        DPL_OWNED(dipol_factors) factors = NULL;
        REQUIRE_OK(dipol_quotient_minimal_polynomial(&minimal, quotient, element, 0, context));
        REQUIRE_OK(dipol_poly_factor(&factors, minimal, context));
        if (factors->bases->count != 1 || factors->exponents[0] != 1)
            return false;
    }
    return true;
}

/* Comaximal ideals above I whose degrees add up to that of I intersect in I. */
static void check_decomposition(const dipol_polys *basis, dpl_random *random,
                                dipol_context *context) {
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dpl_pieces) textbook = NULL;
    DPL_OWNED(dpl_pieces) primaries = NULL;
    DPL_OWNED(dipol_polys) radical = NULL;
    REQUIRE_OK(dpl_maximal_ideals(&primes, basis, NULL, context));
    REQUIRE_OK(dpl_maximal_ideals(&textbook, basis, &historical_options, context));
    dpl_session session = dpl_session_start(NULL, context);
    REQUIRE_OK(dpl_primary_ideals(&primaries, primes, basis, basis, &session));
    REQUIRE_OK(dipol_zerodim_radical(&radical, NULL, basis, NULL, context));
    CU_ASSERT(same_pieces(primes, textbook) && textbook->certainty == DIPOL_PROVED);
    size_t distinct = 0, degree = 0;
    for (size_t i = 0; i < primes->count; i++) {
        const dipol_polys *prime = primes->items[i].basis, *primary = primaries->items[i].basis;
        CU_ASSERT(looks_like_a_field(prime, random, context));
        CU_ASSERT(ideal_has_all(primary, basis, context) && ideal_has_all(prime, primary, context));
        CU_ASSERT(ideal_has_all(prime, radical, context));
        for (size_t k = 0; k < i; k++)
            CU_ASSERT(are_comaximal(primary, primaries->items[k].basis, context));
        distinct += zero_count(prime, context);
        degree += zero_count(primary, context);
    }
    CU_ASSERT(distinct == zero_count(radical, context));
    CU_ASSERT(degree == zero_count(basis, context));
}

static void check_random_systems(const char *domain, const char *variables, size_t factors,
                                 size_t rounds, dipol_context *context) {
    dpl_random random = {rounds};
    for (size_t round = 0; round < rounds; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, (dipol_order)(2 - round % 3));
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, factors, &random, context);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        check_decomposition(basis, &random, context);
    }
}

TEST(decomposition_over_the_rationals) {
    check_random_systems("0", "x y", 3, 9, context);
    check_random_systems("0", "x y z", 2, 3, context);
}

TEST(decomposition_over_prime_fields) {
    check_random_systems("2", "x y z", 2, 9, context);
    check_random_systems("3", "x y", 3, 9, context);
    check_random_systems("1073741827", "x y z", 3, 1, context);
    check_random_systems("170141183460469231731687303715884105727", "x y", 2, 3, context);
}

TEST(decomposition_with_parameters) {
    check_random_systems("0 a", "x y", 2, 6, context);
    check_random_systems("0 a b", "x y", 1, 6, context);
    check_random_systems("5 a", "x y", 2, 3, context);
}

/* Compares the degrees of the primes, written as "1 2 2". */
static bool has_degrees(const char *domain, const char *variables, const char *text,
                        const char *expected, dipol_context *context) {
    DPL_OWNED(dipol_polys) basis = basis_of_text(domain, variables, text, context);
    DPL_OWNED(dpl_pieces) primes = NULL;
    REQUIRE_OK(dpl_maximal_ideals(&primes, basis, NULL, context));
    DPL_LOCAL(dpl_text, degrees);
    for (size_t i = 0; i < primes->count; i++)
        dpl_text_format(degrees, "%s%zu", i ? " " : "", primes->items[i].degree);
    return strcmp(degrees->chars, expected) == 0;
}

TEST(conjugates_that_no_variable_separates) {
    CU_ASSERT(has_degrees("0", "x y", "x^2 - 2, y^2 - 2", "2 2", context));
    CU_ASSERT(has_degrees("0", "x y", "x^2 - 2, y^2 - 3", "4", context));
    CU_ASSERT(has_degrees("0", "x y z", "x^2 - 2, y^2 - 3, z^2 - 6", "4 4", context));
    CU_ASSERT(has_degrees("0", "x y", "x^5 - 2, y^5 - 2", "5 20", context));
    CU_ASSERT(
        has_degrees("2", "x y z", "x^2 + x + 1, y^2 + y + 1, z^2 + z + 1", "2 2 2 2", context));
    CU_ASSERT(has_degrees("2", "x y", "x^2 + x + 1, y^3 + y + 1", "6", context));
    CU_ASSERT(has_degrees("0 a", "x y", "x^2 - a, y^2 - 4*a", "2 2", context));
    CU_ASSERT(has_degrees("0 a b", "x y", "x^2 - a, y^2 - b", "4", context));
    CU_ASSERT(has_degrees("2 a", "x y", "x^2 + x + a, y^2 + y + a", "2 2", context));
    CU_ASSERT(has_degrees("0", "x y", "x, x - 1", "", context));
}

TEST(inseparable_extensions_are_decomposed_or_refused) {
    CU_ASSERT(has_degrees("2 a", "x y", "x^2 - a, y^2 + y + 1", "4", context));
    CU_ASSERT(has_degrees("3 a", "x y", "x^3 - a, y^3 - a", "3", context));
    DPL_OWNED(dipol_polys) basis = basis_of_text("2 a b", "x y", "x^2 - a, y^2 - b", context);
    dpl_pieces *primes;
    dipol_polys *radical;
    CU_ASSERT(dpl_maximal_ideals(&primes, basis, NULL, context) == DIPOL_ERROR_UNSUPPORTED);
    CU_ASSERT(dipol_zerodim_radical(&radical, NULL, basis, NULL, context) ==
              DIPOL_ERROR_UNSUPPORTED);
}

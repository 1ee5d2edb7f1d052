#include "ideal/zerodim_fixtures.h"

#include "zerodim/exact_rur.h"
#include "zerodim/finite_points.h"
#include "zerodim/splitting.h"
#include "zerodim/traces.h"

static const char LARGE_PRIME[] = "170141183460469231731687303715884105727";

static bool vanishes_at(const dipol_poly *univariate, const dipol_poly *element,
                        const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dipol_poly) value = dipol_poly_new(basis->ring);
    REQUIRE_OK(dipol_poly_substitute(value, univariate, 0, element, context));
    return ideal_has(basis, value, context);
}

TEST(standard_monomials_increase) {
    DPL_OWNED(dipol_polys) basis = basis_of_text("0", "x y", "x^2 + y^2 - 4, x*y - 1", context);
    DPL_OWNED(dipol_quotient) quotient = NULL;
    REQUIRE_OK(dipol_quotient_new(&quotient, basis, context));
    DPL_OWNED(dipol_polys) expected = make_polys(basis->ring, "1, y, x, y^2");
    CU_ASSERT(dipol_polys_equal(dipol_quotient_monomials(quotient), expected));

    DPL_OWNED(dipol_poly) element = make_poly(basis->ring, "x^2 + 2*x*y + y^2 + x - y");
    DPL_OWNED(dipol_poly) minimal = NULL;
    REQUIRE_OK(dipol_quotient_minimal_polynomial(&minimal, quotient, element, 1, context));
    ASSERT_POLY(minimal, "y^2 - 12*y + 34");
}

TEST(quotient_refuses_curves_and_unreduced_lists) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) curve = make_polys(ring, "x*y - 1");
    DPL_OWNED(dipol_polys) unreduced = make_polys(ring, "y^2 - 1, x - y^3");
    dipol_quotient *quotient;
    CU_ASSERT(dipol_quotient_new(&quotient, curve, context) == DIPOL_ERROR_INFINITE);
    CU_ASSERT(dipol_quotient_new(&quotient, unreduced, context) == DIPOL_ERROR_INPUT);
    CU_ASSERT_PTR_NULL(quotient);
}

TEST(minimal_polynomials_vanish_and_no_divisor_does) {
    const char *domains[] = {"0", "Z", "2", "101", LARGE_PRIME, "0 a"};
    dpl_random random = {1};
    for (size_t round = 0; round < 4 * DPL_LENGTH(domains); round++) {
        const char *domain = domains[round % DPL_LENGTH(domains)];
        DPL_OWNED(dipol_ring) ring = make_ring(domain, "x y", DIPOL_GREVLEX);
        size_t size = ring->domain->parameter_count ? 1 : 3;
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, size, &random, context);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        DPL_OWNED(dipol_poly) element = random_poly(ring, 2, 2, &random);
        DPL_OWNED(dipol_quotient) quotient = NULL;
        DPL_OWNED(dipol_poly) minimal = NULL;
        DPL_OWNED(dipol_factors) factors = NULL;
        REQUIRE_OK(dipol_quotient_new(&quotient, basis, context));
        REQUIRE_OK(dipol_quotient_minimal_polynomial(&minimal, quotient, element, 0, context));
        CU_ASSERT(vanishes_at(minimal, element, basis, context));
        REQUIRE_OK(dipol_poly_factor(&factors, minimal, context));
        DPL_OWNED(dipol_poly) divisor = dipol_poly_new(ring);
        for (size_t i = 0; i < factors->bases->count; i++) {
            REQUIRE_OK(dipol_poly_divexact(divisor, minimal, factors->bases->items[i], context));
            CU_ASSERT(!vanishes_at(divisor, element, basis, context));
        }
    }
}

TEST(traces_and_elimination_give_the_same_minimal_polynomial) {
    const char *domains[] = {"0", "101", "0 a", "101 a"};
    dpl_random random = {7};
    for (size_t round = 0; round < 6 * DPL_LENGTH(domains); round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[round % 4], "x y", DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, 2, &random, context);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        DPL_OWNED(dipol_poly) element = random_poly(ring, 2, 1, &random);
        DPL_OWNED(dipol_quotient) quotient = NULL;
        REQUIRE_OK(dipol_quotient_new(&quotient, basis, context));
        DPL_OWNED(dpl_powers) powers = NULL;
        DPL_OWNED(dipol_poly) eliminated = NULL;
        DPL_OWNED(dipol_poly) traced = NULL;
        REQUIRE_OK(dpl_powers_new(&powers, quotient, element, context));
        REQUIRE_OK(dpl_powers_minimal(&eliminated, powers, 1, SIZE_MAX, context));
        REQUIRE_OK(dpl_minimal_by_traces(&traced, powers, 1, context));
        CU_ASSERT(dipol_poly_equal(eliminated, traced));
    }
}

static size_t radical_degree(const dipol_polys *basis, dipol_context *context) {
    dpl_session session = dpl_session_start(&historical_options, context);
    DPL_OWNED(dipol_polys) radical = NULL;
    REQUIRE_OK(dpl_zerodim_radical(&radical, basis, &session));
    return zero_count(radical, context);
}

/* The degree of the ideal with a high power of each x - coordinate added. */
static size_t multiplicity_at(const fmpz *point, const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dipol_polys) local = dipol_polys_copy(basis);
    for (size_t v = 0; v < basis->ring->variables; v++) {
        dipol_poly *power = dpl_poly_new_variable(basis->ring, v);
        DPL_OWNED(dipol_poly) value = dpl_poly_new_si(basis->ring, fmpz_get_si(point + v));
        dpl_poly_sub(power, power, value);
        REQUIRE_OK(dipol_poly_pow(power, power, (uint32_t)zero_count(basis, context), context));
        dpl_polys_push(local, power);
    }
    DPL_OWNED(dipol_polys) result = exact_basis(local, context);
    return zero_count(result, context);
}

TEST(finite_points_agree_with_trying_every_point) {
    const char *fields[] = {"2", "3", "5"};
    dpl_random random = {2};
    for (size_t round = 0; round < 24; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(fields[round % 3], "x y", (dipol_order)(round / 8));
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, 3, &random, context);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        DPL_OWNED(dpl_finite_points) points = NULL;
        REQUIRE_OK(dpl_finite_points_new(&points, basis, context));
        CU_ASSERT(points->degree == zero_count(basis, context));
        CU_ASSERT(points->distinct == radical_degree(basis, context));
        slong p = (slong)ring->domain->word.n;
        for (slong code = 0; code < p * p; code++) {
            const fmpz point[] = {code / p, code % p};
            size_t listed = 0;
            for (size_t i = 0; i < points->count; i++)
                if (_fmpz_vec_equal(points->coordinates + 2 * i, point, 2))
                    listed += points->multiplicities[i];
            CU_ASSERT(listed == multiplicity_at(point, basis, context));
        }
    }
}

TEST(finite_points_of_a_boolean_system_and_a_large_field) {
    DPL_OWNED(dipol_polys) boolean = basis_of_text(
        "2", "a b c d e f g h i",
        "a^2+a, b^2+b, c^2+c, d^2+d, e^2+e, f^2+f, g^2+g, h^2+h, i^2+i, a*b+c*d+e*f+g*h+i",
        context);
    DPL_OWNED(dpl_finite_points) points = NULL;
    REQUIRE_OK(dpl_finite_points_new(&points, boolean, context));
    CU_ASSERT(points->count == 256 && points->distinct == 256 && points->degree == 256);

    /* -1 is not a square modulo 2^127 - 1. */
    DPL_OWNED(dipol_polys) large =
        basis_of_text(LARGE_PRIME, "x y", "(x - y)^2, (y^2 + 1)*(y - 5)", context);
    dpl_finite_points_free(DPL_TAKE(points));
    REQUIRE_OK(dpl_finite_points_new(&points, large, context));
    REQUIRE(points->count == 1 && points->distinct == 3 && points->degree == 6);
    CU_ASSERT(points->multiplicities[0] == 2 && fmpz_equal_si(points->coordinates, 5));
}

static dipol_poly *at_form(const fmpz_poly_t dense, const dipol_poly *form,
                           dipol_context *context) {
    dipol_poly *poly = dpl_poly_from_dense(form->ring, 0, dense);
    REQUIRE_OK(dipol_poly_substitute(poly, poly, 0, form, context));
    return poly;
}

/* At every zero f(t) = 0 and x * d * f'(t) = g(t), and the parts have the right multiplicities. */
static void check_parametrisation(const dipol_polys *basis, dipol_context *context) {
    const dipol_ring *ring = basis->ring;
    DPL_OWNED(dpl_rur) rur = NULL;
    DPL_OWNED(dipol_polys) radical = NULL;
    dpl_session session = dpl_session_start(&historical_options, context);
    REQUIRE_OK(dpl_exact_rur(&rur, basis, context));
    REQUIRE_OK(dpl_zerodim_radical(&radical, basis, &session));
    CU_ASSERT((size_t)fmpz_poly_degree(rur->eliminant) == zero_count(radical, context));
    DPL_OWNED(dipol_poly) form = dipol_poly_new(ring);
    for (size_t v = 0; v < ring->variables; v++) {
        dpl_coeff_set_fmpz(dpl_poly_push(form, NULL), rur->form + v, ring->domain);
        dpl_poly_monomial(form, v)[v] = 1;
    }
    dpl_poly_normalise(form);
    DPL_LOCAL(fmpz_poly, dense);
    for (size_t v = 0; v < ring->variables; v++) {
        fmpz_poly_derivative(dense, rur->eliminant);
        fmpz_poly_scalar_mul_fmpz(dense, dense, rur->denominators + v);
        DPL_OWNED(dipol_poly) left = at_form(dense, form, context);
        DPL_OWNED(dipol_poly) right = at_form(&rur->numerators[v], form, context);
        DPL_OWNED(dipol_poly) variable = dpl_poly_new_variable(ring, v);
        REQUIRE_OK(dipol_poly_mul(left, left, variable, context));
        dpl_poly_sub(left, left, right);
        CU_ASSERT(ideal_has(radical, left, context));
    }
    for (size_t k = 0; k < rur->part_count; k++) {
        fmpz_poly_pow(dense, &rur->parts[k], rur->multiplicities[k] + 1);
        DPL_OWNED(dipol_polys) local = dipol_polys_copy(basis);
        dpl_polys_push(local, at_form(dense, form, context));
        DPL_OWNED(dipol_polys) part = exact_basis(local, context);
        CU_ASSERT(zero_count(part, context) ==
                  rur->multiplicities[k] * (size_t)fmpz_poly_degree(&rur->parts[k]));
    }
}

TEST(exact_parametrisation_describes_every_zero) {
    const char *special[] = {"x^2, x*y, y^2", "x - 1/2, y", "x^2 - 2, y^2 - 2",
                             "x^2 - x, y^3 - y^2", "x^2*(x - 1), x*y, y^2*(y^2 + 1)"};
    for (size_t i = 0; i < DPL_LENGTH(special); i++) {
        DPL_OWNED(dipol_polys) basis = basis_of_text("0", "x y", special[i], context);
        check_parametrisation(basis, context);
    }
    dpl_random random = {3};
    for (size_t round = 0; round < 18; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", (dipol_order)(round % 3));
        DPL_OWNED(dipol_polys) system = random_reducible_system(ring, 2, &random, context);
        DPL_OWNED(dipol_polys) basis = exact_basis(system, context);
        check_parametrisation(basis, context);
    }
}

#include "descartes/taylor_shift.h"
#include "harness.h"
#include "isolation.h"

#include DPL_ARB_HEADER(arb_fmpz_poly)

static void random_integer(fmpz_t value, unsigned bits, dpl_random *random) {
    fmpz_zero(value);
    for (unsigned done = 0; done < bits; done += 32) {
        fmpz_mul_2exp(value, value, 32);
        fmpz_add_ui(value, value, (ulong)dpl_random_below(random, UINT64_C(1) << 32));
    }
    fmpz_tdiv_q_2exp(value, value, -bits % 32);
    if (dpl_random_below(random, 2))
        fmpz_neg(value, value);
}

static void random_dense(fmpz_poly_t poly, slong degree, unsigned bits, dpl_random *random) {
    DPL_LOCAL(fmpz, coefficient);
    fmpz_poly_zero(poly);
    for (slong k = 0; k <= degree; k++) {
        random_integer(coefficient, 1 + (unsigned)dpl_random_below(random, bits), random);
        if (k == degree && fmpz_is_zero(coefficient))
            fmpz_one(coefficient);
        fmpz_poly_set_coeff_fmpz(poly, k, coefficient);
    }
}

/* Products of random factors, some repeated and some moved by 1 to make clusters. */
static dipol_poly *awkward_poly(const dipol_ring *ring, dpl_random *random) {
    DPL_LOCAL(fmpz_poly, product);
    DPL_LOCAL(fmpz_poly, factor);
    fmpz_poly_one(product);
    for (uint64_t left = 1 + dpl_random_below(random, 4); left; left--) {
        random_dense(factor, 1 + (slong)dpl_random_below(random, 4),
                     2U << dpl_random_below(random, 6), random);
        fmpz_poly_pow(factor, factor, 1 + dpl_random_below(random, 3));
        if (dpl_random_below(random, 2)) {
            fmpz_poly_scalar_mul_2exp(factor, factor, 1 + dpl_random_below(random, 150));
            fmpz_add_ui(factor->coeffs, factor->coeffs, 1);
        }
        fmpz_poly_mul(product, product, factor);
    }
    return dpl_poly_from_dense(ring, 0, product);
}

static dipol_roots *real_roots(const char *text, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    DPL_OWNED(dipol_poly) poly = make_poly(ring, text);
    dipol_roots *roots = NULL;
    REQUIRE_OK(dipol_roots_real(&roots, poly, DIPOL_ROOTS_AUTO, context));
    return roots;
}

static bool is_rational(const dipol_algebraic *number, const char *text) {
    DPL_LOCAL(mpq, value);
    DPL_LOCAL(mpq, expected);
    return mpq_set_str(expected, text, 10) == 0 && dipol_algebraic_rational(value, number) &&
           mpq_equal(value, expected);
}

TEST(taylor_shifts_match_flint) {
    dpl_random random = {1};
    DPL_LOCAL(fmpz_poly, poly);
    DPL_LOCAL(fmpz_poly, ours);
    DPL_LOCAL(fmpz_poly, expected);
    DPL_LOCAL(fmpz, one);
    DPL_LOCAL(fmpz, error);
    fmpz_one(one);
    for (slong degree = 0; degree < 130; degree += 1 + degree / 40) {
        if (degree == 81)
            REQUIRE_OK(dipol_context_set_kernels(context, "portable"));
        random_dense(poly, degree, 300, &random);
        fmpz_poly_set(ours, poly);
        dpl_taylor_shift(ours->coeffs, ours->length, context);
        fmpz_poly_taylor_shift(expected, poly, one);
        CU_ASSERT(fmpz_poly_equal(ours, expected));

        fmpz_poly_set(ours, poly);
        ulong bound = dpl_taylor_shift_halved(ours->coeffs, ours->length, context);
        for (slong k = 0; k <= degree; k++)
            fmpz_mul_2exp(poly->coeffs + k, poly->coeffs + k, (ulong)(degree - k));
        fmpz_poly_taylor_shift(expected, poly, one);
        fmpz_zero(error);
        for (slong k = 0; k <= degree; k++) {
            fmpz *difference = ours->coeffs + k;
            fmpz_mul_2exp(difference, difference, (ulong)degree);
            fmpz_sub(difference, difference, expected->coeffs + k);
            fmpz_abs(difference, difference);
            fmpz_add(error, error, difference);
        }
        fmpz_cdiv_q_2exp(error, error, (ulong)degree);
        CU_ASSERT(fmpz_cmp_ui(error, bound) <= 0);
    }
}

TEST(horner_encloses_the_exact_value) {
    dpl_random random = {2};
    DPL_LOCAL(fmpz_poly, poly);
    DPL_LOCAL(fmpz, integer);
    DPL_LOCAL(acb, point);
    DPL_LOCAL(acb, value);
    DPL_LOCAL(acb, exact);
    for (int round = 0; round < 600; round++) {
        random_dense(poly, (slong)dpl_random_below(&random, 30), 400, &random);
        acb_zero(point);
        for (int part = 0; part <= round % 2; part++) {
            arb_ptr ball = part ? acb_imagref(point) : acb_realref(point);
            random_integer(integer, 1 + (unsigned)dpl_random_below(&random, 250), &random);
            arb_set_fmpz(ball, integer);
            arb_mul_2exp_si(ball, ball, 70 - (slong)dpl_random_below(&random, 400));
        }
        slong tolerance = dpl_dense_log_bound(poly, point) - (slong)dpl_random_below(&random, 700);
        dpl_dense_evaluate(value, poly, point, tolerance);
        arb_fmpz_poly_evaluate_acb_horner(exact, poly, point, 1 << 15);
        CU_ASSERT(acb_contains(value, exact));
        CU_ASSERT(dpl_box_log_radius(value) <= tolerance + 2);
    }
}

TEST(sturm_and_descartes_agree) {
    dpl_random random = {3};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    for (int round = 0; round < 120; round++) {
        DPL_OWNED(dipol_poly) poly = awkward_poly(ring, &random);
        DPL_OWNED(dipol_roots) sturm = NULL;
        DPL_OWNED(dipol_roots) descartes = NULL;
        REQUIRE_OK(dipol_roots_real(&sturm, poly, DIPOL_ROOTS_STURM, context));
        REQUIRE_OK(dipol_roots_real(&descartes, poly, DIPOL_ROOTS_DESCARTES, context));
        REQUIRE(sturm->count == descartes->count);
        for (size_t i = 0; i < sturm->count; i++) {
            dipol_algebraic *root = dipol_roots_get(descartes, i);
            int sign;
            REQUIRE_OK(dipol_algebraic_compare(&sign, dipol_roots_get(sturm, i), root, context));
            CU_ASSERT(sign == 0);
            CU_ASSERT(dipol_roots_multiplicity(sturm, i) == dipol_roots_multiplicity(descartes, i));
            if (i == 0)
                continue;
            REQUIRE_OK(
                dipol_algebraic_compare(&sign, dipol_roots_get(sturm, i - 1), root, context));
            CU_ASSERT(sign == -1);
        }
    }
}

/* Multiplying out the boxes encloses the coefficients only if no root is wrong or missing. */
TEST(complex_roots_multiply_back) {
    dpl_random random = {4};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    DPL_LOCAL(fmpz_poly, dense);
    DPL_LOCAL(acb, box);
    for (int round = 0; round < 100; round++) {
        DPL_OWNED(dipol_poly) poly = awkward_poly(ring, &random);
        DPL_OWNED(dipol_roots) roots = NULL;
        REQUIRE_OK(dipol_roots_complex(&roots, poly, context));
        REQUIRE_OK(dipol_roots_refine(roots, 200, context));
        dpl_poly_to_dense(dense, poly, 0);
        slong length = 1;
        acb_ptr product = _acb_vec_init(dense->length);
        acb_set_fmpz(product, fmpz_poly_lead(dense));
        for (size_t i = 0; i < roots->count; i++) {
            dpl_algebraic_enclose(box, roots->items[i].number, 700);
            CU_ASSERT(acb_rel_accuracy_bits(box) >= 664);
            for (size_t left = roots->items[i].multiplicity; left; left--) {
                REQUIRE(length < dense->length);
                for (slong k = length++; k > 0; k--)
                    acb_submul(product + k, product + k - 1, box, 1000);
            }
        }
        CU_ASSERT(length == dense->length);
        for (slong k = 0; k < length; k++)
            CU_ASSERT(acb_contains_fmpz(product + k, dense->coeffs + dense->length - 1 - k));
        _acb_vec_clear(product, dense->length);
    }
}

TEST(chebyshev_roots_are_cosines) {
    enum { DEGREE = 151 };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    DPL_LOCAL(fmpz_poly, dense);
    fmpz_poly_chebyshev_t(dense, DEGREE);
    DPL_OWNED(dipol_poly) poly = dpl_poly_from_dense(ring, 0, dense);
    DPL_OWNED(dipol_roots) roots = NULL;
    REQUIRE_OK(dipol_roots_real(&roots, poly, DIPOL_ROOTS_AUTO, context));
    REQUIRE_OK(dipol_roots_refine(roots, 100, context));
    REQUIRE(roots->count == DEGREE);
    DPL_LOCAL(fmpq, angle);
    DPL_LOCAL(arb, cosine);
    DPL_LOCAL(acb, box);
    for (slong i = 0; i < DEGREE; i++) {
        fmpq_set_si(angle, 2 * (DEGREE - i) - 1, 2 * DEGREE);
        arb_cos_pi_fmpq(cosine, angle, 2000);
        dpl_algebraic_enclose(box, roots->items[i].number, 2000);
        CU_ASSERT(arb_contains(acb_realref(box), cosine));
    }
}

TEST(clusters_cost_few_intervals) {
    DPL_OWNED(dipol_roots) mignotte = real_roots("x^200 - 2*(1000*x - 1)^2", context);
    CU_ASSERT(mignotte->count == 4);
    DPL_OWNED(dipol_roots) at_one = real_roots("10^3000*(x - 1)^2*(x + 3) - 2", context);
    CU_ASSERT(at_one->count == 3);
    DPL_OWNED(dipol_roots) missed = real_roots("10^3000*(x - 1)^2*(x + 3) + 2", context);
    CU_ASSERT(missed->count == 1);
    CU_ASSERT(dipol_context_counter(context, "descartes_intervals") < 400);
}

TEST(rational_roots_are_exact_at_any_height) {
    /* The first three factors have a root modulo every prime. */
    DPL_OWNED(dipol_roots) roots = real_roots(
        "(x^2 + 1)*(x^2 + 2)*(x^2 - 2) * x^3 * (7*x + 22)^2 * (3^200*x - 3^200 - 1)", context);
    REQUIRE(roots->count == 5);
    CU_ASSERT(is_rational(roots->items[0].number, "-22/7") && roots->items[0].multiplicity == 2);
    CU_ASSERT(is_rational(roots->items[2].number, "0") && roots->items[2].multiplicity == 3);
    CU_ASSERT(roots->items[1].number->defining && roots->items[4].number->defining);
    CU_ASSERT(!roots->items[3].number->defining);
}

TEST(signs_and_minimal_polynomials_are_exact) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "y x", DIPOL_LEX);
    DPL_OWNED(dipol_roots) roots = real_roots("(x^2 - 2)*(x^3 - 3)", context);
    REQUIRE(roots->count == 3);
    dipol_algebraic *root_of_two = dipol_roots_get(roots, 1);
    const struct {
        const char *poly;
        int sign;
    } cases[] = {{"x^4 - 4", 0},
                 {"x^2 - 2 + 1/10^90", 1},
                 {"2 - x^2 - 1/10^90", -1},
                 {"x^3 - 3", -1},
                 {"-1/2", -1},
                 {"0", 0}};
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_poly) poly = make_poly(ring, cases[i].poly);
        int sign;
        REQUIRE_OK(dipol_algebraic_sign_at(&sign, poly, root_of_two, context));
        CU_ASSERT(sign == cases[i].sign);
    }
    DPL_OWNED(dipol_poly) minimal = NULL;
    REQUIRE_OK(dipol_algebraic_minimal_polynomial(&minimal, root_of_two, ring, 0, context));
    ASSERT_POLY(minimal, "y^2 - 2");
}

TEST(bad_polynomials_are_refused) {
    const struct {
        const char *domain, *poly;
        dipol_status status;
    } cases[] = {{"0", "0", DIPOL_ERROR_INFINITE},
                 {"0", "x*y - 1", DIPOL_ERROR_INPUT},
                 {"0", "x^2000000 - 2", DIPOL_ERROR_LIMIT},
                 {"7", "x^2 - 2", DIPOL_ERROR_UNSUPPORTED}};
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[i].domain, "x y", DIPOL_LEX);
        DPL_OWNED(dipol_poly) poly = make_poly(ring, cases[i].poly);
        dipol_roots *roots = NULL;
        CU_ASSERT(dipol_roots_complex(&roots, poly, context) == cases[i].status && !roots);
    }
}

#include "algebraic.h"
#include "poly.h"

enum { FIRST_BITS = 64 };

dpl_defining *dpl_defining_new(fmpz_poly_t poly) {
    dpl_defining *defining = DPL_NEW(dpl_defining, 1);
    atomic_init(&defining->references, 1);
    fmpz_poly_init(defining->poly);
    fmpz_poly_init(defining->derivative);
    fmpz_poly_swap(defining->poly, poly);
    fmpz_poly_derivative(defining->derivative, defining->poly);
    return defining;
}

void dpl_defining_free(dpl_defining *defining) {
    if (!defining || atomic_fetch_sub(&defining->references, 1) > 1)
        return;
    fmpz_poly_clear(defining->poly);
    fmpz_poly_clear(defining->derivative);
    dpl_free(defining);
}

static dipol_algebraic *algebraic_new(dpl_defining *defining) {
    dipol_algebraic *number = DPL_NEW(dipol_algebraic, 1);
    number->defining = defining;
    if (defining)
        atomic_fetch_add(&defining->references, 1);
    fmpq_init(number->value);
    acb_init(number->box);
    acb_init(number->home);
    mag_init(number->curvature);
    return number;
}

dipol_algebraic *dpl_algebraic_new_rational(const fmpq_t value) {
    dipol_algebraic *number = algebraic_new(NULL);
    fmpq_set(number->value, value);
    return number;
}

dipol_algebraic *dpl_algebraic_new_root(dpl_defining *defining, const acb_t home,
                                        const mag_t curvature, slong slope) {
    dipol_algebraic *number = algebraic_new(defining);
    acb_set(number->box, home);
    acb_set(number->home, home);
    mag_set(number->curvature, curvature);
    number->slope = slope;
    return number;
}

dipol_algebraic *dipol_algebraic_new_rational(const mpq_t value) {
    dipol_algebraic *number = algebraic_new(NULL);
    fmpq_set_mpq(number->value, value);
    fmpq_canonicalise(number->value);
    return number;
}

dipol_algebraic *dipol_algebraic_copy(const dipol_algebraic *number) {
    dipol_algebraic *copy =
        dpl_algebraic_new_root(number->defining, number->home, number->curvature, number->slope);
    fmpq_set(copy->value, number->value);
    acb_set(copy->box, number->box);
    return copy;
}

void dipol_algebraic_free(dipol_algebraic *number) {
    if (!number)
        return;
    dpl_defining_free(number->defining);
    fmpq_clear(number->value);
    acb_clear(number->box);
    acb_clear(number->home);
    mag_clear(number->curvature);
    dpl_free(number);
}

bool dipol_algebraic_is_real(const dipol_algebraic *number) {
    return acb_is_real(number->home);
}

bool dipol_algebraic_rational(mpq_t value, const dipol_algebraic *number) {
    if (!number->defining)
        fmpq_get_mpq(value, number->value);
    return !number->defining;
}

void dpl_algebraic_enclose(acb_t box, const dipol_algebraic *number, slong precision) {
    if (number->defining)
        acb_set(box, number->box);
    else
        acb_set_fmpq(box, number->value, precision);
}

void dipol_algebraic_bounds(mpq_t lower, mpq_t upper, const dipol_algebraic *number,
                            dipol_part part) {
    DPL_LOCAL(fmpq, low);
    DPL_LOCAL(fmpq, high);
    if (part == DIPOL_IMAGINARY_PART) {
        dpl_ball_bounds(low, high, acb_imagref(number->box));
    } else if (number->defining) {
        dpl_ball_bounds(low, high, acb_realref(number->box));
    } else {
        fmpq_set(low, number->value);
        fmpq_set(high, number->value);
    }
    fmpq_get_mpq(lower, low);
    fmpq_get_mpq(upper, high);
}

dipol_status dpl_check_digits(unsigned digits, dipol_context *context) {
    if (digits > DIPOL_DIGITS_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "%u digits are more than the limit of %d",
                        digits, DIPOL_DIGITS_MAX);
    return DIPOL_OK;
}

dipol_status dipol_algebraic_refine(dipol_algebraic *number, unsigned digits,
                                    dipol_context *context) {
    DPL_TRY(dpl_check_digits(digits, context));
    dpl_algebraic_sharpen(number, dpl_digits_to_bits(digits), context);
    return dpl_poll(context);
}

static dipol_status check_rational_domain(const dipol_ring *ring, dipol_context *context) {
    if (!dpl_domain_is_rational(ring->domain))
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "real and complex roots need rational coefficients without parameters");
    return DIPOL_OK;
}

dipol_status dpl_univariate_to_dense(fmpz_poly_t dense, const dipol_poly *poly,
                                     dipol_context *context) {
    const dipol_ring *ring = poly->ring;
    DPL_TRY(check_rational_domain(ring, context));
    size_t variable = ring->variables;
    for (size_t v = 0; v < ring->variables; v++) {
        if (dipol_poly_degree_in(poly, v) <= 0)
            continue;
        if (variable < v)
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "expected a polynomial in one variable, but it has both %s and %s",
                            ring->names[variable], ring->names[v]);
        variable = v;
    }
    if (dipol_poly_degree(poly) > DIPOL_ROOTS_DEGREE_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "the degree %ld is past the limit of %d for finding roots",
                        dipol_poly_degree(poly), DIPOL_ROOTS_DEGREE_MAX);
    if (variable < ring->variables)
        dpl_poly_to_dense(dense, poly, variable);
    else
        fmpz_poly_set_ui(dense, poly->length != 0);
    return DIPOL_OK;
}

static dipol_status check_real(const dipol_algebraic *number, dipol_context *context) {
    if (!dipol_algebraic_is_real(number))
        return dpl_fail(context, DIPOL_ERROR_INPUT, "only real numbers have a sign or an order");
    return DIPOL_OK;
}

static dipol_status vanishes_at(bool *vanishes, const fmpz_poly_t poly, dipol_algebraic *number,
                                dipol_context *context) {
    DPL_LOCAL(fmpz_poly, common);
    DPL_LOCAL(fmpz_poly, rest);
    DPL_TRY(dpl_dense_split(common, rest, number->defining->poly, poly, context));
    dpl_algebraic_choose(vanishes, common, rest, number, context);
    return dpl_poll(context);
}

dipol_status dipol_algebraic_sign_at(int *sign, const dipol_poly *poly, dipol_algebraic *number,
                                     dipol_context *context) {
    DPL_LOCAL(fmpz_poly, dense);
    DPL_TRY(check_real(number, context));
    DPL_TRY(dpl_univariate_to_dense(dense, poly, context));
    if (poly->length && dpl_coeff_is_negative(poly->coeffs, poly->ring->domain) !=
                            (fmpz_sgn(fmpz_poly_lead(dense)) < 0))
        fmpz_poly_neg(dense, dense);
    if (!number->defining) {
        DPL_LOCAL(fmpq, exact);
        fmpz_poly_evaluate_fmpq(exact, dense, number->value);
        *sign = fmpq_sgn(exact);
        return DIPOL_OK;
    }
    bool vanishes = false;
    DPL_LOCAL(acb, value);
    DPL_TRY(vanishes_at(&vanishes, dense, number, context));
    if (!vanishes)
        dpl_algebraic_evaluate_nonzero(value, dense, number, 1, context);
    *sign = arf_sgn(arb_midref(acb_realref(value)));
    return dpl_poll(context);
}

dipol_status dipol_algebraic_compare(int *sign, dipol_algebraic *a, dipol_algebraic *b,
                                     dipol_context *context) {
    DPL_TRY(check_real(a, context));
    DPL_TRY(check_real(b, context));
    if (!a->defining && !b->defining) {
        int order = fmpq_cmp(a->value, b->value);
        *sign = (order > 0) - (order < 0);
        return DIPOL_OK;
    }
    bool related = false;
    if (a->defining && b->defining && acb_overlaps(a->box, b->box))
        DPL_TRY(vanishes_at(&related, b->defining->poly, a, context));
    DPL_LOCAL(acb, left);
    DPL_LOCAL(acb, right);
    for (slong bits = FIRST_BITS;; bits *= 2) {
        dpl_algebraic_enclose(left, a, bits);
        dpl_algebraic_enclose(right, b, bits);
        *sign = arb_gt(acb_realref(left), acb_realref(right)) -
                arb_lt(acb_realref(left), acb_realref(right));
        if (*sign || (related && acb_contains(b->home, left)))
            return DIPOL_OK;
        dpl_algebraic_sharpen(a, bits, context);
        dpl_algebraic_sharpen(b, bits, context);
        DPL_TRY(dpl_poll(context));
    }
}

dipol_status dipol_algebraic_minimal_polynomial(dipol_poly **minimal, dipol_algebraic *number,
                                                const dipol_ring *ring, size_t variable,
                                                dipol_context *context) {
    *minimal = NULL;
    DPL_TRY(check_rational_domain(ring, context));
    DPL_TRY(dpl_check_variable(ring, variable, context));
    DPL_LOCAL(fmpz_poly, dense);
    if (number->defining) {
        DPL_LOCAL(fmpz_poly_factor, factors);
        slong chosen;
        fmpz_poly_factor(factors, number->defining->poly);
        DPL_TRY(dpl_algebraic_find_factor(&chosen, factors, number, context));
        fmpz_poly_set(dense, factors->p + chosen);
    } else {
        dpl_dense_set_linear(dense, number->value);
    }
    *minimal = dpl_poly_from_dense(ring, variable, dense);
    return DIPOL_OK;
}

dipol_status dpl_algebraic_find_factor(slong *chosen, const fmpz_poly_factor_t factors,
                                       dipol_algebraic *number, dipol_context *context) {
    DPL_SCRATCH bool *excluded = DPL_NEW(bool, (size_t)factors->num);
    DPL_LOCAL(acb, value);
    for (slong bits = FIRST_BITS, left = factors->num; left > 1; bits *= 2)
        for (slong k = 0; k < factors->num && left > 1; k++) {
            if (excluded[k])
                continue;
            slong tolerance = dpl_dense_log_bound(factors->p + k, number->box) - bits;
            dpl_algebraic_evaluate(value, factors->p + k, number, tolerance, context);
            DPL_TRY(dpl_poll(context));
            excluded[k] = !acb_contains_zero(value);
            left -= excluded[k];
        }
    for (*chosen = 0; excluded[*chosen];)
        ++*chosen;
    return DIPOL_OK;
}

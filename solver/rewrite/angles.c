#include "rewrite/angles.h"

#include <flint/fmpq_vec.h>

enum { FIRST_BITS = 64, HALF_TURN_DEGREES = 180, MOST_MULTIPLE = 10000 };

void dpl_angle_sum_init(dpl_angle_sum *sum, size_t count) {
    *sum = (dpl_angle_sum){.of = _fmpq_vec_init((slong)count + 1), .count = count};
    fmpq_init(sum->pi);
    fmpq_init(sum->number);
}

void dpl_angle_sum_clear(dpl_angle_sum *sum) {
    _fmpq_vec_clear(sum->of, (slong)sum->count + 1);
    fmpq_clear(sum->pi);
    fmpq_clear(sum->number);
}

bool dpl_angle_sum_read(dpl_angle_sum *sum, const dipol_poly *poly, size_t pi, bool degrees) {
    if (dipol_poly_degree(poly) > 1)
        return false;
    for (size_t term = 0; term < poly->length; term++) {
        size_t v = 0;
        while (v < poly->ring->variables && !dpl_poly_monomial(poly, term)[v])
            v++;
        fmpq *place = v == poly->ring->variables ? sum->number : NULL;
        if (v < sum->count)
            place = sum->of + v;
        else if (v == pi)
            place = sum->pi;
        if (!place || !dpl_coeff_get_fmpq(place, &poly->coeffs[term], poly->ring->domain))
            return false;
    }
    if (degrees) {
        DPL_LOCAL(fmpq, degree);
        fmpq_set_si(degree, 1, HALF_TURN_DEGREES);
        fmpq_addmul(sum->pi, degree, sum->number);
        fmpq_zero(sum->number);
    }
    return true;
}

/* (re + i im) *= (by_re + i by_im), which may be the same number. */
static dipol_status multiply(dipol_poly *re, dipol_poly *im, const dipol_poly *by_re,
                             const dipol_poly *by_im, dipol_context *context) {
    DPL_OWNED(dipol_poly) real = dipol_poly_new(re->ring);
    DPL_OWNED(dipol_poly) imaginary = dipol_poly_new(re->ring);
    DPL_OWNED(dipol_poly) product = dipol_poly_new(re->ring);
    DPL_TRY(dipol_poly_mul(real, re, by_re, context));
    DPL_TRY(dipol_poly_mul(product, im, by_im, context));
    dpl_poly_sub(real, real, product);
    DPL_TRY(dipol_poly_mul(imaginary, re, by_im, context));
    DPL_TRY(dipol_poly_mul(product, im, by_re, context));
    dpl_poly_add(im, imaginary, product);
    dpl_poly_swap(re, real);
    return DIPOL_OK;
}

dipol_status dpl_turn(dipol_poly *cosine, dipol_poly *sine, const dpl_angle_sum *sum,
                      const dpl_unknown *unknowns, dipol_context *context) {
    DPL_LOCAL(fmpq, multiple);
    for (size_t v = 0; v < sum->count; v++) {
        if (fmpq_is_zero(sum->of + v))
            continue;
        fmpq_mul_ui(multiple, sum->of + v, unknowns[v].period);
        fmpq_abs(multiple, multiple);
        if (fmpz_cmp_ui(fmpq_numref(multiple), MOST_MULTIPLE) > 0)
            return dpl_fail(context, DIPOL_ERROR_LIMIT,
                            "an angle is over %d times the one in %s, which is the limit",
                            MOST_MULTIPLE, cosine->ring->names[unknowns[v].variable]);
        DPL_OWNED(dipol_poly) re = dpl_poly_new_variable(cosine->ring, unknowns[v].variable);
        DPL_OWNED(dipol_poly) im = dpl_poly_new_variable(cosine->ring, unknowns[v].variable + 1);
        if (fmpq_sgn(sum->of + v) < 0)
            dipol_poly_neg(im, im);
        for (ulong left = fmpz_get_ui(fmpq_numref(multiple)); left; left /= 2) {
            if (left % 2)
                DPL_TRY(multiply(cosine, sine, re, im, context));
            if (left > 1)
                DPL_TRY(multiply(re, im, re, im, context));
        }
    }
    return DIPOL_OK;
}

/* A sine that is 0 is exactly so, and then the angle is 0 or pi. */
void dpl_enclose_angle(arb_t angle, const dpl_point *point, dpl_unknown unknown, slong precision) {
    const dpl_coordinate *cosine = &point->coordinates[unknown.variable];
    arb_atan2(angle, acb_realref(cosine[1].box), acb_realref(cosine->box), precision);
    arb_mul_ui(angle, angle, unknown.period, precision);
}

static dipol_status enclose_sum(arb_t ball, const dpl_angle_sum *sum, dpl_point *point,
                                const dpl_unknown *unknowns, slong bits, dipol_context *context) {
    if (!dpl_point_sharpen(point, bits, context))
        return dpl_poll(context);
    DPL_LOCAL(arb, part);
    DPL_LOCAL(arb, factor);
    arb_set_fmpq(ball, sum->number, bits);
    for (size_t v = 0; v <= sum->count; v++) {
        arb_set_fmpq(factor, v < sum->count ? sum->of + v : sum->pi, bits);
        if (v == sum->count)
            arb_const_pi(part, bits);
        else if (!arb_is_zero(factor))
            dpl_enclose_angle(part, point, unknowns[v], bits);
        arb_addmul(ball, part, factor, bits);
    }
    return dpl_poll(context);
}

static void scale_to_integers(dpl_angle_sum *scaled, const dpl_angle_sum *sum) {
    DPL_LOCAL(fmpz, common);
    fmpz_set(common, fmpq_denref(sum->pi));
    for (size_t v = 0; v < sum->count; v++)
        fmpz_lcm(common, common, fmpq_denref(sum->of + v));
    for (size_t v = 0; v < sum->count; v++)
        fmpq_mul_fmpz(scaled->of + v, sum->of + v, common);
    fmpq_mul_fmpz(scaled->pi, sum->pi, common);
    fmpq_mul_fmpz(scaled->number, sum->number, common);
}

/* By Lindemann's theorem a sum with a number is not 0. Without one, a whole multiple of it below 1
 * has the sign of its sine, which is a polynomial at the point. */
dipol_status dpl_angle_sum_sign(int *sign, const dpl_angle_sum *sum, dpl_point *point,
                                const dpl_unknown *unknowns, dipol_context *context) {
    DPL_LOCAL_WITH(dpl_angle_sum, whole, sum->count);
    scale_to_integers(whole, sum);
    DPL_LOCAL(arb, ball);
    for (slong bits = FIRST_BITS;; bits *= 2) {
        DPL_TRY(enclose_sum(ball, whole, point, unknowns, bits, context));
        *sign = arf_sgn(arb_midref(ball));
        if (!arb_contains_zero(ball))
            return DIPOL_OK;
        if (fmpq_is_zero(sum->number) && mag_cmp_2exp_si(arb_radref(ball), -1) < 0)
            break;
    }
    DPL_OWNED(dipol_poly)
    cosine = dpl_poly_new_si(point->ring, fmpz_is_odd(fmpq_numref(whole->pi)) ? -1 : 1);
    DPL_OWNED(dipol_poly) sine = dipol_poly_new(point->ring);
    DPL_TRY(dpl_turn(cosine, sine, whole, unknowns, context));
    return dpl_point_sign(sign, point, sine, context);
}

/* Of the fractions with denominators up to the limit, a narrow ball holds only the simplest. */
dipol_status dpl_angle_in_pi(bool *rational, fmpq_t multiple, dpl_point *point, dpl_unknown unknown,
                             dipol_context *context) {
    dpl_unknown part = {unknown.variable, 1};
    DPL_LOCAL_WITH(dpl_angle_sum, sum, 1);
    fmpq_one(sum->of);
    DPL_LOCAL(arb, ball);
    DPL_LOCAL(arb, pi);
    slong bits = FIRST_BITS;
    do {
        bits += bits / 2;
        DPL_TRY(enclose_sum(ball, sum, point, &part, bits, context));
    } while (mag_cmp_2exp_si(arb_radref(ball), -FIRST_BITS) > 0);
    arb_const_pi(pi, bits);
    arb_div(ball, ball, pi, bits);
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    dpl_ball_bounds(lower, upper, ball);
    fmpq_simplest_between(multiple, lower, upper);
    int sign = 1;
    fmpq_neg(sum->pi, multiple);
    if (fmpz_cmp_ui(fmpq_denref(multiple), MOST_MULTIPLE) <= 0)
        DPL_TRY(dpl_angle_sum_sign(&sign, sum, point, &part, context));
    *rational = !sign;
    fmpq_mul_ui(multiple, multiple, unknown.period);
    return DIPOL_OK;
}

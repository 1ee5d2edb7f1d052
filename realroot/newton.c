/* Refinement by Newton's method, with a proof in every step. For f = (x - r) g we have
 * f'/f = 1/(x - r) + g'/g, so r = x - q / (1 - q g'/g) with q = f/f'. A bound on |g'/g| that was
 * found during isolation turns one value of f and one of f' into a box for r. */
#include "algebraic.h"

enum { GUARD_BITS = 8 };

static void round_into(arb_t point, const arb_t ball, const arb_t home, slong unit) {
    DPL_LOCAL(arf, end);
    dpl_arf_round_to(arb_midref(point), arb_midref(ball), unit);
    mag_zero(arb_radref(point));
    arb_get_lbound_arf(end, home, ARF_PREC_EXACT);
    arf_max(arb_midref(point), arb_midref(point), end);
    arb_get_ubound_arf(end, home, ARF_PREC_EXACT);
    arf_min(arb_midref(point), arb_midref(point), end);
}

void dpl_newton_point(acb_t point, const acb_t box, const acb_t home) {
    slong unit = dpl_box_log_radius(box) - GUARD_BITS;
    round_into(acb_realref(point), acb_realref(box), acb_realref(home), unit);
    round_into(acb_imagref(point), acb_imagref(box), acb_imagref(home), unit);
}

bool dpl_newton_narrow(acb_t box, const acb_t point, const acb_t value, const acb_t derivative,
                       const mag_t curvature) {
    DPL_LOCAL(acb, step);
    DPL_LOCAL(mag, size);
    DPL_LOCAL(mag, bend);
    DPL_LOCAL(mag, slack);
    acb_div(step, value, derivative, DPL_MAX(acb_rel_accuracy_bits(value), 0) + 4 * GUARD_BITS);
    /* q / (1 - q g'/g) is within |q|^2 K / (1 - |q| K) of q. */
    acb_get_mag(size, step);
    mag_mul(bend, size, curvature);
    mag_one(slack);
    mag_sub_lower(slack, slack, bend);
    mag_mul(bend, bend, size);
    mag_div(bend, bend, slack);
    if (!acb_is_finite(step) || !mag_is_finite(bend))
        return false;
    acb_sub(step, point, step, ARF_PREC_EXACT);
    arb_add_error_mag(acb_realref(step), bend);
    if (!acb_is_real(box))
        arb_add_error_mag(acb_imagref(step), bend);
    dpl_box_radius(size, step);
    dpl_box_radius(slack, box);
    mag_mul_2exp_si(slack, slack, -1);
    if (mag_cmp(size, slack) > 0)
        return false;
    acb_swap(box, step);
    return true;
}

/* The radius to aim at next, on the shortest chain of doublings that ends at `goal`. */
static slong next_goal(slong goal, slong present, slong log_curvature) {
    slong reach = DPL_MIN(2 * present + log_curvature + 2, present - 1);
    while (goal < reach) {
        slong before = (goal - log_curvature) / 2 - 3;
        if (before <= goal || before >= present)
            return goal;
        goal = before;
    }
    return goal;
}

bool dpl_algebraic_narrow(dipol_algebraic *number, slong log_radius, dipol_context *context) {
    if (!number->defining)
        return true;
    DPL_LOCAL(acb, point);
    DPL_LOCAL(acb, value);
    DPL_LOCAL(acb, derivative);
    for (slong guard = GUARD_BITS;;) {
        slong present = dpl_box_log_radius(number->box);
        if (present <= log_radius && acb_contains(number->home, number->box))
            return true;
        if (dpl_should_stop(context))
            return false;
        slong bend = dpl_mag_log(number->curvature);
        slong goal = DPL_MIN(next_goal(log_radius, present, bend), present - GUARD_BITS);
        slong tolerance = number->slope + goal - guard;
        dpl_newton_point(point, number->box, number->home);
        dpl_dense_evaluate(value, number->defining->poly, point, tolerance);
        dpl_dense_evaluate(derivative, number->defining->derivative, point, tolerance - present);
        if (!dpl_newton_narrow(number->box, point, value, derivative, number->curvature))
            guard *= 2;
    }
}

bool dpl_algebraic_sharpen(dipol_algebraic *number, slong bits, dipol_context *context) {
    if (!number->defining)
        return true;
    do {
        if (!dpl_algebraic_narrow(number, dpl_box_log_modulus(number->box) - bits - 4, context))
            return false;
    } while (dpl_box_log_radius(number->box) > dpl_box_log_modulus(number->box) - bits - 3);
    return true;
}

bool dpl_algebraic_evaluate(acb_t value, const fmpz_poly_t poly, dipol_algebraic *number,
                            slong tolerance, dipol_context *context) {
    slong log_radius = tolerance - dpl_dense_log_slope_bound(poly, number->box);
    if (poly->length > 1 && !dpl_algebraic_narrow(number, log_radius, context))
        return false;
    dpl_dense_evaluate(value, poly, number->box, tolerance);
    return true;
}

bool dpl_algebraic_evaluate_nonzero(acb_t value, const fmpz_poly_t poly, dipol_algebraic *number,
                                    slong bits, dipol_context *context) {
    /* The first guess is that `poly` cancels as much as the derivative of the defining one. */
    slong size = dpl_dense_log_bound(poly, number->box) + number->slope -
                 dpl_dense_log_bound(number->defining->derivative, number->box);
    for (slong descent = 8 * GUARD_BITS;; descent *= 2) {
        if (!dpl_algebraic_evaluate(value, poly, number, size - bits - 3 * GUARD_BITS, context))
            return false;
        if (acb_rel_accuracy_bits(value) >= bits)
            return true;
        size = DPL_MIN(dpl_box_log_modulus(value), size - 1);
        if (acb_contains_zero(value))
            size -= descent;
    }
}

bool dpl_algebraic_choose(bool *is_first, const fmpz_poly_t first, const fmpz_poly_t second,
                          dipol_algebraic *number, dipol_context *context) {
    const fmpz_poly_struct *both[] = {second, first};
    DPL_LOCAL(acb, value);
    for (slong bits = 8 * GUARD_BITS;; bits *= 2)
        for (int i = 0; i < 2; i++) {
            slong tolerance = dpl_dense_log_bound(both[i], number->box) - bits;
            if (!dpl_algebraic_evaluate(value, both[i], number, tolerance, context))
                return false;
            *is_first = i == 0;
            if (!acb_contains_zero(value))
                return true;
        }
}

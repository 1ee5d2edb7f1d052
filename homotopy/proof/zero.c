/* Newton's method here needs no rigour. The test shows that a point x of the discs lies within
 * 4/3 R sum(weights[j] |F_j(x)|) of the zero, so one value of F turns it into an enclosure. */
#include "proof/krawczyk.h"
#include "proof/matrices.h"

enum { FIRST_BALL_BITS = 128, NEWTON_STEPS = 12, GUARD_BITS = 24 };
/* Steps with an inverse in doubles serve while they gain so much and the goal is so near. */
enum { LEAST_LINEAR_GAIN = 16, MOST_LINEAR_BITS = 1024 };

void dpl_zero_init(dpl_zero *zero, size_t variables) {
    *zero = (dpl_zero){_acb_vec_init((slong)variables), _mag_vec_init((slong)variables), 0};
}

void dpl_zero_clear(dpl_zero *zero, size_t variables) {
    if (!zero->box)
        return;
    _acb_vec_clear(zero->box, (slong)variables);
    _mag_vec_clear(zero->weights, (slong)variables);
    zero->box = NULL;
}

static void take_midpoints(acb_ptr point, acb_srcptr box, size_t n) {
    for (size_t v = 0; v < n; v++)
        acb_get_mid(point + v, box + v);
}

/* `values` are those of the equations at the point. Unless it is NULL, `moved` becomes the largest
 * change, in the scaled variables. */
static bool newton_step(acb_ptr point, mag_t moved, acb_srcptr values, const dpl_prover *prover,
                        slong step_precision, slong precision) {
    slong n = (slong)prover->variables;
    DPL_LOCAL_WITH(acb_mat, jacobian, n, n);
    DPL_LOCAL_WITH(acb_mat, right, n, 1);
    DPL_LOCAL_WITH(acb_mat, step, n, 1);
    DPL_LOCAL(mag, size);
    dpl_prover_jacobian(jacobian, prover, point, step_precision);
    acb_mat_get_mid(jacobian, jacobian);
    for (slong v = 0; v < n; v++)
        acb_get_mid(acb_mat_entry(right, v, 0), values + v);
    if (!acb_mat_approx_solve(step, jacobian, right, step_precision))
        return false;
    for (slong v = 0; v < n; v++) {
        acb_sub(point + v, point + v, acb_mat_entry(step, v, 0), precision);
        acb_get_mid(point + v, point + v);
        acb_get_mag(size, acb_mat_entry(step, v, 0));
        mag_mul_2exp_si(size, size, -prover->exponents[v]);
        if (moved && (!v || mag_cmp(size, moved) > 0))
            mag_set(moved, size);
    }
    return true;
}

/* Goes on while the steps shrink faster than they do towards a multiple zero. */
static void polish(acb_ptr point, const dpl_prover *prover, slong precision) {
    DPL_BALLS(values, prover->variables);
    DPL_LOCAL(mag, moved);
    DPL_LOCAL(mag, bound);
    mag_inf(bound);
    for (int step = 0; step < NEWTON_STEPS; step++) {
        dpl_prover_evaluate(values, prover->variables, prover, point, precision);
        if (!newton_step(point, moved, values, prover, precision, precision) ||
            mag_cmp(moved, bound) >= 0 || mag_cmp_2exp_si(moved, GUARD_BITS - precision) < 0)
            return;
        mag_mul_2exp_si(bound, moved, -(step > 2));
    }
}

static bool test(dpl_zero *zero, const dpl_prover *prover, slong precision) {
    return precision == DPL_DOUBLE_BITS ? dpl_krawczyk_in_doubles(zero, prover)
                                        : dpl_krawczyk_in_balls(zero, prover, precision);
}

/* Discs about a real centre hold the conjugate of their one zero, which is therefore real. */
static bool test_with_realness(dpl_zero *zero, const dpl_prover *prover, acb_srcptr centre,
                               slong precision) {
    size_t n = prover->variables;
    take_midpoints(zero->box, centre, n);
    if (!test(zero, prover, precision))
        return false;
    bool centred = true;
    for (size_t v = 0; v < n; v++) {
        if (!arb_contains_zero(acb_imagref(zero->box + v)))
            return true;
        centred &= arf_is_zero(arb_midref(acb_imagref(zero->box + v)));
    }
    for (size_t v = 0; v < n; v++)
        arb_zero(acb_imagref(zero->box + v));
    return centred || test_with_realness(zero, prover, zero->box, precision);
}

bool dpl_zero_prove(dpl_zero *zero, const dpl_prover *prover, acb_srcptr start, slong most_bits,
                    dipol_context *context) {
    size_t n = prover->variables;
    if (test_with_realness(zero, prover, start, DPL_DOUBLE_BITS))
        return true;
    DPL_BALLS(point, n);
    for (slong precision = FIRST_BALL_BITS; precision <= most_bits && !dpl_should_stop(context);
         precision *= 2) {
        take_midpoints(point, start, n); /* too few bits may have led it astray */
        polish(point, prover, precision);
        if (test_with_realness(zero, prover, point, precision))
            return true;
    }
    return false;
}

static bool lies_within_reach(const dpl_zero *zero, acb_srcptr box, size_t variables) {
    DPL_LOCAL(acb, offset);
    DPL_LOCAL(mag, distance);
    for (size_t v = 0; v < variables; v++) {
        acb_get_mid(offset, zero->box + v);
        acb_sub(offset, box + v, offset, MAG_BITS);
        acb_get_mag(distance, offset);
        mag_mul_2exp_si(distance, distance, -DPL_REACH_BITS);
        if (mag_cmp(distance, arb_radref(acb_realref(zero->box + v))) > 0)
            return false;
    }
    return true;
}

dpl_zero_relation dpl_zero_locate(const dpl_zero *zero, acb_srcptr box, size_t variables) {
    for (size_t v = 0; v < variables; v++)
        if (!acb_overlaps(zero->box + v, box + v))
            return DPL_OTHER_ZERO;
    return lies_within_reach(zero, box, variables) ? DPL_SAME_ZERO : DPL_UNDECIDED_ZERO;
}

static void linear_step(acb_ptr point, acb_srcptr values, const double *inverse,
                        const dpl_prover *prover, slong precision) {
    size_t n = prover->variables;
    DPL_SCRATCH double *right = DPL_NEW(double, 2 * n);
    DPL_LOCAL(acb, scaled);
    slong top = DPL_LOG_ZERO;
    for (size_t j = 0; j < n; j++)
        top = DPL_MAX(top, dpl_box_log_modulus(values + j) - prover->shifts[j]);
    for (size_t j = 0; j < n; j++) {
        acb_mul_2exp_si(scaled, values + j, -prover->shifts[j] - top);
        right[j] = arf_get_d(arb_midref(acb_realref(scaled)), ARF_RND_DOWN);
        right[n + j] = arf_get_d(arb_midref(acb_imagref(scaled)), ARF_RND_DOWN);
    }
    for (size_t v = 0; v < n; v++) {
        const double *re = inverse + v * n, *im = re + n * n;
        double real = 0, imaginary = 0;
        for (size_t j = 0; j < n; j++) {
            real += re[j] * right[j] - im[j] * right[n + j];
            imaginary += re[j] * right[n + j] + im[j] * right[j];
        }
        acb_set_d_d(scaled, real, imaginary);
        acb_mul_2exp_si(scaled, scaled, top + prover->exponents[v]);
        acb_sub(point + v, point + v, scaled, precision);
        acb_get_mid(point + v, point + v);
    }
}

/* By how many bits the point is nearer to the zero than the radii of zero->box; at most `most`. */
static slong gain_at(acb_srcptr values, const dpl_zero *zero, size_t n, slong most) {
    DPL_LOCAL(mag, sum);
    DPL_LOCAL(mag, size);
    for (size_t j = 0; j < n; j++) {
        acb_get_mag(size, values + j);
        mag_addmul(sum, size, zero->weights + j);
    }
    return DPL_MIN(-dpl_mag_log(sum) - DPL_REACH_BITS - 1, most);
}

static void enclose(acb_ptr box, acb_srcptr point, slong gain, const dpl_zero *zero, size_t n) {
    for (size_t v = 0; v < n; v++) {
        acb_set(box + v, point + v);
        for (int part = 0; part < 2; part++)
            mag_mul_2exp_si(arb_radref(acb_realref(box + v) + part),
                            arb_radref(acb_realref(zero->box + v) + part), -gain);
    }
}

/* The gain of `box` so far, and in `*goal` the one that it needs by the looks of it. */
static slong plan_gain(slong *goal, acb_srcptr box, const dpl_zero *zero, size_t n, slong bits) {
    slong gain = WORD_MAX;
    *goal = 0;
    for (size_t v = 0; v < n; v++) {
        slong radius = dpl_mag_log(arb_radref(acb_realref(zero->box + v)));
        gain = DPL_MIN(gain, radius - dpl_mag_log(arb_radref(acb_realref(box + v))));
        slong had = acb_contains_zero(box + v) ? DPL_DOUBLE_BITS - GUARD_BITS / 2
                                               : dpl_box_log_modulus(box + v) - radius - 3;
        *goal = DPL_MAX(*goal, bits - had);
    }
    return gain;
}

bool dpl_zero_narrow(acb_ptr box, const dpl_zero *zero, const dpl_prover *prover, slong bits,
                     dipol_context *context) {
    size_t n = prover->variables;
    slong goal, gain = plan_gain(&goal, box, zero, n, bits), guard = zero->precision + GUARD_BITS;
    if (gain >= goal)
        return true;
    DPL_BALLS(point, n);
    DPL_BALLS(values, n);
    take_midpoints(point, box, n);
    DPL_SCRATCH double *inverse = zero->precision == DPL_DOUBLE_BITS && gain < MOST_LINEAR_BITS
                                      ? dpl_inverse_in_doubles(prover, point)
                                      : NULL;
    for (bool first = true; !dpl_should_stop(context); first = false) {
        slong reach = DPL_MIN(inverse ? gain + 2L * DPL_DOUBLE_BITS : 4 * (gain + guard), goal);
        dpl_prover_evaluate(values, n, prover, point, reach + guard);
        slong before = gain, reached = gain_at(values, zero, n, reach + GUARD_BITS);
        if (reached > gain && lies_within_reach(zero, point, n)) {
            enclose(box, point, reached, zero, n);
            gain = plan_gain(&goal, box, zero, n, bits);
        }
        if (gain >= goal)
            return true;
        if (!first && gain - before < LEAST_LINEAR_GAIN && !inverse)
            guard += guard / 2;
        if ((!first && gain - before < LEAST_LINEAR_GAIN) || gain >= MOST_LINEAR_BITS)
            dpl_free(DPL_TAKE(inverse));
        if (inverse)
            linear_step(point, values, inverse, prover, reach + guard);
        else
            newton_step(point, NULL, values, prover, DPL_MIN(gain, goal - gain) + guard,
                        reach + guard);
    }
    return false;
}

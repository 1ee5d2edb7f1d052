#include "numbers/real_root.h"

/* Roots whose intervals still meet after so many halvings are tested for equality. */
enum { PATIENCE = 12 };

dpl_real_root *dpl_real_root_new_rational(const fmpq_t value) {
    dpl_real_root *root = DPL_NEW(dpl_real_root, 1);
    fmpq_init(root->lower);
    fmpq_init(root->upper);
    fmpq_set(root->lower, value);
    fmpq_set(root->upper, value);
    return root;
}

dpl_real_root *dpl_real_root_new(dpl_real_poly *poly, const fmpq_t lower, const fmpq_t upper,
                                 dipol_context *context) {
    dpl_real_root *root = dpl_real_root_new_rational(lower);
    fmpq_set(root->upper, upper);
    root->poly = dpl_real_poly_retain(poly);
    root->sign_below = dpl_real_poly_sign_at(poly, lower, context);
    return root;
}

dpl_real_root *dpl_real_root_from_algebraic(const dipol_algebraic *number, dpl_real_field *field,
                                            dipol_context *context) {
    if (!number->defining)
        return dpl_real_root_new_rational(number->value);
    DPL_OWNED(dpl_real_poly) poly = dpl_real_poly_from_dense(field, number->defining->poly);
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    dpl_ball_bounds(lower, upper, acb_realref(number->home));
    return dpl_real_root_new(poly, lower, upper, context);
}

void dpl_real_root_free(dpl_real_root *root) {
    if (!root)
        return;
    dpl_real_poly_free(root->poly);
    fmpq_clear(root->lower);
    fmpq_clear(root->upper);
    dpl_free(root);
}

/* Narrows the interval to one side of `place`, if that lies inside it. */
static void cut(dpl_real_root *root, const fmpq_t place, dipol_context *context) {
    if (fmpq_cmp(place, root->lower) <= 0 || fmpq_cmp(place, root->upper) >= 0)
        return;
    int sign = dpl_real_poly_sign_at(root->poly, place, context);
    if (context->stop != DIPOL_OK)
        return;
    if (sign != -root->sign_below)
        fmpq_set(root->lower, place);
    if (sign != root->sign_below)
        fmpq_set(root->upper, place);
    if (!sign)
        dpl_real_poly_free(DPL_TAKE(root->poly));
}

void dpl_real_root_halve(dpl_real_root *root, dipol_context *context) {
    if (!root->poly)
        return;
    DPL_LOCAL(fmpq, middle);
    fmpq_add(middle, root->lower, root->upper);
    fmpq_div_2exp(middle, middle, 1);
    cut(root, middle, context);
}

void dpl_real_root_enclose(arb_t ball, const dpl_real_root *root, slong precision) {
    DPL_LOCAL(arb, end);
    arb_set_fmpq(ball, root->lower, precision);
    arb_set_fmpq(end, root->upper, precision);
    arb_union(ball, ball, end, precision);
}

void dpl_real_root_try_divisor(dpl_real_root *root, dpl_real_poly *divisor,
                               dipol_context *context) {
    if (!root->poly)
        return;
    int sign = dpl_real_poly_sign_at(divisor, root->lower, context);
    if (sign == dpl_real_poly_sign_at(divisor, root->upper, context))
        return;
    dpl_real_poly_free(root->poly);
    root->poly = dpl_real_poly_retain(divisor);
    root->sign_below = sign;
}

/* For two roots whose intervals meet. */
static dipol_status coincide(bool *equal, dpl_real_root *a, dpl_real_root *b,
                             dipol_context *context) {
    DPL_OWNED(dpl_real_poly) common = a->poly == b->poly ? dpl_real_poly_retain(a->poly) : NULL;
    if (!common)
        DPL_TRY(dpl_real_poly_gcd(&common, a->poly, b->poly, context));
    const fmpq *lower = fmpq_cmp(a->lower, b->lower) > 0 ? a->lower : b->lower;
    const fmpq *upper = fmpq_cmp(a->upper, b->upper) < 0 ? a->upper : b->upper;
    *equal = dpl_real_poly_sign_at(common, lower, context) !=
             dpl_real_poly_sign_at(common, upper, context);
    if (*equal) {
        dpl_real_root_try_divisor(a, common, context);
        dpl_real_root_try_divisor(b, common, context);
    }
    return dpl_poll(context);
}

static dpl_real_root *wider(dpl_real_root *a, dpl_real_root *b) {
    DPL_LOCAL(fmpq, excess);
    fmpq_sub(excess, a->upper, a->lower);
    fmpq_sub(excess, excess, b->upper);
    fmpq_add(excess, excess, b->lower);
    return fmpq_sgn(excess) > 0 ? a : b;
}

dipol_status dpl_real_root_compare(int *order, dpl_real_root *a, dpl_real_root *b,
                                   dipol_context *context) {
    for (int step = 0;; step++) {
        if (!a->poly)
            cut(b, a->lower, context);
        if (!b->poly)
            cut(a, b->lower, context);
        *order = (fmpq_cmp(a->lower, b->upper) > 0) - (fmpq_cmp(a->upper, b->lower) < 0);
        bool equal = !a->poly && !b->poly;
        if (!*order && a->poly && b->poly && step == PATIENCE)
            DPL_TRY(coincide(&equal, a, b, context));
        if (*order || equal)
            return DIPOL_OK;
        dpl_real_root_halve(wider(a, b), context);
        DPL_TRY(dpl_poll(context));
    }
}

/* For 0 <= lower, by the continued fractions of both ends. */
static void simplest_positive(fmpq_t value, const fmpq_t lower, const fmpq *upper) {
    DPL_LOCAL(fmpq, low);
    DPL_LOCAL(fmpq, high);
    DPL_LOCAL(fmpq, before); /* the convergent before `value` */
    DPL_LOCAL(fmpz, digit);
    fmpq_set(low, lower);
    if (upper)
        fmpq_set(high, upper);
    fmpz_one(fmpq_numref(value));
    fmpz_zero(fmpq_denref(value));
    for (bool bounded = upper, last = false; !last;) {
        fmpz_fdiv_q(digit, fmpq_numref(low), fmpq_denref(low));
        fmpq_sub_fmpz(low, low, digit);
        fmpq_sub_fmpz(high, high, digit);
        last = !bounded || fmpz_cmp(fmpq_numref(high), fmpq_denref(high)) > 0;
        fmpz_add_ui(digit, digit, last);
        fmpz_addmul(fmpq_numref(before), digit, fmpq_numref(value));
        fmpz_addmul(fmpq_denref(before), digit, fmpq_denref(value));
        fmpq_swap(before, value);
        bounded = !fmpq_is_zero(low);
        fmpq_swap(low, high);
        if (!last)
            fmpq_inv(low, low);
        if (bounded)
            fmpq_inv(high, high);
    }
}

void dpl_simplest_between(fmpq_t value, const fmpq *lower, const fmpq *upper) {
    if (lower && fmpq_sgn(lower) >= 0) {
        simplest_positive(value, lower, upper);
    } else if (upper && fmpq_sgn(upper) <= 0) {
        DPL_LOCAL(fmpq, near);
        DPL_LOCAL(fmpq, far);
        fmpq_neg(near, upper);
        if (lower)
            fmpq_neg(far, lower);
        simplest_positive(value, near, lower ? far : NULL);
        fmpq_neg(value, value);
    } else {
        fmpq_zero(value);
    }
}

void dpl_real_root_between(fmpq_t value, dpl_real_root *below, dpl_real_root *above,
                           dipol_context *context) {
    for (;;) {
        dpl_simplest_between(value, below ? below->lower : NULL, above ? above->upper : NULL);
        dpl_real_root *unsure = below && fmpq_cmp(value, below->upper) < 0   ? below
                                : above && fmpq_cmp(value, above->lower) > 0 ? above
                                                                             : NULL;
        if (!unsure || dpl_should_stop(context))
            return;
        cut(unsure, value, context);
        dpl_real_root_halve(unsure, context);
    }
}

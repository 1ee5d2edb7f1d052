/* From an interval with one root to an algebraic number: bisect until Newton's method is safe. */
#include "descartes/patch.h"
#include "isolation.h"

enum { FIRST_BITS = 64 };

/* The value at a dyadic point, to a few bits. It is not 0, as f has no rational root. */
static bool value_at(acb_t value, const fmpz_poly_t poly, const arf_t at, dipol_context *context) {
    DPL_LOCAL(acb, point);
    arb_set_arf(acb_realref(point), at);
    slong bound = dpl_dense_log_bound(poly, point);
    for (slong bits = FIRST_BITS; !dpl_should_stop(context); bits *= 2) {
        dpl_dense_evaluate(value, poly, point, bound - bits);
        if (acb_rel_accuracy_bits(value) >= FIRST_BITS / 4)
            return true;
    }
    return false;
}

static int sign_of(const acb_t value) {
    return arf_sgn(arb_midref(acb_realref(value)));
}

dipol_algebraic *dpl_root_in_interval(dpl_defining *defining, const arb_t interval,
                                      dipol_context *context) {
    DPL_LOCAL(arb, ball);
    DPL_LOCAL(arf, end);
    DPL_LOCAL(acb, left);
    DPL_LOCAL(acb, right);
    DPL_LOCAL(acb, middle);
    DPL_LOCAL(dpl_patch, patch);
    arb_set(ball, interval);
    arb_get_lbound_arf(end, ball, ARF_PREC_EXACT);
    value_at(left, defining->poly, end, context);
    arb_get_ubound_arf(end, ball, ARF_PREC_EXACT);
    value_at(right, defining->poly, end, context);
    while (value_at(middle, defining->poly, arb_midref(ball), context)) {
        /* A patch is dear, so wait until the middle value is near the mean of the outer ones. */
        DPL_LOCAL(acb, bend);
        acb_add(bend, left, right, FIRST_BITS);
        acb_submul_ui(bend, middle, 2, FIRST_BITS);
        slong size = DPL_MAX(dpl_box_log_modulus(left), dpl_box_log_modulus(right));
        if (arf_cmpabs_2exp_si(arb_midref(acb_realref(bend)), size - 4) < 0) {
            dipol_algebraic *root = NULL;
            dpl_patch_set_taylor(patch, defining->poly, ball, size - 2 * FIRST_BITS, context);
            if (dpl_patch_find_root(&root, patch, defining, ball) == DPL_PATCH_ONE_ROOT)
                return root;
        }
        int side = sign_of(middle) == sign_of(left) ? 1 : -1;
        acb_swap(side > 0 ? left : right, middle);
        dpl_ball_half(ball, ball, side);
    }
    return NULL;
}

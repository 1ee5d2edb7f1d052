/* The numbers that the constants stand for. */
#include "rewrite/constants.h"

enum { GUARD_BITS = 64 };

static void evaluate(acb_t sum, const dipol_poly *poly, acb_srcptr values, slong precision) {
    DPL_LOCAL(fmpq, coefficient);
    DPL_LOCAL(acb, product);
    DPL_LOCAL(acb, power);
    acb_zero(sum);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_get_fmpq(coefficient, &poly->coeffs[term], poly->ring->domain);
        acb_set_fmpq(product, coefficient, precision);
        for (size_t v = 0; v < poly->ring->variables; v++)
            if (dpl_poly_monomial(poly, term)[v]) {
                acb_pow_ui(power, values + v, dpl_poly_monomial(poly, term)[v], precision);
                acb_mul(product, product, power, precision);
            }
        acb_add(sum, sum, product, precision);
    }
}

void dpl_constant_enclose(acb_t box, const dipol_poly *poly, const dpl_constants *constants,
                          slong precision) {
    acb_ptr values = _acb_vec_init((slong)poly->ring->variables);
    for (size_t i = 0; i < constants->count; i++) {
        const dpl_constant *c = &constants->items[i];
        arb_ptr value = acb_realref(values + c->variable);
        if (c->kind == DPL_UNIT) {
            acb_onei(values + c->variable);
        } else if (c->kind == DPL_COSINE) {
            arb_cos_pi_fmpq(value, c->angle, precision);
        } else {
            evaluate(box, c->radicand, values, precision);
            arb_root_ui(value, acb_realref(box), c->index, precision);
        }
    }
    evaluate(box, poly, values, precision);
    _acb_vec_clear(values, (slong)poly->ring->variables);
}

/* Of a polynomial whose value is real and not 0, to so many bits. */
static dipol_status enclose_closely(acb_t box, const dipol_poly *poly, slong bits,
                                    const dpl_constants *constants, dipol_context *context) {
    for (slong precision = GUARD_BITS + bits;; precision *= 2) {
        DPL_TRY(dpl_poll(context));
        dpl_constant_enclose(box, poly, constants, precision);
        if (acb_is_finite(box) && arb_rel_accuracy_bits(acb_realref(box)) >= bits)
            return DIPOL_OK;
    }
}

dipol_status dpl_constant_sign(int *sign, const dipol_poly *poly, const dpl_constants *constants,
                               dipol_context *context) {
    DPL_LOCAL(acb, box);
    if (poly->length)
        DPL_TRY(enclose_closely(box, poly, 2, constants, context));
    *sign = arf_sgn(arb_midref(acb_realref(box)));
    return DIPOL_OK;
}

/* The other roots of index n are at least 4/n times the value away, and the other cosines of
 * multiples of pi/q at least 2/q^2. */
dipol_status dpl_constant_isolate(dpl_constant *constant, const dpl_constants *constants,
                                  dipol_context *context) {
    slong bits =
        4 + (constant->kind == DPL_COSINE ? 2 * (slong)fmpz_bits(fmpq_denref(constant->angle))
                                          : dpl_bit_count(constant->index));
    DPL_OWNED(dipol_poly) value = dpl_poly_new_variable(constants->space->ring, constant->variable);
    DPL_LOCAL(acb, box);
    DPL_TRY(enclose_closely(box, value, bits + 4, constants, context));
    arb_ptr ball = acb_realref(box);
    arb_set_round(ball, ball, bits + 4);
    arb_get_mag(arb_radref(ball), ball);
    mag_set_ui_2exp_si(arb_radref(ball), 1, dpl_mag_log(arb_radref(ball)) - bits);
    dpl_ball_bounds(constant->lower, constant->upper, ball);
    return DIPOL_OK;
}

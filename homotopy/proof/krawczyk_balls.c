#include "proof/krawczyk.h"
#include "proof/matrices.h"

static mag_ptr radius_of(acb_ptr box) {
    return arb_radref(acb_realref(box));
}

/* The radii of `steps` become e. A coordinate that is hit exactly still needs some room. */
static void bound_steps(acb_ptr steps, const acb_mat_t inverse, acb_srcptr centre,
                        const dpl_prover *prover, slong precision) {
    slong n = (slong)prover->variables;
    DPL_BALLS(values, n);
    DPL_LOCAL(acb, step);
    DPL_LOCAL(mag, room);
    dpl_prover_evaluate(values, (size_t)n, prover, centre, precision);
    for (slong v = 0; v < n; v++) {
        acb_dot(step, NULL, 0, acb_mat_entry(inverse, v, 0), 1, values, 1, n, precision);
        acb_get_mag(radius_of(steps + v), step);
        acb_get_mag(room, centre + v);
        if (mag_is_zero(room))
            mag_set_ui_2exp_si(room, 1, prover->exponents[v] - precision);
        mag_mul_2exp_si(room, room, -precision);
        mag_add(radius_of(steps + v), radius_of(steps + v), room);
    }
}

/* The radii of `images` become e + M R, where R are those of `box`. */
static bool contracts(acb_ptr images, acb_ptr steps, acb_ptr box, const acb_mat_t inverse,
                      const dpl_prover *prover, slong precision) {
    slong n = (slong)prover->variables;
    DPL_LOCAL_WITH(acb_mat, jacobian, n, n);
    DPL_LOCAL_WITH(acb_mat, defect, n, n);
    DPL_LOCAL(mag, size);
    dpl_prover_jacobian(jacobian, prover, box, precision);
    acb_mat_mul_classical(defect, inverse, jacobian, precision);
    bool inside = true;
    for (slong v = 0; v < n; v++) {
        mag_ptr image = radius_of(images + v);
        acb_sub_ui(acb_mat_entry(defect, v, v), acb_mat_entry(defect, v, v), 1, precision);
        mag_set(image, radius_of(steps + v));
        for (slong k = 0; k < n; k++) {
            acb_get_mag(size, acb_mat_entry(defect, v, k));
            mag_addmul(image, size, radius_of(box + k));
        }
        mag_mul_2exp_si(size, image, DPL_REACH_BITS);
        inside &= mag_is_finite(size) && mag_cmp(size, radius_of(box + v)) <= 0;
    }
    return inside;
}

static void set_radii(acb_ptr box, acb_ptr radii, slong shift, slong n) {
    for (slong v = 0; v < n; v++) {
        mag_mul_2exp_si(radius_of(box + v), radius_of(radii + v), shift);
        mag_set(arb_radref(acb_imagref(box + v)), radius_of(box + v));
    }
}

static void set_weights(dpl_zero *zero, const acb_mat_t inverse, slong n) {
    DPL_LOCAL(mag, weight);
    for (slong j = 0; j < n; j++) {
        mag_zero(zero->weights + j);
        for (slong v = 0; v < n; v++) {
            acb_get_mag(weight, acb_mat_entry(inverse, v, j));
            mag_div(weight, weight, radius_of(zero->box + v));
            mag_max(zero->weights + j, zero->weights + j, weight);
        }
    }
}

bool dpl_krawczyk_in_balls(dpl_zero *zero, const dpl_prover *prover, slong precision) {
    slong n = (slong)prover->variables;
    DPL_LOCAL_WITH(acb_mat, jacobian, n, n);
    DPL_LOCAL_WITH(acb_mat, inverse, n, n);
    DPL_BALLS(steps, n);
    DPL_BALLS(images, n);
    for (slong v = 0; v < n; v++)
        acb_get_mid(zero->box + v, zero->box + v);
    dpl_prover_jacobian(jacobian, prover, zero->box, precision);
    acb_mat_get_mid(jacobian, jacobian);
    if (!acb_mat_approx_inv(inverse, jacobian, precision))
        return false;
    acb_mat_get_mid(inverse, inverse);
    bound_steps(steps, inverse, zero->box, prover, precision);
    for (int round = 0; round < DPL_INFLATIONS; round++) {
        set_radii(zero->box, round ? images : steps, DPL_INFLATION_BITS, n);
        if (contracts(images, steps, zero->box, inverse, prover, precision)) {
            set_weights(zero, inverse, n);
            set_radii(zero->box, zero->box, -DPL_REACH_BITS, n);
            zero->precision = precision;
            return true;
        }
    }
    return false;
}

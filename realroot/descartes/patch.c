#include "descartes/patch.h"
#include "descartes/taylor_shift.h"

enum { GUARD_BITS = 32 };

void dpl_patch_init(dpl_patch *patch) {
    fmpz_poly_init(patch->coeffs);
    mag_init(patch->error);
    patch->unit = patch->degree = 0;
}

void dpl_patch_clear(dpl_patch *patch) {
    fmpz_poly_clear(patch->coeffs);
    mag_clear(patch->error);
}

slong dpl_patch_bits(const dpl_patch *patch) {
    return FLINT_ABS(fmpz_poly_max_bits(patch->coeffs));
}

slong dpl_patch_accuracy(const dpl_patch *patch) {
    return dpl_patch_bits(patch) - DPL_MAX(dpl_mag_log(patch->error), 0);
}

slong dpl_patch_peak(const dpl_patch *patch) {
    slong peak = 0;
    for (slong k = 1; k < patch->coeffs->length; k++)
        if (fmpz_cmpabs(patch->coeffs->coeffs + k, patch->coeffs->coeffs + peak) > 0)
            peak = k;
    return peak;
}

static void drop_tail(dpl_patch *patch) {
    DPL_LOCAL(mag, size);
    slong length = patch->coeffs->length;
    slong noise = DPL_MAX(dpl_mag_log(patch->error) - dpl_bit_count(length) - 4, 2);
    for (; length && (slong)fmpz_bits(patch->coeffs->coeffs + length - 1) <= noise; length--) {
        mag_set_fmpz(size, patch->coeffs->coeffs + length - 1);
        mag_add(patch->error, patch->error, size);
    }
    fmpz_poly_truncate(patch->coeffs, length);
}

void dpl_patch_round(dpl_patch *out, const dpl_patch *patch, slong unit) {
    slong excess = DPL_MAX(unit - patch->unit, 0);
    mag_mul_2exp_si(out->error, patch->error, -excess);
    if (excess)
        mag_add_ui(out->error, out->error, (ulong)patch->coeffs->length);
    fmpz_poly_scalar_tdiv_2exp(out->coeffs, patch->coeffs, (ulong)excess);
    out->unit = patch->unit + excess;
    out->degree = patch->degree;
    drop_tail(out);
}

static void start_patch(dpl_patch *patch, slong degree, slong unit) {
    fmpz_poly_zero(patch->coeffs);
    mag_zero(patch->error);
    patch->unit = unit;
    patch->degree = degree;
}

static void set_coefficient(dpl_patch *patch, slong index, const arb_t value) {
    DPL_LOCAL(fmpz, integer);
    DPL_LOCAL(mag, error);
    arf_get_fmpz_fixed_si(integer, arb_midref(value), patch->unit);
    fmpz_poly_set_coeff_fmpz(patch->coeffs, index, integer);
    mag_mul_2exp_si(error, arb_radref(value), -patch->unit);
    mag_add_ui(error, error, 1);
    mag_add(patch->error, patch->error, error);
}

static slong precision_for(const fmpz_poly_t poly, const arb_t interval, slong unit) {
    DPL_LOCAL(acb, box);
    acb_set_arb(box, interval);
    return DPL_MAX(dpl_dense_log_bound(poly, box) - unit, 0) + GUARD_BITS;
}

void dpl_patch_set_scaled(dpl_patch *patch, const fmpz_poly_t poly, const arf_t scale, slong unit) {
    DPL_LOCAL(arb, power);
    DPL_LOCAL(arb, term);
    arb_set_arf(term, scale);
    slong precision = precision_for(poly, term, unit);
    start_patch(patch, poly->length - 1, unit);
    fmpz_poly_fit_length(patch->coeffs, poly->length);
    arb_one(power);
    for (slong k = 0; k < poly->length; k++) {
        slong bits =
            (slong)fmpz_bits(poly->coeffs + k) + fmpz_get_si(ARF_EXPREF(arb_midref(power)));
        bits = DPL_MAX(bits - unit, 0) + GUARD_BITS;
        arb_set_round_fmpz(term, poly->coeffs + k, bits);
        arb_mul(term, term, power, bits);
        set_coefficient(patch, k, term);
        arb_mul_arf(power, power, scale, precision);
    }
    drop_tail(patch);
}

static void reflect(fmpz_poly_t poly, int side) {
    for (slong k = 1; side < 0 && k < poly->length; k += 2)
        fmpz_neg(poly->coeffs + k, poly->coeffs + k);
}

/* Putting (x + 1)/2 for x does not enlarge the sum of the moduli of the coefficients of E. */
void dpl_patch_set_half(dpl_patch *half, const dpl_patch *patch, int side, slong unit,
                        dipol_context *context) {
    dpl_patch_round(half, patch, unit);
    reflect(half->coeffs, side);
    mag_add_ui(half->error, half->error,
               dpl_taylor_shift_halved(half->coeffs->coeffs, half->coeffs->length, context));
    _fmpz_poly_normalise(half->coeffs);
    reflect(half->coeffs, side);
    drop_tail(half);
}

/* Synthetic division gives one coefficient at a time. After k of them the rest is (radius * x)^k
 * times the quotient, which the moduli of its coefficients bound. */
void dpl_patch_set_taylor(dpl_patch *patch, const fmpz_poly_t poly, const arb_t interval,
                          slong unit, dipol_context *context) {
    slong length = poly->length, precision = precision_for(poly, interval, unit);
    start_patch(patch, length - 1, unit);
    arb_ptr quotient = _arb_vec_init(length);
    for (slong k = 0; k < length; k++)
        arb_set_round_fmpz(quotient + k, poly->coeffs + k, precision);
    DPL_LOCAL(arb, power);
    DPL_LOCAL(arf, radius);
    DPL_LOCAL(mag, reach);
    DPL_LOCAL(mag, rest);
    DPL_LOCAL(mag, size);
    arb_one(power);
    arf_set_mag(radius, arb_radref(interval));
    arb_get_mag(reach, interval);
    for (slong k = 0; k < length; k++) {
        mag_zero(rest);
        for (slong j = length - 1; j > k; j--) {
            arb_get_mag(size, quotient + j);
            mag_addmul(size, rest, reach);
            mag_swap(rest, size);
            arb_addmul_arf(quotient + j - 1, quotient + j, arb_midref(interval), precision);
        }
        arb_mul(quotient + k, quotient + k, power, precision);
        set_coefficient(patch, k, quotient + k);
        arb_mul_arf(power, power, radius, precision);
        arb_get_mag(size, power);
        mag_mul(rest, rest, size);
        mag_mul_2exp_si(rest, rest, -unit);
        if (dpl_mag_log(rest) <= 0 || dpl_should_stop(context))
            break;
    }
    mag_add(patch->error, patch->error, rest);
    _arb_vec_clear(quotient, length);
}

void dpl_patch_set_zoomed(dpl_patch *zoomed, const dpl_patch *patch, const arb_t interval,
                          slong unit, dipol_context *context) {
    DPL_LOCAL(dpl_patch, rounded);
    dpl_patch_round(rounded, patch, unit);
    dpl_patch_set_taylor(zoomed, rounded->coeffs, interval, 0, context);
    mag_add(zoomed->error, zoomed->error, rounded->error);
    zoomed->unit = rounded->unit;
    zoomed->degree = patch->degree;
}

slong dpl_patch_count_in_disc(const dpl_patch *patch) {
    if (!patch->coeffs->length)
        return -1;
    slong peak = dpl_patch_peak(patch);
    DPL_LOCAL(mag, others);
    DPL_LOCAL(mag, size);
    mag_set(others, patch->error);
    for (slong k = 0; k < patch->coeffs->length; k++) {
        mag_set_fmpz(size, patch->coeffs->coeffs + k);
        if (k != peak)
            mag_add(others, others, size);
    }
    mag_set_fmpz_lower(size, patch->coeffs->coeffs + peak);
    return mag_cmp(size, others) > 0 ? peak : -1;
}

/* The sign of F at -1, 0 or 1, or 0 if the error hides it. */
static int sign_at(const dpl_patch *patch, int point) {
    DPL_LOCAL(fmpz, value);
    DPL_LOCAL(mag, size);
    const fmpz_poly_struct *poly = patch->coeffs;
    for (slong k = 0; k < (point ? poly->length : DPL_MIN(poly->length, 1)); k++)
        (point < 0 && k % 2 ? fmpz_sub : fmpz_add)(value, value, poly->coeffs + k);
    mag_set_fmpz_lower(size, value);
    return mag_cmp(size, patch->error) > 0 ? fmpz_sgn(value) : 0;
}

/* The coefficients of (x + 1)^d p(1/(x + 1)) are binomials times the Bernstein coefficients of p on
 * [0, 1]. If all of those have one sign and exceed the error, so does every value. */
bool dpl_patch_excludes_half(const dpl_patch *patch, int side, dipol_context *context) {
    int sign = sign_at(patch, 0);
    slong length = patch->coeffs->length;
    /* The exact shift adds a bit for each degree; past this, bisecting is cheaper. */
    if (!sign || sign != sign_at(patch, side) || length > 2 * dpl_patch_bits(patch))
        return false;
    DPL_LOCAL(fmpz_poly, moved);
    fmpz_poly_set(moved, patch->coeffs);
    reflect(moved, side);
    _fmpz_poly_reverse(moved->coeffs, moved->coeffs, length, length);
    dpl_taylor_shift(moved->coeffs, length, context);
    DPL_LOCAL(mag, error);
    DPL_LOCAL(mag, size);
    mag_set(error, patch->error);
    for (slong k = 0; k < length; k++) {
        mag_set_fmpz_lower(size, moved->coeffs + k);
        if (fmpz_sgn(moved->coeffs + k) != sign || mag_cmp(size, error) <= 0)
            return false;
        mag_mul_ui(error, error, (ulong)(length - 1 - k));
        mag_div_ui(error, error, (ulong)k + 1);
    }
    return true;
}

/* Bounds on [-1, 1]: below for |F'|, which may give 0, and above for |F''|. */
static void derivative_bounds(mag_t first, mag_t second, const dpl_patch *patch) {
    DPL_LOCAL(mag, size);
    DPL_LOCAL(mag, others);
    mag_mul_ui(others, patch->error, (ulong)patch->degree);
    mag_mul_ui(second, others, (ulong)patch->degree);
    for (slong k = 2; k < patch->coeffs->length; k++) {
        mag_set_fmpz(size, patch->coeffs->coeffs + k);
        mag_mul_ui(size, size, (ulong)k);
        mag_add(others, others, size);
        mag_mul_ui(size, size, (ulong)k - 1);
        mag_add(second, second, size);
    }
    mag_set_fmpz_lower(size, patch->coeffs->coeffs + 1);
    mag_sub_lower(first, size, others);
}

/* Newton's method on the patch costs far less than on f. */
static void narrow_on_patch(acb_t box, const dpl_patch *patch, const mag_t curvature) {
    DPL_LOCAL(fmpz_poly, derivative);
    DPL_LOCAL(mag, slope_error);
    DPL_LOCAL(acb, home);
    DPL_LOCAL(acb, point);
    DPL_LOCAL(acb, value);
    DPL_LOCAL(acb, slope);
    fmpz_poly_derivative(derivative, patch->coeffs);
    mag_mul_ui(slope_error, patch->error, (ulong)patch->degree);
    mag_one(arb_radref(acb_realref(home)));
    acb_set(box, home);
    for (slong limit = 4 - dpl_patch_accuracy(patch); dpl_box_log_radius(box) > limit;) {
        dpl_newton_point(point, box, home);
        dpl_dense_evaluate(value, patch->coeffs, point, 0);
        dpl_dense_evaluate(slope, derivative, point, 0);
        arb_add_error_mag(acb_realref(value), patch->error);
        arb_add_error_mag(acb_realref(slope), slope_error);
        if (!dpl_newton_narrow(box, point, value, slope, curvature))
            break;
    }
}

/* For F = (x - r) G, the value G(x) is a mean of F' between r and x, and G'(x) is half a mean of
 * F''. That bounds the curvature. */
dpl_patch_verdict dpl_patch_find_root(dipol_algebraic **root, const dpl_patch *patch,
                                      dpl_defining *defining, const arb_t interval) {
    if (patch->coeffs->length < 2)
        return DPL_PATCH_UNDECIDED;
    DPL_LOCAL(mag, slope);
    DPL_LOCAL(mag, curvature);
    derivative_bounds(slope, curvature, patch);
    int signs = mag_is_zero(slope) ? 0 : sign_at(patch, -1) * sign_at(patch, 1);
    if (signs >= 0)
        return signs ? DPL_PATCH_NO_ROOT : DPL_PATCH_UNDECIDED;
    mag_div(curvature, curvature, slope);
    mag_mul_2exp_si(curvature, curvature, -1);
    if (mag_cmp_2exp_si(curvature, -3) > 0)
        return DPL_PATCH_UNDECIDED;
    DPL_LOCAL(acb, local);
    DPL_LOCAL(acb, home);
    DPL_LOCAL(arf, radius);
    narrow_on_patch(local, patch, curvature);
    acb_set_arb(home, interval);
    mag_div(curvature, curvature, arb_radref(interval));
    *root = dpl_algebraic_new_root(defining, home, curvature,
                                   dpl_mag_log(slope) + patch->unit -
                                       dpl_mag_log(arb_radref(interval)));
    arb_ptr box = acb_realref((*root)->box);
    arf_set_mag(radius, arb_radref(interval));
    arb_mul_arf(box, acb_realref(local), radius, ARF_PREC_EXACT);
    arb_add_arf(box, box, arb_midref(interval), ARF_PREC_EXACT);
    return DPL_PATCH_ONE_ROOT;
}

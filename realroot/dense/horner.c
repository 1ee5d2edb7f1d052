/* Horner's rule in fixed point. The partial sum that will be multiplied by x^k is kept in units of
 * about 2^tolerance / |x|^k, so each step has just the length that matters, and every shift is by
 * whole limbs and costs nothing. The error is bounded beforehand, which also spares complex points
 * the growth that rectangles suffer under rotation. */
#include "dense/horner.h"

enum { LIMB = GMP_NUMB_BITS, ERROR_PER_STEP = 8 };

static slong log_largest_term(const fmpz_poly_t poly, const acb_t box, slong first) {
    DPL_LOCAL(mag, modulus);
    acb_get_mag(modulus, box);
    slong end = mag_is_zero(modulus) ? DPL_MIN(poly->length, first + 1) : poly->length;
    double step = mag_is_zero(modulus) ? 0 : dpl_mag_log_above(modulus);
    double largest = (double)DPL_LOG_ZERO;
    for (slong k = first; k < end; k++) {
        double size = (double)fmpz_bits(poly->coeffs + k) + (double)(k - first) * step;
        if (!fmpz_is_zero(poly->coeffs + k) && size > largest)
            largest = size;
    }
    return (slong)largest + 2;
}

slong dpl_dense_log_bound(const fmpz_poly_t poly, const acb_t box) {
    return log_largest_term(poly, box, 0) + dpl_bit_count(poly->length);
}

slong dpl_dense_log_slope_bound(const fmpz_poly_t poly, const acb_t box) {
    return log_largest_term(poly, box, 1) + 2 * dpl_bit_count(poly->length);
}

static slong floor_to_limbs(double bits) {
    return (slong)floor(bits / LIMB);
}

/* `x` without its lowest limbs, as a view of the same memory. */
static inline mpz_srcptr without_limbs(mpz_t view, mpz_srcptr x, slong limbs) {
    slong size = (slong)mpz_size(x) - limbs;
    view->_mp_alloc = 0;
    view->_mp_d = x->_mp_d + (size > 0 ? limbs : 0);
    view->_mp_size = (int)(size > 0 ? size * mpz_sgn(x) : 0);
    return view;
}

/* x / 2^(LIMB * limbs), rounded towards 0: a view, or else a value in `spare`, which may be x. */
static inline mpz_srcptr shifted(mpz_t view, mpz_t spare, mpz_srcptr x, slong limbs) {
    if (limbs >= 0)
        return without_limbs(view, x, limbs);
    mpz_mul_2exp(spare, x, (mp_bitcnt_t)(-limbs * LIMB));
    return spare;
}

typedef struct {
    mpz_t point[2]; /* in units of point_unit limbs */
    slong point_unit;
    mpz_t sum[2], product[2], term;
    bool real;
} horner;

static slong lowest_limb(const arf_t x) {
    return arf_is_zero(x) ? WORD_MAX
                          : floor_to_limbs((double)(fmpz_get_si(ARF_EXPREF(x)) - arf_bits(x)));
}

static void horner_init(horner *state, const acb_t box) {
    const arf_struct *parts[] = {arb_midref(acb_realref(box)), arb_midref(acb_imagref(box))};
    state->real = arf_is_zero(parts[1]);
    state->point_unit = DPL_MIN(lowest_limb(parts[0]), lowest_limb(parts[1]));
    DPL_LOCAL(fmpz, integer);
    for (int i = 0; i < 2; i++) {
        mpz_inits(state->point[i], state->sum[i], state->product[i], NULL);
        arf_get_fmpz_fixed_si(integer, parts[i], state->point_unit * LIMB);
        fmpz_get_mpz(state->point[i], integer);
    }
    mpz_init(state->term);
}

static void horner_clear(horner *state) {
    for (int i = 0; i < 2; i++)
        mpz_clears(state->point[i], state->sum[i], state->product[i], NULL);
    mpz_clear(state->term);
}

/* product = sum * point, less the limbs of the point that change it by under `excess` limbs.
 * Returns how many limbs of the product are then still in excess. */
static slong multiply_by_point(horner *state, slong excess) {
    slong length = (slong)DPL_MAX(mpz_size(state->sum[0]), mpz_size(state->sum[1]));
    slong skipped = DPL_MAX(excess - length, 0);
    mpz_t re, im;
    without_limbs(re, state->point[0], skipped);
    mpz_mul(state->product[0], state->sum[0], re);
    if (!state->real) {
        without_limbs(im, state->point[1], skipped);
        mpz_mul(state->term, state->sum[1], im);
        mpz_sub(state->product[0], state->product[0], state->term);
        mpz_mul(state->product[1], state->sum[0], im);
        mpz_mul(state->term, state->sum[1], re);
        mpz_add(state->product[1], state->product[1], state->term);
    }
    return excess - skipped;
}

/* sum = sum * point + coefficient, from units of `old_unit` limbs to units of `unit` limbs. */
static void horner_step(horner *state, const fmpz *coefficient, slong old_unit, slong unit) {
    slong excess = multiply_by_point(state, unit - old_unit - state->point_unit);
    mpz_t product_view, term_view;
    if (!COEFF_IS_MPZ(*coefficient))
        fmpz_get_mpz(state->term, coefficient);
    mpz_srcptr term = COEFF_IS_MPZ(*coefficient) ? COEFF_TO_PTR(*coefficient) : state->term;
    mpz_add(state->sum[0], shifted(product_view, state->product[0], state->product[0], excess),
            shifted(term_view, state->term, term, unit));
    if (!state->real)
        mpz_set(state->sum[1], shifted(product_view, state->product[1], state->product[1], excess));
}

static void evaluate_midpoint(acb_t value, const fmpz_poly_t poly, const acb_t box,
                              slong tolerance) {
    DPL_LOCAL(mag, modulus);
    acb_get_mag(modulus, box);
    double step = dpl_mag_log_above(modulus);
    double first = (double)(tolerance - 1 - dpl_bit_count(ERROR_PER_STEP * poly->length));
    horner state;
    horner_init(&state, box);
    slong unit = floor_to_limbs(first - (double)poly->length * step);
    for (slong k = poly->length - 1; k >= 0; k--) {
        slong old_unit = unit;
        unit = floor_to_limbs(first - (double)k * step);
        horner_step(&state, poly->coeffs + k, old_unit, unit);
    }
    acb_zero(value);
    arf_set_mpz(arb_midref(acb_realref(value)), state.sum[0]);
    arf_set_mpz(arb_midref(acb_imagref(value)), state.sum[1]);
    acb_mul_2exp_si(value, value, unit * LIMB);
    horner_clear(&state);
}

void dpl_dense_evaluate(acb_t value, const fmpz_poly_t poly, const acb_t box, slong tolerance) {
    DPL_LOCAL(mag, error);
    dpl_box_radius(error, box);
    if (poly->length > 1 && !mag_is_zero(error))
        mag_mul_2exp_si(error, error, dpl_dense_log_slope_bound(poly, box));
    else
        mag_zero(error);
    bool real = acb_is_real(box);
    if (poly->length > 1 &&
        !(arf_is_zero(arb_midref(acb_realref(box))) && arf_is_zero(arb_midref(acb_imagref(box))))) {
        evaluate_midpoint(value, poly, box, tolerance);
        mag_add_ui_2exp_si(error, error, 1, tolerance);
    } else if (poly->length) {
        acb_set_fmpz(value, poly->coeffs);
    } else {
        acb_zero(value);
    }
    arb_add_error_mag(acb_realref(value), error);
    if (!real)
        arb_add_error_mag(acb_imagref(value), error);
}

void dpl_dense_evaluate_modulo(fmpz_t value, const fmpz_poly_t poly, const fmpz_t point,
                               const fmpz_t modulus) {
    fmpz_zero(value);
    for (slong k = poly->length - 1; k >= 0; k--) {
        fmpz_mul(value, value, point);
        fmpz_add(value, value, poly->coeffs + k);
        fmpz_mod(value, value, modulus);
    }
}

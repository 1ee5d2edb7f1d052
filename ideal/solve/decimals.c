/* Decimal bounds and approximations of a coordinate. */
#include "solve/solutions.h"

/* Bounds carry two digits more than the approximation, so that rounding both outwards still leaves
 * the width that was asked for. */
enum { EXTRA_DIGITS = 2, MOST_LEADING_ZEROS = 5, GUARD_BITS = 32 };

/* ball *= 10^exponent */
static void scale(arb_t ball, slong exponent, slong precision) {
    DPL_LOCAL(arb, power);
    arb_ui_pow_ui(power, 10, (ulong)FLINT_ABS(exponent), precision);
    (exponent < 0 ? arb_div : arb_mul)(ball, ball, power, precision);
}

/* The place of the first digit of the modulus, for a narrow box without 0. */
static slong leading_place(const acb_t box, slong precision) {
    DPL_LOCAL(mag, bound);
    DPL_LOCAL(arb, modulus);
    DPL_LOCAL(arb, one);
    acb_get_mag(bound, box);
    double logarithm = dpl_mag_log_above(bound) * log10(2);
    slong place = (slong)floor(logarithm);
    if (logarithm - (double)place > 1e-3)
        return place;
    acb_abs(modulus, box, precision);
    scale(modulus, -place, precision);
    arb_one(one);
    return place - arb_lt(modulus, one);
}

/* integer * 10^exponent, in scientific notation where the plain one would need padding. */
static char *decimal_text(const fmpz_t integer, slong exponent) {
    DPL_LOCAL(dpl_text, digits);
    DPL_LOCAL(dpl_text, text);
    dpl_text_append_integer(digits, integer);
    size_t sign = fmpz_sgn(integer) < 0;
    const char *chars = digits->chars + sign;
    slong whole = (slong)(digits->length - sign) + exponent;
    dpl_text_append_bytes(text, digits->chars, sign);
    if (exponent == 0 || fmpz_is_zero(integer)) {
        dpl_text_append(text, chars);
    } else if (exponent > 0 || whole <= -MOST_LEADING_ZEROS) {
        dpl_text_format(text, "%c%s%se%ld", chars[0], chars[1] ? "." : "", chars + 1,
                        (long)whole - 1);
    } else if (whole > 0) {
        dpl_text_format(text, "%.*s.%s", (int)whole, chars, chars + whole);
    } else {
        dpl_text_format(text, "0.%.*s%s", (int)-whole, "00000000", chars);
    }
    return dpl_text_take(text);
}

static void replace(char **text, char *replacement) {
    dpl_free(*text);
    *text = replacement;
}

static void set_bound(fmpq_t bound, char **text, const arf_t scaled, arf_rnd_t direction,
                      slong exponent) {
    DPL_LOCAL(fmpz, integer);
    DPL_LOCAL(fmpz, power);
    arf_get_fmpz(integer, scaled, direction);
    replace(text, decimal_text(integer, exponent));
    fmpz_set_ui(power, 10);
    fmpz_pow_ui(power, power, (ulong)FLINT_ABS(exponent));
    if (exponent >= 0) {
        fmpz_mul(integer, integer, power);
        fmpz_one(power);
    }
    fmpq_set_fmpz_frac(bound, integer, power);
}

static void set_exact_bounds(dpl_side *side, const fmpq_t value) {
    fmpq_set(side->lower, value);
    fmpq_set(side->upper, value);
    replace(&side->lower_text, fmpq_get_str(NULL, 10, value));
    replace(&side->upper_text, dpl_string_copy(side->lower_text));
}

static void set_bounds(dpl_side *side, const arb_t ball, slong exponent, slong precision) {
    DPL_LOCAL(arb, scaled);
    DPL_LOCAL(arf, end);
    arb_set(scaled, ball);
    scale(scaled, -exponent, precision);
    arb_get_lbound_arf(end, scaled, precision);
    set_bound(side->lower, &side->lower_text, end, ARF_RND_FLOOR, exponent);
    arb_get_ubound_arf(end, scaled, precision);
    set_bound(side->upper, &side->upper_text, end, ARF_RND_CEIL, exponent);
}

/* `trim` drops the zeros after the last digit of a rational number. */
static void set_decimal(dpl_side *side, const arb_t ball, slong exponent, bool trim,
                        slong precision) {
    DPL_LOCAL(arb, scaled);
    DPL_LOCAL(fmpz, integer);
    DPL_LOCAL(fmpz, ten);
    arb_set(scaled, ball);
    scale(scaled, -exponent, precision);
    arf_get_fmpz(integer, arb_midref(scaled), ARF_RND_NEAR);
    if (trim && !fmpz_is_zero(integer)) {
        fmpz_set_ui(ten, 10);
        slong zeros = fmpz_remove(integer, integer, ten);
        slong kept = exponent <= 0 ? DPL_MAX(exponent + zeros, 0) : 0;
        fmpz_pow_ui(ten, ten, (ulong)kept);
        fmpz_mul(integer, integer, ten);
        exponent += zeros - kept;
    }
    replace(&side->decimal, decimal_text(integer, exponent));
}

void dpl_coordinate_round(dpl_coordinate *coordinate, slong digits) {
    DPL_LOCAL(fmpq, zero);
    digits = DPL_MAX(digits, 1);
    slong precision = dpl_digits_to_bits(digits) + GUARD_BITS;
    slong last =
        acb_is_zero(coordinate->box) ? 0 : leading_place(coordinate->box, precision) - digits + 1;
    for (int part = 0; part < 2; part++) {
        dpl_side *side = &coordinate->sides[part];
        arb_srcptr ball = part ? acb_imagref(coordinate->box) : acb_realref(coordinate->box);
        if (arb_is_zero(ball))
            set_exact_bounds(side, zero);
        else if (coordinate->rational)
            set_exact_bounds(side, coordinate->value);
        else
            set_bounds(side, ball, last - EXTRA_DIGITS, precision);
        set_decimal(side, ball, last, coordinate->rational, precision);
    }
}

void dpl_coordinate_make_real(dpl_coordinate *coordinate) {
    DPL_LOCAL(fmpq, zero);
    arb_zero(acb_imagref(coordinate->box));
    set_exact_bounds(&coordinate->sides[DIPOL_IMAGINARY_PART], zero);
    replace(&coordinate->sides[DIPOL_IMAGINARY_PART].decimal, dpl_string_copy("0"));
}

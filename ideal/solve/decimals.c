/* Bounds are cut from a decimal grid, after widening by a transcendental margin. No algebraic
 * number lies just that far from a point of the grid, so narrowing a box always decides them. */
#include "solve/decimals.h"

/* Bounds carry two digits more than the approximation, so that rounding both outwards still leaves
 * the width that was asked for. */
enum { EXTRA_DIGITS = 2, MOST_LEADING_ZEROS = 5, GUARD_BITS = 32, MARGIN_BITS = 12 };

static void set_margin(arb_t margin, slong precision) {
    arb_const_log2(margin, precision);
    arb_mul_2exp_si(margin, margin, -MARGIN_BITS);
}

/* scaled = ball * 10^exponent */
static void scale(arb_t scaled, const arb_t ball, slong exponent, slong precision) {
    DPL_LOCAL(arb, power);
    arb_ui_pow_ui(power, 10, (ulong)FLINT_ABS(exponent), precision);
    (exponent < 0 ? arb_div : arb_mul)(scaled, ball, power, precision);
}

/* numerator / denominator *= 10^exponent */
static void scale_fraction(fmpz_t numerator, fmpz_t denominator, slong exponent) {
    DPL_LOCAL(fmpz, power);
    fmpz_set_ui(power, 10);
    fmpz_pow_ui(power, power, (ulong)FLINT_ABS(exponent));
    fmpz *scaled = exponent < 0 ? denominator : numerator;
    fmpz_mul(scaled, scaled, power);
}

/* The place of the last of so many digits of the modulus. One that is a margin short of a power of
 * 10 counts as that. */
static bool last_place(slong *last, const acb_t box, slong digits, slong precision) {
    *last = 0;
    if (acb_is_zero(box))
        return true;
    if (acb_rel_accuracy_bits(box) < MARGIN_BITS + 4)
        return false;
    DPL_LOCAL(mag, bound);
    acb_get_mag(bound, box);
    double logarithm = dpl_mag_log_above(bound) * log10(2), nearest = round(logarithm);
    *last = (slong)floor(logarithm) - digits + 1;
    if (fabs(logarithm - nearest) > 1e-3)
        return true;
    DPL_LOCAL(arb, excess);
    DPL_LOCAL(arb, margin);
    acb_abs(excess, box, precision);
    scale(excess, excess, -(slong)nearest, precision);
    set_margin(margin, precision);
    scale(margin, margin, -digits, precision);
    arb_sub_ui(excess, excess, 1, precision);
    arb_add(excess, excess, margin, precision);
    *last = (slong)nearest - arb_is_negative(excess) - digits + 1;
    return !arb_contains_zero(excess);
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
        dpl_text_append_bytes(text, chars, (size_t)whole);
        dpl_text_append(text, ".");
        dpl_text_append(text, chars + whole);
    } else {
        dpl_text_append_bytes(text, "0.00000000", (size_t)(2 - whole));
        dpl_text_append(text, chars);
    }
    return dpl_text_take(text);
}

static void replace(char **text, char *replacement) {
    dpl_free(*text);
    *text = replacement;
}

static arb_srcptr part_of(const dpl_coordinate *coordinate, int part) {
    return part ? acb_imagref(coordinate->box) : acb_realref(coordinate->box);
}

/* False unless the part is known as a fraction. */
static bool bound_exactly(dpl_interval *interval, const dpl_coordinate *coordinate, int part) {
    bool zero = arb_is_zero(part_of(coordinate, part));
    if (!zero && !coordinate->rational)
        return false;
    fmpz_set(interval->lower, zero ? &(fmpz){0} : fmpq_numref(coordinate->value));
    fmpz_set(interval->upper, interval->lower);
    fmpz_set(interval->denominator, zero ? &(fmpz){1} : fmpq_denref(coordinate->value));
    return true;
}

/* Sets the two ends in units of 10^exponent. */
static bool cut_from_grid(dpl_interval *interval, const arb_t ball, slong exponent,
                          slong precision) {
    DPL_LOCAL(arb, scaled);
    DPL_LOCAL(arb, margin);
    DPL_LOCAL(arb, end);
    scale(scaled, ball, -exponent, precision);
    set_margin(margin, precision);
    arb_sub(end, scaled, margin, precision);
    arb_floor(end, end, precision);
    if (!arb_get_unique_fmpz(interval->lower, end))
        return false;
    arb_add(end, scaled, margin, precision);
    arb_ceil(end, end, precision);
    return arb_get_unique_fmpz(interval->upper, end);
}

static void apply_unit(dpl_interval *interval, slong exponent) {
    fmpz_one(interval->denominator);
    scale_fraction(interval->lower, interval->denominator, exponent);
    if (exponent > 0)
        scale_fraction(interval->upper, interval->denominator, exponent);
}

bool dpl_coordinate_bound(dpl_interval intervals[2], const dpl_coordinate *coordinate, slong digits,
                          slong bits) {
    slong precision = bits + GUARD_BITS, last;
    if (!last_place(&last, coordinate->box, digits, precision))
        return false;
    for (int part = 0; part < 2; part++) {
        if (bound_exactly(intervals + part, coordinate, part))
            continue;
        if (!cut_from_grid(intervals + part, part_of(coordinate, part), last - EXTRA_DIGITS,
                           precision))
            return false;
        apply_unit(intervals + part, last - EXTRA_DIGITS);
    }
    return true;
}

/* The part in units of 10^last, plus 1/2: its floor is the nearest decimal. */
static void shift_by_half(arb_t shifted, const arb_t ball, slong last, slong precision) {
    scale(shifted, ball, -last, precision);
    arb_mul_2exp_si(shifted, shifted, 1);
    arb_add_ui(shifted, shifted, 1, precision);
    arb_mul_2exp_si(shifted, shifted, -1);
}

static bool round_ball(fmpz_t nearest, const arb_t ball, dpl_tie tie, slong last, slong precision) {
    DPL_LOCAL(arb, shifted);
    shift_by_half(shifted, ball, last, precision);
    if (tie != DPL_TIE) {
        if (tie == DPL_TIE_UNKNOWN && arb_is_int(shifted))
            return false;
        arb_floor(shifted, shifted, precision);
    }
    if (!arb_get_unique_fmpz(nearest, shifted))
        return false;
    fmpz_sub_ui(nearest, nearest, tie == DPL_TIE && fmpz_is_odd(nearest));
    return true;
}

static void round_fraction(fmpz_t nearest, const dpl_interval *exact, slong last) {
    DPL_LOCAL(fmpz, denominator);
    DPL_LOCAL(fmpz, remainder);
    fmpz_set(nearest, exact->lower);
    fmpz_set(denominator, exact->denominator);
    scale_fraction(nearest, denominator, -last);
    fmpz_fdiv_qr(nearest, remainder, nearest, denominator);
    fmpz_mul_2exp(remainder, remainder, 1);
    int side = fmpz_cmp(remainder, denominator);
    fmpz_add_ui(nearest, nearest, side > 0 || (side == 0 && fmpz_is_odd(nearest)));
}

/* Drops the zeros after the point, or all of them in scientific notation. */
static void trim_zeros(fmpz_t integer, slong *exponent) {
    if (!fmpz_is_zero(integer)) {
        slong zeros = fmpz_remove(integer, integer, &(fmpz){10});
        slong kept = *exponent <= 0 ? DPL_MAX(*exponent + zeros, 0) : 0;
        scale_fraction(integer, NULL, kept);
        *exponent += zeros - kept;
    }
}

static void round_exact_side(dpl_side *side, slong last) {
    DPL_LOCAL(fmpq, value);
    DPL_LOCAL(fmpz, nearest);
    fmpz_set(fmpq_numref(value), side->bounds.lower);
    fmpz_set(fmpq_denref(value), side->bounds.denominator);
    replace(&side->lower_text, fmpq_get_str(NULL, 10, value));
    replace(&side->upper_text, dpl_string_copy(side->lower_text));
    if (!fmpq_is_zero(value))
        round_fraction(nearest, &side->bounds, last);
    trim_zeros(nearest, &last);
    replace(&side->decimal, decimal_text(nearest, last));
}

/* 9.996 rounds to 10.0, not to 10.00. */
static void drop_carried_digit(fmpz_t nearest, slong *last, slong digits) {
    if (!fmpz_divisible_si(nearest, 10) || (slong)fmpz_sizeinbase(nearest, 10) <= digits)
        return;
    DPL_LOCAL(fmpz, power);
    fmpz_one(power);
    scale_fraction(power, NULL, digits);
    if (fmpz_cmpabs(nearest, power) == 0) {
        fmpz_divexact_ui(nearest, nearest, 10);
        ++*last;
    }
}

bool dpl_coordinate_round(dpl_coordinate *coordinate, slong digits, slong bits) {
    digits = DPL_MAX(digits, 1);
    slong precision = bits + GUARD_BITS, last;
    if (!last_place(&last, coordinate->box, digits, precision))
        return false;
    DPL_LOCAL(fmpz, nearest);
    for (int part = 0; part < 2; part++) {
        dpl_side *side = &coordinate->sides[part];
        arb_srcptr ball = part_of(coordinate, part);
        if (bound_exactly(&side->bounds, coordinate, part)) {
            round_exact_side(side, last);
            continue;
        }
        slong unit = last - EXTRA_DIGITS, place = last;
        if (!round_ball(nearest, ball, side->tie, last, precision) ||
            !cut_from_grid(&side->bounds, ball, unit, precision))
            return false;
        if (acb_is_real(coordinate->box))
            drop_carried_digit(nearest, &place, digits);
        replace(&side->decimal, decimal_text(nearest, place));
        replace(&side->lower_text, decimal_text(side->bounds.lower, unit));
        replace(&side->upper_text, decimal_text(side->bounds.upper, unit));
        apply_unit(&side->bounds, unit);
    }
    return true;
}

bool dpl_coordinate_near_tie(fmpq_t halfway, const dpl_coordinate *coordinate, dipol_part part,
                             slong digits, slong bits) {
    slong precision = bits + GUARD_BITS, last;
    if (coordinate->rational || !last_place(&last, coordinate->box, DPL_MAX(digits, 1), precision))
        return false;
    DPL_LOCAL(arb, shifted);
    fmpz *numerator = fmpq_numref(halfway);
    shift_by_half(shifted, part_of(coordinate, part == DIPOL_IMAGINARY_PART), last, precision);
    if (!arb_get_unique_fmpz(numerator, shifted))
        return false;
    fmpz_mul_2exp(numerator, numerator, 1);
    fmpz_sub_ui(numerator, numerator, 1);
    fmpz_set_ui(fmpq_denref(halfway), 2);
    scale_fraction(numerator, fmpq_denref(halfway), last);
    fmpq_canonicalise(halfway);
    return true;
}

int dpl_quotients_compare(const fmpz_t a, const fmpz_t b, const fmpz_t c, const fmpz_t d) {
    if (fmpz_equal(b, d) || fmpz_sgn(a) != fmpz_sgn(c))
        return fmpz_cmp(a, c);
    DPL_LOCAL(fmpz, left);
    DPL_LOCAL(fmpz, right);
    fmpz_mul(left, a, d);
    fmpz_mul(right, c, b);
    return fmpz_cmp(left, right);
}

int dpl_intervals_compare(const dpl_interval *a, const dpl_interval *b) {
    if (dpl_quotients_compare(a->lower, a->denominator, b->upper, b->denominator) > 0)
        return 1;
    return -(dpl_quotients_compare(a->upper, a->denominator, b->lower, b->denominator) < 0);
}

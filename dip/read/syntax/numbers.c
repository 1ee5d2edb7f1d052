/* Numbers as exact rationals, and the constant expressions of exponents and characteristics. */
#include "read/syntax/tree.h"

#include <math.h>

/* The number is its digits, without the point, times 10^scale. */
typedef struct {
    const char *start, *end;
    int64_t scale;
} decimal;

static decimal split_decimal(const dpl_tree *tree, const dpl_factor *number) {
    const char *at = tree->document->text.chars + number->position, *end = at + number->value;
    decimal parts = {.start = at};
    for (bool fraction = false; at < end && dpl_lower(*at) != 'e'; at++) {
        parts.scale -= fraction;
        fraction |= *at == '.';
    }
    parts.end = at++;
    if (at < end) {
        bool negative = !dpl_is_digit(*at) && dpl_character_fold(dpl_utf8_read(&at)) == '-';
        int64_t exponent = (int64_t)dpl_digits_read(&at);
        parts.scale += negative ? -exponent : exponent;
    }
    return parts;
}

static int base_of(const dpl_tree *tree, const dpl_factor *number) {
    return number->value > 2 ? dpl_number_base(tree->document->text.chars + number->position) : 10;
}

bool dpl_number_is_decimal(const dpl_tree *tree, const dpl_factor *number) {
    const char *text = tree->document->text.chars + number->position;
    return strspn(text, "0123456789") < number->value && base_of(tree, number) == 10;
}

dpl_digit_counts dpl_number_digits(const dpl_tree *tree, const dpl_factor *number) {
    if (base_of(tree, number) != 10)
        return (dpl_digit_counts){(number->value - 2) * log10(base_of(tree, number)), 0};
    decimal parts = split_decimal(tree, number);
    double digits = (double)(parts.end - parts.start);
    /* One digit is counted exactly, since it is the usual base of a large power. */
    if (digits == 1)
        digits = *parts.start > '1' ? log10(*parts.start - '0') : 0;
    else if (digits == 2 && parts.start[0] == '1' && parts.start[1] == '0')
        digits = 1;
    return (dpl_digit_counts){digits + (double)DPL_MAX(parts.scale, 0),
                              (double)DPL_MAX(-parts.scale, 0)};
}

static void read_mantissa(fmpz_t value, decimal parts, int base) {
    const char *at = parts.start;
    uint64_t small = base == 10 && parts.end - at <= 18 ? dpl_digits_read(&at) : 0;
    if (at == parts.end) {
        fmpz_set_ui(value, small);
        return;
    }
    DPL_SCRATCH char *digits = DPL_NEW(char, (size_t)(parts.end - parts.start) + 1);
    size_t count = 0;
    for (at = parts.start; at < parts.end; at++)
        if (*at != '.' && *at != '_')
            digits[count++] = *at;
    DPL_LOCAL(mpz, large);
    mpz_set_str(large, digits, base);
    fmpz_set_mpz(value, large);
}

void dpl_number_value(fmpq_t value, const dpl_tree *tree, const dpl_factor *number) {
    const char *text = tree->document->text.chars + number->position;
    int base = base_of(tree, number);
    decimal parts =
        base == 10 ? split_decimal(tree, number) : (decimal){text + 2, text + number->value, 0};
    fmpz *top = fmpq_numref(value), *bottom = fmpq_denref(value);
    read_mantissa(top, parts, base);
    fmpz_one(bottom);
    if (parts.scale == 0)
        return;
    fmpz_set_ui(bottom, 10);
    fmpz_pow_ui(bottom, bottom, (ulong)llabs(parts.scale));
    if (parts.scale > 0) {
        fmpz_mul(top, top, bottom);
        fmpz_one(bottom);
    }
    fmpq_canonicalise(value);
}

static dipol_status check_bits(double bits, const dpl_tree *tree, const dpl_factor *factor,
                               const char *what) {
    if (bits > DPL_CONSTANT_BITS_MAX)
        return dpl_refuse(tree, factor->position, "%s is past the limit of %d bits", what,
                          DPL_CONSTANT_BITS_MAX);
    return DIPOL_OK;
}

static dipol_status constant_group(fmpq_t sum, const dpl_tree *tree, const dpl_factor *group,
                                   const char *what);

static dipol_status constant_factor(fmpq_t value, const dpl_tree *tree, const dpl_factor *factor,
                                    const char *what) {
    if (factor->kind == DPL_FACTOR_NAME)
        return dpl_reject(tree, factor->position, "%s must be a number, not the name '%s'", what,
                          tree->names.names[factor->value]);
    if (factor->kind == DPL_FACTOR_CALL || factor->kind == DPL_FACTOR_ARGUMENT)
        return dpl_reject(tree, factor->position, "%s must be a rational number", what);
    if (factor->kind == DPL_FACTOR_GROUP) {
        DPL_TRY(constant_group(value, tree, factor, what));
    } else {
        dpl_digit_counts digits = dpl_number_digits(tree, factor);
        DPL_TRY(check_bits(3 * DPL_MAX(digits.top, digits.bottom), tree, factor, what));
        dpl_number_value(value, tree, factor);
    }
    if (DPL_MIN(factor->exponent, dpl_factor_power(factor)) < 0 && fmpq_is_zero(value))
        return dpl_reject(tree, factor->position, "division by zero");
    DPL_TRY(check_bits(((double)fmpq_height_bits(value) - 1) * abs(factor->exponent), tree, factor,
                       what));
    fmpq_pow_si(value, value, dpl_factor_power(factor));
    return DIPOL_OK;
}

static dipol_status constant_group(fmpq_t sum, const dpl_tree *tree, const dpl_factor *group,
                                   const char *what) {
    DPL_LOCAL(fmpq, term);
    DPL_LOCAL(fmpq, value);
    const dpl_factor *end = dpl_factor_next(group);
    fmpq_zero(sum);
    for (const dpl_factor *factor = group + 1; factor < end;) {
        fmpq_set_si(term, 1, 1);
        for (const dpl_factor *last = dpl_term_end(factor, end); factor < last;
             factor = dpl_factor_next(factor)) {
            DPL_TRY(constant_factor(value, tree, factor, what));
            fmpq_mul(term, term, value);
            if (factor->negates)
                fmpq_neg(term, term);
            DPL_TRY(check_bits((double)fmpq_height_bits(term) - 1, tree, factor, what));
        }
        fmpq_add(sum, sum, term);
        DPL_TRY(check_bits((double)fmpq_height_bits(sum), tree, group, what));
        DPL_TRY(dpl_poll(tree->context));
    }
    return DIPOL_OK;
}

dipol_status dpl_take_constant(fmpq_t value, dpl_tree *tree, uint32_t group, const char *what) {
    tree->factor_count = group;
    return constant_factor(value, tree, &tree->factors[group], what);
}

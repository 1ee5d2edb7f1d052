/* Isolates real roots over a number field by Descartes' rule of signs in ball arithmetic. Integer
 * polynomials go to the layer realroot. */
#include "numbers/real_root.h"

enum { FIRST_BITS = 64 };

void dpl_real_roots_clear(dpl_real_roots *roots) {
    for (size_t i = 0; i < roots->count; i++)
        dpl_real_root_free(roots->items[i]);
    dpl_free(roots->items);
}

static void push(dpl_real_roots *roots, dpl_real_root *root) {
    DPL_RESERVE(roots->items, roots->capacity, roots->count + 1);
    roots->items[roots->count++] = root;
}

static dipol_status add_integer_roots(dpl_real_roots *roots, const fmpz_poly_t dense,
                                      dpl_real_field *field, dipol_context *context) {
    if (dense->length == 2) {
        DPL_LOCAL(fmpq, value);
        fmpq_set_fmpz_frac(value, dense->coeffs, dense->coeffs + 1);
        fmpq_neg(value, value);
        push(roots, dpl_real_root_new_rational(value));
        return DIPOL_OK;
    }
    double length = (double)dense->length;
    dpl_spend(context, 40 + length * length * (0.5 + (double)dpl_dense_bits(dense) / 4000));
    DPL_TRY(dpl_poll(context));
    DPL_LOCAL(fmpz_poly_factor, parts);
    DPL_TRY(dpl_dense_squarefree(parts, dense, context));
    for (slong k = 0; k < parts->num; k++) {
        DPL_OWNED(dipol_roots) found = DPL_NEW(dipol_roots, 1);
        DPL_TRY(dpl_roots_add(found, parts->p + k, 1, DIPOL_ROOTS_AUTO, false, context));
        for (size_t i = 0; i < found->count; i++)
            push(roots, dpl_real_root_from_algebraic(found->items[i].number, field, context));
    }
    return dpl_poll(context);
}

/* The most sign changes that the balls allow, and whether all their signs are known. */
static slong most_variations(bool *known, const arb_poly_t poly) {
    slong ending[2] = {0, 0}; /* the most so far if the last sign is - or + */
    bool first = true;
    *known = true;
    for (slong k = 0; k < poly->length; k++) {
        if (arb_is_zero(poly->coeffs + k))
            continue;
        slong negative = first ? 0 : DPL_MAX(ending[0], ending[1] + 1);
        slong positive = first ? 0 : DPL_MAX(ending[1], ending[0] + 1);
        ending[0] = arb_is_positive(poly->coeffs + k) ? WORD_MIN / 2 : negative;
        ending[1] = arb_is_negative(poly->coeffs + k) ? WORD_MIN / 2 : positive;
        *known &= !arb_contains_zero(poly->coeffs + k);
        first = false;
    }
    return DPL_MAX(ending[0], ending[1]);
}

/* At least the number of roots between the ends. */
static slong descartes_bound(bool *known, dpl_real_poly *poly, const fmpq_t lower,
                             const fmpq_t upper, slong bits, dipol_context *context) {
    DPL_LOCAL(arb_poly, moved);
    DPL_LOCAL(arb, step);
    DPL_LOCAL(arb, power);
    DPL_LOCAL(fmpq, width);
    dpl_spend(context, (double)(poly->length * poly->length) * (double)bits / 600);
    dpl_real_poly_enclose(poly, bits, context);
    arb_set_fmpq(step, lower, bits);
    arb_poly_taylor_shift(moved, poly->balls, step, bits);
    fmpq_sub(width, upper, lower);
    arb_set_fmpq(step, width, bits);
    arb_one(power);
    for (slong k = 0; k < moved->length; k++) {
        arb_mul(moved->coeffs + k, moved->coeffs + k, power, bits);
        arb_mul(power, power, step, bits);
    }
    for (slong k = 0; 2 * k + 1 < moved->length; k++)
        arb_swap(moved->coeffs + k, moved->coeffs + moved->length - 1 - k);
    arb_one(step);
    arb_poly_taylor_shift(moved, moved, step, bits);
    return most_variations(known, moved);
}

static slong magnitude(const fmpq_t value) {
    return (slong)fmpz_bits(fmpq_numref(value)) - (slong)fmpz_bits(fmpq_denref(value));
}

/* Ends of very different size are split in the exponent. */
static void choose_middle(fmpq_t middle, const fmpq_t lower, const fmpq_t upper) {
    fmpq_add(middle, lower, upper);
    slong spread = fmpq_sgn(lower) == fmpq_sgn(upper) ? magnitude(upper) - magnitude(lower) : 0;
    fmpq_div_2exp(middle, middle, (ulong)DPL_MAX(FLINT_ABS(spread) / 2, 1));
}

/* The ends are not roots. */
static dipol_status bisect(dpl_real_roots *roots, dpl_real_poly *poly, const fmpq_t lower,
                           const fmpq_t upper, slong bits, dipol_context *context) {
    bool known;
    slong bound = descartes_bound(&known, poly, lower, upper, bits, context);
    DPL_TRY(dpl_poll(context));
    if (bound <= 1) {
        if (bound && dpl_real_poly_sign_at(poly, lower, context) !=
                         dpl_real_poly_sign_at(poly, upper, context))
            push(roots, dpl_real_root_new(poly, lower, upper, context));
        return DIPOL_OK;
    }
    DPL_LOCAL(fmpq, middle);
    choose_middle(middle, lower, upper);
    while (!dpl_real_poly_sign_at(poly, middle, context)) {
        DPL_TRY(dpl_poll(context));
        choose_middle(middle, middle, upper);
    }
    bits *= known ? 1 : 2;
    DPL_TRY(bisect(roots, poly, lower, middle, bits, context));
    return bisect(roots, poly, middle, upper, bits, context);
}

/* A power of 2 beyond the modulus of every root (Fujiwara), or else of every inverse of a root. */
static void root_bound(fmpq_t bound, const dpl_real_poly *poly, bool of_inverses) {
    DPL_LOCAL(mag, size);
    slong degree = poly->length - 1, exponent = DPL_LOG_ZERO;
    arb_get_mag_lower(size, poly->balls->coeffs + (of_inverses ? 0 : degree));
    slong lead = dpl_mag_log(size) - 1;
    for (slong k = 1; k <= degree; k++) {
        arb_get_mag(size, poly->balls->coeffs + (of_inverses ? k : degree - k));
        if (!mag_is_zero(size))
            exponent = DPL_MAX(exponent, (dpl_mag_log(size) - lead) / k + 3);
    }
    fmpq_one(bound);
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(bound, bound, (ulong)FLINT_ABS(exponent));
}

/* For a square-free polynomial without the root 0. */
static dipol_status add_simple_roots(dpl_real_roots *roots, dpl_real_poly *poly,
                                     dipol_context *context) {
    DPL_LOCAL(fmpq, near);
    DPL_LOCAL(fmpq, far);
    dpl_real_poly_enclose(poly, FIRST_BITS, context);
    DPL_TRY(dpl_poll(context));
    root_bound(far, poly, false);
    root_bound(near, poly, true);
    fmpq_inv(near, near);
    DPL_TRY(bisect(roots, poly, near, far, FIRST_BITS, context));
    fmpq_neg(near, near);
    fmpq_neg(far, far);
    return bisect(roots, poly, far, near, FIRST_BITS, context);
}

static dipol_status add_nonzero_roots(dpl_real_roots *roots, dpl_real_poly *poly,
                                      dipol_context *context) {
    if (poly->length <= 2)
        return poly->length == 2 ? add_simple_roots(roots, poly, context) : DIPOL_OK;
    DPL_OWNED(dpl_real_poly) derivative = dpl_real_poly_derivative(poly);
    DPL_OWNED(dpl_real_poly) repeated = NULL;
    DPL_TRY(dpl_real_poly_gcd(&repeated, poly, derivative, context));
    if (repeated->length == 1)
        return add_simple_roots(roots, poly, context);
    DPL_OWNED(dpl_real_poly) simple = dpl_real_poly_quotient(poly, repeated, context);
    DPL_TRY(dpl_poll(context));
    size_t start = roots->count;
    DPL_TRY(add_simple_roots(roots, simple, context));
    /* A multiple root usually lies in the field, which a linear polynomial then shows. */
    DPL_OWNED(dpl_real_poly) part = repeated->length == 2 ? DPL_TAKE(repeated) : NULL;
    if (!part)
        DPL_TRY(dpl_real_poly_gcd(&part, repeated, simple, context));
    for (size_t i = start; i < roots->count; i++)
        dpl_real_root_try_divisor(roots->items[i], part, context);
    return dpl_poll(context);
}

dipol_status dpl_real_roots_add(dpl_real_roots *roots, dpl_real_poly *poly,
                                dipol_context *context) {
    DPL_LOCAL(fmpz_poly, dense);
    if (poly->length <= 1)
        return DIPOL_OK;
    if (dpl_real_poly_to_dense(dense, poly))
        return add_integer_roots(roots, dense, poly->field, context);
    slong zeros = 0;
    while (!poly->coeffs[zeros].length)
        zeros++;
    if (!zeros)
        return add_nonzero_roots(roots, poly, context);
    DPL_LOCAL(fmpq, zero);
    push(roots, dpl_real_root_new_rational(zero));
    DPL_OWNED(dpl_real_poly) rest = dpl_real_poly_new(poly->field, poly->length - zeros);
    for (slong k = 0; k < rest->length; k++)
        fmpz_poly_set(rest->coeffs + k, poly->coeffs + k + zeros);
    return add_nonzero_roots(roots, rest, context);
}

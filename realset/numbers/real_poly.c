#include "numbers/real_field.h"

enum { FIRST_BITS = 64, SMALL_DEGREE = 4 };

dpl_real_poly *dpl_real_poly_new(dpl_real_field *field, slong length) {
    dpl_real_poly *poly = DPL_NEW(dpl_real_poly, 1);
    poly->references = 1;
    poly->field = dpl_real_field_retain(field);
    poly->coeffs = DPL_NEW(fmpz_poly_struct, (size_t)length);
    poly->length = length;
    for (slong k = 0; k < length; k++)
        fmpz_poly_init(poly->coeffs + k);
    arb_poly_init(poly->balls);
    return poly;
}

dpl_real_poly *dpl_real_poly_retain(dpl_real_poly *poly) {
    if (poly)
        poly->references++;
    return poly;
}

void dpl_real_poly_free(dpl_real_poly *poly) {
    if (!poly || --poly->references)
        return;
    for (slong k = 0; k < poly->length; k++)
        fmpz_poly_clear(poly->coeffs + k);
    dpl_free(poly->coeffs);
    arb_poly_clear(poly->balls);
    dpl_real_field_free(poly->field);
    dpl_free(poly);
}

/* Reduces the coefficients modulo the minimal polynomial, if that makes them smaller. */
static void reduce_if_it_pays(dpl_real_poly *poly) {
    const fmpz_poly_struct *minimal = dpl_real_field_minimal(poly->field);
    slong degree = minimal->length - 1, longest = 0, bits = 0;
    for (slong k = 0; k < poly->length; k++) {
        longest = DPL_MAX(longest, poly->coeffs[k].length);
        bits = DPL_MAX(bits, dpl_dense_bits(poly->coeffs + k));
    }
    if (longest <= degree || (degree > SMALL_DEGREE && degree * dpl_dense_bits(minimal) > bits))
        return;
    DPL_LOCAL(fmpz, scale);
    DPL_LOCAL(fmpz_poly, quotient);
    DPL_LOCAL(fmpz_poly, scaled);
    fmpz_pow_ui(scale, fmpz_poly_lead(minimal), (ulong)(longest - degree));
    fmpz_abs(scale, scale);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_poly_scalar_mul_fmpz(scaled, poly->coeffs + k, scale);
        fmpz_poly_divrem(quotient, poly->coeffs + k, scaled, minimal);
    }
}

static void remove_content(dpl_real_poly *poly) {
    DPL_LOCAL(fmpz, content);
    for (slong k = 0; k < poly->length; k++)
        for (slong j = 0; j < poly->coeffs[k].length && !fmpz_is_one(content); j++)
            fmpz_gcd(content, content, poly->coeffs[k].coeffs + j);
    for (slong k = 0; k < poly->length && !fmpz_is_one(content); k++)
        fmpz_poly_scalar_divexact_fmpz(poly->coeffs + k, poly->coeffs + k, content);
}

void dpl_real_poly_settle(dpl_real_poly *poly) {
    if (poly->field)
        reduce_if_it_pays(poly);
    for (slong k = 0; k < poly->length; k++)
        if (dpl_element_is_zero(poly->coeffs + k, poly->field))
            fmpz_poly_zero(poly->coeffs + k);
    while (poly->length && !poly->coeffs[poly->length - 1].length)
        fmpz_poly_clear(poly->coeffs + --poly->length);
    remove_content(poly);
}

dpl_real_poly *dpl_real_poly_from_dense(dpl_real_field *field, const fmpz_poly_t dense) {
    dpl_real_poly *poly = dpl_real_poly_new(field, dense->length);
    for (slong k = 0; k < dense->length; k++)
        fmpz_poly_set_fmpz(poly->coeffs + k, dense->coeffs + k);
    return poly;
}

dpl_real_poly *dpl_real_poly_derivative(const dpl_real_poly *poly) {
    dpl_real_poly *derivative = dpl_real_poly_new(poly->field, poly->length - 1);
    for (slong k = 1; k < poly->length; k++)
        fmpz_poly_scalar_mul_si(derivative->coeffs + k - 1, poly->coeffs + k, k);
    return derivative;
}

bool dpl_real_poly_to_dense(fmpz_poly_t dense, const dpl_real_poly *poly) {
    fmpz_poly_zero(dense);
    for (slong k = poly->length - 1; k >= 0; k--) {
        if (poly->coeffs[k].length > 1)
            return false;
        if (poly->coeffs[k].length)
            fmpz_poly_set_coeff_fmpz(dense, k, poly->coeffs[k].coeffs);
    }
    return true;
}

void dpl_real_poly_enclose(dpl_real_poly *poly, slong bits, dipol_context *context) {
    if (poly->bits >= bits)
        return;
    arb_poly_fit_length(poly->balls, poly->length);
    for (slong k = 0; k < poly->length; k++)
        dpl_element_enclose(poly->balls->coeffs + k, poly->coeffs + k, bits, poly->field, context);
    _arb_poly_set_length(poly->balls, poly->length);
    poly->bits = bits;
}

/* The value times a power of the denominator. */
static void exact_value(fmpz_poly_t value, const dpl_real_poly *poly, const fmpq_t place) {
    DPL_LOCAL(fmpz, power);
    fmpz_one(power);
    for (slong k = poly->length - 1; k >= 0; k--) {
        fmpz_poly_scalar_mul_fmpz(value, value, fmpq_numref(place));
        fmpz_poly_scalar_addmul_fmpz(value, poly->coeffs + k, power);
        fmpz_mul(power, power, fmpq_denref(place));
    }
}

int dpl_real_poly_sign_at(dpl_real_poly *poly, const fmpq_t place, dipol_context *context) {
    DPL_LOCAL(arb, ball);
    DPL_LOCAL(arb, value);
    dpl_real_poly_enclose(poly, FIRST_BITS, context);
    dpl_spend(context, (double)poly->length * (double)poly->bits / 1000);
    arb_set_fmpq(ball, place, poly->bits);
    arb_poly_evaluate(value, poly->balls, ball, poly->bits);
    if (!arb_contains_zero(value))
        return arf_sgn(arb_midref(value));
    DPL_LOCAL(fmpz_poly, exact);
    exact_value(exact, poly, place);
    int sign = dpl_element_sign(exact, poly->field, context);
    if (sign) /* the next place will be as close to a root */
        dpl_real_poly_enclose(poly, 2 * poly->bits, context);
    return sign;
}

dpl_real_poly *dpl_real_poly_quotient(const dpl_real_poly *poly, const dpl_real_poly *divisor,
                                      dipol_context *context) {
    slong degree = divisor->length - 1;
    if (poly->length <= degree)
        return NULL;
    /* Pseudo-division in place: the remainder ends up below the quotient. */
    DPL_OWNED(dpl_real_poly) both = dpl_real_poly_new(poly->field, poly->length);
    DPL_LOCAL(fmpz_poly, product);
    for (slong k = 0; k < poly->length; k++)
        fmpz_poly_set(both->coeffs + k, poly->coeffs + k);
    for (slong top = poly->length - 1; top >= degree; top--) {
        for (slong k = 0; k < poly->length; k++)
            if (k != top)
                dpl_element_mul(both->coeffs + k, both->coeffs + k, divisor->coeffs + degree,
                                context);
        for (slong k = 0; k < degree; k++) {
            dpl_element_mul(product, both->coeffs + top, divisor->coeffs + k, context);
            fmpz_poly_sub(both->coeffs + top - degree + k, both->coeffs + top - degree + k,
                          product);
        }
        if (dpl_should_stop(context))
            return NULL;
        if (poly->field)
            reduce_if_it_pays(both);
    }
    for (slong k = 0; k < degree; k++)
        if (!dpl_element_is_zero(both->coeffs + k, poly->field))
            return NULL;
    dpl_real_poly *quotient = dpl_real_poly_new(poly->field, poly->length - degree);
    for (slong k = 0; k < quotient->length; k++)
        fmpz_poly_swap(quotient->coeffs + k, both->coeffs + degree + k);
    dpl_real_poly_settle(quotient);
    return quotient;
}

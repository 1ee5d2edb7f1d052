#include "dense/dense_factors.h"
#include "dense/dense_lifting.h"

enum { SHORT_DIVISOR = 64 };

void dpl_dense_set_linear(fmpz_poly_t linear, const fmpq_t root) {
    fmpz_poly_zero(linear);
    fmpz_poly_set_coeff_fmpz(linear, 1, fmpq_denref(root));
    fmpz_neg(linear->coeffs, fmpq_numref(root));
}

/* Long division, which for a short divisor beats any method that multiplies whole polynomials. */
static bool divides_by_steps(fmpz_poly_t quotient, const fmpz_poly_t poly,
                             const fmpz_poly_t divisor) {
    slong degree = divisor->length - 1;
    DPL_LOCAL(fmpz, remainder);
    fmpz_poly_set(quotient, poly);
    for (slong k = poly->length - 1; k >= degree; k--) {
        fmpz *digit = quotient->coeffs + k;
        if (!fmpz_is_one(divisor->coeffs + degree))
            fmpz_tdiv_qr(digit, remainder, digit, divisor->coeffs + degree);
        if (!fmpz_is_zero(remainder))
            return false;
        _fmpz_vec_scalar_submul_fmpz(digit - degree, divisor->coeffs, degree, digit);
    }
    if (!_fmpz_vec_is_zero(quotient->coeffs, DPL_MIN(degree, poly->length)))
        return false;
    fmpz_poly_shift_right(quotient, quotient, degree);
    return true;
}

bool dpl_dense_divides(fmpz_poly_t quotient, const fmpz_poly_t poly, const fmpz_poly_t divisor) {
    if (divisor->length <= SHORT_DIVISOR || poly->length - divisor->length <= SHORT_DIVISOR)
        return divides_by_steps(quotient, poly, divisor);
    return fmpz_poly_divides(quotient, poly, divisor);
}

bool dpl_dense_try_split(fmpz_poly_t common, fmpz_poly_t rest, const fmpz_poly_t poly,
                         const fmpz_poly_t other, dipol_context *context) {
    DPL_LOCAL_WITH(dpl_dense_lift, lift, poly);
    DPL_LOCAL(fmpz_poly, quotient);
    for (slong shortest = poly->length; !dpl_should_stop(context);) {
        ulong prime = dpl_dense_lift_prime(lift, poly);
        DPL_LOCAL_WITH(nmod_poly, image, prime);
        DPL_LOCAL_WITH(nmod_poly, other_image, prime);
        fmpz_poly_get_nmod_poly(image, poly);
        fmpz_poly_get_nmod_poly(other_image, other);
        nmod_poly_gcd(image, image, other_image);
        if (image->length > shortest)
            continue;
        shortest = image->length;
        if (shortest == poly->length)
            fmpz_poly_primitive_part(common, poly);
        else if (!dpl_dense_lift_add(common, lift, image))
            continue;
        /* No common factor is longer than a gcd modulo such a prime. */
        if ((shortest == 1 || dpl_dense_divides(quotient, other, common)) &&
            dpl_dense_divides(rest, poly, common))
            return true;
    }
    return false;
}

dipol_status dpl_dense_split(fmpz_poly_t common, fmpz_poly_t rest, const fmpz_poly_t poly,
                             const fmpz_poly_t other, dipol_context *context) {
    return dpl_dense_try_split(common, rest, poly, other, context) ? DIPOL_OK : dpl_poll(context);
}

/* Yun (1976), after the power of x has been taken out, as it may be very high. */
dipol_status dpl_dense_squarefree(fmpz_poly_factor_t parts, const fmpz_poly_t poly,
                                  dipol_context *context) {
    DPL_LOCAL(fmpz_poly, left);
    DPL_LOCAL(fmpz_poly, slope);
    DPL_LOCAL(fmpz_poly, part);
    DPL_LOCAL(fmpz_poly, rest);
    slong zeros = 0;
    while (fmpz_is_zero(poly->coeffs + zeros))
        zeros++;
    if (zeros) {
        fmpz_poly_set_coeff_ui(part, 1, 1);
        fmpz_poly_factor_insert(parts, part, zeros);
    }
    fmpz_poly_shift_right(left, poly, zeros);
    fmpz_poly_derivative(slope, left);
    for (slong exponent = 0; left->length > 1; exponent++) {
        DPL_TRY(dpl_dense_split(part, rest, left, slope, context));
        if (exponent && part->length > 1)
            fmpz_poly_factor_insert(parts, part, exponent);
        if (!dpl_dense_divides(left, slope, part))
            return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a gcd does not divide its argument");
        fmpz_poly_derivative(slope, rest);
        fmpz_poly_sub(slope, left, slope);
        fmpz_poly_swap(left, rest);
    }
    return DIPOL_OK;
}

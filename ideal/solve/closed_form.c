#include "solve/closed_form.h"

/* Factoring a large discriminant could take any time, so only squares of primes below this bound,
 * and a cofactor that is a square, are taken out of the root. */
enum { TRIAL_BOUND = 1 << 16 };

/* radicand = outside^2 * radicand */
static void take_out_squares(fmpz_t outside, fmpz_t radicand) {
    DPL_LOCAL(fmpz, left);
    DPL_LOCAL(fmpz, prime);
    fmpz_abs(left, radicand);
    fmpz_one(outside);
    for (ulong p = 2; p < TRIAL_BOUND && fmpz_cmp_ui(left, p * p) >= 0; p += 1 + p % 2) {
        if (fmpz_fdiv_ui(left, p))
            continue;
        fmpz_set_ui(prime, p);
        fmpz_pow_ui(prime, prime, (ulong)fmpz_remove(left, left, prime) / 2);
        fmpz_mul(outside, outside, prime);
    }
    if (fmpz_is_square(left)) {
        fmpz_sqrt(left, left);
        fmpz_mul(outside, outside, left);
    }
    fmpz_divexact(radicand, radicand, outside);
    fmpz_divexact(radicand, radicand, outside);
}

char *dpl_quadratic_root_text(const fmpz_poly_t quadratic, bool second) {
    DPL_LOCAL(fmpz, radicand);
    DPL_LOCAL(fmpz, factor);
    DPL_LOCAL(fmpz, summand);
    DPL_LOCAL(fmpz, divisor);
    DPL_LOCAL(fmpz, common);
    fmpz_poly_discriminant(radicand, quadratic);
    take_out_squares(factor, radicand);
    fmpz_neg(summand, quadratic->coeffs + 1);
    fmpz_mul_2exp(divisor, quadratic->coeffs + 2, 1);
    fmpz_gcd(common, summand, divisor);
    fmpz_gcd(common, common, factor);
    fmpz_divexact(summand, summand, common);
    fmpz_divexact(factor, factor, common);
    fmpz_divexact(divisor, divisor, common);

    DPL_LOCAL(dpl_text, text);
    bool is_sum = !fmpz_is_zero(summand), is_fraction = !fmpz_is_one(divisor);
    if (is_sum) {
        dpl_text_append(text, is_fraction ? "(" : "");
        dpl_text_append_integer(text, summand);
        dpl_text_append(text, second ? " + " : " - ");
    } else if (!second) {
        dpl_text_append(text, "-");
    }
    if (!fmpz_is_one(factor)) {
        dpl_text_append_integer(text, factor);
        dpl_text_append(text, "*");
    }
    dpl_text_append(text, "sqrt(");
    dpl_text_append_integer(text, radicand);
    dpl_text_append(text, is_sum && is_fraction ? "))" : ")");
    if (is_fraction) {
        dpl_text_append(text, "/");
        dpl_text_append_integer(text, divisor);
    }
    return dpl_text_take(text);
}

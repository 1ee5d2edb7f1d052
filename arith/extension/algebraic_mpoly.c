#include "extension/algebraic_mpoly.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

DPL_DEFINE_LOCAL(fmpq_poly)

void dpl_mpoly_set_number(fmpz_mpoly_t out, const fmpz_poly_t number, const dpl_mpoly_ring *ring) {
    DPL_SCRATCH ulong *exponents = DPL_NEW(ulong, ring->variables + 1);
    fmpz_mpoly_zero(out, ring->flint);
    for (slong power = number->length; power--;) {
        exponents[ring->variables] = (ulong)power;
        if (!fmpz_is_zero(number->coeffs + power))
            fmpz_mpoly_push_term_fmpz_ui(out, number->coeffs + power, exponents, ring->flint);
    }
}

void dpl_mpoly_set_digits(fmpz_mpoly_t out, const fmpz_t index, const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpz_poly, number);
    DPL_LOCAL(fmpz, rest);
    DPL_LOCAL(fmpz, digit);
    fmpz_set(rest, index);
    for (slong power = 0; !fmpz_is_zero(rest); power++) {
        fmpz_fdiv_qr(rest, digit, rest, ring->modulus);
        fmpz_poly_set_coeff_fmpz(number, power, digit);
    }
    dpl_mpoly_set_number(out, number, ring);
}

slong dpl_mpoly_get_number(fmpz_poly_t number, const fmpz_mpoly_t poly, slong first,
                           const dpl_mpoly_ring *ring) {
    size_t count = ring->variables;
    DPL_SCRATCH ulong *lead = DPL_NEW(ulong, 2 * (count + 1));
    ulong *next = lead + count + 1;
    fmpz_poly_zero(number);
    fmpz_mpoly_get_term_exp_ui(lead, poly, first, ring->flint);
    slong term = first;
    for (; term < poly->length; term++) {
        fmpz_mpoly_get_term_exp_ui(next, poly, term, ring->flint);
        if (memcmp(lead, next, count * sizeof *lead) != 0)
            break;
        fmpz_poly_set_coeff_fmpz(number, (slong)next[count], poly->coeffs + term);
    }
    return term;
}

void dpl_minimal_modulo(nmod_poly_t out, const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpz_poly, minimal);
    dpl_mpoly_get_number(minimal, ring->minimal, 0, ring);
    fmpz_poly_get_nmod_poly(out, minimal);
}

ulong dpl_algebraic_degree(const fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    ulong largest = 0;
    for (slong i = 0; i < poly->length; i++) {
        ulong degree = 0;
        for (size_t v = 0; v < ring->variables; v++)
            degree += fmpz_mpoly_get_term_var_exp_ui(poly, i, (slong)v, ring->flint);
        largest = DPL_MAX(largest, degree);
    }
    return largest;
}

void dpl_mpoly_cancel_content(fmpz_mpoly_t poly, fmpz_mpoly_struct *other,
                              const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpz, content);
    _fmpz_vec_content(content, poly->coeffs, poly->length);
    for (slong i = 0; other && i < other->length && !fmpz_is_one(content); i++)
        fmpz_gcd(content, content, other->coeffs + i);
    if (fmpz_is_one(content))
        return;
    fmpz_mpoly_scalar_divexact_fmpz(poly, poly, content, ring->flint);
    if (other)
        fmpz_mpoly_scalar_divexact_fmpz(other, other, content, ring->flint);
}

/* Replaces the number by a positive integer multiple of its inverse. */
static void invert_over_rationals(fmpz_poly_t number, const fmpz_poly_t minimal) {
    DPL_LOCAL(fmpq_poly, value);
    DPL_LOCAL(fmpq_poly, modulus);
    DPL_LOCAL(fmpq_poly, one);
    DPL_LOCAL(fmpq_poly, inverse);
    DPL_LOCAL(fmpq_poly, unused);
    fmpq_poly_set_fmpz_poly(value, number);
    fmpq_poly_set_fmpz_poly(modulus, minimal);
    fmpq_poly_xgcd(one, inverse, unused, value, modulus);
    fmpq_poly_get_numerator(number, inverse);
}

static void invert_modulo(fmpz_poly_t number, const fmpz_poly_t minimal, const fmpz_t prime) {
    if (number->length == 1) {
        fmpz_invmod(number->coeffs, number->coeffs, prime);
        return;
    }
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t value, modulus;
    fmpz_mod_ctx_init(field, prime);
    fmpz_mod_poly_init(value, field);
    fmpz_mod_poly_init(modulus, field);
    fmpz_mod_poly_set_fmpz_poly(value, number, field);
    fmpz_mod_poly_set_fmpz_poly(modulus, minimal, field);
    fmpz_mod_poly_invmod(value, value, modulus, field);
    fmpz_mod_poly_get_fmpz_poly(number, value, field);
    fmpz_mod_poly_clear(value, field);
    fmpz_mod_poly_clear(modulus, field);
    fmpz_mod_ctx_clear(field);
}

static void multiply_by_inverse_lead(fmpz_mpoly_t poly, fmpz_mpoly_struct *other,
                                     const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpz_poly, number);
    DPL_LOCAL(fmpz_poly, minimal);
    dpl_mpoly_get_number(number, poly, 0, ring);
    dpl_mpoly_get_number(minimal, ring->minimal, 0, ring);
    if (fmpz_is_zero(ring->modulus))
        invert_over_rationals(number, minimal);
    else
        invert_modulo(number, minimal, ring->modulus);
    DPL_MPOLY(inverse, ring);
    dpl_mpoly_set_number(inverse, number, ring);
    dpl_mpoly_mul(poly, poly, inverse, ring);
    if (other)
        dpl_mpoly_mul(other, other, inverse, ring);
}

void dpl_algebraic_rationalise(fmpz_mpoly_t poly, fmpz_mpoly_struct *other,
                               const dpl_mpoly_ring *ring) {
    bool modular = !fmpz_is_zero(ring->modulus);
    if (dpl_root_exponent(poly, 0, ring) ||
        (modular ? !fmpz_is_one(poly->coeffs) : fmpz_sgn(poly->coeffs) < 0))
        multiply_by_inverse_lead(poly, other, ring);
    if (!modular)
        dpl_mpoly_cancel_content(poly, other, ring);
}

void dpl_mpoly_push_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t base, ulong exponent,
                           const dpl_mpoly_ring *ring) {
    fmpz_mpoly_factor_fit_length(factors, factors->num + 1, ring->flint);
    fmpz_mpoly_set(factors->poly + factors->num, base, ring->flint);
    fmpz_set_ui(factors->exp + factors->num++, exponent);
}

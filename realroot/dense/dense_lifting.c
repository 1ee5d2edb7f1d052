#include "dense/dense_lifting.h"

/* A reconstruction is believed only if it leaves this many bits of the modulus unused. */
enum { SPARE_BITS = 24 };

uint64_t dpl_dense_hash(const fmpz_poly_t poly) {
    uint64_t hash = 0;
    for (slong k = 0; k < poly->length; k++)
        hash = dpl_hash(hash, fmpz_fdiv_ui(poly->coeffs + k, 4294967291U));
    return hash;
}

void dpl_dense_lift_init(dpl_dense_lift *lift, const fmpz_poly_t subject) {
    fmpz_poly_init(lift->residues);
    fmpz_init(lift->modulus);
    lift->images = lift->next_attempt = 0;
    lift->prime = (UWORD(1) << (FLINT_BITS - 6)) + ((ulong)dpl_dense_hash(subject) >> 8);
}

void dpl_dense_lift_clear(dpl_dense_lift *lift) {
    fmpz_poly_clear(lift->residues);
    fmpz_clear(lift->modulus);
}

ulong dpl_dense_lift_prime(dpl_dense_lift *lift, const fmpz_poly_t poly) {
    do
        lift->prime = n_nextprime(lift->prime, 1);
    while (!fmpz_fdiv_ui(fmpz_poly_lead(poly), lift->prime));
    return lift->prime;
}

/* Rational reconstruction with a running common denominator, which most coefficients share. */
static bool reconstruct(fmpz_poly_t candidate, const dpl_dense_lift *lift) {
    slong length = lift->residues->length;
    flint_bitcnt_t room = fmpz_bits(lift->modulus) - SPARE_BITS;
    DPL_LOCAL(fmpz, residue);
    DPL_LOCAL(fmpq, value);
    fmpz_poly_zero(candidate);
    fmpz_poly_set_coeff_ui(candidate, length - 1, 1);
    const fmpz *denominator = candidate->coeffs + length - 1;
    for (slong k = length - 2; k >= 0; k--) {
        fmpz_mul(residue, lift->residues->coeffs + k, denominator);
        fmpz_mod(residue, residue, lift->modulus);
        if (!fmpq_reconstruct_fmpz(value, residue, lift->modulus))
            return false;
        if (!fmpz_is_one(fmpq_denref(value)))
            fmpz_poly_scalar_mul_fmpz(candidate, candidate, fmpq_denref(value));
        if (fmpz_bits(fmpq_numref(value)) + fmpz_bits(denominator) > room)
            return false;
        fmpz_set(candidate->coeffs + k, fmpq_numref(value));
    }
    return true;
}

bool dpl_dense_lift_add(fmpz_poly_t candidate, dpl_dense_lift *lift, const nmod_poly_t image) {
    if (image->length != lift->residues->length) {
        fmpz_poly_set_nmod_poly_unsigned(lift->residues, image);
        fmpz_one(lift->modulus);
        lift->images = lift->next_attempt = 0;
    } else {
        fmpz_poly_CRT_ui(lift->residues, lift->residues, lift->modulus, image, 0);
    }
    fmpz_mul_ui(lift->modulus, lift->modulus, image->mod.n);
    if (++lift->images < lift->next_attempt)
        return false;
    lift->next_attempt = lift->images + 1 + lift->images / 8;
    return reconstruct(candidate, lift);
}

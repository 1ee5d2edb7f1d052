#include "denominator.h"

/* Euclid's algorithm stops early for a short denominator, so the short ones are tried first. */
bool dpl_find_denominator(fmpz_t denominator, const fmpz_t residue, const fmpz_t modulus,
                          size_t margin) {
    static const size_t shares[] = {1, 4, 8, 12, 16}; /* of the bits, in 32nds */
    if (fmpz_bits(modulus) < margin + 8)
        return false;
    size_t bits = fmpz_bits(modulus) - margin - 2;
    DPL_LOCAL(fmpz, positive);
    DPL_LOCAL(fmpz, top_bound);
    DPL_LOCAL(fmpz, bottom_bound);
    DPL_LOCAL(fmpq, fraction);
    fmpz_mod(positive, residue, modulus);
    for (size_t i = 0; i < DPL_LENGTH(shares); i++) {
        size_t bottom_bits = bits * shares[i] / 32;
        fmpz_mul_2exp(bottom_bound, &(fmpz){1}, bottom_bits);
        fmpz_mul_2exp(top_bound, &(fmpz){1}, bits - bottom_bits);
        if (fmpq_reconstruct_fmpz_2(fraction, positive, modulus, top_bound, bottom_bound)) {
            fmpz_set(denominator, fmpq_denref(fraction));
            return true;
        }
    }
    return false;
}

/* Chinese remaindering and rational reconstruction of single numbers. */
#include "context.h"

dipol_status dipol_residue_combine(mpz_t value, mpz_t modulus, const mpz_t other,
                                   const mpz_t other_modulus, dipol_context *context) {
    DPL_LOCAL(mpz, inverse);
    if (mpz_sgn(modulus) <= 0 || mpz_sgn(other_modulus) <= 0 ||
        !mpz_invert(inverse, modulus, other_modulus))
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the moduli must be positive and coprime");
    DPL_LOCAL(mpz, steps);
    mpz_mod(value, value, modulus);
    mpz_sub(steps, other, value);
    mpz_mul(steps, steps, inverse);
    mpz_mod(steps, steps, other_modulus);
    mpz_addmul(value, steps, modulus);
    mpz_mul(modulus, modulus, other_modulus);
    return DIPOL_OK;
}

bool dipol_residue_to_rational(mpq_t rational, const mpz_t value, const mpz_t modulus) {
    if (mpz_cmp_ui(modulus, 2) <= 0)
        return false;
    DPL_LOCAL(fmpz, residue);
    DPL_LOCAL(fmpz, m);
    DPL_LOCAL(fmpq, found);
    fmpz_set_mpz(residue, value);
    fmpz_set_mpz(m, modulus);
    fmpz_mod(residue, residue, m);
    if (!fmpq_reconstruct_fmpz(found, residue, m))
        return false;
    fmpq_get_mpq(rational, found);
    return true;
}

/* Recovers a fraction from its residues modulo two primes. */
#include <stdio.h>

#include <dipol/arith.h>

int main(void) {
    dipol_context *context = dipol_context_new();
    mpz_t value, modulus, other, other_modulus;
    mpq_t fraction;
    mpz_init_set_ui(value, 21);
    mpz_init_set_ui(modulus, 1009);
    mpz_init_set_ui(other, 39);
    mpz_init_set_ui(other_modulus, 1013);
    mpq_init(fraction);

    dipol_status status = dipol_residue_combine(value, modulus, other, other_modulus, context);
    if (status != DIPOL_OK)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    else if (dipol_residue_to_rational(fraction, value, modulus))
        gmp_printf("%Zd is %Qd modulo %Zd\n", value, fraction, modulus);

    mpq_clear(fraction);
    mpz_clears(value, modulus, other, other_modulus, NULL);
    dipol_context_free(context);
    return status != DIPOL_OK;
}

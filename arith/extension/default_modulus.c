/* The modulus of GF(p^n) when none is given: the first suitable one among those with the smallest
 * coefficients. It needs no table, so it is the same with every version of FLINT. */
#include "context.h"
#include "extension/extension.h"

/* Whether the powers of x are all the `units`. */
static bool is_primitive(const fmpz_poly_t modulus, ulong p, ulong units,
                         const n_factor_t *factors) {
    DPL_LOCAL_WITH(nmod_poly, residues, p);
    DPL_LOCAL_WITH(nmod_poly, root, p);
    DPL_LOCAL_WITH(nmod_poly, power, p);
    fmpz_poly_get_nmod_poly(residues, modulus);
    nmod_poly_set_coeff_ui(root, 1, 1);
    nmod_poly_rem(root, root, residues);
    for (int i = 0; i < factors->num; i++) {
        nmod_poly_powmod_ui_binexp(power, root, units / factors->p[i], residues);
        if (nmod_poly_is_one(power))
            return false;
    }
    return true;
}

/* Counts in the middle coefficients, with digits up to `*largest`, which grows when all is tried.
 */
static void advance(fmpz_poly_t modulus, ulong *largest) {
    for (slong i = 1; i < modulus->length - 1; i++) {
        if (fmpz_cmp_ui(modulus->coeffs + i, *largest) < 0) {
            fmpz_add_ui(modulus->coeffs + i, modulus->coeffs + i, 1);
            return;
        }
        fmpz_zero(modulus->coeffs + i);
    }
    fmpz_set_ui(modulus->coeffs + 1, ++*largest);
}

/* The norm of a primitive element is a primitive root, and every primitive root occurs (Cohen
 * 1990), so the constant term is fixed first. */
static dipol_status choose_modulus(fmpz_poly_t modulus, const fmpz_t prime, size_t degree,
                                   dipol_context *context) {
    DPL_LOCAL(fmpz, units);
    DPL_LOCAL(fmpz, constant);
    fmpz_pow_ui(units, prime, degree);
    bool small = fmpz_abs_fits_ui(units);
    fmpz_sub_ui(units, units, 1);
    n_factor_t factors;
    n_factor_init(&factors);
    if (small)
        n_factor(&factors, fmpz_get_ui(units), 1);
    fmpz_set_ui(constant, small ? n_primitive_root_prime(fmpz_get_ui(prime)) : 1);
    if (degree % 2)
        fmpz_sub(constant, prime, constant);
    fmpz_poly_set_coeff_ui(modulus, (slong)degree, 1);
    fmpz_poly_set_coeff_fmpz(modulus, 0, constant);
    for (ulong largest = 1;; advance(modulus, &largest)) {
        DPL_TRY(dpl_poll(context));
        if (dpl_is_irreducible(modulus, prime) &&
            (!small || is_primitive(modulus, fmpz_get_ui(prime), fmpz_get_ui(units), &factors)))
            return DIPOL_OK;
    }
}

dipol_status dipol_domain_new_finite_field(dipol_domain **field, const mpz_t prime, size_t degree,
                                           const char *name, dipol_context *context) {
    *field = NULL;
    DPL_OWNED(dipol_domain) base = NULL;
    DPL_TRY(dpl_check_names(&name, 1, context));
    DPL_TRY(dpl_check_extension_degree(degree, context));
    DPL_TRY(dipol_domain_new_prime_field(&base, prime, context));
    DPL_LOCAL(fmpz_poly, modulus);
    DPL_TRY(choose_modulus(modulus, base->characteristic, degree, context));
    *field = dpl_domain_new_extension(base, name, modulus);
    return DIPOL_OK;
}

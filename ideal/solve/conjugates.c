/* The characteristic polynomial of an element of Q[t]/(h) follows from the traces of its powers by
 * Newton's identities, and is a power of the minimal one. Modulo a prime, baby and giant steps
 * (Shoup 1994) give n traces for about 3 sqrt(n) products. */
#include "solve/conjugates.h"
#include "dense/dense_factors.h"
#include "dense/dense_lifting.h"
#include "solve/substitution.h"

/* The trace of element^k for k up to the degree of the monic `modulus`, as coefficients. */
static void power_traces(nmod_poly_t traces, const nmod_poly_t element, const nmod_poly_t modulus) {
    slong degree = nmod_poly_degree(modulus), steps = (slong)n_sqrt((ulong)degree) + 1;
    nmod_t field = modulus->mod;
    DPL_LOCAL_WITH(nmod_poly, inverse, field.n);
    DPL_LOCAL_WITH(nmod_poly, giant, field.n);
    DPL_LOCAL_WITH(nmod_poly, weighted, field.n);
    DPL_LOCAL_WITH(nmod_poly, series, field.n);
    nmod_poly_reverse(inverse, modulus, degree + 1);
    nmod_poly_inv_series(inverse, inverse, degree + 1);
    DPL_SCRATCH ulong *babies = DPL_NEW(ulong, (size_t)(steps * degree));
    nmod_poly_one(giant);
    for (slong k = 0; k < steps; k++) {
        _nmod_vec_set(babies + k * degree, giant->coeffs, giant->length);
        nmod_poly_mulmod_preinv(giant, giant, element, modulus, inverse);
    }
    /* For u h' modulo h, the expansion at infinity over h lists the traces of u t^k. */
    nmod_poly_derivative(weighted, modulus);
    nmod_poly_zero(traces);
    for (slong start = 0; start <= degree; start += steps) {
        nmod_poly_reverse(series, weighted, degree);
        nmod_poly_mullow(series, series, inverse, degree);
        for (slong k = 0; k < steps && start + k <= degree; k++) {
            ulong trace = 0;
            for (slong j = 0; j < series->length; j++)
                trace = nmod_add(trace, nmod_mul(series->coeffs[j], babies[k * degree + j], field),
                                 field);
            nmod_poly_set_coeff_ui(traces, start + k, trace);
        }
        nmod_poly_mulmod_preinv(weighted, weighted, giant, modulus, inverse);
    }
}

/* False if the coordinate has no image modulo the prime of `image`. */
static bool minimal_image(nmod_poly_t image, const dpl_rur *rur, size_t variable,
                          const fmpz_poly_t factor) {
    ulong prime = image->mod.n;
    DPL_LOCAL_WITH(nmod_poly, modulus, prime);
    DPL_LOCAL_WITH(nmod_poly, element, prime);
    DPL_LOCAL_WITH(nmod_poly, other, prime);
    fmpz_poly_get_nmod_poly(modulus, factor);
    nmod_poly_make_monic(modulus, modulus);
    fmpz_poly_get_nmod_poly(other, rur->eliminant);
    nmod_poly_derivative(other, other);
    nmod_poly_scalar_mul_nmod(other, other, fmpz_fdiv_ui(rur->denominators + variable, prime));
    nmod_poly_rem(other, other, modulus);
    if (!other->length || !nmod_poly_invmod(other, other, modulus))
        return false;
    fmpz_poly_get_nmod_poly(element, rur->numerators + variable);
    nmod_poly_rem(element, element, modulus);
    nmod_poly_mulmod(element, element, other, modulus);
    power_traces(other, element, modulus);
    nmod_poly_power_sums_to_poly(image, other);
    nmod_poly_derivative(other, image);
    nmod_poly_gcd(other, other, image);
    nmod_poly_div(image, image, other);
    return true;
}

static bool reduces_to(const fmpz_poly_t poly, const nmod_poly_t monic) {
    DPL_LOCAL_WITH(nmod_poly, image, monic->mod.n);
    fmpz_poly_get_nmod_poly(image, poly);
    if (poly->length != monic->length || image->length != monic->length)
        return false;
    nmod_poly_make_monic(image, image);
    return nmod_poly_equal(image, monic);
}

dipol_status dpl_coordinate_polynomial(fmpz_poly_t minimal, const dpl_rur *rur, size_t variable,
                                       const fmpz_poly_t factor, dipol_context *context) {
    DPL_LOCAL_WITH(dpl_dense_lift, lift, rur->numerators + variable);
    bool found = false;
    for (slong longest = 0;;) {
        DPL_TRY(dpl_poll(context));
        DPL_LOCAL_WITH(nmod_poly, image, dpl_dense_lift_prime(lift, factor));
        if (!minimal_image(image, rur, variable, factor) || image->length < longest)
            continue;
        if (found && reduces_to(minimal, image))
            return DIPOL_OK;
        longest = image->length;
        found = dpl_dense_lift_add(minimal, lift, image);
    }
}

dipol_status dpl_prove_coordinate_polynomial(const fmpz_poly_t poly, const dpl_rur *rur,
                                             const dipol_ring *ring, size_t variable,
                                             const fmpz_poly_t factor, dipol_context *context) {
    DPL_OWNED(dipol_poly) sparse = dpl_poly_from_dense(ring, variable, poly);
    DPL_LOCAL(fmpz_poly, value);
    DPL_LOCAL(fmpz_poly, quotient);
    DPL_TRY(dpl_rur_substitute(value, rur, sparse, context));
    if (!dpl_dense_divides(quotient, value, factor))
        return dpl_fail(context, DIPOL_ERROR_INTERNAL,
                        "a minimal polynomial of %s failed its proof", ring->names[variable]);
    return DIPOL_OK;
}

/* Greatest common divisors over an extension field.
 *
 * Over a number field the monic gcd is found modulo primes, recovered as fractions and tried by
 * division (Encarnación 1995). Over GF(p^n) it is FLINT's, or for p past a word that of a primitive
 * remainder sequence. */
#include "extension/algebraic_mpoly.h"

#include <flint/nmod_poly_factor.h>

DPL_DEFINE_LOCAL(nmod_poly_factor)

/* Compares the leading monomials in the variables. */
static int compare_leads(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const dpl_mpoly_ring *ring) {
    for (slong v = 0; v < (slong)ring->variables; v++) {
        ulong first = fmpz_mpoly_get_term_var_exp_ui(a, 0, v, ring->flint);
        ulong second = fmpz_mpoly_get_term_var_exp_ui(b, 0, v, ring->flint);
        if (first != second)
            return first < second ? -1 : 1;
    }
    return 0;
}

/* The number that is 1 modulo `part` and 0 modulo the rest of `minimal`. */
static void idempotent(fmpz_mpoly_t out, const nmod_poly_t part, const nmod_poly_t minimal,
                       const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(nmod_poly, rest, minimal->mod.n);
    DPL_LOCAL_WITH(nmod_poly, inverse, minimal->mod.n);
    DPL_LOCAL(fmpz_poly, number);
    nmod_poly_div(rest, minimal, part);
    nmod_poly_rem(inverse, rest, part);
    nmod_poly_invmod(inverse, inverse, part);
    nmod_poly_mul(rest, rest, inverse);
    fmpz_poly_set_nmod_poly_unsigned(number, rest);
    dpl_mpoly_set_number(out, number, ring);
}

/* The monic gcd modulo the prime, put together from each field that the root gives there. It is 0
 * for an unsuitable prime. The leading coefficient of a is an integer. */
static bool gcd_modulo(fmpz_mpoly_t image, const fmpz_mpoly_t a, const fmpz_mpoly_t b, ulong prime,
                       const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(nmod_poly, minimal, prime);
    DPL_LOCAL(nmod_poly_factor, parts);
    DPL_MPOLY(part, ring);
    DPL_MPOLY(unit, ring);
    DPL_MPOLY(first, ring);
    fmpz_mpoly_zero(image, ring->flint);
    dpl_minimal_modulo(minimal, ring);
    if (!fmpz_fdiv_ui(a->coeffs, prime) || !nmod_poly_is_squarefree(minimal))
        return true;
    nmod_poly_factor(parts, minimal);
    for (slong i = 0; i < parts->num; i++) {
        if (!dpl_galois_gcd(part, a, b, parts->p + i, ring))
            return false;
        if (fmpz_mpoly_is_one(part, ring->flint)) {
            fmpz_mpoly_one(image, ring->flint);
            return true;
        }
        if (!i)
            fmpz_mpoly_set(first, part, ring->flint);
        if (compare_leads(part, first, ring)) {
            fmpz_mpoly_zero(image, ring->flint);
            return true;
        }
        idempotent(unit, parts->p + i, minimal, ring);
        dpl_mpoly_mul(part, part, unit, ring);
        fmpz_mpoly_add(image, image, part, ring->flint);
    }
    return true;
}

/* Chinese remaindering of `sum` modulo `modulus` and `image` modulo the prime. */
static void combine(fmpz_mpoly_t sum, fmpz_t modulus, fmpz_mpoly_t image, ulong prime,
                    const dpl_mpoly_ring *ring) {
    fmpz_mpoly_sub(image, image, sum, ring->flint);
    fmpz_mpoly_scalar_mul_ui(image, image, n_invmod(fmpz_fdiv_ui(modulus, prime), prime),
                             ring->flint);
    fmpz_mpoly_scalar_mul_fmpz(image, image, modulus, ring->flint);
    fmpz_mpoly_add(sum, sum, image, ring->flint);
    fmpz_mul_ui(modulus, modulus, prime);
    _fmpz_vec_scalar_mod_fmpz(sum->coeffs, sum->coeffs, sum->length, modulus);
    fmpz_mpoly_combine_like_terms(sum, ring->flint);
}

/* The fractions with these residues, times their common denominator. */
static bool reconstruct(fmpz_mpoly_t out, const fmpz_mpoly_t residues, const fmpz_t modulus,
                        const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpq, value);
    DPL_LOCAL(fmpz, common);
    DPL_LOCAL(fmpz, residue);
    fmpz_one(common);
    fmpz_mpoly_set(out, residues, ring->flint);
    for (slong i = 0; i < out->length; i++) {
        fmpz_mul(residue, out->coeffs + i, common);
        fmpz_mod(residue, residue, modulus);
        if (!fmpq_reconstruct_fmpz(value, residue, modulus))
            return false;
        _fmpz_vec_scalar_mul_fmpz(out->coeffs, out->coeffs, i, fmpq_denref(value));
        fmpz_mul(common, common, fmpq_denref(value));
        fmpz_set(out->coeffs + i, fmpq_numref(value));
    }
    fmpz_mpoly_combine_like_terms(out, ring->flint);
    return out->length == residues->length;
}

static bool number_field_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                             const dpl_mpoly_ring *ring) {
    DPL_MPOLY(sum, ring);
    DPL_MPOLY(image, ring);
    DPL_LOCAL(fmpz, modulus);
    for (ulong prime = n_nextprime(UWORD(1) << 61, 0);; prime = n_nextprime(prime, 0)) {
        if (!gcd_modulo(image, a, b, prime, ring))
            return false;
        if (fmpz_mpoly_is_one(image, ring->flint)) {
            fmpz_mpoly_one(gcd, ring->flint);
            return true;
        }
        int excess = !image->length ? 1 : !sum->length ? -1 : compare_leads(image, sum, ring);
        if (excess > 0)
            continue;
        if (excess < 0) {
            fmpz_mpoly_zero(sum, ring->flint);
            fmpz_one(modulus);
        }
        combine(sum, modulus, image, prime, ring);
        if (reconstruct(gcd, sum, modulus, ring) && dpl_mpoly_divides(image, a, gcd, ring) &&
            dpl_mpoly_divides(image, b, gcd, ring))
            return true;
    }
}

static void coefficient_of(fmpz_mpoly_t out, const fmpz_mpoly_t poly, slong variable, slong power,
                           const dpl_mpoly_ring *ring) {
    fmpz_mpoly_get_coeff_vars_ui(out, poly, &variable, &(ulong){(ulong)power}, 1, ring->flint);
}

/* Divides by the gcd of the coefficients of the variable's powers, and leaves that in `content`. */
static void remove_content(fmpz_mpoly_t content, fmpz_mpoly_t poly, slong variable,
                           const dpl_mpoly_ring *ring) {
    DPL_MPOLY(part, ring);
    fmpz_mpoly_zero(content, ring->flint);
    for (slong k = fmpz_mpoly_degree_si(poly, variable, ring->flint); k >= 0; k--) {
        coefficient_of(part, poly, variable, k, ring);
        dpl_mpoly_gcd(content, content, part, ring);
    }
    if (content->length)
        dpl_mpoly_divides(poly, poly, content, ring);
}

static void pseudo_remainder(fmpz_mpoly_t a, const fmpz_mpoly_t b, slong variable,
                             const dpl_mpoly_ring *ring) {
    DPL_MPOLY(lead, ring);
    DPL_MPOLY(multiple, ring);
    DPL_MPOLY(shift, ring);
    slong degree = fmpz_mpoly_degree_si(b, variable, ring->flint), top;
    coefficient_of(lead, b, variable, degree, ring);
    while ((top = fmpz_mpoly_degree_si(a, variable, ring->flint)) >= degree) {
        coefficient_of(multiple, a, variable, top, ring);
        fmpz_mpoly_gen(shift, variable, ring->flint);
        fmpz_mpoly_pow_ui(shift, shift, (ulong)(top - degree), ring->flint);
        fmpz_mpoly_mul(multiple, multiple, shift, ring->flint);
        fmpz_mpoly_mul(multiple, multiple, b, ring->flint);
        fmpz_mpoly_mul(a, a, lead, ring->flint);
        fmpz_mpoly_sub(a, a, multiple, ring->flint);
        dpl_mpoly_reduce(a, ring);
    }
}

/* Overwrites a, which is not a number, and b. */
static void gcd_by_remainders(fmpz_mpoly_t gcd, fmpz_mpoly_t a, fmpz_mpoly_t b,
                              const dpl_mpoly_ring *ring) {
    DPL_MPOLY(content, ring);
    slong variable = 0;
    while (fmpz_mpoly_degree_si(a, variable, ring->flint) <= 0)
        variable++;
    remove_content(gcd, a, variable, ring);
    remove_content(content, b, variable, ring);
    dpl_mpoly_gcd(gcd, gcd, content, ring);
    while (b->length) {
        pseudo_remainder(a, b, variable, ring);
        remove_content(content, a, variable, ring);
        fmpz_mpoly_swap(a, b, ring->flint);
    }
    dpl_mpoly_mul(gcd, gcd, a, ring);
}

static bool has_root(const fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    return fmpz_mpoly_degree_si(poly, (slong)ring->variables, ring->flint) > 0;
}

/* Of two polynomials that are not numbers, which may be overwritten. */
static bool proper_gcd(fmpz_mpoly_t gcd, fmpz_mpoly_t a, fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring) {
    if (!has_root(a, ring) && !has_root(b, ring)) {
        dpl_mpoly_ring plain = *ring;
        plain.minimal = NULL;
        dpl_mpoly_gcd(gcd, a, b, &plain);
        return true;
    }
    if (fmpz_is_zero(ring->modulus)) {
        dpl_algebraic_rationalise(a, NULL, ring);
        return number_field_gcd(gcd, a, b, ring);
    }
    if (!fmpz_abs_fits_ui(ring->modulus)) {
        gcd_by_remainders(gcd, a, b, ring);
        return true;
    }
    DPL_LOCAL_WITH(nmod_poly, minimal, fmpz_get_ui(ring->modulus));
    dpl_minimal_modulo(minimal, ring);
    return dpl_galois_gcd(gcd, a, b, minimal, ring);
}

bool dpl_algebraic_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring) {
    if (!a->length || !b->length) {
        fmpz_mpoly_set(gcd, a->length ? a : b, ring->flint);
    } else if (!dpl_algebraic_degree(a, ring) || !dpl_algebraic_degree(b, ring)) {
        fmpz_mpoly_one(gcd, ring->flint);
    } else {
        DPL_MPOLY(first, ring);
        DPL_MPOLY(second, ring);
        fmpz_mpoly_set(first, a, ring->flint);
        fmpz_mpoly_set(second, b, ring->flint);
        if (!proper_gcd(gcd, first, second, ring))
            return false;
    }
    if (gcd->length)
        dpl_algebraic_rationalise(gcd, NULL, ring);
    return true;
}

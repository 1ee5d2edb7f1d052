/* Factoring over an extension field.
 *
 * Over GF(p^n) with p within a word it is FLINT's. Otherwise the characteristic is 0 or above every
 * degree. Derivatives then give the square-free parts (Musser 1971), and the factors of their norms
 * split these, after a shift of a variable by a multiple of the root (Trager 1976). */
#include "extension/algebraic_mpoly.h"

#include <flint/nmod_poly_factor.h>

DPL_DEFINE_LOCAL(nmod_poly_factor)

typedef struct {
    fmpz_mpoly_factor_t list;
    const dpl_mpoly_ring *ring;
} local_factors;
typedef local_factors local_factors_t[1];

static void local_factors_init(local_factors *factors, const dpl_mpoly_ring *ring) {
    factors->ring = ring;
    fmpz_mpoly_factor_init(factors->list, ring->flint);
}

static void local_factors_clear(local_factors *factors) {
    fmpz_mpoly_factor_clear(factors->list, factors->ring->flint);
}
DPL_DEFINE_LOCAL(local_factors)

/* Over a number field, true only if it is irreducible. Its norm would cost far more. */
static bool is_irreducible_modulo_a_prime(const fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(nmod_poly, minimal, n_nextprime(UWORD(1) << 40, 0));
    DPL_LOCAL(nmod_poly_factor, parts);
    DPL_LOCAL_WITH(local_factors, image, ring);
    dpl_minimal_modulo(minimal, ring);
    if (!nmod_poly_is_squarefree(minimal))
        return false;
    nmod_poly_factor(parts, minimal);
    return dpl_galois_factor(image->list, poly, true, parts->p, ring) && image->list->num == 1 &&
           dpl_algebraic_degree(image->list->poly, ring) == dpl_algebraic_degree(poly, ring);
}

/* Replaces the variable by variable + multiple * root. */
static void shift(fmpz_mpoly_t out, const fmpz_mpoly_t poly, slong variable, slong multiple,
                  const dpl_mpoly_ring *ring) {
    DPL_MPOLY(image, ring);
    DPL_MPOLY(part, ring);
    DPL_MPOLY(sum, ring);
    fmpz_mpoly_gen(image, (slong)ring->variables, ring->flint);
    fmpz_mpoly_scalar_mul_si(image, image, multiple, ring->flint);
    fmpz_mpoly_gen(part, variable, ring->flint);
    fmpz_mpoly_add(image, image, part, ring->flint);
    for (slong k = fmpz_mpoly_degree_si(poly, variable, ring->flint); k >= 0; k--) {
        fmpz_mpoly_get_coeff_vars_ui(part, poly, &variable, &(ulong){(ulong)k}, 1, ring->flint);
        fmpz_mpoly_mul(sum, sum, image, ring->flint);
        fmpz_mpoly_add(sum, sum, part, ring->flint);
        dpl_mpoly_reduce(sum, ring);
    }
    fmpz_mpoly_swap(out, sum, ring->flint);
}

static bool factor_norm(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly,
                        const dpl_mpoly_ring *ring) {
    slong root = (slong)ring->variables;
    dpl_mpoly_ring plain = *ring;
    plain.minimal = NULL;
    DPL_MPOLY(norm, ring);
    if (fmpz_mpoly_degree_si(poly, root, ring->flint) <= 0)
        fmpz_mpoly_set(norm, poly, ring->flint); /* a power of it has the same factors */
    else if (!fmpz_mpoly_resultant(norm, ring->minimal, poly, root, ring->flint))
        return false;
    dpl_mpoly_reduce(norm, &plain);
    return dpl_mpoly_factor(factors, norm, true, &plain);
}

/* The attempts go through the variables that occur, with growing multiples. */
static slong variable_to_shift(const fmpz_mpoly_t poly, slong attempt, const dpl_mpoly_ring *ring) {
    slong variable = attempt % (slong)ring->variables;
    while (fmpz_mpoly_degree_si(poly, variable, ring->flint) <= 0)
        variable = (variable + 1) % (slong)ring->variables;
    return variable;
}

/* Appends the irreducible factors of a square-free polynomial. */
static bool split(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, ulong exponent,
                  slong attempt, const dpl_mpoly_ring *ring) {
    if (dpl_algebraic_degree(poly, ring) == 1 ||
        (fmpz_is_zero(ring->modulus) && is_irreducible_modulo_a_prime(poly, ring))) {
        dpl_mpoly_push_factor(factors, poly, exponent, ring);
        return true;
    }
    DPL_MPOLY(shifted, ring);
    DPL_MPOLY(part, ring);
    DPL_LOCAL_WITH(local_factors, norms, ring);
    slong variable = variable_to_shift(poly, attempt, ring);
    shift(shifted, poly, variable, attempt, ring);
    if (!factor_norm(norms->list, shifted, ring))
        return false;
    for (slong i = 0; i < norms->list->num; i++) {
        const fmpz_mpoly_struct *norm = norms->list->poly + i;
        if (!dpl_algebraic_gcd(part, shifted, norm, ring))
            return false;
        shift(part, part, variable, -attempt, ring);
        /* A polynomial whose norm is irreducible is so itself. */
        ulong conjugates = dpl_root_exponent(ring->minimal, 0, ring);
        if (conjugates * dpl_algebraic_degree(part, ring) == dpl_algebraic_degree(norm, ring))
            dpl_mpoly_push_factor(factors, part, exponent, ring);
        else if (!split(factors, part, exponent, attempt + 1, ring))
            return false;
    }
    return true;
}

static void divide(fmpz_mpoly_t quotient, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring) {
    dpl_mpoly_divides(quotient, a, b, ring);
    dpl_algebraic_rationalise(quotient, NULL, ring);
}

static bool factor_by_norms(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                            const dpl_mpoly_ring *ring) {
    DPL_MPOLY(repeated, ring);
    DPL_MPOLY(radical, ring);
    DPL_MPOLY(further, ring);
    DPL_MPOLY(part, ring);
    fmpz_mpoly_set(repeated, poly, ring->flint);
    for (slong v = 0; v < (slong)ring->variables; v++) {
        fmpz_mpoly_derivative(part, poly, v, ring->flint);
        dpl_mpoly_reduce(part, ring);
        if (!dpl_algebraic_gcd(repeated, repeated, part, ring))
            return false;
    }
    divide(radical, poly, repeated, ring);
    for (ulong exponent = 1; dpl_algebraic_degree(radical, ring); exponent++) {
        if (!dpl_algebraic_gcd(further, radical, repeated, ring))
            return false;
        divide(part, radical, further, ring);
        divide(repeated, repeated, further, ring);
        fmpz_mpoly_swap(radical, further, ring->flint);
        if (!dpl_algebraic_degree(part, ring))
            continue;
        if (!irreducible)
            dpl_mpoly_push_factor(factors, part, exponent, ring);
        else if (!split(factors, part, exponent, 0, ring))
            return false;
    }
    return true;
}

bool dpl_algebraic_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                          const dpl_mpoly_ring *ring) {
    factors->num = 0;
    if (!dpl_algebraic_degree(poly, ring))
        return true;
    if (fmpz_is_zero(ring->modulus) || !fmpz_abs_fits_ui(ring->modulus))
        return factor_by_norms(factors, poly, irreducible, ring);
    DPL_LOCAL_WITH(nmod_poly, minimal, fmpz_get_ui(ring->modulus));
    dpl_minimal_modulo(minimal, ring);
    return dpl_galois_factor(factors, poly, irreducible, minimal, ring);
}

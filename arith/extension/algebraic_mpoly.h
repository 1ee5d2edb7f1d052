/* Polynomials over an extension field, in a ring of mpoly.h that has a root. A number is a
 * polynomial in the root alone. */
#ifndef DPL_ALGEBRAIC_MPOLY_H
#define DPL_ALGEBRAIC_MPOLY_H

#include "mpoly.h"

static inline ulong dpl_root_exponent(const fmpz_mpoly_t poly, slong term,
                                      const dpl_mpoly_ring *ring) {
    return fmpz_mpoly_get_term_var_exp_ui(poly, term, (slong)ring->variables, ring->flint);
}

void dpl_mpoly_set_number(fmpz_mpoly_t out, const fmpz_poly_t number, const dpl_mpoly_ring *ring);
/* The number whose coefficients are the digits of `index` to base p. */
void dpl_mpoly_set_digits(fmpz_mpoly_t out, const fmpz_t index, const dpl_mpoly_ring *ring);
/* The number in front of the monomial of term `first`, where its terms begin. Returns their end. */
slong dpl_mpoly_get_number(fmpz_poly_t number, const fmpz_mpoly_t poly, slong first,
                           const dpl_mpoly_ring *ring);
/* The total degree without the root; 0 for the polynomial 0. */
ulong dpl_algebraic_degree(const fmpz_mpoly_t poly, const dpl_mpoly_ring *ring);

/* Divides both by the gcd of all their integers. `other` may be NULL. */
void dpl_mpoly_cancel_content(fmpz_mpoly_t poly, fmpz_mpoly_struct *other,
                              const dpl_mpoly_ring *ring);
/* Multiplies both by the number that makes the leading coefficient of `poly` the least possible
 * positive integer; modulo p that is 1. `poly` is not 0, and `other` may be NULL. */
void dpl_algebraic_rationalise(fmpz_mpoly_t poly, fmpz_mpoly_struct *other,
                               const dpl_mpoly_ring *ring);

/* Whether quotient * b = scale * a is possible. The scale is 1 modulo p. */
bool dpl_algebraic_divides(fmpz_mpoly_t quotient, fmpz_t scale, const fmpz_mpoly_t a,
                           const fmpz_mpoly_t b, const dpl_mpoly_ring *ring);
/* Rationalised. This and the next are false if FLINT gives up. */
bool dpl_algebraic_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring);
bool dpl_algebraic_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                          const dpl_mpoly_ring *ring);
void dpl_mpoly_push_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t base, ulong exponent,
                           const dpl_mpoly_ring *ring);

/* galois_mpoly.c: the same two on the images in GF(p)[root] / (modulus), for p within a word. The
 * modulus divides the minimal polynomial there, and is irreducible. */
bool dpl_galois_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                    const nmod_poly_t modulus, const dpl_mpoly_ring *ring);
bool dpl_galois_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                       const nmod_poly_t modulus, const dpl_mpoly_ring *ring);
/* The minimal polynomial, modulo the prime of `out`. */
void dpl_minimal_modulo(nmod_poly_t out, const dpl_mpoly_ring *ring);

#endif

/* FLINT's sparse polynomials over Z or GF(p) behind one type, for gcds, exact division and
 * factoring. Modulo p the coefficients are kept in [0, p).
 *
 * In the ring of an extension field the last variable is a root of a monic irreducible polynomial,
 * and stays below its degree. The root counts as a number, so only the others are `variables`. */
#ifndef DPL_MPOLY_H
#define DPL_MPOLY_H

#include "base.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/mpoly.h>

typedef struct {
    fmpz_mpoly_ctx_t flint; /* in the lexicographic order */
    fmpz_t modulus;         /* 0 for Z */
    size_t variables;
    fmpz_mpoly_struct *minimal; /* of the root; NULL without one */
} dpl_mpoly_ring;
typedef dpl_mpoly_ring dpl_mpoly_ring_t[1];

void dpl_mpoly_ring_init(dpl_mpoly_ring *ring, size_t variables, const fmpz_t modulus);
/* With a root of `minimal` after the variables. */
void dpl_mpoly_ring_init_extended(dpl_mpoly_ring *ring, size_t variables, const fmpz_t modulus,
                                  const fmpz_poly_t minimal);
void dpl_mpoly_ring_clear(dpl_mpoly_ring *ring);
DPL_DEFINE_LOCAL(dpl_mpoly_ring)

fmpz_mpoly_struct *dpl_mpoly_new(const dpl_mpoly_ring *ring);
void dpl_mpoly_free(fmpz_mpoly_struct *poly, const dpl_mpoly_ring *ring);

typedef struct {
    fmpz_mpoly_struct *poly;
    const dpl_mpoly_ring *ring;
} dpl_local_mpoly;

static inline void dpl_release_mpoly(dpl_local_mpoly *local) {
    dpl_mpoly_free(local->poly, local->ring);
}

/* `DPL_MPOLY(f, ring);` declares `fmpz_mpoly_struct *f`, 0 at first and freed with its scope. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `name` is being declared. */
#define DPL_MPOLY(name, in)                                                                        \
    DPL_CLEANUP(dpl_release_mpoly) dpl_local_mpoly name##_local = {dpl_mpoly_new(in), (in)};       \
    fmpz_mpoly_struct *const name = name##_local.poly
/* NOLINTEND(bugprone-macro-parentheses) */

/* Reduces the powers of the root, and the coefficients to [0, p), after arithmetic over Z. */
void dpl_mpoly_reduce(fmpz_mpoly_t poly, const dpl_mpoly_ring *ring);
void dpl_mpoly_mul(fmpz_mpoly_t product, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring);
/* Over a number field the quotient may be an integer multiple of the true one. */
bool dpl_mpoly_divides(fmpz_mpoly_t quotient, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring);
/* With a positive integer as its leading coefficient, which is 1 modulo p. */
void dpl_mpoly_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring);
/* Irreducible or only square-free factors, without the constant. False if FLINT gives up. */
bool dpl_mpoly_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                      const dpl_mpoly_ring *ring);

#endif

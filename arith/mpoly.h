/* FLINT's sparse polynomials over Z or GF(p) behind one type, for gcds, exact division and
 * factoring. Modulo p the coefficients are kept in [0, p). */
#ifndef DPL_MPOLY_H
#define DPL_MPOLY_H

#include "base.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/mpoly.h>

typedef struct {
    fmpz_mpoly_ctx_t flint; /* in the lexicographic order */
    fmpz_t modulus;         /* 0 for Z */
} dpl_mpoly_ring;
typedef dpl_mpoly_ring dpl_mpoly_ring_t[1];

void dpl_mpoly_ring_init(dpl_mpoly_ring *ring, size_t variables, const fmpz_t modulus);
void dpl_mpoly_ring_clear(dpl_mpoly_ring *ring);
DPL_DEFINE_LOCAL(dpl_mpoly_ring)

fmpz_mpoly_struct *dpl_mpoly_new(const dpl_mpoly_ring *ring);
void dpl_mpoly_free(fmpz_mpoly_struct *poly, const dpl_mpoly_ring *ring);

/* Brings the coefficients back into [0, p) after arithmetic over Z. */
void dpl_mpoly_reduce(fmpz_mpoly_t poly, const dpl_mpoly_ring *ring);
void dpl_mpoly_mul(fmpz_mpoly_t product, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring);
bool dpl_mpoly_divides(fmpz_mpoly_t quotient, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring);
/* With a positive leading coefficient over Z, monic modulo p. */
void dpl_mpoly_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring);
/* Irreducible or only square-free factors, without the constant. False if FLINT gives up. */
bool dpl_mpoly_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                      const dpl_mpoly_ring *ring);

#endif

/* Integer polynomials from their monic images modulo primes. */
#ifndef DPL_DENSE_LIFTING_H
#define DPL_DENSE_LIFTING_H

#include "context.h"

typedef struct {
    fmpz_poly_t residues;
    fmpz_t modulus;
    size_t images, next_attempt;
    ulong prime; /* the last one handed out */
} dpl_dense_lift;
typedef dpl_dense_lift dpl_dense_lift_t[1];

/* The primes depend on `subject`, so that no fixed input can be unlucky for all runs. */
void dpl_dense_lift_init(dpl_dense_lift *lift, const fmpz_poly_t subject);
void dpl_dense_lift_clear(dpl_dense_lift *lift);
DPL_DEFINE_LOCAL(dpl_dense_lift)

/* A new word-sized prime that does not divide the leading coefficient of `poly`. */
ulong dpl_dense_lift_prime(dpl_dense_lift *lift, const fmpz_poly_t poly);
/* Adds a monic image; one of another degree than the last starts afresh. Returns whether it has put
 * a primitive polynomial with all these images into `candidate`, which the caller must check. */
bool dpl_dense_lift_add(fmpz_poly_t candidate, dpl_dense_lift *lift, const nmod_poly_t image);

uint64_t dpl_dense_hash(const fmpz_poly_t poly);

#endif

/* The standard monomials of an ideal with finitely many zeros: a basis of its quotient algebra. */
#ifndef DPL_STAIRCASE_H
#define DPL_STAIRCASE_H

#include "monomials.h"

#define DPL_NOT_STANDARD UINT32_MAX

typedef struct {
    dpl_monomials *table;    /* its own; callers may enter more monomials */
    dpl_monomial *monomials; /* increasing, so 1 comes first */
    size_t count, capacity;
    uint32_t *positions; /* by number in the table */
    size_t position_count;
} dpl_staircase;

/* Whether the leading monomials of a Gröbner basis leave finitely many standard ones. */
bool dpl_staircase_is_finite(const dipol_polys *basis);

/* Reads only the leading monomials of `basis`, whose ring must outlive the result. Fails with
 * DIPOL_ERROR_INFINITE, or with DIPOL_ERROR_LIMIT past 2^24 monomials. */
DIPOL_MUST_CHECK dipol_status dpl_staircase_new(dpl_staircase **staircase, const dipol_polys *basis,
                                                dipol_context *context);
void dpl_staircase_free(dpl_staircase *staircase);
DPL_DEFINE_OWNED(dpl_staircase)

/* The index in `monomials`, or DPL_NOT_STANDARD. */
static inline uint32_t dpl_staircase_position(const dpl_staircase *staircase, dpl_monomial m) {
    return m < staircase->position_count ? staircase->positions[m] : DPL_NOT_STANDARD;
}

/* Sets the `count` coordinates in `vector` to those of a polynomial in normal form. */
void dpl_staircase_coordinates(dpl_coeff *vector, dpl_staircase *staircase, const dipol_poly *poly);

#endif

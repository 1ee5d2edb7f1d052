/* A square system and its Jacobian as a straight-line program: a table of monomials, each the
 * product of two earlier ones, and sums of them with real coefficients. */
#ifndef DPL_PROGRAM_H
#define DPL_PROGRAM_H

#include "poly.h"

typedef struct {
    uint32_t left, right;
} dpl_product;

/* Sum i < n is equation i, and sum n + i * n + j is its derivative by variable j. Term k, for
 * starts[s] <= k < starts[s + 1], adds (heads[k] + tails[k]) * monomial slots[k] to sum s. The head
 * is within 2^-52 of the exact coefficient, relatively, and with its tail within 2^-104. */
typedef struct {
    size_t *starts;
    uint32_t *slots;
    double *heads, *tails;
} dpl_sums_of_terms;

typedef struct {
    size_t variables;
    /* Slot 0 is 1 and slot 1 + j is variable j. Each later slot s is products[s]. */
    size_t slot_count;
    size_t value_slots;  /* the equations themselves need only so many of the first */
    size_t factor_slots; /* and only so many are factors of those */
    dpl_product *products;
    dpl_sums_of_terms sums;
    dpl_sums_of_terms other; /* of the second system of a pair */
} dpl_program;

/* The system is square and over Z or Q. Fails with DIPOL_ERROR_LIMIT if a coefficient lies outside
 * 2^-800 to 2^800. */
DIPOL_MUST_CHECK dipol_status dpl_program_new(dpl_program **program, const dipol_polys *system,
                                              dipol_context *context);
/* Two such systems of one ring over one table of monomials. */
DIPOL_MUST_CHECK dipol_status dpl_program_new_pair(dpl_program **program, const dipol_polys *system,
                                                   const dipol_polys *other,
                                                   dipol_context *context);
void dpl_program_free(dpl_program *program);
DPL_DEFINE_OWNED(dpl_program)

#endif

/* Arithmetic on bounds for the size of a polynomial, which charges its cost to a meter. */
#ifndef DPL_SIZES_H
#define DPL_SIZES_H

#include "read/syntax/tree.h"

#define DPL_DIGITS_IN_WORD 19.2

typedef struct {
    double terms;
    double lowest, highest; /* total degrees */
    double digits;          /* of the longest coefficient */
    uint64_t names;         /* which of the first 64 symbols occur */
    double more_names;      /* how many of the others, at most */
    bool has_variables;
    /* Denominators without variables stay inside the coefficients, and cost nothing until like
     * terms are added. These bound the common one: its digits, and the logarithm of its terms. */
    double common_digits, common_terms;
} dpl_size;

typedef struct {
    dpl_size top, bottom; /* the bottom is 1 unless it has variables */
} dpl_fraction_size;

typedef struct {
    const dpl_tree *tree;
    const dipol_ring *ring;
    double degree_limit, residue_digits;
    double work, memory, kept; /* memory that is given back after a sum, and memory that is not */
    size_t position;           /* what a refusal points at */
} dpl_meter;

/* No more terms than there are monomials of these degrees. */
void dpl_size_cap(dpl_size *of, const dpl_meter *gauge);
double dpl_size_bytes(const dpl_meter *gauge, const dpl_size *of);
/* Schoolbook multiplication for short numbers, and a nearly linear one for long. */
double dpl_product_cost(double words, double other_words);
DIPOL_MUST_CHECK dipol_status dpl_size_check(const dpl_meter *gauge, const dpl_size *of);
/* Like terms are about to meet, so that their coefficients get the common denominator. */
void dpl_size_expose_denominators(dpl_size *of);
DIPOL_MUST_CHECK dipol_status dpl_size_multiply(dpl_size *product, dpl_size factor,
                                                dpl_meter *gauge);
DIPOL_MUST_CHECK dipol_status dpl_size_raise(dpl_size *of, double exponent, dpl_meter *gauge);
void dpl_size_add(dpl_size *sum, const dpl_size *term);

#endif

/* Distinct proved zeros of a system. Its coefficients are real, so one that is not real stands for
 * its conjugate too. */
#ifndef DPL_ZEROS_H
#define DPL_ZEROS_H

#include "proof/zero.h"

typedef struct {
    dpl_prover *prover;
    dpl_zero *items;
    size_t count, capacity;
    size_t real_count;
} dpl_zeros;

/* The system is square and over Z or Q. Its zeros have about the sizes 2^exponents, if not NULL. */
DIPOL_MUST_CHECK dipol_status dpl_zeros_new(dpl_zeros **zeros, const dipol_polys *system,
                                            const slong *exponents, dipol_context *context);
void dpl_zeros_free(dpl_zeros *zeros);
DPL_DEFINE_OWNED(dpl_zeros)

/* With the conjugates. */
static inline size_t dpl_zeros_total(const dpl_zeros *zeros) {
    return 2 * zeros->count - zeros->real_count;
}

/* Writes approximation number `index`, inside a parallel loop. False leaves it out. */
typedef bool dpl_approximation(acb_ptr point, size_t index, const void *data);

/* What became of an approximation. */
typedef struct {
    size_t zero;    /* its index among the zeros, or SIZE_MAX if nothing was proved */
    bool conjugate; /* it belongs to the conjugate of that one */
    bool is_new;
} dpl_verdict;

/* Proves what it can of `count` approximations, and appends the zeros that are new. */
DIPOL_MUST_CHECK dipol_status dpl_zeros_add(dpl_verdict *verdicts, dpl_zeros *zeros, size_t count,
                                            dpl_approximation *approximate, const void *data,
                                            dipol_context *context);

#endif

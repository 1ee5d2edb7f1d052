/* F4 (Faugère 1999): Buchberger's algorithm with all pairs of a degree reduced in one matrix. */
#ifndef DPL_F4_H
#define DPL_F4_H

#include "block.h"
#include "divisor_index.h"
#include "pairs.h"
#include "store.h"
#include "tasks.h"

typedef struct dpl_trace dpl_trace;

typedef struct dpl_f4 {
    dipol_ring *ring;
    dpl_monomials *table;
    uint32_t prime; /* 0 if the kernels do not apply */
    dpl_random random;
    struct dpl_matrix *last_matrix; /* what the next one can use of it, or NULL */
    /* For each thread: one as wide as the matrix, and one for its free columns or its targets. */
    dpl_workspace *spaces, *small_spaces;
    size_t space_count;

    /* The constant 1, the generators, then all that is computed. Only basis elements have leads. */
    dpl_store store;
    size_t generator_count;
    uint32_t *waiting_degrees; /* of each generator; UINT32_MAX once it has been reduced */

    /* Element i of `pairs` is store.polys[1 + generator_count + i]. */
    dpl_pairs *pairs;
    /* The elements that no other divides, and their leads. The oldest come first: as reducers they
     * share the most shifts. After a large matrix in which few rows shared one, the shortest do. */
    uint32_t *minimal;
    dpl_divisor_index leads;
    size_t minimal_count;
    bool thin_bands;

    bool exact;       /* set by the caller: reduce every row */
    bool guessed;     /* a row was left out because a random test found it dependent */
    dpl_trace *trace; /* set and owned by the caller: where the steps are recorded */
} dpl_f4;

/* With a `prime` below 2^31 it works modulo that, on generators without denominators. With 0 it
 * works in their own domain. */
dpl_f4 *dpl_f4_new(const dipol_polys *generators, uint32_t prime, uint64_t seed,
                   const dipol_context *context);
void dpl_f4_free(dpl_f4 *f4);
DPL_DEFINE_OWNED(dpl_f4)

/* Completes the generators to a minimal Gröbner basis, whose tails are not yet reduced. */
DIPOL_MUST_CHECK dipol_status dpl_f4_complete(dpl_f4 *f4, dipol_context *context);

/* The rest is for a completed basis. */

/* Sets the last variable to 1. The basis must be homogeneous, in an order that looks at that
 * variable last. */
void dpl_f4_dehomogenise(dpl_f4 *f4);

/* Appends the normal forms of `count` monomials to f4->store. */
DIPOL_MUST_CHECK dipol_status dpl_f4_append_normal_forms(dpl_f4 *f4, const dpl_monomial *monomials,
                                                         size_t count, dipol_context *context);

/* The minimal_count leading monomials, increasing, in a new array. */
dpl_monomial *dpl_f4_leads(const dpl_f4 *f4);
/* The same as polynomials of `ring`, whose variables are the first ones of F4's ring. */
dipol_polys *dpl_f4_leading_monomials(const dpl_f4 *f4, const dipol_ring *ring);

/* Gives each thread its workspaces for a matrix of this width. */
DIPOL_MUST_CHECK dipol_status dpl_f4_prepare_spaces(dpl_f4 *f4, size_t width,
                                                    dipol_context *context);

#endif

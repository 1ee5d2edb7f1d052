/* A square system with its exact coefficients, laid out for evaluation with its Jacobian. It shares
 * nothing with the tracker, whose points it judges. */
#ifndef DPL_PROVER_H
#define DPL_PROVER_H

#include "balls.h"
#include "poly.h"

typedef struct {
    size_t variables;
    /* Monomial 0 is 1, monomial 1 + v is variable v, and each later one is a product of two. */
    size_t monomial_count, value_monomials; /* the equations need only so many of the first */
    uint32_t (*factors)[2];
    /* Row i < n is equation i and row n + i * n + v its derivative by variable v. Row r has the
     * terms from starts[r] up to starts[r + 1]. */
    size_t *starts;
    uint32_t *monomials;
    arb_ptr coefficients; /* integers */
    size_t degree, longest_row;

    /* The same in doubles, for x[v] = 2^exponents[v] * y[v] and equation i over 2^shifts[i]. They
     * are truncated, and lie between 2^-DPL_COEFFICIENT_RANGE and 1. NULL if they do not fit. */
    double *doubles;
    slong *exponents, *shifts;
} dpl_prover;

enum { DPL_COEFFICIENT_RANGE = 200 };

/* The system is square and over Z or Q. `exponents` may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_prover_new(dpl_prover **prover, const dipol_polys *system,
                                             const slong *exponents, dipol_context *context);
void dpl_prover_free(dpl_prover *prover);
DPL_DEFINE_OWNED(dpl_prover)

/* Encloses the n values of the equations on `point`, and then, if `rows` is n + n * n, the
 * Jacobian. */
void dpl_prover_evaluate(acb_ptr values, size_t rows, const dpl_prover *prover, acb_srcptr point,
                         slong precision);

/* A vector of balls that is freed at the end of the scope: `DPL_BALLS(name, length);`. */
typedef struct {
    acb_ptr entries;
    slong length;
} dpl_balls;

static inline void dpl_balls_clear(dpl_balls *balls) {
    _acb_vec_clear(balls->entries, balls->length);
}

#define DPL_BALLS(name, count)                                                                     \
    DPL_CLEANUP(dpl_balls_clear)                                                                   \
    dpl_balls name##_owner = {_acb_vec_init((slong)(count)), (slong)(count)};                      \
    acb_ptr name = name##_owner.entries

#endif

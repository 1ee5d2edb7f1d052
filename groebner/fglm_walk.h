/* The monomials that FGLM visits, in the new order: each is a variable times a standard one and no
 * multiple of a leading one. The caller's linear algebra decides which of the two it is. */
#ifndef DPL_FGLM_WALK_H
#define DPL_FGLM_WALK_H

#include "monomials.h"

/* After the first step, which is the monomial 1: `variable` times standard monomial `factor`. */
typedef struct {
    dpl_monomial monomial;
    uint32_t variable, factor;
    bool standard;
} dpl_fglm_step;

typedef struct {
    dpl_monomials *table;
    dpl_fglm_step *steps, *waiting; /* those taken; the others, decreasing */
    size_t step_count, step_capacity, waiting_count, waiting_capacity;
    dpl_monomial *leads;
    size_t lead_count, lead_capacity;
    size_t eliminated; /* the walk avoids so many first variables */
} dpl_fglm_walk;

dpl_fglm_walk *dpl_fglm_walk_new(const dipol_ring *ring);
void dpl_fglm_walk_free(dpl_fglm_walk *walk);
DPL_DEFINE_OWNED(dpl_fglm_walk)

/* NULL at the end. Each step is followed by dpl_fglm_walk_decide. */
const dpl_fglm_step *dpl_fglm_walk_next(dpl_fglm_walk *walk);
void dpl_fglm_walk_decide(dpl_fglm_walk *walk, bool standard);

/* The monomial of the last step, then the standard ones decreasing, with all coefficients 0. */
dipol_poly *dpl_fglm_walk_terms(const dpl_fglm_walk *walk);

#endif

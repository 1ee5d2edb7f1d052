/* A system as polynomials alone, which is what the lower layers take. */
#ifndef DPL_PROBLEM_H
#define DPL_PROBLEM_H

#include "inquiry.h"
#include "system.h"

typedef struct dpl_rewriting dpl_rewriting;

typedef struct {
    dipol_ring *ring;
    dipol_polys *equations, *denominators;
    dipol_conditions *relations; /* the text's inequalities */
    dipol_conditions *where;     /* the request's */
    dpl_quotient objective;      /* both parts are NULL if there is none */
    dpl_rewriting *rewriting;    /* NULL if the system had polynomials alone */
} dpl_problem;

DIPOL_MUST_CHECK dipol_status dpl_problem_new(dpl_problem **problem, dpl_inquiry *inquiry);
void dpl_problem_free(dpl_problem *problem);
DPL_DEFINE_OWNED(dpl_problem)

/* For work on real points: the equations, the denominators and all the inequalities. */
DIPOL_MUST_CHECK dipol_status dpl_problem_real_set(dipol_conditions **set,
                                                   const dpl_problem *problem,
                                                   dpl_inquiry *inquiry);
/* Replaces points of the problem's ring by points in the user's variables. */
DIPOL_MUST_CHECK dipol_status dpl_problem_restore(dipol_solutions **points,
                                                  const dpl_problem *problem, dpl_inquiry *inquiry);

/* The problem as an input text, with a comment for each variable that is not the user's. */
DIPOL_MUST_CHECK dipol_status dpl_problem_text(char **text, const dpl_problem *problem,
                                               dipol_context *context);

#endif

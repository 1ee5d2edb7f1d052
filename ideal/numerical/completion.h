/* Searching until the proved zeros reach a count. */
#ifndef DPL_COMPLETION_H
#define DPL_COMPLETION_H

#include "count/prime_count.h"
#include "numerical/finding.h"

typedef struct {
    /* Set by the caller. */
    dpl_finding *finding;
    const dipol_polys *square;
    const dipol_polys *counted; /* has just the zeros that are kept, perhaps in more variables */
    bool certify, insist;       /* to insist is to ignore that algebra would be cheaper */
    bool unsifted;              /* all zeros of `square` are wanted, and must be simple */

    bool complete, proved;
    bool is_counted;
    dpl_prime_count count;
    dpl_rur *multiple; /* the multiple zeros, if there are any; the caller frees it */
} dpl_completion;

/* If the count shows no solution or infinitely many, it ends at once and is not complete. */
DIPOL_MUST_CHECK dipol_status dpl_complete(dpl_completion *job, dipol_context *context);

/* The predicted work of the algebraic route for so many solutions, if F4 takes `work`. */
double dpl_algebra_cost(const dipol_polys *equations, double degree, double work);

#endif

/* The inside of a comprehensive Gröbner system. */
#ifndef DPL_CASES_H
#define DPL_CASES_H

#include "cases/locus.h"

typedef struct {
    dpl_locus *locus;
    dipol_polys *basis; /* over K(a), without denominators */
    long dimension;
    fmpz_t degree;
} dpl_case;

struct dipol_cases {
    dpl_case *items;
    size_t count, capacity;
    dipol_ring *ring;       /* K(a)[x] */
    dipol_ring *flat;       /* K[x, a] */
    dipol_ring *parameters; /* K[a] */
    dipol_certainty certainty;
};

DPL_DEFINE_OWNED(dipol_cases)

/* Takes the locus and the basis. */
void dpl_cases_push(dipol_cases *cases, dpl_locus *locus, dipol_polys *basis);
void dpl_cases_remove(dipol_cases *cases, size_t index);

/* branching.c: appends cases that cover parameter space. The lists are in the ring `flat`. */
DIPOL_MUST_CHECK dipol_status dpl_cases_find(dipol_cases *cases, const dipol_polys *equations,
                                             const dipol_polys *nonzero, dpl_session *session);
/* merging.c: also drops the inequations that follow from the other conditions. */
DIPOL_MUST_CHECK dipol_status dpl_cases_merge(dipol_cases *cases, dpl_session *session);

#endif

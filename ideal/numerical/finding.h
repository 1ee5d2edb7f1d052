/* A search whose points are proved as they come. */
#ifndef DPL_FINDING_H
#define DPL_FINDING_H

#include "numerical/boxed.h"
#include "search.h"

typedef struct {
    dipol_search *search;
    dpl_origin *origin; /* has the proved zeros */
    size_t examined;    /* the points of the search that have been proved, and are distinct */
    bool *kept;         /* for each zero, whether it still counts as a solution */
    size_t kept_total;  /* with the conjugates */
    size_t sifted, kept_capacity;
} dpl_finding;

/* Searches the `square` system, which the equations imply. `*finding` is NULL if the tracker cannot
 * take it. */
DIPOL_MUST_CHECK dipol_status dpl_finding_new(dpl_finding **finding, const dipol_polys *square,
                                              const dipol_polys *equations,
                                              const dipol_polys *nonzero, dipol_context *context);
void dpl_finding_free(dpl_finding *finding);
DPL_DEFINE_OWNED(dpl_finding)

/* The proved zeros with their conjugates, kept or not. */
static inline size_t dpl_finding_total(const dpl_finding *finding) {
    return dpl_zeros_total(finding->origin->boxed->zeros);
}

/* The predicted work of finding and proving so many zeros, in the units of work.h. */
double dpl_finding_cost(const dpl_finding *finding, size_t count);

/* Goes on until `wanted` zeros are proved or about `work` is spent. */
DIPOL_MUST_CHECK dipol_status dpl_finding_run(dpl_finding *finding, size_t wanted, double work,
                                              dipol_context *context);

/* The sieves below drop zeros. The first two go by boxes: a zero stays if they show that no
 * denominator vanishes, or if at `bits` they still allow that all equations do. */
DIPOL_MUST_CHECK dipol_status dpl_finding_sift_new(dpl_finding *finding, dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_finding_winnow(dpl_finding *finding, slong bits,
                                                 dipol_context *context);
/* Drops just those at which a denominator vanishes. The equations have finitely many zeros. */
DIPOL_MUST_CHECK dipol_status dpl_finding_exclude(dpl_finding *finding, dipol_context *context);
/* Undoes all sieves. */
void dpl_finding_keep_all(dpl_finding *finding);

#endif

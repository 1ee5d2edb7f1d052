/* The inside of the regions of parameter space. */
#ifndef DPL_REGIONS_H
#define DPL_REGIONS_H

#include "conditions.h"
#include "realset.h"
#include "zerodim/session.h"

#include <flint/fmpq_vec.h>

typedef struct {
    fmpq *sample;
    int *signs; /* of the boundary polynomials */
    size_t real;
} dpl_region;

struct dipol_regions {
    dipol_polys *boundary; /* in Q[a] */
    /* Off the boundary these have the solutions and the signs of the system. In Q[x, a]. */
    dipol_polys *equations;
    dipol_conditions *conditions;
    dipol_ring *unknowns; /* Q[x] */
    dpl_region *items;
    size_t count;
    bool certify;
    dipol_certainty certainty;
};

DPL_DEFINE_OWNED(dipol_regions)

void dpl_region_clear(dpl_region *region, const dipol_regions *regions);

/* boundary.c: irreducible polynomials, and a basis that holds where none of them vanishes. */
DIPOL_MUST_CHECK dipol_status dpl_regions_boundary(dipol_polys **boundary, dipol_polys **basis,
                                                   const dipol_polys *equations,
                                                   const dipol_polys *denominators,
                                                   const dipol_conditions *conditions,
                                                   dpl_session *session);

/* joining.c: keeps one of the samples that are shown to lie in one region, the simplest. */
DIPOL_MUST_CHECK dipol_status dpl_regions_join(dipol_regions *regions, dipol_context *context);

#endif

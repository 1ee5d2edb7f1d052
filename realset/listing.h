#ifndef DPL_LISTING_H
#define DPL_LISTING_H

#include "real_options.h"
#include "solve/solutions.h"

/* The distinct points as solutions in `ring`, which has their first coordinates. */
DIPOL_MUST_CHECK dipol_status dpl_list_real_points(
    dipol_solutions **solutions, const dpl_real_points *points, const dipol_ring *ring,
    dipol_certainty certainty, const dipol_real_options *options, dipol_context *context);

#endif

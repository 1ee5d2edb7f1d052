#ifndef DPL_COVERING_H
#define DPL_COVERING_H

#include "set.h"

/* Pursues the quest by cylindrical cells, in a normalised set. Attempt 0 orders the variables by a
 * heuristic, and others differently. */
DIPOL_MUST_CHECK dipol_status dpl_search_cylinders(dpl_real_points *points, const dpl_set *set,
                                                   size_t attempt, dpl_quest *quest,
                                                   dipol_context *context);

/* Lists the variables that occur, the base of the cylinders last, and returns their number. For the
 * goal DPL_FIND_LOWEST that one is the objective. */
size_t dpl_cylinder_order(size_t *order, const dpl_set *set, size_t attempt,
                          const dpl_quest *quest);

#endif

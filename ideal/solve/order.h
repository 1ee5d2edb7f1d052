#ifndef DPL_ORDER_H
#define DPL_ORDER_H

#include "solve/solutions.h"

/* Sorts rounded points: the real ones first, then by the real parts, and so that conjugates are
 * neighbours. */
DIPOL_MUST_CHECK dipol_status dpl_sort_points(dipol_solutions *solutions, dipol_context *context);

#endif

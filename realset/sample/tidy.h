/* Fewer and simpler points, which still meet the same components. */
#ifndef DPL_TIDY_H
#define DPL_TIDY_H

#include "set.h"

/* Moves each irrational point inside the set to simple fractions nearby. */
DIPOL_MUST_CHECK dipol_status dpl_round_inner_points(dpl_real_points *points, const dpl_set *set,
                                                     dipol_context *context);
/* Of the points that segments in the set connect to rational ones, keeps the simplest. */
DIPOL_MUST_CHECK dipol_status dpl_drop_connected_points(dpl_real_points *points, const dpl_set *set,
                                                        dipol_context *context);

#endif

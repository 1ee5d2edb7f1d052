#ifndef DPL_SEARCH_H
#define DPL_SEARCH_H

#include "set.h"

/* Appends the points that the quest asks for, perhaps some more than once. It changes the set. */
DIPOL_MUST_CHECK dipol_status dpl_search(dpl_real_points *points, dpl_set *set, dpl_quest *quest,
                                         dipol_context *context);
/* The same for a goal of its own, as a step of `outer`, whose method it takes. */
DIPOL_MUST_CHECK dipol_status dpl_search_aside(dpl_real_points *points, dpl_set *set, dpl_goal goal,
                                               dpl_quest *outer, dipol_context *context);

/* Fixes most variables at random fractions, which depend on `attempt` and the seed. NULL if there
 * are too few variables to fix any. */
dpl_set *dpl_random_slice(const dpl_set *set, size_t attempt, dipol_context *context);

#endif

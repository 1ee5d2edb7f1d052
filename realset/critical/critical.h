#ifndef DPL_CRITICAL_H
#define DPL_CRITICAL_H

#include "set.h"

/* Pursues the quest by critical points, in a normalised set. */
DIPOL_MUST_CHECK dipol_status dpl_search_critical(dpl_real_points *points, const dpl_set *set,
                                                  dpl_quest *quest, dipol_context *context);
/* The part of that for DPL_FIND_LOWEST, where the objective is the set's last variable. */
DIPOL_MUST_CHECK dipol_status dpl_critical_lowest(dpl_real_points *points, const dpl_set *set,
                                                  dpl_quest *quest, dipol_context *context);

#endif

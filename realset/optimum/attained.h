#ifndef DPL_ATTAINED_H
#define DPL_ATTAINED_H

#include "set.h"

/* Sets `quest->attained` if a little work shows that the set is closed and that its part below any
 * level of the objective is bounded. The set is normalised. `objective` is a polynomial of its
 * ring, or NULL for any continuous function. */
DIPOL_MUST_CHECK dipol_status dpl_check_attained(dpl_quest *quest, const dpl_set *set,
                                                 const dipol_poly *objective,
                                                 dipol_context *context);

#endif

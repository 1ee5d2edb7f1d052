/* Counted work, for choosing between routes without a look at the clock. A unit is roughly a
 * microsecond. */
#ifndef DPL_WORK_H
#define DPL_WORK_H

#include "context.h"

/* Counts work that is about to be done, outside any parallel loop. If that would pass the limit,
 * all work stops as after a cancellation, up to the dpl_try_within that set the limit. */
void dpl_spend(dipol_context *context, double units);

/* Runs `attempt` with a limit of so many more units. If they are not enough it succeeds all the
 * same, with `*finished` false. Calls may be nested. */
typedef dipol_status dpl_attempt(void *data, dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_try_within(bool *finished, uint64_t units, dpl_attempt *attempt,
                                             void *data, dipol_context *context);

#endif

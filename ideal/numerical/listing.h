#ifndef DPL_LISTING_H
#define DPL_LISTING_H

#include "solve/solutions.h"

/* Lists the marked zeros of the set's origin, with their conjugates if all solutions are asked for,
 * and finds the coordinates that are rational. */
DIPOL_MUST_CHECK dipol_status dpl_list_zeros(dipol_solutions *solutions, const bool *marked,
                                             const dipol_solve_options *options,
                                             dipol_context *context);

#endif

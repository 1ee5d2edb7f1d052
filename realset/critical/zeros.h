/* Polynomial equations over Q, in a grevlex ring. */
#ifndef DPL_ZEROS_H
#define DPL_ZEROS_H

#include "set.h"

/* The probable dimension of the complex zeros. */
DIPOL_MUST_CHECK dipol_status dpl_zeros_dimension(long *dimension, const dipol_polys *equations,
                                                  dipol_context *context);
/* If that dimension is 0, appends the first `variables` coordinates of each real zero. It is the
 * quest that says whether to certify, and learns that the list is probable. */
DIPOL_MUST_CHECK dipol_status dpl_real_zeros(long *dimension, dpl_real_points *points,
                                             size_t variables, const dipol_polys *equations,
                                             dpl_quest *quest, dipol_context *context);
/* Moves those of the `candidates` that lie in the set to `points`, and frees the others. */
DIPOL_MUST_CHECK dipol_status dpl_keep_members(dpl_real_points *points, dpl_real_points *candidates,
                                               const dpl_set *set, const dpl_quest *quest,
                                               dipol_context *context);

#endif

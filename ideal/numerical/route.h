/* The numerical route of dipol_solve: count exactly, find by path tracking, prove with intervals.
 */
#ifndef DPL_ROUTE_H
#define DPL_ROUTE_H

#include "solve/solutions.h"

/* Sets the dimension, the certainty and the counts, and lists the points without rounding them. If
 * the route does not apply, is not the cheaper one or cannot reach the count, `*solved` is false
 * and `solutions` is untouched. */
DIPOL_MUST_CHECK dipol_status dpl_solve_numerically(bool *solved, dipol_solutions *solutions,
                                                    const dipol_polys *equations,
                                                    const dipol_polys *nonzero,
                                                    const dipol_solve_options *options,
                                                    dipol_context *context);

#endif

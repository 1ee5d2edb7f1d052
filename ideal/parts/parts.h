/* Systems over Q that fall into parts, whose solutions are found one part at a time. */
#ifndef DPL_PARTS_H
#define DPL_PARTS_H

#include "solve/solutions.h"

/* Fills an empty set with its counts and its points, named if the options ask for that. `*solved`
 * is false, and nothing is done, if the system is small, has no parts or has infinitely many
 * solutions. */
DIPOL_MUST_CHECK dipol_status dpl_solve_in_parts(bool *solved, dipol_solutions *solutions,
                                                 const dipol_polys *equations,
                                                 const dipol_polys *nonzero,
                                                 const dipol_solve_options *options,
                                                 dipol_context *context);

/* ---- union.c. The sets are finite or empty, and lie in one ring. */

/* Moves the points of `part` over, with multiplicities `weight` times as high. */
DIPOL_MUST_CHECK dipol_status dpl_solutions_absorb(dipol_solutions *whole, dipol_solutions *part,
                                                   size_t weight, dipol_context *context);
/* Makes equal points one, with the sum of their multiplicities. All points must be listed. */
DIPOL_MUST_CHECK dipol_status dpl_solutions_merge_equal(dipol_solutions *solutions,
                                                        dipol_context *context);
/* Moves what was found for `equations` into an empty set, whose ring may have another order,
 * without the zeros of `nonzero`. If there are such polynomials, all points must be listed. */
DIPOL_MUST_CHECK dipol_status dpl_solutions_adopt(
    dipol_solutions *solutions, dipol_solutions *found, const dipol_polys *equations,
    const dipol_polys *nonzero, const dipol_solve_options *options, dipol_context *context);

/* ---- cone.c */

/* If the equations are homogeneous about a point, in such a way that any other solution would lie
 * on a curve of them, the linear equations of that point. Otherwise NULL. `*centred` then has the
 * equations with that point moved to the origin. */
DIPOL_MUST_CHECK dipol_status dpl_find_apex(dipol_polys **apex, dipol_polys **centred,
                                            const dipol_polys *equations, dipol_context *context);

#endif

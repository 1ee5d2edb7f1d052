/* The inside of a set of solutions, and the stages of dipol_solve in their order. */
#ifndef DPL_SOLUTIONS_H
#define DPL_SOLUTIONS_H

#include "solve/point.h"
#include "solve/solve_options.h"
#include "zerodim/finite_points.h"

struct dipol_solutions {
    dipol_ring *ring;
    dipol_certainty certainty;
    long dimension;
    size_t degree, distinct, real_count;
    dpl_origin *origin; /* NULL unless the dimension is 0, and for some finite fields */
    dpl_point *points;
    size_t count, capacity;
};

DPL_DEFINE_OWNED(dipol_solutions)

dipol_solutions *dpl_solutions_new(const dipol_ring *ring);
/* Appends a point whose coordinates are not yet known. */
dpl_point *dpl_solutions_push(dipol_solutions *solutions, size_t multiplicity, slong digits);
/* Appends what dpl_point_init_cut makes of a point of another set. */
dpl_point *dpl_solutions_push_copy(dipol_solutions *solutions, const dpl_point *point,
                                   const size_t *variables);
/* Removes the points that are not marked. */
void dpl_solutions_keep(dipol_solutions *solutions, const bool *kept);

/* Sets the dimension, the certainty and an origin with a parametrisation, leaving out the zeros of
 * `nonzero`. Where there is no parametrisation over a finite field, `*points` lists the solutions.
 */
DIPOL_MUST_CHECK dipol_status dpl_solve_algebra(
    dipol_solutions *solutions, dpl_finite_points **points, const dipol_polys *equations,
    const dipol_polys *nonzero, const dipol_solve_options *options, dipol_context *context);
/* The same in a ring of at most one variable, always with a proof. */
DIPOL_MUST_CHECK dipol_status dpl_solve_one_variable(dipol_solutions *solutions,
                                                     const dipol_polys *equations,
                                                     const dipol_polys *nonzero,
                                                     dipol_context *context);

/* Lists the points over GF(p), from `points` or else from the parametrisation. */
DIPOL_MUST_CHECK dipol_status dpl_list_finite_points(dipol_solutions *solutions,
                                                     const dpl_finite_points *points,
                                                     dipol_context *context);
/* Lists the points of the origin over Q in an empty set, and finds the rational coordinates. */
DIPOL_MUST_CHECK dipol_status dpl_list_points(dipol_solutions *solutions,
                                              const dipol_solve_options *options,
                                              dipol_context *context);
/* Appends the one point that a parametrisation over Q has at a root of its eliminant, with its
 * rational coordinates and, if `exact`, its names. Both are copied. */
DIPOL_MUST_CHECK dipol_status dpl_solutions_add_root(dipol_solutions *solutions, const dpl_rur *rur,
                                                     const dipol_algebraic *root, slong digits,
                                                     bool exact, dipol_context *context);

/* Keeps the real points at which `poly` has this relation to 0. */
DIPOL_MUST_CHECK dipol_status dpl_filter_points(dipol_solutions *solutions, const dipol_poly *poly,
                                                dipol_relation relation, dipol_context *context);

/* Gives each coordinate its minimal polynomial; the points have roots of the set's origin. Unless
 * `certify` is set, one that is too large to verify quickly makes the solutions probable. */
DIPOL_MUST_CHECK dipol_status dpl_name_coordinates(dipol_solutions *solutions, bool certify,
                                                   dipol_context *context);

/* Gives the points their decimals and pairwise disjoint decimal boxes, and sorts them. The result
 * depends on the points alone, not on how they were enclosed. Of equal points, which only copies
 * can be, the first stays; those with derived coordinates must be distinct. */
DIPOL_MUST_CHECK dipol_status dpl_round_points(dipol_solutions *solutions, dipol_context *context);

#endif

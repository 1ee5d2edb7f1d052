/* The inside of a set of solutions, and the stages of dipol_solve in their order. */
#ifndef DPL_SOLUTIONS_H
#define DPL_SOLUTIONS_H

#include "algebraic.h"
#include "parametrisation/rur.h"
#include "solve/solve_options.h"
#include "zerodim/finite_points.h"

/* The real or the imaginary part of a coordinate, as it is reported. */
typedef struct {
    fmpq_t lower, upper;
    char *lower_text, *upper_text, *decimal;
} dpl_side;

typedef struct {
    acb_t box;
    bool rational; /* then `value` is the coordinate */
    bool nonzero;  /* known, even while the box still holds 0 */
    fmpq_t value;
    dpl_side sides[2];
    dipol_poly *minimal;
    size_t root_number;
    char *closed_form;
} dpl_coordinate;

typedef struct {
    dipol_algebraic *root; /* of the eliminant; NULL over GF(p) */
    size_t multiplicity;
    bool real;
    slong digits; /* more than were asked for, if that keeps two boxes apart */
    slong bits;   /* the relative accuracy that its boxes are to have */
    dpl_coordinate *coordinates;
} dpl_point;

struct dipol_solutions {
    dipol_ring *ring;
    dipol_certainty certainty;
    long dimension;
    size_t degree, distinct, real_count;
    dpl_rur *rur;      /* NULL unless the dimension is 0, and for some finite fields */
    fmpz_poly_t slope; /* the derivative of its eliminant */
    dpl_point *points;
    size_t count, capacity;
};

DPL_DEFINE_OWNED(dipol_solutions)

dipol_solutions *dpl_solutions_new(const dipol_ring *ring);
/* Appends a point whose coordinates are not yet known. */
dpl_point *dpl_solutions_push(dipol_solutions *solutions, size_t multiplicity, slong digits);
/* Removes the points that are not marked. */
void dpl_solutions_keep(dipol_solutions *solutions, const bool *kept);

/* Sets the dimension, the certainty and the parametrisation, leaving out the zeros of `nonzero`.
 * Where there is no parametrisation over a finite field, `*points` lists the solutions. */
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
/* Lists the points over Q with their boxes, and finds the coordinates that are rational. */
DIPOL_MUST_CHECK dipol_status dpl_list_points(dipol_solutions *solutions,
                                              const dipol_solve_options *options,
                                              dipol_context *context);
/* Raises the accuracy of a point's boxes to at least `bits`. It may run in a parallel loop, and
 * returns false when work must stop. */
bool dpl_point_sharpen(dpl_point *point, slong bits, const dipol_solutions *solutions,
                       dipol_context *context);
/* Makes the coordinate this rational number. */
void dpl_coordinate_set_rational(dpl_coordinate *coordinate, const fmpq_t value, slong bits);

/* Rounds the boxes outwards to pairwise disjoint decimal ones, and sorts the points. */
DIPOL_MUST_CHECK dipol_status dpl_round_points(dipol_solutions *solutions, dipol_context *context);
/* Sets the sides of a coordinate from its box, or from its value if it is rational. */
void dpl_coordinate_round(dpl_coordinate *coordinate, slong digits);
/* Records that its imaginary part is exactly 0. */
void dpl_coordinate_make_real(dpl_coordinate *coordinate);

/* Keeps the real points at which `poly` has this relation to 0. */
DIPOL_MUST_CHECK dipol_status dpl_filter_points(dipol_solutions *solutions, const dipol_poly *poly,
                                                dipol_relation relation, dipol_context *context);

/* Gives each coordinate its minimal polynomial. Unless `certify` is set, one that is too large to
 * verify quickly makes the solutions probable. */
DIPOL_MUST_CHECK dipol_status dpl_name_coordinates(dipol_solutions *solutions, bool certify,
                                                   dipol_context *context);

#endif

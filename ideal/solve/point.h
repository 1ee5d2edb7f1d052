/* One solution, known exactly through its origin and approximately through a box for each
 * coordinate. A function that returns bool and takes a context may run in a parallel loop, and
 * returns false when work must stop. */
#ifndef DPL_POINT_H
#define DPL_POINT_H

#include "solve/origin.h"

/* From lower / denominator to upper / denominator, which need not be in lowest terms. */
typedef struct {
    fmpz_t lower, upper, denominator;
} dpl_interval;

/* Whether a number lies exactly halfway between the two decimals next to it. */
typedef enum { DPL_TIE_UNKNOWN, DPL_TIE, DPL_NO_TIE } dpl_tie;

/* The real or the imaginary part of a coordinate, as it is reported. */
typedef struct {
    dpl_interval bounds;
    char *lower_text, *upper_text, *decimal;
    dpl_tie tie; /* at the digits of its point */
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

typedef struct dpl_point dpl_point;

/* Encloses a coordinate that is a function of the boxes of `whole`. It may run in a parallel loop.
 * Whoever derives a value that is rational must mark it so; all others must be irrational. */
typedef void dpl_derivation(acb_t box, const dpl_point *whole, size_t variable, slong precision,
                            const void *data);

#define DPL_DERIVED SIZE_MAX

/* It has an `origin` or a `whole`, unless all its coordinates are rational, as over GF(p). */
struct dpl_point {
    dipol_ring *ring;
    dpl_coordinate *coordinates;
    size_t multiplicity;
    size_t tag; /* for the caller */
    bool real;
    slong digits; /* more than were asked for, if that keeps two boxes apart */
    slong bits;   /* the relative accuracy that its boxes are to have */

    dpl_origin *origin;
    dipol_algebraic *root; /* of the origin's eliminant; or else */
    size_t zero;           /* which of its proved zeros this is, */
    bool conjugate;        /* or is conjugate to */

    dpl_point *whole;  /* its own copy of the point that it was cut from */
    size_t *variables; /* for each coordinate, that of `whole` or DPL_DERIVED */
    dpl_derivation *derive;
    const void *derive_data;
};

/* The coordinates are not yet known. */
void dpl_point_init(dpl_point *point, const dipol_ring *ring, size_t multiplicity, slong digits);
/* A point of `ring` whose coordinate v is number variables[v] of `whole`, with its names, or comes
 * from `derive`, which the caller sets. NULL `variables` mean the first ones. It needs nothing of
 * `whole` afterwards, and is not yet rounded. */
void dpl_point_init_cut(dpl_point *point, const dipol_ring *ring, const dpl_point *whole,
                        const size_t *variables);
void dpl_point_clear(dpl_point *point);
/* Gives a new coordinate the value and the names of one of another point. */
void dpl_coordinate_copy(dpl_point *copy, size_t variable, const dpl_point *point, size_t source);

/* Raises the accuracy of the boxes to at least `bits`. */
bool dpl_point_sharpen(dpl_point *point, slong bits, dipol_context *context);
/* What dpl_point_sign gives if the boxes show that it is not 0, and otherwise 0. */
int dpl_point_sign_on_boxes(const dpl_point *point, const dipol_poly *poly);
/* Makes the coordinate this rational number. */
void dpl_coordinate_set_rational(dpl_coordinate *coordinate, const fmpq_t value, slong bits);

/* ---- Exact questions. They remember their algebra in the origin, so they take turns. */

/* The sign of `poly`, which lies in the point's ring and has no derived variable. At a point that
 * is not real it is 0 or 1, as `poly` vanishes or not. */
DIPOL_MUST_CHECK dipol_status dpl_point_sign(int *sign, dpl_point *point, const dipol_poly *poly,
                                             dipol_context *context);
/* A square-free polynomial with that coordinate, which is not derived, as a root. */
DIPOL_MUST_CHECK dipol_status dpl_coordinate_annihilator(fmpz_poly_t poly, dpl_point *point,
                                                         size_t variable, dipol_context *context);
/* Whether that part of a coordinate, which is not derived, equals `value`. */
DIPOL_MUST_CHECK dipol_status dpl_point_part_equals(bool *equal, dpl_point *point, size_t variable,
                                                    dipol_part part, const fmpq_t value,
                                                    dipol_context *context);
/* Whether two points with the same number of coordinates, none of them derived, are the same. */
DIPOL_MUST_CHECK dipol_status dpl_points_equal(bool *equal, dpl_point *a, dpl_point *b,
                                               dipol_context *context);

#endif

/* Points whose coordinates lie in one real number field. Polynomials that are put to them have
 * integer coefficients and a lex ring with as many variables. */
#ifndef DPL_REAL_POINT_H
#define DPL_REAL_POINT_H

#include "numbers/real_root.h"
#include "poly.h"

/* The bottom is positive. Both are constants if the number is rational. */
typedef struct {
    fmpz_poly_t top, bottom;
} dpl_real_number;

typedef struct {
    dpl_real_field *field;
    size_t variables;
    dpl_real_number *coordinates;
} dpl_real_point;

/* The origin. */
dpl_real_point *dpl_real_point_new(size_t variables);
/* Coordinate v is that of `point` at sources[v], or 0 if that is past its end. Without `sources`
 * it is the one at v. */
dpl_real_point *dpl_real_point_select(const dpl_real_point *point, const size_t *sources,
                                      size_t variables);
void dpl_real_point_free(dpl_real_point *point);
DPL_DEFINE_OWNED(dpl_real_point)

static inline dpl_real_point *dpl_real_point_copy(const dpl_real_point *point) {
    return dpl_real_point_select(point, NULL, point->variables);
}

/* False if the coordinate is irrational. */
bool dpl_real_point_rational(fmpq_t value, const dpl_real_point *point, size_t variable);
/* Whether it is just the generator of the field. */
bool dpl_real_point_generates(const dpl_real_point *point, size_t variable);
void dpl_real_point_enclose(arb_t ball, const dpl_real_point *point, size_t variable, slong bits,
                            dipol_context *context);
/* The coordinate on its own. */
DIPOL_MUST_CHECK dipol_status dpl_real_point_coordinate(dipol_algebraic **number,
                                                        const dpl_real_point *point,
                                                        size_t variable, dipol_context *context);
/* The sign of the difference of two coordinates, in any fields. */
DIPOL_MUST_CHECK dipol_status dpl_real_point_compare(int *order, const dpl_real_point *a,
                                                     size_t a_variable, const dpl_real_point *b,
                                                     size_t b_variable, dipol_context *context);
/* The settled linear polynomial whose root the coordinate is. */
dpl_real_poly *dpl_real_point_linear(const dpl_real_point *point, size_t variable);

void dpl_real_point_set_rational(dpl_real_point *point, size_t variable, const fmpq_t value);
/* Makes the coordinate the root of a settled linear polynomial over the point's field. */
DIPOL_MUST_CHECK dipol_status dpl_real_point_solve(dpl_real_point *point, size_t variable,
                                                   const dpl_real_poly *linear,
                                                   dipol_context *context);
/* Makes it any root over that field, which grows as needed. */
DIPOL_MUST_CHECK dipol_status dpl_real_point_adjoin(dpl_real_point *point, size_t variable,
                                                    dpl_real_root *root, dipol_context *context);

/* The values on a box, which has a ball for each variable. */
void dpl_poly_enclose(arb_t sum, const dipol_poly *poly, arb_srcptr box, slong precision);
int dpl_real_point_sign(const dpl_real_point *point, const dipol_poly *poly,
                        dipol_context *context);
/* The settled polynomial in `variable` that is left when the others take the point's values. */
dpl_real_poly *dpl_real_point_restrict(const dpl_real_point *point, const dipol_poly *poly,
                                       size_t variable, dipol_context *context);
/* Whether nothing is left when the variables from `first` on take the point's values. */
bool dpl_real_point_annuls(const dpl_real_point *point, const dipol_poly *poly, size_t first,
                           dipol_context *context);

typedef struct {
    dpl_real_point **items;
    size_t count, capacity;
} dpl_real_points;

/* `DPL_POINTS(found);` declares an empty list that is cleared with its scope. */
#define DPL_POINTS(name) DPL_CLEANUP(dpl_real_points_clear) dpl_real_points name = {0}
/* Leaves the list empty. */
void dpl_real_points_clear(dpl_real_points *points);
/* The list then owns the point. */
void dpl_real_points_push(dpl_real_points *points, dpl_real_point *point);
/* Moves all of `more` to the end. */
void dpl_real_points_take(dpl_real_points *points, dpl_real_points *more);

#endif

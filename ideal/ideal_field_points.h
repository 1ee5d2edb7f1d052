/* Points over a finite field, GF(p) or GF(p^n), without parameters. Zeros of `denominators`,
 * which may be NULL, are not solutions. */
#ifndef DIPOL_IDEAL_FIELD_POINTS_H
#define DIPOL_IDEAL_FIELD_POINTS_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dipol_field_points dipol_field_points;

/* Counts the solutions over the algebraic closure, and lists those with coordinates in the field.
 * If there are infinitely many it succeeds, and gives only their dimension. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_field_solve(dipol_field_points **points,
                                                          const dipol_polys *equations,
                                                          const dipol_polys *denominators,
                                                          const dipol_groebner_options *options,
                                                          dipol_context *context);
/* The same as if x^q = x were among the equations for each variable, where the field has q
 * elements: only the points in the field count, once each. DIPOL_ERROR_LIMIT for too many. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_field_enumerate(dipol_field_points **points,
                                                              const dipol_polys *equations,
                                                              const dipol_polys *denominators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
DIPOL_API void dipol_field_points_free(dipol_field_points *points);

/* These mean what they do for dipol_solutions. */
DIPOL_API dipol_certainty dipol_field_points_certainty(const dipol_field_points *points);
DIPOL_API long dipol_field_points_dimension(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_degree(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_distinct(const dipol_field_points *points);
/* The points in the field, before any condition selected among them; and the number listed. */
DIPOL_API size_t dipol_field_points_found(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_count(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_multiplicity(const dipol_field_points *points, size_t index);
/* The coordinate as the integer whose digits to base p are the coefficients of the generator's
 * powers. The points are sorted by these. False past an end. */
DIPOL_API bool dipol_field_points_coordinate(mpz_t digits, const dipol_field_points *points,
                                             size_t index, size_t variable);
/* The same as in "g^7 + g^2 + 1", freed by dipol_string_free. NULL past an end. */
DIPOL_API char *dipol_field_points_to_string(const dipol_field_points *points, size_t index,
                                             size_t variable);

#ifdef __cplusplus
}
#endif
#endif

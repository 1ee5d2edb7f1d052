/* Ideals, given by any generators. Wherever a `certainty` is put out, it may be NULL. An ideal
 * is put out as its reduced basis in the ring of the first operand. */
#ifndef DIPOL_IDEAL_OPERATIONS_H
#define DIPOL_IDEAL_OPERATIONS_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The dimension and the degree, from the grevlex basis. `degree` may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_dimension(long *dimension, mpz_t degree,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *generators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);

/* Sets members[i] to whether element i of `polys` lies in the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_contains(
    bool *members, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);
/* The same for the radical: whether the element vanishes at every zero of the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_radical_contains(
    bool *members, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);
/* Sets cofactors[i] to a new list c, as long as the generators g, with element i of `polys` equal
 * to c[0] g[0] + c[1] g[1] + ...; or to NULL if it is not a member. Over Z they are over Q. Only
 * that an element is not a member can be probable. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_cofactors(
    dipol_polys **cofactors, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);

/* The elements of the ideal without the `count` variables whose indices are listed. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_eliminate(dipol_polys **result,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *generators,
                                                              const size_t *variables, size_t count,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_intersect(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* a : b, the polynomials whose products with all of b lie in a. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_quotient(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* a : b^infinity, which removes the components on which all of b vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_saturate(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* The saturation by the product of `denominators`, which removes the components on which any one
 * of them vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_exclude(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *denominators, const dipol_groebner_options *options, dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

/* Operations on ideals of a working ring, which is grevlex over a field. They put out reduced
 * bases. */
#ifndef DPL_OPERATIONS_H
#define DPL_OPERATIONS_H

#include "components/components.h"
#include "operations/stepper.h"

dipol_ring *dpl_working_ring(const dipol_ring *ring);
/* The primitive non-zero elements, in the working ring with the same variables. */
DIPOL_MUST_CHECK dipol_status dpl_to_working_ring(dipol_polys **working, const dipol_polys *list,
                                                  dipol_context *context);
/* From a reduced basis in the working ring to the reduced basis in the caller's `ring`. */
DIPOL_MUST_CHECK dipol_status dpl_from_working_ring(dipol_polys **result, const dipol_polys *basis,
                                                    const dipol_ring *ring, dpl_session *session);

/* The working ring of the variables with ranks[v] = DPL_HIGH, then those with DPL_LOW as a second
 * block or, if `low_as_parameters`, as further parameters. */
typedef enum { DPL_ABSENT, DPL_HIGH, DPL_LOW } dpl_rank;
DIPOL_MUST_CHECK dipol_status dpl_ring_by_ranks(dipol_ring **ring, const dipol_ring *base,
                                                const dpl_rank *ranks, bool low_as_parameters,
                                                dipol_context *context);

/* Any ring `base` after a first block of `count` new variables. */
DIPOL_MUST_CHECK dipol_status dpl_ring_new_eliminating(dipol_ring **ring, const dipol_ring *base,
                                                       size_t count, dipol_context *context);

/* A minimal basis over K(u), for the variables u of rank DPL_LOW, whose elements lie in the ideal.
 */
DIPOL_MUST_CHECK dipol_status dpl_extend_field(dipol_polys **extended,
                                               const dipol_polys *generators, const dpl_rank *ranks,
                                               dpl_session *session);
/* Appends the factors of the leading coefficients of a list over K(u) to a list over K. */
DIPOL_MUST_CHECK dipol_status dpl_add_leading_factors(dipol_polys *factors, const dipol_polys *list,
                                                      dipol_context *context);

typedef dipol_status dpl_ideal_operation(dipol_polys **result, const dipol_polys *a,
                                         const dipol_polys *b, dpl_session *session);
DIPOL_MUST_CHECK dpl_ideal_operation dpl_intersect, dpl_ideal_quotient, dpl_ideal_saturation;

/* The next three take any ring, as their public counterparts do. */
DIPOL_MUST_CHECK dipol_status dpl_operate(dipol_polys **result, dpl_ideal_operation *operation,
                                          const dipol_polys *a, const dipol_polys *b,
                                          dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_eliminate(dipol_polys **result, const dipol_polys *generators,
                                            const size_t *variables, size_t count,
                                            dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_test_members(bool *members, bool radical,
                                               const dipol_polys *generators,
                                               const dipol_polys *polys, dpl_session *session);

/* As dipol_ideal_cofactors, and exact, but slow unless all are members. */
DIPOL_MUST_CHECK dipol_status dpl_cofactors(dipol_polys **cofactors, const dipol_polys *generators,
                                            const dipol_polys *members, dpl_session *session);

/* Of all the ideals of the list, which are reduced bases in `ring`; the unit ideal for none. */
DIPOL_MUST_CHECK dipol_status dpl_intersect_all(dipol_polys **result,
                                                const dipol_components *ideals,
                                                const dipol_ring *ring, dpl_session *session);
/* These three are quicker, and take reduced bases. */
DIPOL_MUST_CHECK dpl_ideal_operation dpl_intersect_bases;
DIPOL_MUST_CHECK dipol_status dpl_divide_basis(dipol_polys **result, const dipol_polys *basis,
                                               const dipol_poly *poly, dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_saturate_basis(dipol_polys **result, const dipol_polys *basis,
                                                 const dipol_poly *poly, dpl_session *session);
/* The saturation by the product of `factors`. */
DIPOL_MUST_CHECK dipol_status dpl_saturate(dipol_polys **result, const dipol_polys *generators,
                                           const dipol_polys *factors, dpl_session *session);

/* The minimal primes of codimension up to `height_limit`, and perhaps others, sorted. */
DIPOL_MUST_CHECK dipol_status dpl_minimal_primes(dipol_components **primes,
                                                 const dipol_polys *generators, size_t height_limit,
                                                 dpl_session *session);

/* A polynomial in the working ring that vanishes on all `primes` but the points among them, which
 * are in `ring`. It is NULL if the points are too few to need it, and may be over a small field. */
DIPOL_MUST_CHECK dipol_status dpl_isolating_poly(dipol_poly **separator, const dipol_ring *ring,
                                                 const dipol_components *primes,
                                                 dpl_session *session);

/* Fails unless the list is NULL, or in `ring` and without 0. */
DIPOL_MUST_CHECK dipol_status dpl_check_denominators(const dipol_polys *denominators,
                                                     const dipol_ring *ring,
                                                     dipol_context *context);

static inline void dpl_report_certainty(dipol_certainty *certainty, const dpl_session *session) {
    if (certainty)
        *certainty = session->certainty;
}

/* Appends to `list` those irreducible factors of `poly` that it lacks. */
DIPOL_MUST_CHECK dipol_status dpl_polys_add_factors(dipol_polys *list, const dipol_poly *poly,
                                                    dipol_context *context);
/* The product of the distinct factors of a polynomial that is not 0. `part` may be `poly`. */
DIPOL_MUST_CHECK dipol_status dpl_poly_squarefree_part(dipol_poly *part, const dipol_poly *poly,
                                                       dipol_context *context);
bool dpl_polys_has(const dipol_polys *list, const dipol_poly *poly);
/* For each variable the number of elements in which it occurs, in a new array. */
size_t *dpl_polys_count_uses(const dipol_polys *list);

#endif

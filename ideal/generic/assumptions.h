/* Lists of distinct irreducible polynomials that are assumed not to vanish. */
#ifndef DPL_ASSUMPTIONS_H
#define DPL_ASSUMPTIONS_H

#include "zerodim/session.h"

/* Adds the factors of a non-zero polynomial, whose names must be variables of the list's ring. */
DIPOL_MUST_CHECK dipol_status dpl_assume(dipol_polys *assumed, const dipol_poly *poly,
                                         dipol_context *context);
/* The same for the leading coefficient of each element of a basis. */
DIPOL_MUST_CHECK dipol_status dpl_assume_leading(dipol_polys *assumed, const dipol_polys *basis,
                                                 dipol_context *context);
/* The same for the denominators of all coefficients. */
DIPOL_MUST_CHECK dipol_status dpl_assume_defined(dipol_polys *assumed,
                                                 const dipol_polys *generators,
                                                 dipol_context *context);

/* The same for the numerator and the denominator of a constant that is not 0. */
DIPOL_MUST_CHECK dipol_status dpl_assume_unit(dipol_polys *assumed, const dipol_poly *constant,
                                              dipol_context *context);

/* An empty list whose variables are the parameters of `ring`, which has some. */
DIPOL_MUST_CHECK dipol_status dpl_assumptions_new(dipol_polys **assumed, const dipol_ring *ring,
                                                  dipol_context *context);

/* A measure for choosing the simplest of several lists. */
size_t dpl_assumptions_size(const dipol_polys *list);

/* Given the reduced basis over K(a) and the flat one, adds what makes the first specialise. */
DIPOL_MUST_CHECK dipol_status dpl_assume_stable(dipol_polys *assumed, const dipol_polys *generators,
                                                const dipol_polys *basis, const dipol_polys *flat,
                                                dpl_session *session);

/* The two bases that dpl_assume_stable takes. `flat` may also be other elements of the flat ideal
 * that serve it as well, or only their leading parts. */
DIPOL_MUST_CHECK dipol_status dpl_generic_bases(dipol_polys **basis, dipol_polys **flat,
                                                const dipol_polys *generators,
                                                dpl_session *session);

/* Both steps, for the basis in `ring`, which differs from the generators' only in its order. */
DIPOL_MUST_CHECK dipol_status dpl_assume_stable_in(dipol_polys *assumed,
                                                   const dipol_polys *generators,
                                                   const dipol_ring *ring, dpl_session *session);

/* Adds the conditions that dipol_generic_conditions gives. `denominators` may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_assume_ideal(dipol_polys *assumed, const dipol_polys *generators,
                                               const dipol_polys *denominators,
                                               dpl_session *session);

/* Where the ideals a, b and a + b specialise, their quotient rings are free over the parameters.
 * The exact sequences of these rings then stay exact, so the intersection specialises too, as does
 * a : b for a principal b. That spares the flat basis of an elimination, which is far larger. */
DIPOL_MUST_CHECK dipol_status dpl_assume_sum(dipol_polys *assumed, const dipol_polys *a,
                                             const dipol_polys *b, dpl_session *session);
/* For a basis that is saturated by each of `polys`: it stays so. */
DIPOL_MUST_CHECK dipol_status dpl_assume_no_zero_divisors(dipol_polys *assumed,
                                                          const dipol_polys *basis,
                                                          const dipol_polys *polys,
                                                          dpl_session *session);

/* The equations and z * (the product of the factors) - 1, in grevlex with a new first variable z.
 */
DIPOL_MUST_CHECK dipol_status dpl_with_inverse(dipol_polys **system, const dipol_polys *equations,
                                               const dipol_polys *factors, dipol_context *context);

#endif

/* Gröbner bases over the rational functions K(a, ...). */
#ifndef DPL_PARAMETRIC_H
#define DPL_PARAMETRIC_H

#include "groebner_options.h"

/* The `auto` route, with the result that dipol_groebner_basis promises. No argument is NULL. */
DIPOL_MUST_CHECK dipol_status dpl_parametric_basis(dipol_polys **basis, dipol_certainty *certainty,
                                                   const dipol_polys *generators,
                                                   const dipol_groebner_options *options,
                                                   dipol_context *context);

/* K[x, a] for K(a)[x]: the order of `ring`, with ties broken by grevlex in the parameters. */
DIPOL_MUST_CHECK dipol_status dpl_flat_ring(dipol_ring **flat, const dipol_ring *ring,
                                            dipol_context *context);

/* The reduced basis in that ring of the generators, each multiplied by its common denominator, but
 * for some weights of the parameters in the ties. */
DIPOL_MUST_CHECK dipol_status dpl_flat_basis(dipol_polys **flat, dipol_certainty *certainty,
                                             const dipol_polys *generators,
                                             const dipol_groebner_options *options,
                                             dipol_context *context);

/* From such a basis, the reduced basis over K(a) in `ring`. */
DIPOL_MUST_CHECK dipol_status dpl_basis_from_flat(dipol_polys **basis, const dipol_polys *flat,
                                                  const dipol_ring *ring, dipol_context *context);

/* The least common multiple of the denominators of the coefficients. */
void dpl_common_denominator(dpl_coeff *multiple, const dpl_coeff *coeffs, size_t count,
                            const dipol_domain *domain);

#endif

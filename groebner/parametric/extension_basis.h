/* Gröbner bases over a number field or GF(p^n), with the generator as one more variable. */
#ifndef DPL_EXTENSION_BASIS_H
#define DPL_EXTENSION_BASIS_H

#include "groebner_options.h"

/* Whether that is the better way in this domain than F4 in its own arithmetic. */
bool dpl_extension_suits_flat_basis(const dipol_domain *domain);

/* The result that dipol_groebner_basis promises, or only its leading monomials. */
DIPOL_MUST_CHECK dipol_status dpl_extension_basis(dipol_polys **basis, dipol_certainty *certainty,
                                                  const dipol_polys *generators,
                                                  const dipol_groebner_options *options,
                                                  bool leads_only, dipol_context *context);

/* The polynomials and the modulus, with the generator as the lowest variable. A reduced basis gives
 * a reduced basis, and the second function turns one back. */
DIPOL_MUST_CHECK dipol_status dpl_extension_flatten(dipol_polys **system, const dipol_polys *list,
                                                    dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_extension_restore(dipol_polys **basis, const dipol_polys *flat,
                                                    const dipol_ring *ring, dipol_context *context);

/* The order of `ring` over `field`, then a block of the first `symbols` symbols of its domain. */
DIPOL_MUST_CHECK dipol_status dpl_ring_with_symbols(dipol_ring **flat, const dipol_ring *ring,
                                                    const dipol_domain *field, size_t symbols,
                                                    dipol_context *context);

#endif

#ifndef DPL_SPECIALISE_H
#define DPL_SPECIALISE_H

#include "poly.h"

/* Puts integers for the parameters of polynomials without denominators. `ring` has the same
 * variables and order over Q or GF(p), or over the constants of an extension. NULL if a leading
 * coefficient vanishes. */
dipol_polys *dpl_specialise(const dipol_polys *list, const fmpz *values, const dipol_ring *ring);
/* The same for values drawn from [2, bound). */
dipol_polys *dpl_specialise_randomly(const dipol_polys *list, uint64_t bound, dpl_random *random,
                                     const dipol_ring *ring);

#endif

/* Reduced bases through F4: modulo many primes over Q, and directly in every other domain. */
#ifndef DPL_F4_ROUTES_H
#define DPL_F4_ROUTES_H

#include "packed_basis.h"
#include "poly.h"

typedef struct {
    bool direct;       /* F4 runs in the ring's own order, with no detour through grevlex */
    bool exact;        /* over GF(p), no step is left to chance */
    bool leads_only;   /* the leading monomials are enough */
    size_t eliminated; /* as in dpl_groebner_lower_basis */
    uint64_t seed;
    dpl_packed_basis **packed; /* or NULL; as in dpl_groebner_packed_basis */
} dpl_f4_route;

/* The generators are primitive and not 0. */
DIPOL_MUST_CHECK dipol_status dpl_f4_basis(dipol_polys **basis, dipol_certainty *certainty,
                                           const dipol_polys *generators, dpl_f4_route route,
                                           dipol_context *context);

/* As dipol_groebner_basis, in an order that eliminates the first `eliminated` variables. Elements
 * that have one of them may be missing: over Q theirs are often by far the longest coefficients. */
DIPOL_MUST_CHECK dipol_status dpl_groebner_lower_basis(
    dipol_polys **basis, dipol_certainty *certainty, const dipol_polys *generators,
    size_t eliminated, const dipol_groebner_options *options, dipol_context *context);

#endif

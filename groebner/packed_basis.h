/* A reduced basis modulo a prime, kept as F4 leaves it. A term then takes a few bytes, and not 16
 * and 4 more for each variable; and the text of each monomial is made once. */
#ifndef DPL_PACKED_BASIS_H
#define DPL_PACKED_BASIS_H

#include "groebner.h"
#include "text.h"

typedef struct dpl_packed_basis dpl_packed_basis;
struct dpl_f4;

/* As dipol_groebner_basis. Where F4's kernels give the result it goes to `*packed`, and `*basis`
 * has only its leading monomials; otherwise `*packed` is NULL. */
DIPOL_MUST_CHECK dipol_status dpl_groebner_packed_basis(
    dipol_polys **basis, dpl_packed_basis **packed, dipol_certainty *certainty,
    const dipol_polys *generators, const dipol_groebner_options *options, dipol_context *context);

/* From a completed run, which then has only its leading monomials. `ring` has the names of the
 * variables. */
DIPOL_MUST_CHECK dipol_status dpl_packed_basis_new(dpl_packed_basis **packed, struct dpl_f4 *f4,
                                                   const dipol_ring *ring, dipol_context *context);
void dpl_packed_basis_free(dpl_packed_basis *self);
DPL_DEFINE_OWNED(dpl_packed_basis)

/* As dipol_poly_to_string gives that element. */
char *dpl_packed_basis_string(const dpl_packed_basis *self, size_t index);

#endif

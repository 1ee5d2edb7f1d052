/* The minimal involutive basis of a monomial ideal. */
#ifndef DPL_MONOMIAL_COMPLETION_H
#define DPL_MONOMIAL_COMPLETION_H

#include "cones.h"

/* Fills the empty `cones` with bare monomials, from the leading monomials of `list`. Under Pommaret
 * division dpl_check_pommaret must have passed. */
DIPOL_MUST_CHECK dipol_status dpl_complete_monomials(dpl_cones *cones, const dipol_polys *list,
                                                     dipol_context *context);

/* Fails past DIPOL_INVOLUTIVE_SIZE_MAX. */
DIPOL_MUST_CHECK dipol_status dpl_check_involutive_size(const dpl_cones *cones,
                                                        dipol_context *context);

/* Why there is no finite Pommaret basis: without its lowest variable, the leading monomial of
 * `element` has no multiple by a power of the higher variable in the ideal. */
typedef struct {
    const dipol_poly *element; /* NULL if there is a finite basis */
    size_t lowest, higher;
} dpl_obstruction;

DIPOL_MUST_CHECK dipol_status dpl_find_obstruction(dpl_obstruction *obstruction,
                                                   const dipol_polys *list, dipol_context *context);
/* Fails with DIPOL_ERROR_INFINITE and the reason if the leading monomials have an obstruction. */
DIPOL_MUST_CHECK dipol_status dpl_check_pommaret(const dipol_polys *list, dipol_certainty certainty,
                                                 dipol_context *context);

/* The elements with minimal leading monomials, the first of equal ones, increasing. The
 * array is new and the polynomials are the list's. */
const dipol_poly **dpl_minimal_elements(size_t *count, const dipol_polys *list);

#endif

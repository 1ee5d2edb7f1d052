/* Monomials that occur in the same proportions in every equation, as those of a minor do in a
 * system of determinants. Random coefficients that keep these proportions keep the structure. */
#ifndef DPL_TIES_H
#define DPL_TIES_H

#include "poly.h"

/* A key for each term of each equation in turn, the same for tied monomials. The caller frees it.
 */
uint64_t *dpl_tie_keys(const dipol_polys *system);

#endif

/* Bézout's number of a square system, and whether its monomials allow that many solutions. */
#ifndef DPL_TOTAL_DEGREE_H
#define DPL_TOTAL_DEGREE_H

#include "poly.h"

/* The product of the degrees, which are positive, or SIZE_MAX if that is less. */
size_t dpl_total_degree(const dipol_polys *system);

/* True only if generic coefficients on the same monomials would leave no solution at infinity.
 * False also if finding out would take more than `effort` operations. */
bool dpl_total_degree_is_generic(const dipol_polys *system, double effort);

#endif

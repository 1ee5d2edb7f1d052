/* Upper bounds on the isolated solutions of a square system that hold for all constant terms. */
#ifndef DPL_BEZOUT_H
#define DPL_BEZOUT_H

#include "poly.h"

/* Bézout's bound or a multihomogeneous one, whichever is less; SIZE_MAX past 2^52. */
size_t dpl_bezout_bound(const dipol_polys *system);

/* False if one or two variables alone give a zero at infinity, because too few equations have a
 * term of highest degree in them. */
bool dpl_may_reach_total_degree(const dipol_polys *system);

#endif

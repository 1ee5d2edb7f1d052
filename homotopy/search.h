/* What a caller that proves the points needs of a search, beyond homotopy.h.
 *
 * A search works on a scaled system in y, where variable j of the user is 2^exponents[j] * y[j] and
 * each equation is multiplied by a positive rational. Its points are given in y. */
#ifndef DPL_SEARCH_H
#define DPL_SEARCH_H

#include "homotopy.h"
#include "poly.h"

DPL_DEFINE_OWNED(dipol_search)

const slong *dpl_search_exponents(const dipol_search *search);

/* Writes the real and the imaginary part of each y[j] in turn to `heads`, and to `tails`, unless
 * that is NULL, what a point that needed more precision adds to them. A point that looks real has
 * imaginary parts of exactly 0. A run only appends points. */
void dpl_search_point(double *heads, double *tails, const dipol_search *search, size_t point);

/* Drops each point whose flag is set, with its conjugate; the others keep their order. The next
 * run looks at the dropped ones again in higher precision, and appends those that hold. */
void dpl_search_drop(dipol_search *search, const bool *flags);

/* The product of the degrees, or SIZE_MAX if that is less. */
size_t dpl_search_bezout(const dipol_search *search);

#endif

/* Units for the variables and equations in which the coefficients are of like size. */
#ifndef DPL_SCALING_H
#define DPL_SCALING_H

#include "poly.h"

/* The system over Q in y, where variable j is 2^exponents[j] * y[j], with each equation multiplied
 * by the power of 2 that brings its largest coefficient near 1. The exponents are a least-squares
 * fit to the logarithms of the coefficients (Meintjes and Morgan), reweighted so that a few
 * outlying terms do not spoil it. The system is square, and over Z or Q. */
DIPOL_MUST_CHECK dipol_status dpl_scale_system(dipol_polys **scaled, slong *exponents,
                                               const dipol_polys *system, dipol_context *context);

#endif

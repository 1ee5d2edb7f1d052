/* The measures of a system over Q from which costs are predicted. */
#ifndef DPL_SIZES_H
#define DPL_SIZES_H

#include "poly.h"

typedef struct {
    double bezout;              /* the product of the largest degrees, one for each variable */
    double height;              /* at least the bits of all isolated solutions together */
    double terms, degree, bits; /* in all; the largest; of the longest coefficient */
} dpl_sizes;

dpl_sizes dpl_sizes_of(const dipol_polys *equations);

#endif

/* Aberth's iteration, in hardware floating point, on the secular equation
 *
 *     1 + sum of weight[j] / (z - node[j]) = 0.
 *
 * Approximation j is node[j] + shift[j]. */
#ifndef DPL_SECULAR_H
#define DPL_SECULAR_H

#include "context.h"

#include <complex.h>

/* Nodes and weights are below 2^DPL_SECULAR_RANGE in modulus, and a node that moves is further than
 * the reciprocal of that from all others. */
enum { DPL_SECULAR_RANGE = 200 };

typedef struct dpl_secular dpl_secular;

/* A term that is not set has no effect. */
dpl_secular *dpl_secular_new(size_t count);
void dpl_secular_free(dpl_secular *equation);
DPL_DEFINE_OWNED(dpl_secular)

void dpl_secular_set_term(dpl_secular *equation, size_t index, double complex node,
                          double complex weight, double complex shift);
double complex dpl_secular_shift(const dpl_secular *equation, size_t index);

/* Moves the listed approximations until rounding errors hide whether they are roots. */
void dpl_secular_iterate(dpl_secular *equation, const size_t *movers, size_t count,
                         dipol_context *context);

#endif

/* Real systems G with known solutions, from which paths lead to those of a scaled system F. */
#ifndef DPL_STARTS_H
#define DPL_STARTS_H

#include "total_degree.h"

typedef enum {
    /* G is x[i]^degree[i] - 1. All its solutions are known, and they reach all simple ones of F. */
    DPL_TOTAL_DEGREE,
    /* G is -F(x0). Few solutions of F + G fail to reach one of F, but loops may miss far ones. */
    DPL_CONSTANTS,
    /* G has the monomials of F and random coefficients, at first with its ties (see ties.h). It may
     * have many more solutions than F, but all are of like size and well conditioned. */
    DPL_COEFFICIENTS,
    DPL_START_KINDS
} dpl_start_kind;

/* For the last two kinds `seed` becomes the heads of one solution. As `variant` counts up from 0,
 * the systems differ more in scale. */
dipol_polys *dpl_start_system(double *seed, dpl_start_kind kind, const dipol_polys *system,
                              unsigned variant, dpl_random *random);

/* The heads of a solution of the first kind, for an index below the total degree. */
void dpl_total_degree_point(double *point, const uint32_t *degrees, size_t variables, size_t index);

#endif

/* A set as smooth pieces of varieties, on which Lagrange's condition finds the local extremes. */
#ifndef DPL_STRATA_H
#define DPL_STRATA_H

#include "critical/zeros.h"

typedef struct dpl_strata dpl_strata;

struct dpl_strata {
    /* Each real point of a variety that is walked lies on one that is visited. Either that is
     * finite and `normals` is NULL, or near the point it is the zero set of `normals`, whose
     * gradients are independent there. */
    dipol_status (*visit)(dpl_strata *self, const dipol_polys *variety, const dipol_polys *normals);
    const dpl_set *set;
    dpl_real_points *points;
    dpl_quest *quest;
    /* A visit that finds no real point may leave this false: then the variety has none. */
    bool real;
    dpl_random random;
    dipol_context *context;
};

/* The set's equations in a grevlex ring. With `closed` they get one more variable, the inverse of
 * the product of the strict inequalities if there are any, so that those become a closed set. */
DIPOL_MUST_CHECK dipol_status dpl_set_equations(dipol_polys **equations, const dpl_set *set,
                                                bool closed, dipol_context *context);
/* Walks the varieties of those equations with any of the weak inequalities as equations too. */
DIPOL_MUST_CHECK dipol_status dpl_walk_strata(dpl_strata *strata, const dipol_polys *equations);

typedef enum {
    DPL_NEAREST,          /* to a random centre */
    DPL_NEAREST_ON_LEVEL, /* the same among the points with one value of the objective */
    DPL_STATIONARY        /* for the objective */
} dpl_extremes;

/* The variety with Lagrange's condition, whose multipliers are further variables. The objective is
 * the set's last variable. Later attempts take the centre from a larger range. */
DIPOL_MUST_CHECK dipol_status dpl_lagrange_system(dipol_polys **system, dpl_extremes kind,
                                                  const dipol_polys *variety,
                                                  const dipol_polys *normals, size_t attempt,
                                                  dpl_strata *strata);

#endif

#ifndef DPL_ASYS_H
#define DPL_ASYS_H

#include "operations/operations.h"

#include <flint/fmpq_mat.h>

struct dipol_homogeneity {
    size_t degree;
    size_t *variables;
    fmpq_mat_t weights; /* a row for each of them, and a column for each variable of the ring */
};

DPL_DEFINE_OWNED(dipol_homogeneity)

/* Variables of rank DPL_LOW become homogeneous if they can, and DPL_ABSENT ones never do.
 * `ranks` may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_homogeneity_new(dipol_homogeneity **homogeneity,
                                                  const dipol_polys *polys, const dpl_rank *ranks,
                                                  dipol_context *context);

typedef struct {
    dpl_rank *ranks; /* DPL_HIGH for a variable, DPL_LOW for a parameter, DPL_ABSENT for 0 */
    dipol_polys *basis, *conditions;
    bool special;
} dpl_subsystem;

struct dipol_subsystems {
    dipol_ring *ring;
    dpl_subsystem *items;
    size_t count, capacity;
    dipol_certainty certainty;
};

DPL_DEFINE_OWNED(dipol_subsystems)

dipol_subsystems *dpl_subsystems_new(const dipol_ring *ring);
/* Appends a subsystem with a copy of `ranks`, no basis yet and no conditions. */
dpl_subsystem *dpl_subsystems_push(dipol_subsystems *subsystems, const dpl_rank *ranks);
/* The ring of a subsystem's basis. */
DIPOL_MUST_CHECK dipol_status dpl_subsystem_ring(dipol_ring **ring, const dipol_ring *base,
                                                 const dpl_rank *ranks, dipol_order order,
                                                 dipol_context *context);

#endif

/* The ring in which a system is rewritten. It has room for every variable that may be needed, and
 * names each after what it stands for, as in "sqrt(x + 1)", so that it can be shown. */
#ifndef DPL_SCRATCH_RING_H
#define DPL_SCRATCH_RING_H

#include "system.h"

/* In the order that they have in the finished ring. */
typedef enum { DPL_UNKNOWN, DPL_HELPER, DPL_CONSTANT, DPL_ROLES } dpl_role;

typedef struct {
    dipol_ring *ring;
    dpl_role *roles;
    size_t used;
} dpl_scratch_ring;

DIPOL_MUST_CHECK dipol_status dpl_scratch_ring_init(dpl_scratch_ring *space,
                                                    const dipol_domain *domain, size_t room,
                                                    dipol_context *context);
void dpl_scratch_ring_clear(dpl_scratch_ring *space);
/* The index of a new variable. Its name gets primes until it is new. */
size_t dpl_scratch_ring_add(dpl_scratch_ring *space, const char *name, dpl_role role);
/* The ring of the variables in use: the unknowns as they came, then the others, latest first. */
DIPOL_MUST_CHECK dipol_status dpl_scratch_ring_finish(dipol_ring **ring,
                                                      const dpl_scratch_ring *space,
                                                      dipol_context *context);

/* `poly` with images[v] for each variable v that occurs. They lie in `ring`, which has the same
 * domain. */
DIPOL_MUST_CHECK dipol_status dpl_compose(dipol_poly **result, const dipol_poly *poly,
                                          dipol_poly *const *images, const dipol_ring *ring,
                                          dipol_context *context);

/* Appends a multiple of `name`, as in "-3*pi/8". */
void dpl_write_times(dpl_text *text, const fmpq_t factor, const char *name);

static inline bool dpl_poly_has_variable(const dipol_poly *poly, size_t variable) {
    return dipol_poly_degree_in(poly, variable) > 0;
}

#endif

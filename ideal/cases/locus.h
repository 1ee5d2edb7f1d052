/* Parts of parameter space: the common zeros of some polynomials, at which none of some others
 * vanishes. The points are those over the algebraic closure. */
#ifndef DPL_LOCUS_H
#define DPL_LOCUS_H

#include "operations/operations.h"

/* Never empty. */
typedef struct {
    dipol_polys *zero;    /* a reduced basis in a working ring, saturated by `nonzero` */
    dipol_polys *nonzero; /* irreducible */
} dpl_locus;

/* `*locus` stays NULL if it would be empty. */
DIPOL_MUST_CHECK dipol_status dpl_locus_new(dpl_locus **locus, const dipol_polys *zero,
                                            const dipol_polys *nonzero, dpl_session *session);
dpl_locus *dpl_locus_copy(const dpl_locus *locus);
void dpl_locus_free(dpl_locus *locus);
DPL_DEFINE_OWNED(dpl_locus)

/* The points of a locus at which `poly` vanishes, or does not; NULL for none. */
DIPOL_MUST_CHECK dipol_status dpl_locus_where(dpl_locus **part, const dpl_locus *locus,
                                              const dipol_poly *poly, bool vanishes,
                                              dpl_session *session);
/* The same for the points at which none of some irreducible polynomials vanishes. */
DIPOL_MUST_CHECK dipol_status dpl_locus_exclude(dpl_locus **part, const dpl_locus *locus,
                                                const dipol_polys *factors, dpl_session *session);
/* Whether `poly` vanishes at every point, or at none. */
DIPOL_MUST_CHECK dipol_status dpl_locus_always(bool *always, const dpl_locus *locus,
                                               const dipol_poly *poly, bool vanishes,
                                               dpl_session *session);
/* A copy without one element. */
dipol_polys *dpl_polys_without(const dipol_polys *list, size_t index);
/* Drops each of `nonzero` that follows from the other conditions. */
DIPOL_MUST_CHECK dipol_status dpl_locus_shorten(dpl_locus *locus, dpl_session *session);

typedef struct {
    dpl_locus **items;
    size_t count, capacity;
} dpl_loci;

void dpl_loci_clear(dpl_loci *loci);

/* Appends disjoint loci, whose equations are irreducible, with the points of `locus` at which all
 * of `polys` vanish. */
DIPOL_MUST_CHECK dipol_status dpl_loci_add_zeros(dpl_loci *loci, const dpl_locus *locus,
                                                 const dipol_polys *polys, dpl_session *session);
/* The same for the points at which one of `factors` vanishes. `*rest` gets the others, or NULL. */
DIPOL_MUST_CHECK dipol_status dpl_loci_cut_off(dpl_loci *loci, dpl_locus **rest,
                                               const dpl_locus *locus, const dipol_polys *factors,
                                               dpl_session *session);

#endif

/* Splits loci into disjoint ones by the factors of their equations. */
#include "cases/locus.h"

void dpl_loci_clear(dpl_loci *loci) {
    for (size_t i = 0; i < loci->count; i++)
        dpl_locus_free(loci->items[i]);
    dpl_free(loci->items);
}

/* The factors of the first equation that is not irreducible; NULL if all are. */
static dipol_status find_factors(dipol_polys **found, const dipol_polys *zero,
                                 dipol_context *context) {
    for (size_t i = 0; !*found && i < zero->count; i++) {
        DPL_OWNED(dipol_polys) factors = dipol_polys_new(zero->ring);
        if (dipol_poly_degree(zero->items[i]) == 1)
            continue;
        DPL_TRY(dpl_polys_add_factors(factors, zero->items[i], context));
        if (dipol_poly_degree(factors->items[0]) < dipol_poly_degree(zero->items[i]))
            *found = DPL_TAKE(factors);
    }
    return DIPOL_OK;
}

static dipol_status add_by_factors(dpl_loci *loci, const dipol_polys *zero,
                                   const dipol_polys *nonzero, dpl_session *session) {
    DPL_OWNED(dpl_locus) locus = NULL;
    DPL_OWNED(dipol_polys) factors = NULL;
    DPL_TRY(dpl_locus_new(&locus, zero, nonzero, session));
    if (!locus)
        return DIPOL_OK;
    DPL_TRY(find_factors(&factors, locus->zero, session->context));
    if (factors)
        return dpl_loci_cut_off(loci, NULL, locus, factors, session);
    DPL_RESERVE(loci->items, loci->capacity, loci->count + 1);
    loci->items[loci->count++] = DPL_TAKE(locus);
    return DIPOL_OK;
}

dipol_status dpl_loci_add_zeros(dpl_loci *loci, const dpl_locus *locus, const dipol_polys *polys,
                                dpl_session *session) {
    DPL_OWNED(dipol_polys) zero = dipol_polys_copy(locus->zero);
    dpl_polys_extend(zero, polys);
    return add_by_factors(loci, zero, locus->nonzero, session);
}

dipol_status dpl_loci_cut_off(dpl_loci *loci, dpl_locus **rest, const dpl_locus *locus,
                              const dipol_polys *factors, dpl_session *session) {
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_copy(locus->nonzero);
    DPL_OWNED(dipol_polys) needed = dipol_polys_new(factors->ring);
    for (size_t i = 0; i < factors->count; i++) {
        const dipol_poly *factor = factors->items[i];
        if (dpl_polys_has(nonzero, factor))
            continue;
        size_t before = loci->count;
        DPL_OWNED(dipol_polys) zero = dipol_polys_copy(locus->zero);
        dpl_polys_push(zero, dipol_poly_copy(factor));
        DPL_TRY(add_by_factors(loci, zero, nonzero, session));
        if (loci->count == before)
            continue;
        dpl_polys_push(nonzero, dipol_poly_copy(factor));
        dpl_polys_push(needed, dipol_poly_copy(factor));
    }
    return rest ? dpl_locus_exclude(rest, locus, needed, session) : DIPOL_OK;
}

#include "cases/locus.h"

#include "buchberger/reducer.h"

void dpl_locus_free(dpl_locus *locus) {
    if (!locus)
        return;
    dipol_polys_free(locus->zero);
    dipol_polys_free(locus->nonzero);
    dpl_free(locus);
}

dpl_locus *dpl_locus_copy(const dpl_locus *locus) {
    dpl_locus *copy = DPL_NEW(dpl_locus, 1);
    *copy = (dpl_locus){dipol_polys_copy(locus->zero), dipol_polys_copy(locus->nonzero)};
    return copy;
}

/* Irreducible polynomials that say the same on the zeros of `basis`; NULL if one of `nonzero` lies
 * in the ideal. Those of `nonzero` are irreducible already. */
static dipol_status reduce_nonzero(dipol_polys **reduced, const dipol_polys *nonzero,
                                   const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(basis);
    DPL_OWNED(dipol_polys) result = dipol_polys_new(basis->ring);
    DPL_OWNED(dipol_poly) remainder = dipol_poly_new(basis->ring);
    for (size_t i = 0; i < nonzero->count; i++) {
        const dipol_poly *given = nonzero->items[i];
        DPL_TRY(dpl_reducer_normal_form(remainder, reducer, given, context));
        if (!remainder->length)
            return DIPOL_OK;
        if (remainder->length <= given->length && !dipol_poly_equal(remainder, given))
            DPL_TRY(dpl_polys_add_factors(result, remainder, context));
        else if (!dpl_polys_has(result, given))
            dpl_polys_push(result, dipol_poly_copy(given));
    }
    *reduced = DPL_TAKE(result);
    return DIPOL_OK;
}

/* Sufficient only: a hypersurface in a linear space, with an irreducible equation. */
static dipol_status is_plainly_prime(bool *prime, const dipol_polys *basis,
                                     dipol_context *context) {
    size_t linear = 0;
    while (linear < basis->count && dipol_poly_degree(basis->items[linear]) == 1)
        linear++;
    *prime = linear == basis->count;
    if (linear + 1 != basis->count)
        return DIPOL_OK;
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, basis->items[linear], context));
    *prime = factors->bases->count == 1 && factors->exponents[0] == 1;
    return DIPOL_OK;
}

/* Takes the reduced basis. */
static dipol_status from_basis(dpl_locus **locus, dipol_polys *basis, const dipol_polys *nonzero,
                               dpl_session *session) {
    *locus = NULL;
    dipol_context *context = session->context;
    DPL_OWNED(dpl_locus) result = DPL_NEW(dpl_locus, 1);
    result->zero = basis;
    DPL_OWNED(dipol_polys) pending = NULL;
    if (!dpl_polys_has_unit(result->zero))
        DPL_TRY(reduce_nonzero(&pending, nonzero, result->zero, context));
    if (!pending)
        return DIPOL_OK;
    bool prime = false, changed = false;
    DPL_TRY(is_plainly_prime(&prime, result->zero, context));
    for (size_t i = 0; !prime && i < pending->count; i++) {
        DPL_OWNED(dipol_polys) before = DPL_TAKE(result->zero);
        DPL_TRY(dpl_saturate_basis(&result->zero, before, pending->items[i], session));
        if (dpl_polys_has_unit(result->zero))
            return DIPOL_OK;
        if (dipol_polys_equal(result->zero, before))
            continue;
        changed = true;
        DPL_TRY(is_plainly_prime(&prime, result->zero, context));
    }
    if (changed)
        DPL_TRY(reduce_nonzero(&result->nonzero, pending, result->zero, context));
    else
        result->nonzero = DPL_TAKE(pending);
    *locus = result->nonzero ? DPL_TAKE(result) : NULL;
    return DIPOL_OK;
}

dipol_status dpl_locus_new(dpl_locus **locus, const dipol_polys *zero, const dipol_polys *nonzero,
                           dpl_session *session) {
    *locus = NULL;
    dipol_polys *basis = NULL;
    DPL_TRY(dpl_quick_basis(&basis, zero, session));
    return from_basis(locus, basis, nonzero, session);
}

/* The locus is saturated by its own conditions already, so only the new ones are tried. */
dipol_status dpl_locus_exclude(dpl_locus **part, const dpl_locus *locus, const dipol_polys *factors,
                               dpl_session *session) {
    DPL_TRY(from_basis(part, dipol_polys_copy(locus->zero), factors, session));
    if (!*part)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) all = dipol_polys_copy(locus->nonzero);
    dpl_polys_extend(all, (*part)->nonzero);
    dipol_polys_free(DPL_TAKE((*part)->nonzero));
    return reduce_nonzero(&(*part)->nonzero, all, (*part)->zero, session->context);
}

dipol_status dpl_locus_where(dpl_locus **part, const dpl_locus *locus, const dipol_poly *poly,
                             bool vanishes, dpl_session *session) {
    *part = NULL;
    if (vanishes) {
        dipol_polys *zero = NULL;
        DPL_TRY(dpl_quick_adjoin(&zero, locus->zero, poly, session));
        return from_basis(part, zero, locus->nonzero, session);
    }
    DPL_OWNED(dipol_polys) factors = dipol_polys_new(poly->ring);
    DPL_TRY(dpl_polys_add_factors(factors, poly, session->context));
    return poly->length ? dpl_locus_exclude(part, locus, factors, session) : DIPOL_OK;
}

dipol_status dpl_locus_always(bool *always, const dpl_locus *locus, const dipol_poly *poly,
                              bool vanishes, dpl_session *session) {
    DPL_OWNED(dpl_locus) exceptions = NULL;
    if (vanishes || !dpl_polys_has(locus->nonzero, poly))
        DPL_TRY(dpl_locus_where(&exceptions, locus, poly, !vanishes, session));
    *always = !exceptions;
    return DIPOL_OK;
}

static int compare_sizes(const void *a, const void *b, DPL_UNUSED const void *data) {
    const dipol_poly *first = *(dipol_poly *const *)a, *second = *(dipol_poly *const *)b;
    long excess = dipol_poly_degree(first) - dipol_poly_degree(second);
    if (!excess)
        excess = (long)first->length - (long)second->length;
    return excess ? (excess > 0) - (excess < 0) : dpl_poly_compare(second, first);
}

dipol_polys *dpl_polys_without(const dipol_polys *list, size_t index) {
    dipol_polys *others = dipol_polys_new(list->ring);
    for (size_t i = 0; i < list->count; i++)
        if (i != index)
            dpl_polys_push(others, dipol_poly_copy(list->items[i]));
    return others;
}

dipol_status dpl_locus_shorten(dpl_locus *locus, dpl_session *session) {
    dipol_polys *nonzero = locus->nonzero;
    dpl_sort(nonzero->items, nonzero->count, sizeof(dipol_poly *), compare_sizes, NULL);
    for (size_t i = nonzero->count; locus->zero->count && i--;) {
        DPL_OWNED(dipol_polys) others = dpl_polys_without(nonzero, i);
        bool follows;
        DPL_TRY(dpl_locus_always(&follows, &(dpl_locus){locus->zero, others}, nonzero->items[i],
                                 false, session));
        if (follows) {
            dipol_polys_free(nonzero);
            locus->nonzero = nonzero = DPL_TAKE(others);
        }
    }
    return DIPOL_OK;
}

/* Two cases become one if the basis of one holds on the other too, and their union is a locus. It
 * can be one if the second fills a hole of the first, or if their equations differ in just one. */
#include "cases/cases.h"

#include "buchberger/reducer.h"

static bool have_same_leads(const dipol_polys *a, const dipol_polys *b) {
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = !dpl_exponents_compare(a->items[i]->exponents, b->items[i]->exponents, a->ring);
    return same;
}

/* Whether `basis`, with the same leading monomials, is the reduced basis throughout the case. */
static dipol_status holds_on(bool *holds, const dipol_polys *basis, const dpl_case *other,
                             const dipol_cases *cases, dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dipol_polys) zero = NULL;
    DPL_TRY(dipol_polys_convert(&zero, other->locus->zero, cases->flat, context));
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(zero);
    *holds = true;
    for (size_t i = 0; *holds && i < basis->count; i++) {
        DPL_OWNED(dipol_poly) first = dipol_poly_copy(basis->items[i]);
        DPL_OWNED(dipol_poly) second = dipol_poly_copy(other->basis->items[i]);
        dpl_poly_scale(first, other->basis->items[i]->coeffs);
        dpl_poly_scale(second, basis->items[i]->coeffs);
        dpl_poly_sub(first, first, second);
        DPL_TRY(dipol_poly_convert(first, first, cases->flat, context));
        DPL_TRY(dpl_reducer_contains(holds, reducer, first, context));
    }
    for (size_t i = 0; *holds && i < basis->count; i++) {
        DPL_OWNED(dipol_poly) leading = dpl_poly_new_constant(basis->ring, basis->items[i]->coeffs);
        DPL_TRY(dipol_poly_convert(leading, leading, cases->parameters, context));
        if (!dpl_poly_is_constant(leading))
            DPL_TRY(dpl_locus_always(holds, other->locus, leading, false, session));
    }
    return DIPOL_OK;
}

static dipol_status lies_in(bool *inside, const dpl_locus *part, const dpl_locus *whole,
                            dpl_session *session) {
    *inside = true;
    for (size_t i = 0; *inside && i < whole->zero->count; i++)
        DPL_TRY(dpl_locus_always(inside, part, whole->zero->items[i], true, session));
    for (size_t i = 0; *inside && i < whole->nonzero->count; i++)
        DPL_TRY(dpl_locus_always(inside, part, whole->nonzero->items[i], false, session));
    return DIPOL_OK;
}

/* Appends those conditions of `locus` that hold on `other` too. */
static dipol_status add_shared(dipol_polys *shared, const dpl_locus *locus, const dpl_locus *other,
                               dpl_session *session) {
    for (size_t i = 0; i < locus->nonzero->count; i++) {
        const dipol_poly *poly = locus->nonzero->items[i];
        bool holds = false;
        if (!dpl_polys_has(shared, poly))
            DPL_TRY(dpl_locus_always(&holds, other, poly, false, session));
        if (holds)
            dpl_polys_push(shared, dipol_poly_copy(poly));
    }
    return DIPOL_OK;
}

/* Whether `other` has all the points that `locus` gains when only `shared` must not vanish. */
static dipol_status fills_holes(bool *fills, const dpl_locus *other, const dpl_locus *locus,
                                dipol_polys *shared, dpl_session *session) {
    *fills = true;
    for (size_t i = 0; *fills && i < locus->nonzero->count; i++) {
        DPL_OWNED(dpl_locus) hole = NULL;
        if (!dpl_polys_has(shared, locus->nonzero->items[i]))
            DPL_TRY(dpl_locus_where(&hole, &(dpl_locus){locus->zero, shared},
                                    locus->nonzero->items[i], true, session));
        if (hole)
            DPL_TRY(lies_in(fills, hole, other, session));
    }
    return DIPOL_OK;
}

/* The equations of the union if the two loci may be joined in this way; otherwise NULL. */
typedef dipol_status joining(dipol_polys **zero, const dpl_locus *a, const dpl_locus *b,
                             dipol_context *context);

static dipol_status as_hole(dipol_polys **zero, const dpl_locus *a, const dpl_locus *b,
                            dipol_context *context) {
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(b->zero);
    bool on_closure, in_hole = false;
    DPL_TRY(dpl_reducer_contains_all(&on_closure, reducer, a->zero, context));
    for (size_t i = 0; on_closure && !in_hole && i < a->nonzero->count; i++)
        DPL_TRY(dpl_reducer_contains(&in_hole, reducer, a->nonzero->items[i], context));
    *zero = in_hole ? dipol_polys_copy(a->zero) : NULL;
    return DIPOL_OK;
}

/* The only element of `list` that `other` lacks, or NULL. */
static const dipol_poly *only_difference(const dipol_polys *list, const dipol_polys *other) {
    const dipol_poly *found = NULL;
    for (size_t i = 0; i < list->count; i++) {
        if (dpl_polys_has(other, list->items[i]))
            continue;
        if (found)
            return NULL;
        found = list->items[i];
    }
    return found;
}

static dipol_status as_product(dipol_polys **zero, const dpl_locus *a, const dpl_locus *b,
                               dipol_context *context) {
    const dipol_poly *first = only_difference(a->zero, b->zero);
    const dipol_poly *second = only_difference(b->zero, a->zero);
    if (!first || !second)
        return DIPOL_OK;
    *zero = dipol_polys_copy(a->zero);
    size_t index = 0;
    while (a->zero->items[index] != first)
        index++;
    DPL_TRY(dipol_poly_mul((*zero)->items[index], first, second, context));
    return dpl_poly_squarefree_part((*zero)->items[index], (*zero)->items[index], context);
}

static dipol_status unite(dpl_locus **united, const dipol_polys *zero, const dpl_locus *a,
                          const dpl_locus *b, dpl_session *session) {
    bool is_larger = !dipol_polys_equal(zero, a->zero), exact;
    DPL_OWNED(dipol_polys) shared = dipol_polys_new(zero->ring);
    DPL_TRY(add_shared(shared, a, b, session));
    if (is_larger)
        DPL_TRY(add_shared(shared, b, a, session));
    DPL_TRY(fills_holes(&exact, b, a, shared, session));
    if (exact && is_larger)
        DPL_TRY(fills_holes(&exact, a, b, shared, session));
    return exact ? dpl_locus_new(united, zero, shared, session) : DIPOL_OK;
}

/* If they merge, `a` becomes the union. */
static dipol_status try_merging(bool *merged, dpl_case *a, dpl_case *b, joining *join,
                                const dipol_cases *cases, dpl_session *session) {
    *merged = false;
    DPL_OWNED(dipol_polys) zero = NULL;
    if (a != b && have_same_leads(a->basis, b->basis))
        DPL_TRY(join(&zero, a->locus, b->locus, session->context));
    if (!zero)
        return DIPOL_OK;
    bool first_holds, second_holds = false;
    DPL_TRY(holds_on(&first_holds, a->basis, b, cases, session));
    if (!first_holds)
        DPL_TRY(holds_on(&second_holds, b->basis, a, cases, session));
    DPL_OWNED(dpl_locus) united = NULL;
    if (first_holds || second_holds)
        DPL_TRY(unite(&united, zero, a->locus, b->locus, session));
    if (!united)
        return DIPOL_OK;
    dpl_locus_free(a->locus);
    a->locus = DPL_TAKE(united);
    if (second_holds) {
        dipol_polys_free(a->basis);
        a->basis = DPL_TAKE(b->basis);
    }
    *merged = true;
    return DIPOL_OK;
}

/* A case is followed by those on its holes, and the deepest must be joined first. */
static dipol_status sweep(dipol_cases *cases, joining *join, dpl_session *session) {
    for (size_t i = cases->count; i--;)
        for (size_t k = cases->count; k--;) {
            bool merged;
            DPL_TRY(try_merging(&merged, &cases->items[i], &cases->items[k], join, cases, session));
            if (!merged)
                continue;
            dpl_count(session->context, "merged_cases", 1);
            dpl_cases_remove(cases, k);
            i -= k < i;
        }
    return DIPOL_OK;
}

dipol_status dpl_cases_merge(dipol_cases *cases, dpl_session *session) {
    for (size_t before = SIZE_MAX; cases->count < before;) {
        before = cases->count;
        DPL_TRY(sweep(cases, as_hole, session));
        if (cases->count == before)
            DPL_TRY(sweep(cases, as_product, session));
    }
    return DIPOL_OK;
}

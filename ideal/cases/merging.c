/* Cases become one if the basis of one holds on the others too, and their union is a locus. It is
 * one if the others fill a hole of the first, or can be if two have equations that differ in just
 * one. */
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

/* Finds one of the listed cases whose basis holds on all of them; SIZE_MAX if the first two fail.
 */
static dipol_status find_common_basis(size_t *owner, const size_t *members, size_t count,
                                      const dipol_cases *cases, dpl_session *session) {
    *owner = SIZE_MAX;
    for (size_t i = 0; *owner == SIZE_MAX && i < 2; i++) {
        bool holds = true;
        for (size_t k = 0; holds && k < count; k++)
            if (k != i)
                DPL_TRY(holds_on(&holds, cases->items[members[i]].basis, &cases->items[members[k]],
                                 cases, session));
        *owner = holds ? members[i] : SIZE_MAX;
    }
    return DIPOL_OK;
}

/* The first of the listed cases takes `united` and the basis of `owner`. The others, which
 * increase, go. */
static dipol_status replace(dipol_cases *cases, const size_t *members, size_t count, size_t owner,
                            dpl_locus *united, dpl_session *session) {
    dpl_case *first = &cases->items[members[0]];
    dipol_polys *basis = DPL_TAKE(cases->items[owner].basis);
    dipol_polys_free(first->basis);
    dpl_locus_free(first->locus);
    *first = (dpl_case){.locus = united, .basis = basis};
    dpl_count(session->context, "merged_cases", count - 1);
    while (--count)
        dpl_cases_remove(cases, members[count]);
    return dpl_locus_shorten(united, session);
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

/* Whether the case's equations include those of `locus`, and `poly`. */
static dipol_status is_where(bool *inside, const dpl_case *item, const dpl_locus *locus,
                             const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(item->locus->zero);
    DPL_TRY(dpl_reducer_contains(inside, reducer, poly, context));
    return *inside ? dpl_reducer_contains_all(inside, reducer, locus->zero, context) : DIPOL_OK;
}

/* Whether a case that is not listed has a point in the hole. */
static dipol_status others_meet(bool *meet, const dpl_locus *hole, const size_t *members,
                                size_t count, const dipol_cases *cases, dpl_session *session) {
    *meet = false;
    for (size_t i = 0, next = 1; !*meet && i < cases->count; i++) {
        bool listed = next < count && members[next] == i;
        next += listed;
        if (listed || i == members[0])
            continue;
        DPL_OWNED(dpl_locus) both = dpl_locus_copy(hole);
        DPL_OWNED(dpl_locus) common = NULL;
        dpl_polys_extend(both->zero, cases->items[i].locus->zero);
        dpl_polys_extend(both->nonzero, cases->items[i].locus->nonzero);
        DPL_TRY(dpl_locus_new(&common, both->zero, both->nonzero, session));
        *meet = common != NULL;
    }
    return DIPOL_OK;
}

/* Drops inequation `which` of a case, if the points that this adds are those of like cases. */
static dipol_status fill_hole(bool *merged, dipol_cases *cases, size_t index, size_t which,
                              dpl_session *session) {
    const dpl_case *item = &cases->items[index];
    const dipol_poly *poly = item->locus->nonzero->items[which];
    DPL_OWNED(dipol_polys) kept = dpl_polys_without(item->locus->nonzero, which);
    DPL_SCRATCH size_t *members = DPL_NEW(size_t, cases->count);
    size_t count = 1, owner = SIZE_MAX;
    members[0] = index;
    for (size_t i = 0; i < cases->count; i++) {
        bool inside = i != index && have_same_leads(item->basis, cases->items[i].basis);
        if (inside)
            DPL_TRY(is_where(&inside, &cases->items[i], item->locus, poly, session->context));
        for (size_t k = 0; inside && k < kept->count; k++)
            DPL_TRY(
                dpl_locus_always(&inside, cases->items[i].locus, kept->items[k], false, session));
        if (inside)
            members[count++] = i;
    }
    if (count > 1)
        DPL_TRY(find_common_basis(&owner, members, count, cases, session));
    if (owner == SIZE_MAX)
        return DIPOL_OK;
    DPL_OWNED(dpl_locus) hole = NULL;
    dpl_locus *united = NULL;
    bool foreign;
    DPL_TRY(dpl_locus_where(&hole, &(dpl_locus){item->locus->zero, kept}, poly, true, session));
    DPL_TRY(others_meet(&foreign, hole, members, count, cases, session));
    if (foreign)
        return DIPOL_OK;
    DPL_TRY(dpl_locus_new(&united, item->locus->zero, kept, session));
    *merged = true;
    return replace(cases, members, count, owner, united, session);
}

/* Joins f = 0 and g = 0 to f g = 0, beside the equations that they share. */
static dipol_status join_pair(bool *merged, dipol_cases *cases, const size_t members[2],
                              dpl_session *session) {
    const dpl_locus *a = cases->items[members[0]].locus, *b = cases->items[members[1]].locus;
    const dipol_poly *first = only_difference(a->zero, b->zero),
                     *second = only_difference(b->zero, a->zero);
    size_t owner = SIZE_MAX;
    if (first && second &&
        have_same_leads(cases->items[members[0]].basis, cases->items[members[1]].basis))
        DPL_TRY(find_common_basis(&owner, members, 2, cases, session));
    if (owner == SIZE_MAX)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) shared = dipol_polys_new(first->ring);
    DPL_TRY(add_shared(shared, a, b, session));
    DPL_TRY(add_shared(shared, b, a, session));
    DPL_TRY(fills_holes(merged, b, a, shared, session));
    if (*merged)
        DPL_TRY(fills_holes(merged, a, b, shared, session));
    if (!*merged)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) zero = dipol_polys_copy(a->zero);
    size_t place = 0;
    while (a->zero->items[place] != first)
        place++;
    dpl_locus *united = NULL;
    DPL_TRY(dipol_poly_mul(zero->items[place], first, second, session->context));
    DPL_TRY(dpl_poly_squarefree_part(zero->items[place], zero->items[place], session->context));
    DPL_TRY(dpl_locus_new(&united, zero, shared, session));
    return replace(cases, members, 2, owner, united, session);
}

/* A merge may move the cases, so a sweep can miss some, and is repeated until it finds nothing. */
static dipol_status sweep(dipol_cases *cases, bool pairs, dpl_session *session) {
    for (size_t i = cases->count; i--;) {
        bool merged = false;
        for (size_t k = pairs ? cases->count : 0; !merged && k-- > i + 1;)
            DPL_TRY(join_pair(&merged, cases, (size_t[]){i, k}, session));
        for (size_t k = pairs ? 0 : cases->items[i].locus->nonzero->count; !merged && k--;)
            DPL_TRY(fill_hole(&merged, cases, i, k, session));
        i = DPL_MIN(i, cases->count);
    }
    return DIPOL_OK;
}

dipol_status dpl_cases_merge(dipol_cases *cases, dpl_session *session) {
    for (size_t i = 0; i < cases->count; i++)
        DPL_TRY(dpl_locus_shorten(cases->items[i].locus, session));
    for (size_t before = SIZE_MAX; cases->count < before;) {
        before = cases->count;
        DPL_TRY(sweep(cases, false, session));
        if (cases->count == before)
            DPL_TRY(sweep(cases, true, session));
    }
    return DIPOL_OK;
}

/* Elimination by a block order, and the operations that eliminate one new variable t (Cox, Little
 * and O'Shea): the intersection from t a + (1 - t) b, and the saturation from a + (1 - t f). */
#include "buchberger/buchberger.h"
#include "buchberger/reducer.h"
#include "generic/assumptions.h"
#include "operations/operations.h"

static dipol_status keep_stable(const dipol_polys *generators, dpl_session *session) {
    return session->assumed ? dpl_assume_ideal(session->assumed, generators, NULL, session)
                            : DIPOL_OK;
}

static dipol_status keep_leading_terms(const dipol_polys *list, dpl_session *session) {
    return session->assumed ? dpl_assume_leading(session->assumed, list, session->context)
                            : DIPOL_OK;
}

/* Taking the primitive parts divides by the contents. */
static dipol_status to_working_ring(dipol_polys **working, const dipol_polys *list,
                                    dpl_session *session) {
    DPL_OWNED(dipol_poly) content = dipol_poly_new(list->ring);
    for (size_t i = 0; session->assumed && i < list->count; i++) {
        dipol_poly_content(content, list->items[i]);
        if (content->length)
            DPL_TRY(dpl_assume_unit(session->assumed, content, session->context));
    }
    return dpl_to_working_ring(working, list, session->context);
}

static dipol_status from_working_ring(dipol_polys **result, const dipol_polys *basis,
                                      const dipol_ring *ring, dpl_session *session) {
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dpl_from_working_ring(&converted, basis, ring, session));
    DPL_TRY(keep_leading_terms(converted, session));
    *result = DPL_TAKE(converted);
    return DIPOL_OK;
}

/* The basis has `count` more variables than `ring`, as its first block. */
static dipol_status drop_first(dipol_polys **result, dipol_polys *basis, size_t count,
                               const dipol_ring *ring, dipol_context *context) {
    while (basis->count && dpl_exponents_degree(basis->items[basis->count - 1]->exponents, count))
        dipol_poly_free(basis->items[--basis->count]);
    return dipol_polys_convert(result, basis, ring, context);
}

/* The first `known` generators are a minimal basis. */
static dipol_status eliminate_first(dipol_polys **result, const dipol_polys *generators,
                                    size_t known, size_t count, const dipol_ring *ring,
                                    dpl_session *session) {
    DPL_OWNED(dipol_polys) basis = NULL;
    dipol_polys first = {generators->ring, known, 0, generators->items};
    dipol_polys rest = {generators->ring, generators->count - known, 0,
                        known ? first.items + known : first.items};
    DPL_TRY(dpl_quick_lower_sum(&basis, &first, &rest, count, session));
    return drop_first(result, basis, count, ring, session->context);
}

static dipol_status push_products(dipol_polys *products, const dipol_poly *factor,
                                  const dipol_polys *list, dipol_context *context) {
    for (size_t i = 0; i < list->count; i++) {
        DPL_OWNED(dipol_poly) product = dipol_poly_new(products->ring);
        DPL_TRY(dipol_poly_convert(product, list->items[i], products->ring, context));
        DPL_TRY(dipol_poly_mul(product, product, factor, context));
        dpl_polys_push(products, DPL_TAKE(product));
    }
    return DIPOL_OK;
}

static dipol_status intersect(dipol_polys **result, const dipol_polys *a, bool is_basis,
                              const dipol_polys *b, dpl_session *session) {
    *result = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_ring_new_eliminating(&ring, a->ring, 1, session->context));
    DPL_OWNED(dipol_poly) tag = dpl_poly_new_variable(ring, 0);
    DPL_OWNED(dipol_poly) complement = dpl_poly_new_si(ring, 1);
    dpl_poly_sub(complement, complement, tag);
    DPL_OWNED(dipol_polys) generators = dipol_polys_new(ring);
    DPL_TRY(push_products(generators, tag, a, session->context));
    DPL_TRY(push_products(generators, complement, b, session->context));
    DPL_TRY(eliminate_first(result, generators, is_basis ? a->count : 0, 1, a->ring, session));
    DPL_TRY(keep_leading_terms(*result, session));
    return session->assumed ? dpl_assume_sum(session->assumed, a, b, session) : DIPOL_OK;
}

dipol_status dpl_intersect(dipol_polys **result, const dipol_polys *a, const dipol_polys *b,
                           dpl_session *session) {
    return intersect(result, a, false, b, session);
}

dipol_status dpl_intersect_bases(dipol_polys **result, const dipol_polys *a, const dipol_polys *b,
                                 dpl_session *session) {
    return a->count < b->count ? intersect(result, b, true, a, session)
                               : intersect(result, a, true, b, session);
}

static dipol_status intersect_range(dipol_polys **result, const dpl_component *ideals, size_t count,
                                    dpl_session *session) {
    if (count == 1) {
        *result = dipol_polys_copy(ideals->basis);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_polys) first = NULL;
    DPL_OWNED(dipol_polys) second = NULL;
    DPL_TRY(intersect_range(&first, ideals, count / 2, session));
    DPL_TRY(intersect_range(&second, ideals + count / 2, count - count / 2, session));
    return (count < 4 ? dpl_intersect : dpl_intersect_bases)(result, first, second, session);
}

dipol_status dpl_intersect_all(dipol_polys **result, const dipol_components *ideals,
                               const dipol_ring *ring, dpl_session *session) {
    *result = NULL;
    if (ideals->count)
        return intersect_range(result, ideals->items, ideals->count, session);
    *result = dipol_polys_new(ring);
    dpl_polys_push(*result, dpl_poly_new_si(ring, 1));
    return DIPOL_OK;
}

/* The generators and t f - 1, in `ring`, whose first variable is t. */
static dipol_status invert(dipol_polys **result, const dipol_polys *generators,
                           const dipol_poly *poly, const dipol_ring *ring, dipol_context *context) {
    DPL_OWNED(dipol_poly) tag = dpl_poly_new_variable(ring, 0);
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    DPL_OWNED(dipol_poly) relation = dipol_poly_new(ring);
    DPL_TRY(dipol_poly_convert(relation, poly, ring, context));
    DPL_TRY(dipol_poly_mul(relation, relation, tag, context));
    dpl_poly_sub(relation, relation, one);
    DPL_TRY(dipol_polys_convert(result, generators, ring, context));
    dpl_polys_push(*result, DPL_TAKE(relation));
    return DIPOL_OK;
}

static dipol_status saturate(dipol_polys **result, const dipol_polys *generators, bool is_basis,
                             const dipol_poly *poly, dpl_session *session) {
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) inverted = NULL;
    DPL_TRY(dpl_ring_new_eliminating(&ring, generators->ring, 1, session->context));
    DPL_TRY(invert(&inverted, generators, poly, ring, session->context));
    DPL_TRY(eliminate_first(result, inverted, is_basis ? generators->count : 0, 1, generators->ring,
                            session));
    if (!session->assumed)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) principal = dipol_polys_new(poly->ring);
    dpl_polys_push(principal, dipol_poly_copy(poly));
    return dpl_assume_no_zero_divisors(session->assumed, *result, principal, session);
}

dipol_status dpl_saturate_basis(dipol_polys **result, const dipol_polys *basis,
                                const dipol_poly *poly, dpl_session *session) {
    return saturate(result, basis, true, poly, session);
}

dipol_status dpl_saturate(dipol_polys **result, const dipol_polys *generators,
                          const dipol_polys *factors, dpl_session *session) {
    *result = NULL;
    if (!factors->count)
        return dpl_quick_basis(result, generators, session);
    DPL_OWNED(dipol_polys) ideal = dipol_polys_copy(generators);
    for (size_t i = 0; i < factors->count; i++) {
        DPL_OWNED(dipol_polys) before = DPL_TAKE(ideal);
        DPL_TRY(saturate(&ideal, before, i > 0, factors->items[i], session));
    }
    *result = DPL_TAKE(ideal);
    return DIPOL_OK;
}

/* a : (f) is the intersection of a and (f), divided by f. */
static dipol_status divide(dipol_polys **result, const dipol_polys *generators, bool is_basis,
                           const dipol_poly *poly, dpl_session *session) {
    DPL_OWNED(dipol_polys) principal = dipol_polys_new(generators->ring);
    DPL_OWNED(dipol_polys) common = NULL;
    dpl_polys_push(principal, dipol_poly_copy(poly));
    DPL_TRY(intersect(&common, generators, is_basis, principal, session));
    for (size_t i = 0; i < common->count; i++)
        DPL_TRY(dipol_poly_divexact(common->items[i], common->items[i], poly, session->context));
    return dpl_reduce_basis(result, common, session->context);
}

dipol_status dpl_divide_basis(dipol_polys **result, const dipol_polys *basis,
                              const dipol_poly *poly, dpl_session *session) {
    return divide(result, basis, true, poly, session);
}

typedef dipol_status principal_operation(dipol_polys **result, const dipol_polys *generators,
                                         bool is_basis, const dipol_poly *poly,
                                         dpl_session *session);

static dipol_status intersect_over(dipol_polys **result, principal_operation *operation,
                                   const dipol_polys *a, const dipol_polys *b,
                                   dpl_session *session) {
    DPL_OWNED(dipol_components) parts = dpl_components_new();
    for (size_t i = 0; i < b->count; i++) {
        dipol_polys *part = NULL;
        DPL_TRY(operation(&part, a, false, b->items[i], session));
        dpl_components_push(parts, part, 0, 0);
    }
    return dpl_intersect_all(result, parts, a->ring, session);
}

dipol_status dpl_ideal_quotient(dipol_polys **result, const dipol_polys *a, const dipol_polys *b,
                                dpl_session *session) {
    return intersect_over(result, divide, a, b, session);
}

dipol_status dpl_ideal_saturation(dipol_polys **result, const dipol_polys *a, const dipol_polys *b,
                                  dpl_session *session) {
    return intersect_over(result, saturate, a, b, session);
}

dipol_status dpl_operate(dipol_polys **result, dpl_ideal_operation *operation, const dipol_polys *a,
                         const dipol_polys *b, dpl_session *session) {
    *result = NULL;
    DPL_OWNED(dipol_polys) first = NULL;
    DPL_OWNED(dipol_polys) second = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_check_same_ring(a->ring, b->ring, session->context));
    DPL_TRY(to_working_ring(&first, a, session));
    DPL_TRY(to_working_ring(&second, b, session));
    DPL_TRY(keep_stable(first, session));
    if (operation == dpl_intersect)
        DPL_TRY(keep_stable(second, session));
    DPL_TRY(operation(&basis, first, second, session));
    return from_working_ring(result, basis, a->ring, session);
}

dipol_status dpl_eliminate(dipol_polys **result, const dipol_polys *generators,
                           const size_t *variables, size_t count, dpl_session *session) {
    dipol_context *context = session->context;
    *result = NULL;
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, generators->ring->variables);
    size_t distinct = 0;
    for (size_t v = 0; v < generators->ring->variables; v++)
        ranks[v] = DPL_LOW;
    for (size_t i = 0; i < count; i++) {
        DPL_TRY(dpl_check_variable(generators->ring, variables[i], context));
        distinct += ranks[variables[i]] == DPL_LOW;
        ranks[variables[i]] = DPL_HIGH;
    }
    DPL_OWNED(dipol_polys) working = NULL;
    DPL_OWNED(dipol_polys) ordered = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_ring) blocks = NULL;
    DPL_TRY(to_working_ring(&working, generators, session));
    DPL_TRY(dpl_ring_by_ranks(&blocks, working->ring, ranks, false, context));
    DPL_TRY(dipol_polys_convert(&ordered, working, blocks, context));
    DPL_OWNED(dipol_polys) none = dipol_polys_new(blocks);
    DPL_OWNED(dipol_polys) whole = NULL;
    DPL_TRY(dpl_quick_lower_sum(&whole, none, ordered, distinct, session));
    DPL_TRY(keep_stable(working, session));
    DPL_TRY(keep_leading_terms(whole, session));
    DPL_TRY(drop_first(&basis, whole, distinct, working->ring, context));
    return from_working_ring(result, basis, generators->ring, session);
}

/* By Rabinowitsch's trick. */
static dipol_status vanishes_on(bool *vanishes, const dipol_polys *basis, const dipol_poly *poly,
                                dpl_session *session) {
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_extended(basis->ring, "t", true, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) inverted = NULL;
    DPL_OWNED(dipol_polys) result = NULL;
    DPL_TRY(invert(&inverted, basis, poly, ring, session->context));
    DPL_TRY(dpl_quick_basis(&result, inverted, session));
    DPL_TRY(keep_stable(inverted, session));
    *vanishes = dpl_polys_has_unit(result);
    return DIPOL_OK;
}

/* A polynomial stays outside the ideal where its normal form keeps a term. */
static dipol_status keep_outside(dpl_reducer *reducer, const dipol_poly *poly,
                                 dpl_session *session) {
    DPL_OWNED(dipol_poly) remainder = dipol_poly_new(poly->ring);
    DPL_TRY(dpl_reducer_normal_form(remainder, reducer, poly, session->context));
    DPL_OWNED(dipol_poly) leading = dpl_poly_new_constant(poly->ring, remainder->coeffs);
    return dpl_assume_unit(session->assumed, leading, session->context);
}

dipol_status dpl_test_members(bool *members, bool radical, const dipol_polys *generators,
                              const dipol_polys *polys, dpl_session *session) {
    DPL_OWNED(dipol_polys) working = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) candidates = NULL;
    DPL_TRY(dpl_check_same_ring(generators->ring, polys->ring, session->context));
    DPL_TRY(to_working_ring(&working, generators, session));
    DPL_TRY(dipol_polys_convert(&candidates, polys, working->ring, session->context));
    DPL_TRY(dpl_quick_basis(&basis, working, session));
    DPL_TRY(keep_stable(working, session));
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(basis);
    for (size_t i = 0; i < candidates->count; i++) {
        DPL_TRY(dpl_reducer_contains(&members[i], reducer, candidates->items[i], session->context));
        if (radical && !members[i])
            DPL_TRY(vanishes_on(&members[i], working, candidates->items[i], session));
        else if (session->assumed && !members[i])
            DPL_TRY(keep_outside(reducer, candidates->items[i], session));
    }
    return DIPOL_OK;
}

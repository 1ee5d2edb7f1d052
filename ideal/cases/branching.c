/* A comprehensive Gröbner system (Kapur, Sun and Wang 2010).
 *
 * On a locus, take the basis in K[x, a] of the system and the locus' equations. Where one of its
 * elements in K[a] does not vanish there is no solution. Where they all do, the elements with
 * minimal leading monomials in x are a Gröbner basis as long as their leading coefficients do not
 * vanish. The loci on which one does have more equations, and are treated in the same way.
 *
 * A polynomial d that must not vanish adds t d - 1, in a first block that eliminates t. */
#include "cases/cases.h"

#include "buchberger/buchberger.h"
#include "buchberger/reducer.h"
#include "generic/assumptions.h"

typedef struct {
    dipol_cases *cases;
    dipol_polys *system; /* in K[t, x, a] */
    size_t inverses;     /* the t */
    size_t unknowns;     /* the t and the x */
    dpl_session *session;
} branching;

static void branching_clear(branching *work) {
    dipol_polys_free(work->system);
}

static void record_no_solution(branching *work, dpl_locus *locus) {
    dipol_polys *unit = dipol_polys_new(work->cases->ring);
    dpl_polys_push(unit, dpl_poly_new_si(work->cases->ring, 1));
    dpl_cases_push(work->cases, locus, unit);
}

/* The points at which not all of `polys` vanish, by the first one that does not. */
static dipol_status record_outside(branching *work, const dpl_locus *locus,
                                   const dipol_polys *polys) {
    dpl_session *session = work->session;
    DPL_OWNED(dpl_locus) left = dpl_locus_copy(locus);
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(polys->ring);
    for (size_t i = 0; left && i < polys->count; i++) {
        DPL_OWNED(dpl_locus) outside = NULL;
        DPL_TRY(dipol_poly_normal_form(poly, polys->items[i], left->zero, session->context));
        DPL_TRY(dpl_locus_where(&outside, left, poly, false, session));
        if (!outside)
            continue;
        record_no_solution(work, DPL_TAKE(outside));
        if (i + 1 == polys->count)
            break;
        DPL_OWNED(dpl_locus) before = DPL_TAKE(left);
        DPL_TRY(dpl_poly_squarefree_part(poly, poly, session->context));
        DPL_TRY(dpl_locus_where(&left, before, poly, true, session));
    }
    return DIPOL_OK;
}

/* With coefficients reduced by `zero`, and primitive. A content divides the leading coefficient,
 * so it does not vanish on the locus. */
static dipol_status reduce_coefficients(dipol_poly *poly, dpl_reducer *zero,
                                        const dipol_cases *cases, dipol_context *context) {
    DPL_TRY(dipol_poly_convert(poly, poly, cases->flat, context));
    DPL_TRY(dpl_reducer_normal_form(poly, zero, poly, context));
    DPL_TRY(dipol_poly_convert(poly, poly, cases->ring, context));
    dipol_poly_primitive(poly, poly);
    return DIPOL_OK;
}

/* Takes the locus. The elements increase, so each has its tail reduced by those before it. */
static dipol_status record_basis(branching *work, dpl_locus *locus, const dipol_polys *minimal) {
    dipol_cases *cases = work->cases;
    dipol_context *context = work->session->context;
    dipol_polys *basis = dipol_polys_new(cases->ring);
    dpl_cases_push(cases, locus, basis);
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_TRY(dipol_polys_convert(&equations, locus->zero, cases->flat, context));
    DPL_OWNED(dpl_reducer) zero = dpl_reducer_new(equations);
    for (size_t i = 0; i < minimal->count; i++) {
        if (dpl_exponents_degree(minimal->items[i]->exponents, work->inverses))
            break;
        DPL_OWNED(dipol_poly) element = dipol_poly_copy(minimal->items[i]);
        DPL_TRY(reduce_coefficients(element, zero, cases, context));
        DPL_TRY(dipol_poly_normal_form(element, element, basis, context));
        dipol_poly_primitive(element, element);
        if (equations->count)
            DPL_TRY(reduce_coefficients(element, zero, cases, context));
        dpl_polys_push(basis, DPL_TAKE(element));
    }
    return DIPOL_OK;
}

static bool have_same_lead(const uint32_t *a, const uint32_t *b, const branching *work) {
    return memcmp(a, b, work->unknowns * sizeof *a) == 0;
}

/* The factors of the leading coefficient that are not among the `known` ones. */
static dipol_status open_factors(dipol_polys **open, const dipol_poly *element,
                                 const dipol_polys *known, const branching *work) {
    DPL_OWNED(dipol_poly) leading = dipol_poly_new(known->ring);
    for (size_t term = 0; term < element->length; term++) {
        const uint32_t *exponents = dpl_poly_monomial(element, term);
        if (!have_same_lead(exponents, element->exponents, work))
            break;
        dpl_coeff_set(dpl_poly_push(leading, exponents + work->unknowns), &element->coeffs[term],
                      known->ring->domain);
    }
    DPL_OWNED(dipol_polys) all = dipol_polys_copy(known);
    DPL_TRY(dpl_polys_add_factors(all, leading, work->session->context));
    *open = dipol_polys_new(known->ring);
    for (size_t i = known->count; i < all->count; i++)
        dpl_polys_push(*open, DPL_TAKE(all->items[i]));
    return DIPOL_OK;
}

/* Of `count` elements with one leading monomial, takes the one that adds least to `known`. */
static dipol_status choose_element(dipol_polys *minimal, dipol_polys *known,
                                   dipol_poly *const *elements, size_t count,
                                   const branching *work) {
    DPL_OWNED(dipol_polys) least = NULL;
    size_t best = 0;
    for (size_t i = 0; i < count && (!least || least->count); i++) {
        DPL_OWNED(dipol_polys) open = NULL;
        DPL_TRY(open_factors(&open, elements[i], known, work));
        if (least && dpl_assumptions_size(open) >= dpl_assumptions_size(least))
            continue;
        dipol_polys_free(least);
        least = DPL_TAKE(open);
        best = i;
    }
    dpl_polys_extend(known, least);
    dpl_polys_push(minimal, dipol_poly_copy(elements[best]));
    return DIPOL_OK;
}

/* Appends one element for each minimal leading monomial, and its factors to `known`. */
static dipol_status choose_minimal(dipol_polys *minimal, dipol_polys *known,
                                   const dipol_polys *basis, const branching *work) {
    for (size_t start = 0, end = 0; start < basis->count; start = end) {
        const uint32_t *lead = basis->items[start]->exponents;
        while (end < basis->count && have_same_lead(basis->items[end]->exponents, lead, work))
            end++;
        bool needed = dpl_exponents_degree(lead, work->unknowns) > 0;
        for (size_t i = 0; needed && i < minimal->count; i++)
            needed = !dpl_exponents_divide(minimal->items[i]->exponents, lead, work->unknowns);
        if (needed)
            DPL_TRY(choose_element(minimal, known, basis->items + start, end - start, work));
    }
    return DIPOL_OK;
}

static dipol_status treat(branching *work, const dpl_locus *locus);

/* The elements of `basis` in K[a] are the equations of the locus. */
static dipol_status treat_consistent(branching *work, const dpl_locus *locus,
                                     const dipol_polys *basis) {
    DPL_OWNED(dipol_polys) minimal = dipol_polys_new(basis->ring);
    DPL_OWNED(dipol_polys) factors = dipol_polys_copy(locus->nonzero);
    DPL_OWNED(dpl_locus) generic = NULL;
    DPL_CLEANUP(dpl_loci_clear) dpl_loci special = {0};
    DPL_TRY(choose_minimal(minimal, factors, basis, work));
    DPL_TRY(dpl_loci_cut_off(&special, &generic, locus, factors, work->session));
    if (generic)
        DPL_TRY(record_basis(work, DPL_TAKE(generic), minimal));
    for (size_t i = 0; i < special.count; i++)
        DPL_TRY(treat(work, special.items[i]));
    return DIPOL_OK;
}

static dipol_status treat(branching *work, const dpl_locus *locus) {
    dipol_context *context = work->session->context;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    dpl_count(context, "branches", 1);
    DPL_TRY(dipol_polys_convert(&generators, locus->zero, work->system->ring, context));
    dpl_polys_extend(generators, work->system);
    DPL_TRY(dpl_quick_basis(&basis, generators, work->session));

    dipol_polys lowest = *basis;
    while (lowest.count &&
           dpl_exponents_degree(lowest.items[lowest.count - 1]->exponents, work->unknowns))
        lowest.count--;
    DPL_OWNED(dipol_polys) needed = NULL;
    DPL_TRY(dipol_polys_convert(&needed, &lowest, locus->zero->ring, context));
    if (dipol_polys_equal(needed, locus->zero))
        return treat_consistent(work, locus, basis);

    DPL_CLEANUP(dpl_loci_clear) dpl_loci inside = {0};
    DPL_TRY(record_outside(work, locus, needed));
    DPL_TRY(dpl_loci_add_zeros(&inside, locus, needed, work->session));
    for (size_t i = 0; i < inside.count; i++)
        DPL_TRY(dipol_polys_equal(inside.items[i]->zero, needed)
                    ? treat_consistent(work, inside.items[i], basis)
                    : treat(work, inside.items[i]));
    return DIPOL_OK;
}

static dipol_status add_inverses(branching *work, const dipol_polys *equations,
                                 const dipol_polys *factors) {
    dipol_context *context = work->session->context;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_ring_new_eliminating(&ring, equations->ring, factors->count, context));
    DPL_TRY(dipol_polys_convert(&work->system, equations, ring, context));
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    for (size_t i = 0; i < factors->count; i++) {
        DPL_OWNED(dipol_poly) inverse = dpl_poly_new_variable(ring, i);
        DPL_OWNED(dipol_poly) relation = dipol_poly_new(ring);
        DPL_TRY(dipol_poly_convert(relation, factors->items[i], ring, context));
        DPL_TRY(dipol_poly_mul(relation, relation, inverse, context));
        dpl_poly_sub(relation, relation, one);
        dpl_polys_push(work->system, DPL_TAKE(relation));
    }
    work->inverses = factors->count;
    work->unknowns = factors->count + work->cases->ring->variables;
    return DIPOL_OK;
}

dipol_status dpl_cases_find(dipol_cases *cases, const dipol_polys *equations,
                            const dipol_polys *nonzero, dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dipol_polys) factors = dipol_polys_new(cases->flat);
    DPL_OWNED(dipol_polys) with_unknowns = dipol_polys_new(cases->flat);
    DPL_OWNED(dipol_polys) without = dipol_polys_new(cases->parameters);
    for (size_t i = 0; i < nonzero->count; i++)
        DPL_TRY(dpl_polys_add_factors(factors, nonzero->items[i], context));
    for (size_t i = 0; i < factors->count; i++) {
        dipol_poly *factor = DPL_TAKE(factors->items[i]);
        bool has_unknown = dpl_exponents_degree(factor->exponents, cases->ring->variables) > 0;
        dpl_polys_push(has_unknown ? with_unknowns : without, factor);
        if (!has_unknown)
            DPL_TRY(dipol_poly_convert(factor, factor, cases->parameters, context));
    }
    DPL_CLEANUP(branching_clear) branching work = {cases, .session = session};
    DPL_TRY(add_inverses(&work, equations, with_unknowns));

    DPL_OWNED(dipol_polys) none = dipol_polys_new(cases->parameters);
    DPL_OWNED(dpl_locus) defined = NULL;
    DPL_CLEANUP(dpl_loci_clear) dpl_loci undefined = {0};
    DPL_TRY(dpl_loci_cut_off(&undefined, &defined, &(dpl_locus){none, none}, without, session));
    DPL_TRY(treat(&work, defined));
    for (size_t i = 0; i < undefined.count; i++)
        record_no_solution(&work, DPL_TAKE(undefined.items[i]));
    return DIPOL_OK;
}

/* The factorising Gröbner algorithm (Melenk, Möller and Neun 1989; Gräbe 1995).
 *
 * Input: a branch. Output: branches with the same zeros in all. Buchberger's algorithm runs until a
 * new element factors, and then each factor gets a branch. Repeated factors, and those that are
 * known not to vanish, are dropped. Where nothing factors for long, the fastest route finishes the
 * basis, and its elements are factored instead. */
#include "components/search.h"

typedef struct {
    dpl_search *search;
    dpl_branch *branch;
    dpl_stepper *stepper;
    bool closed;   /* the branch was dropped or split */
    bool enlarged; /* a dropped factor may have changed the ideal */
} completion;

static void completion_clear(completion *work) {
    dpl_stepper_free(work->stepper);
}

static dipol_status factor(dipol_polys **factors, const dipol_poly *poly, const completion *work) {
    return dpl_new_factors(factors, poly, work->branch->nonzero, work->search->cache,
                           work->search->session->context);
}

static bool is_unchanged(const dipol_polys *factors, const dipol_poly *poly) {
    return factors->count == 1 && dipol_poly_degree(factors->items[0]) == dipol_poly_degree(poly);
}

/* Closes a branch that can hold nothing new. The remainder of a polynomial that does not vanish
 * may have new factors, which then do not vanish either. */
static dipol_status prune(completion *work) {
    dipol_context *context = work->search->session->context;
    const dipol_components *found = work->search->found;
    for (size_t i = 0; !work->closed && i < found->count; i++)
        if (found->items[i].dimension > 0) /* a point saves too little */
            DPL_TRY(
                dpl_stepper_contains(&work->closed, work->stepper, found->items[i].basis, context));
    const dipol_polys *before = work->branch->nonzero;
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_new(before->ring);
    for (size_t i = 0; !work->closed && i < before->count; i++) {
        DPL_OWNED(dipol_poly) remainder = NULL;
        DPL_OWNED(dipol_polys) factors = NULL;
        DPL_TRY(dpl_stepper_reduce(&remainder, work->stepper, before->items[i], context));
        work->closed = !remainder->length;
        if (work->closed)
            break;
        DPL_TRY(dpl_new_factors(&factors, remainder, nonzero, work->search->cache, context));
        dpl_polys_extend(nonzero, factors);
        /* An unreduced polynomial may still turn up as a factor. */
        if (dipol_poly_degree(before->items[i]) > 1 && !dpl_polys_has(nonzero, before->items[i]))
            dpl_polys_push(nonzero, dipol_poly_copy(before->items[i]));
    }
    dipol_polys_free(work->branch->nonzero);
    work->branch->nonzero = DPL_TAKE(nonzero);
    return DIPOL_OK;
}

static dipol_status split(completion *work, const dipol_polys *factors) {
    DPL_TRY(prune(work));
    if (work->closed)
        return DIPOL_OK;
    work->closed = true;
    dipol_polys_free(work->branch->equations);
    work->branch->equations = dpl_stepper_ideal(work->stepper);
    return dpl_search_split(work->search, work->branch, factors);
}

static dipol_status step(completion *work) {
    dipol_context *context = work->search->session->context;
    const dipol_poly *generator = dpl_stepper_generator(work->stepper);
    DPL_OWNED(dipol_poly) remainder = NULL;
    DPL_OWNED(dipol_polys) factors = NULL;
    DPL_TRY(dpl_stepper_step(&remainder, work->stepper, context));
    if (!remainder)
        return DIPOL_OK;
    DPL_TRY(factor(&factors, remainder, work));
    work->closed = !factors->count;
    if (work->closed)
        return DIPOL_OK;
    if (generator && is_unchanged(factors, remainder) && !dipol_poly_equal(generator, remainder) &&
        dipol_poly_degree(remainder) > 1) {
        /* The reduction may have hidden the factors of the generator. */
        DPL_OWNED(dipol_polys) own = NULL;
        DPL_TRY(factor(&own, generator, work));
        if (!is_unchanged(own, generator))
            return split(work, own);
    }
    if (factors->count > 1)
        return split(work, factors);
    work->enlarged |= !is_unchanged(factors, remainder);
    return dpl_stepper_add(work->stepper, factors->items[0], context);
}

static dipol_status factor_basis(completion *work) {
    dipol_polys *basis = work->branch->equations;
    for (size_t i = 0; i < basis->count; i++) {
        DPL_OWNED(dipol_polys) factors = NULL;
        DPL_TRY(factor(&factors, basis->items[i], work));
        if (is_unchanged(factors, basis->items[i]))
            continue;
        work->closed = true;
        return dpl_search_split(work->search, work->branch, factors);
    }
    return DIPOL_OK;
}

/* The branch has its reduced basis, which that many polynomials generate. */
static dipol_status finish(completion *work, size_t generators) {
    dpl_branch *branch = work->branch;
    long dimension;
    const dipol_polys *basis = branch->equations;
    branch->height_limit = DPL_MIN(branch->height_limit, basis->count);
    DPL_TRY(dipol_basis_dimension(&dimension, basis, work->search->session->context));
    branch->height = basis->ring->variables - (size_t)dimension;
    branch->unmixed |= generators == branch->height;
    if (dimension < 0 || branch->height > branch->height_limit)
        return DIPOL_OK;
    DPL_TRY(
        dpl_search_is_covered(&work->closed, work->search, basis, branch->height, branch->nonzero));
    if (!work->closed && (dimension > 0 || !work->search->primes))
        DPL_TRY(factor_basis(work));
    if (work->closed)
        return DIPOL_OK;
    branch->complete = true;
    dpl_search_open(work->search, dpl_duplicate(branch, 1, sizeof *branch));
    *branch = (dpl_branch){0};
    return DIPOL_OK;
}

/* Over Q the leading monomials cost far less than the basis, and may show that it is not needed. */
static dipol_status complete_quickly(dipol_polys **basis, completion *work,
                                     const dipol_polys *generators) {
    dpl_session *session = work->search->session;
    const dipol_ring *ring = generators->ring;
    size_t limit = work->branch->height_limit;
    if (limit < DPL_MIN(ring->variables, generators->count) &&
        dpl_domain_is_rational(ring->domain) && !session->options.certify) {
        long dimension;
        dipol_certainty certainty;
        DPL_TRY(dipol_ideal_dimension(&dimension, NULL, &certainty, generators, &session->options,
                                      session->context));
        session->certainty = DPL_MIN(session->certainty, certainty);
        work->closed = dimension < (long)(ring->variables - limit);
    }
    return work->closed ? DIPOL_OK : dpl_session_basis(basis, generators, session);
}

dipol_status dpl_branch_complete(dpl_search *search, dpl_branch *branch) {
    DPL_CLEANUP(completion_clear) completion work = {.search = search, .branch = branch};
    if (branch->is_basis)
        return finish(&work, branch->equations->count);
    work.stepper = dpl_stepper_new(branch->equations, &search->session->options);
    while (!work.closed && dpl_stepper_generator(work.stepper))
        DPL_TRY(step(&work));
    if (!work.closed)
        DPL_TRY(prune(&work));
    if (work.closed)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) start = dpl_stepper_ideal(work.stepper);
    bool as_given = !work.enlarged;
    work.enlarged = false;
    while (!dpl_stepper_is_done(work.stepper) && !dpl_stepper_is_outgrown(work.stepper)) {
        DPL_TRY(step(&work));
        if (work.closed)
            return DIPOL_OK;
    }
    if (work.enlarged) {
        dipol_polys_free(start);
        start = dpl_stepper_ideal(work.stepper);
    }
    /* Reduction spreads the parameters over all terms, which makes the flat basis far harder. */
    DPL_OWNED(dipol_polys) given = DPL_TAKE(branch->equations);
    as_given &= !work.enlarged && given->ring->domain->parameter_count;
    DPL_TRY(dpl_stepper_is_done(work.stepper)
                ? dpl_stepper_basis(&branch->equations, work.stepper, search->session->context)
                : complete_quickly(&branch->equations, &work, as_given ? given : start));
    branch->generators = DPL_TAKE(start);
    return work.closed ? DIPOL_OK : finish(&work, branch->generators->count);
}

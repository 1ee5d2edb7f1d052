#include "components/search.h"

#include "buchberger/reducer.h"

void dpl_branch_free(dpl_branch *branch) {
    if (!branch)
        return;
    dipol_polys_free(branch->equations);
    dipol_polys_free(branch->nonzero);
    dipol_polys_free(branch->generators);
    dpl_free(branch);
}

static void search_clear(dpl_search *search) {
    for (size_t i = 0; i < search->open_count; i++)
        dpl_branch_free(search->open[i]);
    dpl_free(search->open);
    dipol_components_free(search->found);
}

void dpl_search_open(dpl_search *search, dpl_branch *branch) {
    DPL_RESERVE(search->open, search->open_capacity, search->open_count + 1);
    search->open[search->open_count++] = branch;
}

void dpl_search_reopen(dpl_search *search, const dpl_branch *parent, dipol_polys *basis,
                       bool unmixed) {
    dpl_branch *branch = DPL_NEW(dpl_branch, 1);
    *branch = (dpl_branch){basis,
                           dipol_polys_copy(parent->nonzero),
                           unmixed,
                           .is_basis = true,
                           .height = parent->height,
                           .height_limit = parent->height_limit};
    dpl_search_open(search, branch);
}

/* Large components come first, since they make small branches superfluous. */
static dpl_branch *take_branch(dpl_search *search) {
    size_t best = search->open_count - 1;
    for (size_t i = best; i--;)
        if (search->open[i]->height < search->open[best]->height)
            best = i;
    dpl_branch *branch = search->open[best];
    search->open_count--;
    memmove(search->open + best, search->open + best + 1,
            (search->open_count - best) * sizeof(dpl_branch *));
    return branch;
}

/* Takes the two lists. */
static dipol_status open_branch(dpl_search *search, dipol_polys *equations, dipol_polys *nonzero,
                                const dpl_branch *parent) {
    DPL_OWNED(dpl_branch) branch = DPL_NEW(dpl_branch, 1);
    *branch = (dpl_branch){equations, nonzero,
                           .height_limit = DPL_MIN(parent->height_limit, equations->count)};
    long dimension;
    DPL_TRY(dipol_basis_dimension(&dimension, equations, search->session->context));
    branch->height = DPL_MAX(parent->height, equations->ring->variables - (size_t)dimension);
    if (dimension >= 0 && branch->height <= branch->height_limit)
        dpl_search_open(search, DPL_TAKE(branch));
    return DIPOL_OK;
}

dipol_status dpl_search_split(dpl_search *search, const dpl_branch *branch,
                              const dipol_polys *factors) {
    for (size_t i = factors->count; i--;) {
        dipol_polys *equations = dipol_polys_copy(branch->equations);
        dipol_polys *nonzero = dipol_polys_copy(branch->nonzero);
        dpl_polys_push(equations, dipol_poly_copy(factors->items[i]));
        for (size_t k = 0; k < i; k++)
            dpl_polys_push(nonzero, dipol_poly_copy(factors->items[k]));
        DPL_TRY(open_branch(search, equations, nonzero, branch));
    }
    return DIPOL_OK;
}

/* Each such prime misses some first element g of `prime`, so it lies above the saturation by g of
 * the equations and the elements before g. */
dipol_status dpl_search_remove(dpl_search *search, const dpl_branch *branch,
                               const dipol_polys *prime) {
    dipol_context *context = search->session->context;
    DPL_OWNED(dipol_polys) ideal = dipol_polys_copy(branch->equations);
    bool unmixed = branch->unmixed;
    for (size_t i = 0; i < prime->count; i++) {
        bool contained;
        DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(ideal);
        DPL_TRY(dpl_reducer_contains(&contained, reducer, prime->items[i], context));
        if (contained)
            continue;
        DPL_OWNED(dipol_polys) element = dipol_polys_new(prime->ring);
        dipol_polys *saturated;
        dpl_polys_push(element, dipol_poly_copy(prime->items[i]));
        DPL_TRY(dpl_saturate(&saturated, ideal, element, search->session));
        dpl_search_reopen(search, branch, saturated, unmixed);
        unmixed = false;
        dpl_polys_extend(element, ideal);
        dipol_polys_free(DPL_TAKE(ideal));
        DPL_TRY(dpl_quick_basis(&ideal, element, search->session));
    }
    return DIPOL_OK;
}

dipol_status dpl_search_is_covered(bool *covered, const dpl_search *search,
                                   const dipol_polys *basis, size_t height,
                                   const dipol_polys *nonzero) {
    dipol_context *context = search->session->context;
    long dimension = (long)(basis->ring->variables - height);
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(basis);
    *covered = false;
    for (size_t i = 0; !*covered && i < nonzero->count; i++)
        DPL_TRY(dpl_reducer_contains(covered, reducer, nonzero->items[i], context));
    for (size_t i = 0; !*covered && i < search->found->count; i++) {
        const dpl_component *known = &search->found->items[i];
        if (search->primes && known->dimension == dimension)
            *covered = dipol_polys_equal(known->basis, basis);
        else if (known->dimension >= dimension)
            DPL_TRY(dpl_reducer_contains_all(covered, reducer, known->basis, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_search_record(dpl_search *search, const dpl_branch *branch,
                               const dipol_polys *basis) {
    long dimension;
    bool covered;
    DPL_TRY(dipol_basis_dimension(&dimension, basis, search->session->context));
    size_t height = basis->ring->variables - (size_t)dimension;
    if (dimension < 0 || height > branch->height_limit)
        return DIPOL_OK;
    DPL_TRY(dpl_search_is_covered(&covered, search, basis, height, branch->nonzero));
    if (!covered)
        dpl_components_push(search->found, dipol_polys_copy(basis), dimension, 0);
    return DIPOL_OK;
}

/* No component contains an earlier one, so only the later ones need to be tried. */
static dipol_status keep_minimal(dipol_components **minimal, const dpl_search *search) {
    const dipol_components *found = search->found;
    DPL_OWNED(dipol_components) kept = dpl_components_new();
    for (size_t i = 0; i < found->count; i++) {
        DPL_OWNED(dpl_reducer) reducer = NULL;
        bool covered = false;
        for (size_t k = i + 1; !covered && k < found->count; k++) {
            if (found->items[k].dimension < found->items[i].dimension + search->primes)
                continue;
            reducer = reducer ? reducer : dpl_reducer_new(found->items[i].basis);
            DPL_TRY(dpl_reducer_contains_all(&covered, reducer, found->items[k].basis,
                                             search->session->context));
        }
        if (!covered)
            dpl_components_push(kept, DPL_TAKE(found->items[i].basis), found->items[i].dimension,
                                0);
    }
    *minimal = DPL_TAKE(kept);
    return DIPOL_OK;
}

static dipol_status treat(dpl_search *search, dpl_branch *branch) {
    if (!branch->complete)
        return dpl_branch_complete(search, branch);
    if (!search->primes)
        return dpl_search_record(search, branch, branch->equations);
    bool covered;
    DPL_TRY(dpl_search_is_covered(&covered, search, branch->equations, branch->height,
                                  branch->nonzero));
    return covered ? DIPOL_OK : dpl_branch_decompose(search, branch);
}

dipol_status dpl_search_run(dipol_components **found, const dipol_polys *equations,
                            const dipol_polys *nonzero, size_t height_limit,
                            const dpl_search *settings) {
    *found = NULL;
    DPL_CLEANUP(search_clear)
    dpl_search search = {settings->primes, settings->session, settings->cache,
                         .found = dpl_components_new()};
    DPL_TRY(open_branch(&search, dpl_polys_primitive(equations), dipol_polys_copy(nonzero),
                        &(dpl_branch){.height_limit = height_limit}));
    while (search.open_count) {
        DPL_OWNED(dpl_branch) branch = take_branch(&search);
        DPL_TRY(dpl_poll(search.session->context));
        dpl_count(search.session->context, "branches", 1);
        DPL_TRY(treat(&search, branch));
    }
    return keep_minimal(found, &search);
}

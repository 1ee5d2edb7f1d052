/* The minimal primes of a complete branch, by the cheapest method that applies. */
#include "components/search.h"

static void leaf_clear(dpl_leaf *leaf) {
    dipol_polys_free(leaf->core);
    dipol_polys_free(leaf->solved);
}

/* Whether it is c x + b, for a constant c and a variable x that occurs nowhere else. */
static bool solves_a_variable(const dipol_poly *poly, const size_t *uses) {
    for (size_t v = 0; v < poly->ring->variables; v++) {
        if (uses[v] != 1 || dipol_poly_degree_in(poly, v) != 1)
            continue;
        DPL_OWNED(dipol_poly) coefficient = dpl_poly_coefficient_of(poly, v, 1);
        if (dpl_poly_is_constant(coefficient))
            return true;
    }
    return false;
}

static void set_aside_solved(dpl_leaf *leaf) {
    dipol_polys *core = leaf->core;
    for (size_t before = SIZE_MAX; core->count < before;) {
        DPL_SCRATCH size_t *uses = dpl_polys_count_uses(core);
        before = core->count;
        core->count = 0;
        for (size_t i = 0; i < before; i++) {
            dipol_poly *poly = core->items[i];
            dpl_polys_push(solves_a_variable(poly, uses) ? leaf->solved : core, poly);
        }
    }
}

dipol_status dpl_leaf_record(dpl_search *search, const dpl_leaf *leaf, const dipol_polys *prime,
                             const dipol_polys *divisors) {
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(prime);
    DPL_OWNED(dipol_polys) basis = NULL;
    dpl_polys_extend(generators, leaf->branch->equations);
    DPL_TRY(dpl_saturate(&basis, generators, divisors, search->session));
    return dpl_search_record(search, leaf->branch, basis);
}

dipol_status dpl_leaf_remainder(dpl_search *search, const dpl_leaf *leaf,
                                const dipol_polys *divisors) {
    const dpl_branch *branch = leaf->branch;
    DPL_OWNED(dipol_polys) unknown = dipol_polys_new(divisors->ring);
    for (size_t i = 0; i < divisors->count; i++)
        if (!dpl_polys_has(branch->nonzero, divisors->items[i]))
            dpl_polys_push(unknown, dipol_poly_copy(divisors->items[i]));
    bool covered = true;
    if (unknown->count)
        DPL_TRY(dpl_search_is_covered(&covered, search, branch->equations, branch->nonzero));
    return covered ? DIPOL_OK : dpl_search_split(search, branch, unknown);
}

static size_t core_dimension(const dpl_leaf *leaf) {
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(leaf->core);
    size_t occurring = 0;
    for (size_t v = 0; v < leaf->core->ring->variables; v++)
        occurring += uses[v] > 0;
    return occurring + leaf->solved->count - leaf->branch->height;
}

/* A branch without dimension has not had its basis factored. */
static dipol_status core_is_prime(bool *prime, const dpl_leaf *leaf, dpl_session *session) {
    const dpl_branch *branch = leaf->branch;
    *prime = leaf->core->count <= (branch->height < leaf->core->ring->variables);
    if (*prime || branch->generators->count != branch->height || !core_dimension(leaf))
        return DIPOL_OK;
    return dpl_sections_prove_prime(prime, branch->equations, branch->generators, session);
}

dipol_status dpl_branch_decompose(dpl_search *search, const dpl_branch *branch) {
    DPL_CLEANUP(leaf_clear)
    dpl_leaf leaf = {branch, dipol_polys_copy(branch->equations),
                     dipol_polys_new(branch->equations->ring)};
    set_aside_solved(&leaf);
    bool done;
    DPL_TRY(core_is_prime(&done, &leaf, search->session));
    if (done)
        return dpl_search_record(search, branch, branch->equations);
    if (core_dimension(&leaf))
        DPL_TRY(dpl_leaf_eliminate_linear(&done, search, &leaf));
    return done ? DIPOL_OK : dpl_leaf_extend_field(search, &leaf);
}

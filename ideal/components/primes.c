/* The minimal primes of a complete branch, by the cheapest method that applies. */
#include "components/search.h"

#include <math.h>

/* A binomial or the like, which keeps the system sparser than any section would. */
enum { CHEAP_SUBSTITUTION = 100 };
/* The largest degree of a condition that is worth a saturation. */
enum { CHEAP_CONDITION = 2 };
/* A curve with fewer terms is quick to treat together with its points. */
enum { LARGE_CURVE = 200 };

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

dipol_status dpl_leaf_record(dipol_polys **recorded, dpl_search *search, const dpl_leaf *leaf,
                             const dipol_polys *prime, const dipol_polys *divisors) {
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(prime);
    dpl_polys_extend(generators, leaf->branch->equations);
    DPL_TRY(dpl_saturate(recorded, generators, divisors, search->session));
    return dpl_search_record(search, leaf->branch, *recorded);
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
        DPL_TRY(dpl_search_is_covered(&covered, search, branch->equations, branch->height,
                                      branch->nonzero));
    return covered ? DIPOL_OK : dpl_search_split(search, branch, unknown);
}

static size_t core_dimension(const dpl_leaf *leaf) {
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(leaf->core);
    size_t occurring = 0;
    for (size_t v = 0; v < leaf->core->ring->variables; v++)
        occurring += uses[v] > 0;
    return occurring + leaf->solved->count - leaf->branch->height;
}

static size_t count_terms(const dipol_polys *list) {
    size_t terms = 0;
    for (size_t i = 0; i < list->count; i++)
        terms += list->items[i]->length;
    return terms;
}

/* A variable that only one generator has costs nothing to substitute, but the basis spreads it. It
 * does not if the generator is linear, and then a substitution would only repeat the work. */
static dipol_status eliminate_from_generators(bool *applies, dpl_search *search,
                                              const dpl_branch *branch) {
    *applies = false;
    if (!branch->generators || 2 * count_terms(branch->generators) > count_terms(branch->equations))
        return DIPOL_OK;
    const dipol_ring *ring = branch->equations->ring;
    DPL_CLEANUP(leaf_clear) dpl_leaf leaf = {branch, dipol_polys_new(ring), dipol_polys_new(ring)};
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(branch->generators);
    for (size_t i = 0; i < branch->generators->count; i++) {
        const dipol_poly *poly = branch->generators->items[i];
        bool solved = dipol_poly_degree(poly) == 1 && solves_a_variable(poly, uses);
        dpl_polys_push(solved ? leaf.solved : leaf.core, dipol_poly_copy(poly));
    }
    return dpl_leaf_eliminate_linear(applies, search, &leaf, INFINITY, 1);
}

static bool is_large_mixed_curve(const dpl_leaf *leaf) {
    return !leaf->branch->unmixed && count_terms(leaf->core) >= LARGE_CURVE &&
           core_dimension(leaf) == 1 && !leaf->core->ring->domain->parameter_count;
}

/* Components on which a condition vanishes would only make the general method slower. */
static dipol_status drop_excluded_primes(bool *any, dpl_search *search, const dpl_branch *branch) {
    DPL_OWNED(dipol_polys) saturated = NULL;
    DPL_OWNED(dipol_polys) conditions = dipol_polys_new(branch->equations->ring);
    for (size_t i = 0; i < branch->nonzero->count; i++)
        if (dipol_poly_degree(branch->nonzero->items[i]) <= CHEAP_CONDITION)
            dpl_polys_push(conditions, dipol_poly_copy(branch->nonzero->items[i]));
    *any = false;
    if (!conditions->count)
        return DIPOL_OK;
    DPL_TRY(dpl_saturate(&saturated, branch->equations, conditions, search->session));
    *any = !dipol_polys_equal(saturated, branch->equations);
    if (*any)
        dpl_search_reopen(search, branch, DPL_TAKE(saturated), branch->unmixed);
    return DIPOL_OK;
}

dipol_status dpl_branch_decompose(dpl_search *search, const dpl_branch *branch) {
    const dipol_ring *ring = branch->equations->ring;
    DPL_CLEANUP(leaf_clear)
    dpl_leaf leaf = {branch, dipol_polys_copy(branch->equations), dipol_polys_new(ring)};
    set_aside_solved(&leaf);
    /* One element is irreducible, unless the branch has no dimension: then it was not factored. */
    if (leaf.core->count <= (branch->height < ring->variables))
        return dpl_search_record(search, branch, branch->equations);
    if (!core_dimension(&leaf))
        return dpl_leaf_extend_field(search, &leaf);
    bool done;
    DPL_TRY(eliminate_from_generators(&done, search, branch));
    if (!done)
        DPL_TRY(dpl_leaf_eliminate_linear(&done, search, &leaf, CHEAP_SUBSTITUTION, SIZE_MAX));
    if (!done && is_large_mixed_curve(&leaf))
        DPL_TRY(dpl_leaf_separate_curves(&done, search, &leaf));
    if (done)
        return DIPOL_OK;
    if (branch->unmixed)
        DPL_TRY(dpl_sections_prove_prime(&done, branch->equations, search->session));
    if (done)
        return dpl_search_record(search, branch, branch->equations);
    DPL_TRY(dpl_leaf_eliminate_linear(&done, search, &leaf, INFINITY, SIZE_MAX));
    if (!done)
        DPL_TRY(drop_excluded_primes(&done, search, branch));
    return done ? DIPOL_OK : dpl_leaf_extend_field(search, &leaf);
}

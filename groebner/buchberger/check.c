/* Buchberger's test. A list is a Gröbner basis if and only if its elements with minimal leading
 * monomials reduce the other elements, and their own necessary S-polynomials, to 0. */
#include "divisors.h"
#include "pairs.h"
#include "reducer.h"

static dipol_polys *minimal_elements(const dipol_polys *list) {
    DPL_OWNED(dpl_divisors) all = dpl_divisors_from_polys(list, DIPOL_MODE_RING);
    size_t count;
    DPL_SCRATCH uint32_t *indices = dpl_divisors_minimal(&count, all);
    dipol_polys *minimal = dipol_polys_new(list->ring);
    for (size_t i = 0; i < count; i++)
        dpl_polys_push(minimal, dpl_terms_to_poly(all->items[indices[i]], all->engine->table));
    return minimal;
}

static dipol_status pairs_vanish(bool *vanish, const dipol_polys *minimal, dipol_context *context) {
    DPL_OWNED(dpl_divisors) basis = dpl_divisors_from_polys(minimal, DIPOL_MODE_RING);
    dpl_engine *engine = basis->engine;
    DPL_OWNED(dpl_pairs) pairs = dpl_pairs_new(engine->table);
    for (size_t i = 0; i < basis->count; i++) {
        dpl_pairs_update(pairs, basis->leads[i], basis->items[i]->sugar);
        DPL_TRY(dpl_monomials_poll(engine->table, context));
    }
    *vanish = true;
    for (size_t i = 0; i < pairs->count && *vanish; i++) {
        dpl_pair pair = pairs->items[i];
        dpl_progress(context, i, pairs->count);
        dpl_engine_load_pair(engine, basis->items[pair.first], basis->items[pair.second], pair.lcm);
        DPL_TRY(dpl_engine_vanishes(vanish, engine, dpl_divisors_search(basis), context));
    }
    return DIPOL_OK;
}

dipol_status dipol_groebner_check(bool *is_basis, const dipol_polys *list, dipol_context *context) {
    DPL_OWNED(dipol_polys) minimal = minimal_elements(list);
    DPL_TRY(pairs_vanish(is_basis, minimal, context));
    if (!*is_basis || minimal->count == list->count)
        return DIPOL_OK;
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(minimal);
    return dpl_reducer_contains_all(is_basis, reducer, list, context);
}

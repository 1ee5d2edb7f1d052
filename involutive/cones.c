#include "cones.h"

dpl_cones *dpl_cones_new(const dipol_ring *ring, const dipol_division *division) {
    dpl_cones *cones = DPL_NEW(dpl_cones, 1);
    cones->division = division;
    cones->engine = dpl_engine_new(ring, DIPOL_MODE_RING);
    cones->tree.table = cones->table = cones->engine->table;
    cones->variables = ring->variables;
    cones->units = DPL_NEW(dpl_monomial, ring->variables);
    for (size_t v = 0; v < ring->variables; v++)
        cones->units[v] = dpl_monomial_variable(cones->table, v);
    return cones;
}

dpl_cones *dpl_cones_from_polys(const dipol_polys *list, const dipol_division *division) {
    dpl_cones *cones = dpl_cones_new(list->ring, division);
    for (size_t i = 0; i < list->count; i++) {
        if (!list->items[i]->length)
            continue;
        dpl_monomial lead = dpl_monomial_intern(cones->table, list->items[i]->exponents);
        if (!dpl_cones_find(cones, lead))
            dpl_cones_add(cones, lead,
                          dpl_terms_from_poly(list->items[i], DIPOL_MODE_RING, cones->table));
    }
    dpl_cones_refresh(cones);
    return cones;
}

void dpl_cones_free(dpl_cones *cones) {
    if (!cones)
        return;
    for (size_t i = 0; i < cones->owned_count; i++) {
        dpl_terms_free(cones->owned[i]->terms);
        dpl_free(cones->owned[i]);
    }
    dpl_free(cones->owned);
    dpl_free(cones->members);
    dpl_free(cones->flags);
    dpl_free(cones->units);
    dpl_janet_tree_clear(&cones->tree);
    dpl_engine_free(cones->engine);
    dpl_free(cones);
}

dpl_cone *dpl_cones_add(dpl_cones *cones, dpl_monomial lead, dpl_terms *terms) {
    dpl_cone *cone = DPL_NEW(dpl_cone, 1);
    *cone = (dpl_cone){.lead = lead, .terms = terms};
    DPL_RESERVE(cones->owned, cones->owned_capacity, cones->owned_count + 1);
    cones->owned[cones->owned_count++] = cone;
    dpl_cones_insert(cones, cone);
    return cone;
}

void dpl_cones_insert(dpl_cones *cones, dpl_cone *cone) {
    dpl_janet_tree_insert(&cones->tree, cone->lead, cone);
    cones->count++;
    cones->stale = true;
}

void dpl_cones_remove(dpl_cones *cones, const dpl_cone *cone) {
    dpl_janet_tree_remove(&cones->tree, cone->lead);
    cones->count--;
    cones->stale = true;
}

void dpl_cones_refresh(dpl_cones *cones) {
    if (!cones->stale)
        return;
    cones->stale = false;
    size_t variables = cones->variables;
    DPL_SCRATCH void **items = DPL_NEW(void *, cones->count);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, cones->count * variables);
    dpl_janet_tree_list(items, &cones->tree);
    dpl_free(cones->flags);
    cones->flags = dpl_alloc(cones->count * variables, sizeof(bool));
    cones->members = dpl_realloc(cones->members, cones->count, sizeof(dpl_cone *));
    for (size_t i = 0; i < cones->count; i++) {
        dpl_cone *member = cones->members[i] = items[i];
        member->multiplicative = cones->flags + i * variables;
        dpl_monomial_unpack(exponents + i * variables, cones->table, member->lead);
    }
    cones->division->rule(cones->flags, exponents, cones->count, variables, cones->division->data);
}

static int compare_leads(const void *a, const void *b, const void *table) {
    return dpl_monomial_compare(table, (*(dpl_cone *const *)a)->lead,
                                (*(dpl_cone *const *)b)->lead);
}

dpl_cone **dpl_cones_increasing(dpl_cones *cones) {
    dpl_cones_refresh(cones);
    dpl_cone **sorted = dpl_duplicate(cones->members, cones->count, sizeof *sorted);
    dpl_sort(sorted, cones->count, sizeof *sorted, compare_leads, cones->table);
    return sorted;
}

dipol_polys *dpl_cones_to_polys(dpl_cones *cones) {
    DPL_SCRATCH dpl_cone **sorted = dpl_cones_increasing(cones);
    dipol_polys *list = dipol_polys_new(cones->table->ring);
    for (size_t i = 0; i < cones->count; i++)
        dpl_polys_push(list, dpl_terms_to_poly(sorted[i]->terms, cones->table));
    return list;
}

dpl_cone *dpl_cones_find(const dpl_cones *cones, dpl_monomial lead) {
    return dpl_janet_tree_find(&cones->tree, lead);
}

/* For a cone whose leading monomial divides m. */
static bool holds(const void *item, dpl_monomial m, const dpl_monomials *table) {
    const dpl_cone *cone = item;
    for (size_t v = 0; v < table->ring->variables; v++)
        if (!cone->multiplicative[v] &&
            dpl_monomial_exponent(table, m, v) != dpl_monomial_exponent(table, cone->lead, v))
            return false;
    return true;
}

static bool holds_properly(const void *item, dpl_monomial m, const dpl_monomials *table) {
    return ((const dpl_cone *)item)->lead != m && holds(item, m, table);
}

dpl_cone *dpl_cones_divisor(dpl_cones *cones, dpl_monomial m) {
    if (cones->division == dipol_division_janet())
        return dpl_janet_tree_janet_divisor(&cones->tree, m);
    dpl_cones_refresh(cones);
    return dpl_janet_tree_divisor(&cones->tree, m, holds);
}

static dpl_terms *find_reducer(void *cones, dpl_monomial m) {
    const dpl_cone *cone = dpl_cones_divisor(cones, m);
    return cone ? cone->terms : NULL;
}

dpl_divisor_search dpl_cones_search(dpl_cones *cones) {
    return (dpl_divisor_search){find_reducer, cones};
}

/* Janet's and Thomas's cones are always disjoint, which spares a quadratic search. */
dpl_cone *dpl_cones_nested(dpl_cones *cones) {
    if (cones->division == dipol_division_janet() || cones->division == dipol_division_thomas())
        return NULL;
    dpl_cones_refresh(cones);
    for (size_t i = 0; i < cones->count; i++)
        if (dpl_janet_tree_divisor(&cones->tree, cones->members[i]->lead, holds_properly))
            return cones->members[i];
    return NULL;
}

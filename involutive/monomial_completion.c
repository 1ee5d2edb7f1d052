#include "monomial_completion.h"

static bool any_divisor(DPL_UNUSED const void *item, DPL_UNUSED dpl_monomial m,
                        DPL_UNUSED const dpl_monomials *table) {
    return true;
}

static int compare_leads(const void *a, const void *b, const void *ring) {
    return dpl_exponents_compare((*(const dipol_poly *const *)a)->exponents,
                                 (*(const dipol_poly *const *)b)->exponents, ring);
}

const dipol_poly **dpl_minimal_elements(size_t *count, const dipol_polys *list) {
    const dipol_poly **elements = DPL_NEW(const dipol_poly *, list->count);
    size_t non_zero = 0;
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i]->length)
            elements[non_zero++] = list->items[i];
    dpl_sort(elements, non_zero, sizeof *elements, compare_leads, list->ring);
    DPL_OWNED(dpl_monomials) table = dpl_monomials_new(list->ring);
    dpl_janet_tree kept = {.table = table};
    *count = 0;
    for (size_t i = 0; i < non_zero; i++) {
        dpl_monomial lead = dpl_monomial_intern(table, elements[i]->exponents);
        if (dpl_janet_tree_divisor(&kept, lead, any_divisor))
            continue;
        dpl_janet_tree_insert(&kept, lead, table);
        elements[(*count)++] = elements[i];
    }
    dpl_janet_tree_clear(&kept);
    return elements;
}

dipol_status dpl_check_involutive_size(const dpl_cones *cones, dipol_context *context) {
    if (cones->count > DIPOL_INVOLUTIVE_SIZE_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "the %s basis has more than the limit of %d elements",
                        cones->division->name, DIPOL_INVOLUTIVE_SIZE_MAX);
    return dpl_monomials_poll(cones->table, context);
}

static int compare_exponents(const void *a, const void *b, const void *variable) {
    uint32_t x = (*(const dipol_poly *const *)a)->exponents[*(const size_t *)variable];
    uint32_t y = (*(const dipol_poly *const *)b)->exponents[*(const size_t *)variable];
    return (x > y) - (x < y);
}

/* Appends `added`, and drops those that it divides in the variables from `first` on. */
static size_t add_generator(const dipol_poly **slice, size_t count, const dipol_poly *added,
                            size_t first) {
    size_t kept = 0, rest = added->ring->variables - first;
    for (size_t i = 0; i < count; i++)
        if (!dpl_exponents_divide(added->exponents + first, slice[i]->exponents + first, rest))
            slice[kept++] = slice[i];
    slice[kept] = added;
    return kept + 1;
}

/* Janet's construction. `generators` are minimal in the variables from `variable` on, and `prefix`
 * holds exponents for those before. Each power of the variable up to the greatest is followed by
 * the basis of the generators that have at most that power. */
static dipol_status add_janet_slices(dpl_cones *cones, uint32_t *prefix,
                                     const dipol_poly *const *generators, size_t count,
                                     size_t variable, dipol_context *context) {
    if (variable == cones->variables) {
        dpl_monomial m = dpl_monomial_intern(cones->table, prefix);
        if (!cones->table->overflow)
            dpl_cones_add(cones, m, NULL);
        return dpl_check_involutive_size(cones, context);
    }
    DPL_SCRATCH const dipol_poly **sorted = dpl_duplicate(generators, count, sizeof *sorted);
    DPL_SCRATCH const dipol_poly **slice = DPL_NEW(const dipol_poly *, count);
    dpl_sort(sorted, count, sizeof *sorted, compare_exponents, &variable);
    size_t used = 0, slice_count = 0;
    for (uint32_t power = sorted[0]->exponents[variable]; used < count; power++) {
        for (; used < count && sorted[used]->exponents[variable] == power; used++)
            slice_count = add_generator(slice, slice_count, sorted[used], variable + 1);
        prefix[variable] = power;
        DPL_TRY(add_janet_slices(cones, prefix, slice, slice_count, variable + 1, context));
    }
    return DIPOL_OK;
}

/* Lists the non-multiplicative prolongations of least degree that lie in no cone. */
static dipol_status list_lowest_gaps(dpl_monomial *gaps, size_t *count, dpl_cones *cones,
                                     dipol_context *context) {
    uint32_t least = UINT32_MAX;
    *count = 0;
    for (size_t i = 0; i < cones->count; i++) {
        const dpl_cone *cone = cones->members[i];
        uint32_t degree = dpl_monomial_degree(cones->table, cone->lead);
        for (size_t v = 0; v < cones->variables && degree <= least; v++) {
            if (cone->multiplicative[v])
                continue;
            dpl_monomial product = dpl_cones_prolong(cones, cone, v);
            if (dpl_cones_divisor(cones, product))
                continue;
            if (degree < least)
                *count = 0;
            least = degree;
            gaps[(*count)++] = product;
        }
        DPL_TRY(dpl_monomials_poll(cones->table, context));
    }
    return DIPOL_OK;
}

/* Gerdt and Blinkov (1998): under a constructive division, every basis has the lowest gaps. */
static dipol_status fill_gaps(dpl_cones *cones, dipol_context *context) {
    for (size_t count = 1; count;) {
        dpl_cones_refresh(cones);
        DPL_SCRATCH dpl_monomial *gaps = DPL_NEW(dpl_monomial, cones->count * cones->variables);
        DPL_TRY(list_lowest_gaps(gaps, &count, cones, context));
        for (size_t i = 0; i < count; i++) {
            if (!dpl_cones_find(cones, gaps[i]))
                dpl_cones_add(cones, gaps[i], NULL);
            DPL_TRY(dpl_check_involutive_size(cones, context));
        }
    }
    return DIPOL_OK;
}

dipol_status dpl_complete_monomials(dpl_cones *cones, const dipol_polys *list,
                                    dipol_context *context) {
    size_t count;
    DPL_SCRATCH const dipol_poly **generators = dpl_minimal_elements(&count, list);
    if (!count)
        return DIPOL_OK;
    bool pommaret = cones->division == dipol_division_pommaret();
    /* A finite Pommaret basis is the minimal Janet basis (Gerdt 2000). */
    if (pommaret || cones->division == dipol_division_janet()) {
        DPL_SCRATCH uint32_t *prefix = DPL_NEW(uint32_t, cones->variables);
        return add_janet_slices(cones, prefix, generators, count, 0, context);
    }
    for (size_t i = 0; i < count; i++)
        dpl_cones_add(cones, dpl_monomial_intern(cones->table, generators[i]->exponents), NULL);
    return fill_gaps(cones, context);
}

dipol_status dipol_involutive_complete_monomials(dipol_polys **monomials, const dipol_polys *list,
                                                 const dipol_division *division,
                                                 dipol_context *context) {
    *monomials = NULL;
    if (division == dipol_division_pommaret())
        DPL_TRY(dpl_check_pommaret(list, DIPOL_PROVED, context));
    DPL_OWNED(dpl_cones) cones = dpl_cones_new(list->ring, division);
    DPL_TRY(dpl_complete_monomials(cones, list, context));
    DPL_SCRATCH dpl_cone **sorted = dpl_cones_increasing(cones);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, cones->variables);
    *monomials = dipol_polys_new(list->ring);
    for (size_t i = 0; i < cones->count; i++) {
        dpl_monomial_unpack(exponents, cones->table, sorted[i]->lead);
        dpl_polys_push(*monomials, dpl_poly_new_monomial(list->ring, exponents));
    }
    return DIPOL_OK;
}

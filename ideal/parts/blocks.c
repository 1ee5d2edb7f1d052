#include "parts/blocks.h"

#include "buchberger/buchberger.h"
#include "operations/operations.h"

/* The polynomial is not constant. */
static size_t first_variable(const dipol_poly *poly) {
    size_t variable = 0;
    while (!poly->exponents[variable])
        variable++;
    return variable;
}

bool dpl_is_univariate(const dipol_poly *poly) {
    if (dpl_poly_is_constant(poly))
        return false;
    size_t variable = first_variable(poly);
    for (size_t term = 0; term < poly->length; term++) {
        const uint32_t *monomial = dpl_poly_monomial(poly, term);
        if (dpl_exponents_degree(monomial, poly->ring->variables) != monomial[variable])
            return false;
    }
    return true;
}

bool dpl_is_value(const dipol_poly *poly) {
    return poly->length <= 2 && dipol_poly_degree(poly) == 1 && dpl_is_univariate(poly);
}

static dipol_status put_in_value(bool *changed, dipol_polys *list, const dipol_poly *linear,
                                 dipol_context *context) {
    size_t variable = first_variable(linear);
    DPL_OWNED(dipol_poly) value = NULL;
    for (size_t i = 0; i < list->count; i++) {
        if (dipol_poly_degree_in(list->items[i], variable) <= 0)
            continue;
        if (!value) {
            DPL_OWNED(dipol_poly) monic = dipol_poly_copy(linear);
            dipol_poly_monic(monic, monic);
            value = dpl_poly_new_variable(list->ring, variable);
            dpl_poly_sub(value, value, monic);
        }
        *changed = true;
        DPL_TRY(dipol_poly_substitute(list->items[i], list->items[i], variable, value, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_propagate_values(dipol_polys **system, const dipol_polys *equations,
                                  dipol_context *context) {
    *system = NULL;
    DPL_OWNED(dipol_polys) current = dpl_polys_primitive(equations);
    for (bool changed = true; changed;) {
        DPL_OWNED(dipol_polys) linear = dipol_polys_new(current->ring);
        DPL_OWNED(dipol_polys) others = dipol_polys_new(current->ring);
        DPL_OWNED(dipol_polys) basis = NULL;
        for (size_t i = 0; i < current->count; i++) {
            dipol_polys *list = dipol_poly_degree(current->items[i]) <= 1 ? linear : others;
            dpl_polys_push(list, DPL_TAKE(current->items[i]));
        }
        DPL_TRY(dpl_buchberger(&basis, linear, &(dipol_groebner_options){0}, context));
        changed = false;
        for (size_t i = 0; i < basis->count; i++)
            if (dpl_is_value(basis->items[i]))
                DPL_TRY(put_in_value(&changed, others, basis->items[i], context));
        dpl_polys_extend(basis, others);
        dipol_polys_free(current);
        current = dpl_polys_primitive(basis);
    }
    *system = DPL_TAKE(current);
    return DIPOL_OK;
}

static void join(size_t *blocks, size_t count, size_t a, size_t b) {
    size_t kept = DPL_MIN(blocks[a], blocks[b]), lost = DPL_MAX(blocks[a], blocks[b]);
    for (size_t v = 0; kept != lost && v < count; v++)
        blocks[v] = blocks[v] == lost ? kept : blocks[v];
}

size_t *dpl_find_blocks(const dipol_polys *equations) {
    size_t count = equations->ring->variables, valued = SIZE_MAX;
    size_t *blocks = DPL_NEW(size_t, count);
    for (size_t v = 0; v < count; v++)
        blocks[v] = v;
    for (size_t i = 0; i < equations->count; i++) {
        const dipol_poly *poly = equations->items[i];
        size_t first = first_variable(poly);
        for (size_t v = 0; v < count; v++)
            if (dipol_poly_degree_in(poly, v) > 0)
                join(blocks, count, first, v);
        if (dpl_is_value(poly)) {
            valued = valued == SIZE_MAX ? first : valued;
            join(blocks, count, first, valued);
        }
    }
    return blocks;
}

dipol_status dpl_block_equations(dipol_polys **own, const dipol_polys *equations,
                                 const size_t *blocks, size_t first, dipol_context *context) {
    *own = NULL;
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, equations->ring->variables);
    for (size_t v = 0; v < equations->ring->variables; v++)
        ranks[v] = blocks[v] == first ? DPL_HIGH : DPL_ABSENT;
    DPL_OWNED(dipol_polys) chosen = dipol_polys_new(equations->ring);
    for (size_t i = 0; i < equations->count; i++)
        if (blocks[first_variable(equations->items[i])] == first)
            dpl_polys_push(chosen, dipol_poly_copy(equations->items[i]));
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_ring_by_ranks(&ring, equations->ring, ranks, false, context));
    return dipol_polys_convert(own, chosen, ring, context);
}

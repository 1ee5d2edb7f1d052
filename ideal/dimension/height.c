/* The codimension of a monomial ideal: the fewest variables that meet every generator.
 *
 * Branch and bound, which lists no sets. Groups of generators without common variables are solved
 * apart, and a variable is never chosen if another one meets all the generators that it meets. */
#include "dimension/monomial_ideal.h"

/* Generators without common variables each need their own. */
static size_t count_disjoint(const dpl_monomial_ideal *ideal) {
    DPL_SCRATCH bool *taken = DPL_NEW(bool, ideal->variables);
    size_t count = 0;
    for (size_t i = 0; i < ideal->count; i++) {
        const dpl_sparse_monomial *generator = &ideal->generators[i];
        bool disjoint = true;
        for (size_t k = 0; disjoint && k < generator->length; k++)
            disjoint = !taken[generator->powers[k].variable];
        for (size_t k = 0; disjoint && k < generator->length; k++)
            taken[generator->powers[k].variable] = true;
        count += disjoint;
    }
    return count;
}

/* The variables that occur in every generator in which a given one does. */
typedef struct {
    dpl_pure_power *powers;
    size_t length;
} companions;

static void keep_common(companions *common, const dpl_sparse_monomial *generator) {
    if (!common->powers) {
        common->length = generator->length;
        common->powers = dpl_duplicate(generator->powers, common->length, sizeof *common->powers);
    }
    size_t kept = 0;
    for (size_t i = 0, k = 0; i < common->length; i++) {
        while (k < generator->length && generator->powers[k].variable < common->powers[i].variable)
            k++;
        if (k < generator->length && generator->powers[k].variable == common->powers[i].variable)
            common->powers[kept++] = common->powers[i];
    }
    common->length = kept;
}

/* NULL if no variable can be struck out. */
static dpl_monomial_ideal *without_dominated(const dpl_monomial_ideal *ideal) {
    DPL_SCRATCH companions *common = DPL_NEW(companions, ideal->variables);
    for (size_t i = 0; i < ideal->count; i++)
        for (size_t k = 0; k < ideal->generators[i].length; k++)
            keep_common(&common[ideal->generators[i].powers[k].variable], &ideal->generators[i]);
    DPL_SCRATCH uint32_t *dominated = DPL_NEW(uint32_t, ideal->variables);
    bool any = false;
    for (size_t v = 0; v < ideal->variables; v++) {
        for (size_t k = 0; k < common[v].length; k++)
            if (common[v].powers[k].variable != v && !dominated[common[v].powers[k].variable])
                dominated[v] = 1;
        any |= dominated[v];
        dpl_free(common[v].powers);
    }
    return any ? dpl_monomial_ideal_divide(ideal, dominated) : NULL;
}

static dipol_status search(size_t *height, const dpl_monomial_ideal *ideal, size_t bound,
                           dipol_context *context);

static dipol_status search_connected(size_t *height, const dpl_monomial_ideal *ideal, size_t bound,
                                     dipol_context *context) {
    *height = DPL_MIN(bound, count_disjoint(ideal));
    if (ideal->count == 1 || *height == bound)
        return DIPOL_OK;
    DPL_TRY(dpl_poll(context));
    DPL_OWNED(dpl_monomial_ideal) simpler = without_dominated(ideal);
    if (simpler)
        return search(height, simpler, bound, context);
    dpl_pure_power pivot = dpl_monomial_ideal_pivot(ideal);
    DPL_OWNED(dpl_monomial_ideal) chosen = dpl_monomial_ideal_sum(ideal, pivot);
    DPL_TRY(search(&bound, chosen, bound, context));
    DPL_OWNED(dpl_monomial_ideal) spared = dpl_monomial_ideal_quotient(ideal, pivot);
    return search(height, spared, bound, context);
}

static dipol_status search(size_t *height, const dpl_monomial_ideal *ideal, size_t bound,
                           dipol_context *context) {
    DPL_OWNED(dpl_monomial_parts) parts = dpl_monomial_parts_new(ideal);
    size_t total = count_disjoint(ideal);
    for (size_t i = 0; i < parts->count && total < bound; i++) {
        if (parts->items[i]->count == 1)
            continue;
        size_t own;
        total -= count_disjoint(parts->items[i]);
        DPL_TRY(search_connected(&own, parts->items[i], bound - total, context));
        total += own;
    }
    *height = DPL_MIN(total, bound);
    return DIPOL_OK;
}

dipol_status dpl_monomial_ideal_height(size_t *height, const dpl_monomial_ideal *ideal,
                                       size_t bound, dipol_context *context) {
    DPL_OWNED(dpl_monomial_ideal) radical = dpl_monomial_ideal_radical(ideal);
    return search(height, radical, bound, context);
}

dipol_status dipol_basis_dimension(long *dimension, const dipol_polys *basis,
                                   dipol_context *context) {
    *dimension = -1;
    if (dpl_polys_has_unit(basis))
        return DIPOL_OK;
    DPL_OWNED(dpl_monomial_ideal) ideal = dpl_monomial_ideal_new(basis);
    size_t height;
    DPL_TRY(dpl_monomial_ideal_height(&height, ideal, ideal->variables, context));
    *dimension = (long)(ideal->variables - height);
    return DIPOL_OK;
}

dipol_status dipol_ideal_dimension(long *dimension, mpz_t degree, dipol_certainty *certainty,
                                   const dipol_polys *generators,
                                   const dipol_groebner_options *options, dipol_context *context) {
    DPL_OWNED(dipol_ring) graded = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, graded);
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_TRY(dipol_groebner_leading_monomials(&leading, certainty, reordered, options, context));
    DPL_TRY(dipol_basis_dimension(dimension, leading, context));
    return degree ? dipol_basis_degree(degree, leading, context) : DIPOL_OK;
}

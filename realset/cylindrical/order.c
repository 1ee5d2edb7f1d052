/* The order of the variables decides the cost of a projection. The first guess is Brown's (2004):
 * eliminate first the variable of least degree, in the fewest and lowest terms. */
#include "cylindrical/covering.h"

typedef struct {
    uint64_t degree, term_degree, terms;
} weight;

static int compare_variables(const void *left, const void *right, const void *data) {
    const weight *a = (const weight *)data + *(const size_t *)left;
    const weight *b = (const weight *)data + *(const size_t *)right;
    if (a->degree != b->degree)
        return a->degree < b->degree ? -1 : 1;
    if (a->term_degree != b->term_degree)
        return a->term_degree < b->term_degree ? -1 : 1;
    return (a->terms > b->terms) - (a->terms < b->terms);
}

static void weigh(weight *weights, const dipol_poly *poly) {
    size_t variables = poly->ring->variables;
    for (size_t i = 0; i < poly->length; i++) {
        const uint32_t *monomial = dpl_poly_monomial(poly, i);
        uint64_t degree = dpl_exponents_degree(monomial, variables);
        for (size_t v = 0; v < variables; v++) {
            if (!monomial[v])
                continue;
            weights[v].degree = DPL_MAX(weights[v].degree, monomial[v]);
            weights[v].term_degree = DPL_MAX(weights[v].term_degree, degree);
            weights[v].terms++;
        }
    }
}

/* Each of the first count! attempts gives another permutation. */
static void permute(size_t *order, size_t count, size_t attempt) {
    for (size_t i = 0; i + 1 < count; attempt /= count - i, i++) {
        size_t from = i + attempt % (count - i), chosen = order[from];
        memmove(order + i + 1, order + i, (from - i) * sizeof *order);
        order[i] = chosen;
    }
}

size_t dpl_cylinder_order(size_t *order, const dpl_set *set, size_t attempt,
                          const dpl_quest *quest) {
    DPL_SCRATCH weight *weights = DPL_NEW(weight, set->ring->variables);
    for (size_t i = 0; i < set->count; i++)
        weigh(weights, set->items[i].poly);
    bool lowest = quest->goal == DPL_FIND_LOWEST;
    size_t count = 0;
    for (size_t v = set->ring->variables; v--;)
        if (weights[v].terms && !(lowest && v == quest->objective))
            order[count++] = v;
    dpl_sort(order, count, sizeof *order, compare_variables, weights);
    permute(order, count, attempt);
    if (lowest)
        order[count++] = quest->objective;
    return count;
}

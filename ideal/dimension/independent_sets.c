/* Maximal independent sets: the complements of the minimal sets of variables that meet every
 * leading monomial. Those are listed by the search of Murakami and Uno (2014), which extends a set
 * only while each of its variables is the only one in some monomial. */
#include "dimension/monomial_ideal.h"

typedef struct {
    const dpl_monomial_ideal *ideal; /* radical */
    uint32_t *independent;           /* 0 for a chosen variable, else 1 */
    bool *barred, *needed;
    size_t chosen, limit;
    dipol_polys *sets;
    dipol_context *context;
} enumeration;

/* False if a chosen variable is superfluous. `*missed` is the generator that no chosen variable
 * meets and that leaves the fewest choices, or NULL. */
static bool inspect(const dpl_sparse_monomial **missed, enumeration *work) {
    size_t needed = 0, fewest = SIZE_MAX;
    memset(work->needed, 0, work->ideal->variables * sizeof *work->needed);
    *missed = NULL;
    for (size_t i = 0; i < work->ideal->count; i++) {
        const dpl_sparse_monomial *generator = &work->ideal->generators[i];
        size_t meeting = 0, choices = 0, last = 0;
        for (size_t k = 0; k < generator->length; k++) {
            uint32_t v = generator->powers[k].variable;
            choices += !work->barred[v];
            meeting += !work->independent[v];
            last = work->independent[v] ? last : v;
        }
        if (meeting == 1 && !work->needed[last]) {
            work->needed[last] = true;
            needed++;
        }
        if (!meeting && choices < fewest) {
            fewest = choices;
            *missed = generator;
        }
    }
    return needed == work->chosen;
}

static dipol_status extend(enumeration *work) {
    const dpl_sparse_monomial *missed;
    if (work->sets->count > work->limit || !inspect(&missed, work))
        return DIPOL_OK;
    DPL_TRY(dpl_poll(work->context));
    if (!missed) {
        dpl_polys_push(work->sets, dpl_poly_new_monomial(work->sets->ring, work->independent));
        return DIPOL_OK;
    }
    DPL_SCRATCH uint32_t *choices = DPL_NEW(uint32_t, missed->length);
    size_t count = 0;
    for (size_t k = 0; k < missed->length; k++)
        if (!work->barred[missed->powers[k].variable])
            choices[count++] = missed->powers[k].variable;
    for (size_t k = 0; k < count; k++)
        work->barred[choices[k]] = true;
    work->chosen++;
    for (size_t k = 0; k < count; k++) {
        work->independent[choices[k]] = 0;
        DPL_TRY(extend(work));
        work->independent[choices[k]] = 1;
        work->barred[choices[k]] = false;
    }
    work->chosen--;
    return DIPOL_OK;
}

/* Frees each variable in turn if the rest can still reach the dimension. */
static dipol_status find_largest(uint32_t *independent, const dpl_monomial_ideal *ideal,
                                 dipol_context *context) {
    size_t least, height;
    DPL_TRY(dpl_monomial_ideal_height(&least, ideal, ideal->variables, context));
    memset(independent, 0, ideal->variables * sizeof *independent);
    for (size_t v = 0; v < ideal->variables; v++) {
        independent[v] = 1;
        DPL_OWNED(dpl_monomial_ideal) rest = dpl_monomial_ideal_divide(ideal, independent);
        height = SIZE_MAX;
        if (!dpl_monomial_ideal_is_unit(rest))
            DPL_TRY(dpl_monomial_ideal_height(&height, rest, least + 1, context));
        independent[v] = height == least;
    }
    return DIPOL_OK;
}

static int largest_first(const void *a, const void *b, const void *graded) {
    return dpl_exponents_compare((*(dipol_poly *const *)b)->exponents,
                                 (*(dipol_poly *const *)a)->exponents, graded);
}

dipol_status dipol_basis_independent_sets(dipol_polys **sets, bool *complete,
                                          const dipol_polys *basis, size_t limit,
                                          dipol_context *context) {
    *sets = NULL;
    size_t variables = basis->ring->variables;
    DPL_OWNED(dpl_monomial_ideal) leading = dpl_monomial_ideal_new(basis);
    DPL_OWNED(dpl_monomial_ideal) ideal = dpl_monomial_ideal_radical(leading);
    DPL_OWNED(dipol_polys) found = dipol_polys_new(basis->ring);
    DPL_SCRATCH uint32_t *independent = DPL_NEW(uint32_t, variables);
    DPL_SCRATCH bool *barred = DPL_NEW(bool, variables);
    DPL_SCRATCH bool *needed = DPL_NEW(bool, variables);
    for (size_t v = 0; v < variables; v++)
        independent[v] = 1;
    limit = limit ? limit : SIZE_MAX;
    DPL_TRY(extend(&(enumeration){ideal, independent, barred, needed, 0, limit, found, context}));

    DPL_OWNED(dipol_ring) graded = dipol_ring_new_ordered(basis->ring, DIPOL_GRLEX);
    dpl_sort(found->items, found->count, sizeof(dipol_poly *), largest_first, graded);
    if (complete)
        *complete = found->count <= limit;
    if (found->count > limit) {
        DPL_TRY(find_largest(independent, ideal, context));
        if (dpl_exponents_compare(independent, found->items[0]->exponents, graded) > 0)
            memcpy(found->items[limit]->exponents, independent, variables * sizeof *independent);
        dpl_sort(found->items, found->count, sizeof(dipol_poly *), largest_first, graded);
        dipol_poly_free(found->items[--found->count]);
    }
    *sets = DPL_TAKE(found);
    return DIPOL_OK;
}

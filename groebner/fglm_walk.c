#include "fglm_walk.h"

static void enqueue(dpl_fglm_walk *walk, dpl_fglm_step step) {
    size_t low = 0, high = walk->waiting_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        int sign = dpl_monomial_compare(walk->table, walk->waiting[middle].monomial, step.monomial);
        if (sign == 0) {
            /* The lowest variable needs the fewest new products. */
            if (step.variable > walk->waiting[middle].variable)
                walk->waiting[middle] = step;
            return;
        }
        if (sign > 0)
            low = middle + 1;
        else
            high = middle;
    }
    DPL_RESERVE(walk->waiting, walk->waiting_capacity, walk->waiting_count + 1);
    memmove(walk->waiting + low + 1, walk->waiting + low,
            (walk->waiting_count++ - low) * sizeof step);
    walk->waiting[low] = step;
}

dpl_fglm_walk *dpl_fglm_walk_new(const dipol_ring *ring) {
    dpl_fglm_walk *walk = DPL_NEW(dpl_fglm_walk, 1);
    walk->table = dpl_monomials_new(ring);
    enqueue(walk, (dpl_fglm_step){.monomial = DPL_MONOMIAL_ONE});
    return walk;
}

void dpl_fglm_walk_free(dpl_fglm_walk *walk) {
    if (!walk)
        return;
    dpl_monomials_free(walk->table);
    dpl_free(walk->steps);
    dpl_free(walk->waiting);
    dpl_free(walk->leads);
    dpl_free(walk);
}

const dpl_fglm_step *dpl_fglm_walk_next(dpl_fglm_walk *walk) {
    while (walk->waiting_count) {
        dpl_fglm_step step = walk->waiting[--walk->waiting_count];
        size_t i = 0;
        while (i < walk->lead_count &&
               !dpl_monomial_divides(walk->table, walk->leads[i], step.monomial))
            i++;
        if (i < walk->lead_count)
            continue;
        DPL_RESERVE(walk->steps, walk->step_capacity, walk->step_count + 1);
        walk->steps[walk->step_count] = step;
        return &walk->steps[walk->step_count++];
    }
    return NULL;
}

void dpl_fglm_walk_decide(dpl_fglm_walk *walk, bool standard) {
    dpl_fglm_step *step = &walk->steps[walk->step_count - 1];
    step->standard = standard;
    if (!standard) {
        DPL_RESERVE(walk->leads, walk->lead_capacity, walk->lead_count + 1);
        walk->leads[walk->lead_count++] = step->monomial;
        return;
    }
    uint32_t factor = (uint32_t)(walk->step_count - 1 - walk->lead_count);
    for (size_t v = walk->eliminated; v < walk->table->ring->variables; v++) {
        dpl_monomial variable = dpl_monomial_variable(walk->table, v);
        enqueue(walk, (dpl_fglm_step){dpl_monomial_product(walk->table, step->monomial, variable),
                                      (uint32_t)v, factor, false});
    }
}

dipol_poly *dpl_fglm_walk_terms(const dpl_fglm_walk *walk) {
    dipol_poly *poly = dipol_poly_new(walk->table->ring);
    for (size_t i = walk->step_count; i--;) {
        if (poly->length && !walk->steps[i].standard)
            continue;
        dpl_poly_push(poly, NULL);
        dpl_monomial_unpack(dpl_poly_monomial(poly, poly->length - 1), walk->table,
                            walk->steps[i].monomial);
    }
    return poly;
}

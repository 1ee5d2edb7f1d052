/* Complete and Invbase: algorithms 1 and 2 of Zharkov and Blinkov (1994).
 *
 * Input: generators in Q. Output: an involutive basis in T, the paper's G. Afterwards Q holds the
 * prolongations g x that are still to be tried, the least first. The paper has Pommaret division
 * and a total degree order; any other works as well. */
#include "completion.h"

/* G := Autoreduce(G and the polynomials of `added`). */
static dipol_status autoreduce(dpl_completion *work, dpl_queue *added) {
    while (added->count) {
        DPL_OWNED(dpl_triple) p = dpl_queue_pop(added);
        dpl_terms *h;
        DPL_TRY(dpl_reduce_triple(&h, work, p, DPL_REDUCE_FULL));
        if (h)
            DPL_TRY(dpl_insert_reduced(work, p, h, added));
    }
    dpl_queue_prolongations(work);
    return DIPOL_OK;
}

/* If h = NF(g x, G) is not 0 for the next prolongation, G := Autoreduce(G and h). */
static dipol_status try_prolongation(dpl_completion *work) {
    DPL_OWNED(dpl_triple) p = dpl_queue_pop(&work->queue);
    dpl_terms *h = NULL;
    if (p->parent->in_basis)
        DPL_TRY(dpl_reduce_triple(&h, work, p, DPL_REDUCE_FULL));
    if (!h)
        return DIPOL_OK;
    DPL_CLEANUP(dpl_queue_clear) dpl_queue displaced = {.table = work->queue.table};
    DPL_TRY(dpl_insert_reduced(work, p, h, &displaced));
    return autoreduce(work, &displaced);
}

/* Whether deg(lt(g) x) <= deg(G) for the next prolongation. */
static bool next_is_within_degree(const dpl_completion *work) {
    const dpl_cones *basis = work->basis;
    uint32_t degree = dpl_monomial_degree(basis->table, work->queue.items[0]->cone.lead);
    for (size_t i = 0; i < basis->count; i++)
        if (degree <= dpl_monomial_degree(basis->table, basis->members[i]->lead))
            return true;
    return false;
}

/* Algorithm 1, for an autoreduced G: no prolongation may raise its degree. */
static dipol_status complete(dpl_completion *work) {
    while (work->queue.count && next_is_within_degree(work))
        DPL_TRY(try_prolongation(work));
    return DIPOL_OK;
}

/* Algorithm 2. */
dipol_status dpl_invbase(dpl_completion *work) {
    DPL_CLEANUP(dpl_queue_clear) dpl_queue generators = dpl_queue_take(&work->queue);
    DPL_TRY(autoreduce(work, &generators));
    DPL_TRY(complete(work));
    while (work->queue.count || dpl_reopen_prolongations(work)) {
        DPL_TRY(try_prolongation(work));
        DPL_TRY(complete(work));
    }
    return DIPOL_OK;
}

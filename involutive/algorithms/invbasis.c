/* InvBasis: algorithm 1 of Gerdt, Hashemi and M.-Alizadeh.
 *
 * Input: generators in Q. Output: an involutive basis in T, the paper's G. It has no criteria, and
 * after each change of T treats every non-multiplicative prolongation again. */
#include "completion.h"

dipol_status dpl_invbasis(dpl_completion *work) {
    while (work->queue.count) {
        DPL_OWNED(dpl_triple) p = dpl_queue_pop(&work->queue);
        /* NM lists only what is in Q, which is a set. */
        if (p->parent)
            p->parent->prolongations[p->variable].queued = false;
        dpl_terms *h;
        DPL_TRY(dpl_reduce_triple(&h, work, p, DPL_REDUCE_FULL));
        if (!h)
            continue;
        DPL_TRY(dpl_insert_reduced(work, p, h, &work->queue));
        dpl_queue_prolongations(work);
    }
    return DIPOL_OK;
}

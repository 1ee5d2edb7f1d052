/* Gerdt's algorithm: algorithms 2 to 5 of Gerdt, Hashemi and M.-Alizadeh.
 *
 * Input: generators in Q. Output: an involutive basis in T. All of Q is kept head reduced, so each
 * selected polynomial joins T. */
#include "completion.h"

/* HeadReduce, with HeadNormalForm. */
static dipol_status head_reduce(dpl_completion *work) {
    DPL_CLEANUP(dpl_queue_clear) dpl_queue unreduced = dpl_queue_take(&work->queue);
    while (unreduced.count) {
        DPL_OWNED(dpl_triple) p = dpl_queue_pop(&unreduced);
        if (!dpl_cones_divisor(work->basis, p->cone.lead) && !dpl_is_rewritten(work, p)) {
            dpl_queue_push(&work->queue, DPL_TAKE(p));
            continue;
        }
        dpl_terms *h;
        DPL_TRY(dpl_reduce_with_criteria(&h, work, p, DPL_REDUCE_HEAD));
        if (h)
            dpl_queue_push(&work->queue, dpl_triple_new(work, h));
    }
    return DIPOL_OK;
}

dipol_status dpl_gerdt(dpl_completion *work) {
    while (work->queue.count || dpl_reopen_prolongations(work)) {
        DPL_TRY(head_reduce(work));
        if (!work->queue.count)
            continue;
        DPL_OWNED(dpl_triple) p = dpl_queue_pop(&work->queue);
        dpl_terms *h; /* TailNormalForm, as the head is irreducible */
        DPL_TRY(dpl_reduce_triple(&h, work, p, DPL_REDUCE_FULL));
        DPL_TRY(dpl_insert_reduced(work, p, h, &work->queue));
        dpl_queue_prolongations(work);
    }
    return DIPOL_OK;
}

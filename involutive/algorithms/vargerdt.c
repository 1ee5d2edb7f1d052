/* VarGerdt: algorithms 6 and 7 of Gerdt, Hashemi and M.-Alizadeh.
 *
 * Input: generators in Q. Output: an involutive basis in T. The first pass of the loop is the
 * paper's choice of f. */
#include "completion.h"

dipol_status dpl_vargerdt(dpl_completion *work) {
    while (work->queue.count || dpl_reopen_prolongations(work)) {
        DPL_OWNED(dpl_triple) p = dpl_queue_pop(&work->queue);
        dpl_terms *h;
        DPL_TRY(dpl_reduce_with_criteria(&h, work, p, DPL_REDUCE_FULL));
        if (!h)
            continue;
        DPL_TRY(dpl_insert_reduced(work, p, h, &work->queue));
        dpl_queue_prolongations(work);
    }
    return DIPOL_OK;
}

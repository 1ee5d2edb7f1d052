/* Threads and counted work in F4. Work is measured in entries of rows that a block meets. */
#ifndef DPL_F4_TASKS_H
#define DPL_F4_TASKS_H

#include "work.h"

enum { DPL_ROW_COST = 24 };   /* the work for a row or a column, beside its entries */
enum { DPL_TASK_ITEMS = 64 }; /* so many short jobs make one task */

static inline size_t dpl_task_count(size_t items) {
    return (items + DPL_TASK_ITEMS - 1) / DPL_TASK_ITEMS;
}

/* How many threads are worth waking for this much work. */
static inline size_t dpl_f4_threads(uint64_t work, const dipol_context *context) {
    return work < 20000 ? 1 : (size_t)dpl_threads_now(context);
}

/* dpl_parallel, on one thread if the work is little. */
DIPOL_MUST_CHECK static inline dipol_status
dpl_f4_parallel(size_t count, dpl_task *task, void *data, uint64_t work, dipol_context *context) {
    if (dpl_f4_threads(work, context) > 1)
        return dpl_parallel(count, task, data, context);
    for (size_t i = 0; i < count && !dpl_should_stop(context); i++)
        task(i, 0, data);
    return dpl_poll(context);
}

/* Runs the task once for each member. A crew of 1 may be part of a parallel loop, so it is the
 * caller who polls. */
static inline void dpl_run_crew(size_t crew, dpl_task *task, void *data, dipol_context *context) {
    if (crew == 1) {
        task(0, 0, data);
    } else {
        DPL_UNUSED dipol_status polled_later = dpl_parallel(crew, task, data, context);
    }
}

static inline void dpl_f4_spend(dipol_context *context, uint64_t work) {
    dpl_spend(context, (double)work / 1500);
}

#endif

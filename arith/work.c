#include "work.h"

static const uint64_t MOST_WORK = UINT64_MAX / 4;

void dpl_spend(dipol_context *context, double units) {
    uint64_t whole = units < (double)MOST_WORK ? (uint64_t)units + 1 : MOST_WORK;
    context->work = DPL_MIN(context->work + whole, MOST_WORK);
    if (!context->work_limit || context->work <= context->work_limit)
        return;
    context->work = context->work_limit;
    int running = DIPOL_OK;
    atomic_compare_exchange_strong(&context->stop, &running, DIPOL_ERROR_LIMIT);
}

dipol_status dpl_try_within(bool *finished, uint64_t units, dpl_attempt *attempt, void *data,
                            dipol_context *context) {
    uint64_t outer = context->work_limit;
    if (!outer)
        context->work = 0;
    uint64_t own = context->work + DPL_MIN(DPL_MAX(units, 1), MOST_WORK);
    bool binding = !outer || own < outer;
    if (binding)
        context->work_limit = own;
    dipol_status status = attempt(data, context);
    context->work_limit = outer;
    int exhausted = DIPOL_ERROR_LIMIT;
    *finished = !(binding && atomic_compare_exchange_strong(&context->stop, &exhausted, DIPOL_OK));
    if (*finished && status != DIPOL_OK)
        return status;
    return dpl_poll(context);
}

/* The counters and phase times of a context. */
#include "context.h"
#include "thread_caches.h"

static dpl_tally *find(const dpl_tallies *tallies, const char *name) {
    for (size_t i = 0; i < tallies->count; i++)
        if (tallies->items[i].name == name || strcmp(tallies->items[i].name, name) == 0)
            return &tallies->items[i];
    return NULL;
}

static uint64_t *entry(dpl_tallies *tallies, const char *name) {
    dpl_tally *tally = find(tallies, name);
    if (!tally) {
        DPL_RESERVE(tallies->items, tallies->capacity, tallies->count + 1);
        tally = &tallies->items[tallies->count++];
        *tally = (dpl_tally){name, 0};
    }
    return &tally->value;
}

void dpl_count(dipol_context *context, const char *name, uint64_t amount) {
    *entry(&context->counters, name) += amount;
}

void dpl_count_maximum(dipol_context *context, const char *name, uint64_t value) {
    uint64_t *maximum = entry(&context->counters, name);
    *maximum = DPL_MAX(*maximum, value);
}

void dpl_phase(dipol_context *context, const char *name) {
    dpl_free_caches_at_thread_end(); /* the context may have moved to another thread */
    uint64_t now = dpl_nanoseconds();
    if (context->phase)
        *entry(&context->phases, context->phase) += now - context->phase_start;
    entry(&context->phases, name);
    context->phase = name;
    context->phase_start = now;
    dpl_progress(context, 0, 0);
}

void dpl_progress(dipol_context *context, uint64_t done, uint64_t total) {
    if (context->progress && context->phase)
        context->progress(context->phase, done, total, context->progress_data);
}

uint64_t dipol_context_counter(const dipol_context *context, const char *name) {
    const dpl_tally *tally = find(&context->counters, name);
    return tally ? tally->value : 0;
}

const char *dipol_context_counter_name(const dipol_context *context, size_t index) {
    return index < context->counters.count ? context->counters.items[index].name : NULL;
}

double dipol_context_phase_seconds(const dipol_context *context, const char *name) {
    const dpl_tally *tally = find(&context->phases, name);
    if (!tally)
        return 0;
    bool running = strcmp(context->phase, name) == 0;
    return (double)(tally->value + (running ? dpl_nanoseconds() - context->phase_start : 0)) / 1e9;
}

const char *dipol_context_phase_name(const dipol_context *context, size_t index) {
    return index < context->phases.count ? context->phases.items[index].name : NULL;
}

#include "context.h"
#include "kernels/kernels.h"
#include "thread_caches.h"

#include <stdarg.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach/mach.h>
#endif

enum { MEMORY_CHECK_NANOSECONDS = 10 * 1000 * 1000 };

dipol_context *dipol_context_new(void) {
    dipol_context *context = DPL_NEW(dipol_context, 1);
    const char *wanted = getenv("DIPOL_SIMD");
    context->kernels = wanted ? dpl_kernels_named(wanted) : NULL;
    if (!context->kernels)
        context->kernels = dpl_kernels_fastest();
    dipol_context_set_threads(context, 0);
    dpl_free_caches_at_thread_end();
    return context;
}

void dipol_context_free(dipol_context *context) {
    if (!context)
        return;
    dipol_context_reset(context);
    dpl_free(context->counters.items);
    dpl_free(context->phases.items);
    dpl_free(context->warnings);
    dpl_free(context->checkpoint);
    dpl_free(context);
}

const char *dipol_context_message(const dipol_context *context) {
    return context->message ? context->message : "";
}

/* The old message stays until the new one is built, so it may be one of the arguments. */
void dpl_set_message(dipol_context *context, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *message = DPL_NEW(char, size);
    va_start(arguments, format);
    (void)vsnprintf(message, size, format, arguments);
    va_end(arguments);
    dpl_free(context->message);
    context->message = message;
}

void dpl_add_warning(dipol_context *context, char *text) {
    DPL_RESERVE(context->warnings, context->warning_capacity, context->warning_count + 1);
    context->warnings[context->warning_count++] = text;
}

const char *dipol_context_warning(const dipol_context *context, size_t index) {
    return index < context->warning_count ? context->warnings[index] : NULL;
}

void dipol_context_set_seed(dipol_context *context, uint64_t seed) {
    context->seed = seed;
}

static void lift_stop(dipol_context *context, int reason) {
    atomic_compare_exchange_strong(&context->stop, &reason, DIPOL_OK);
}

void dipol_context_set_timeout(dipol_context *context, double seconds) {
    bool limited = seconds > 0 && seconds < 1e9;
    context->timeout = seconds;
    context->deadline = limited ? dpl_nanoseconds() + (uint64_t)(seconds * 1e9) : 0;
    lift_stop(context, DIPOL_ERROR_TIMEOUT);
}

void dipol_context_set_memory_limit(dipol_context *context, size_t bytes) {
    context->memory_limit = bytes;
    context->next_memory_check = 0;
    lift_stop(context, DIPOL_ERROR_MEMORY);
}

void dipol_context_set_progress(dipol_context *context, dipol_progress_callback *callback,
                                void *data) {
    context->progress = callback;
    context->progress_data = data;
}

dipol_status dipol_context_set_kernels(dipol_context *context, const char *name) {
    const dpl_kernels *kernels = dpl_kernels_named(name);
    if (!kernels)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "no kernels named '%s' run on this processor; the names are avx512, avx2, "
                        "neon and portable, and the fastest here is %s",
                        name, dpl_kernels_fastest()->name);
    context->kernels = kernels;
    return DIPOL_OK;
}

const char *dipol_context_kernels(const dipol_context *context) {
    return context->kernels->name;
}

void dipol_context_cancel(dipol_context *context) {
    context->stop = DIPOL_ERROR_CANCELLED;
}

void dipol_context_reset(dipol_context *context) {
    context->stop = DIPOL_OK;
    context->counters.count = context->phases.count = 0;
    context->phase = NULL;
    dpl_free(DPL_TAKE(context->message));
    while (context->warning_count)
        dpl_free(context->warnings[--context->warning_count]);
}

uint64_t dpl_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}

#ifdef __APPLE__
static size_t resident_bytes(void) {
    mach_task_basic_info_data_t task;
    mach_msg_type_number_t count = MACH_TASK_BASIC_INFO_COUNT;
    kern_return_t result =
        task_info(mach_task_self(), MACH_TASK_BASIC_INFO, (task_info_t)&task, &count);
    return result == KERN_SUCCESS ? (size_t)task.resident_size : 0;
}
#else
/* 0 on a system without /proc. */
static size_t resident_bytes(void) {
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file)
        return 0;
    const char *second_field = fgets(line, sizeof line, file) ? strchr(line, ' ') : NULL;
    (void)fclose(file);
    return second_field ? strtoul(second_field, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE) : 0;
}
#endif

static void stop_for(dipol_context *context, dipol_status reason) {
    int running = DIPOL_OK;
    atomic_compare_exchange_strong(&context->stop, &running, (int)reason);
}

bool dpl_should_stop(dipol_context *context) {
    if (context->deadline || context->memory_limit) {
        uint64_t now = dpl_nanoseconds();
        if (context->deadline && now >= context->deadline)
            stop_for(context, DIPOL_ERROR_TIMEOUT);
        if (context->memory_limit && now >= context->next_memory_check) {
            context->next_memory_check = now + MEMORY_CHECK_NANOSECONDS;
            if (resident_bytes() > context->memory_limit)
                stop_for(context, DIPOL_ERROR_MEMORY);
        }
    }
    return context->stop != DIPOL_OK;
}

dipol_status dpl_poll(dipol_context *context) {
    if (!dpl_should_stop(context))
        return DIPOL_OK;
    switch (atomic_load(&context->stop)) {
    case DIPOL_ERROR_TIMEOUT:
        return dpl_fail(context, DIPOL_ERROR_TIMEOUT, "the time limit of %g s was reached",
                        context->timeout);
    case DIPOL_ERROR_MEMORY:
        return dpl_fail(context, DIPOL_ERROR_MEMORY, "the memory limit of %zu MB was reached",
                        context->memory_limit >> 20);
    default:
        return dpl_fail(context, DIPOL_ERROR_CANCELLED, "the computation was cancelled");
    }
}

dipol_status dpl_poll_allocation(dipol_context *context, size_t bytes) {
    size_t limit = context->memory_limit;
    if (limit && bytes >> 20 && (bytes > limit || resident_bytes() > limit - bytes))
        stop_for(context, DIPOL_ERROR_MEMORY);
    return dpl_poll(context);
}

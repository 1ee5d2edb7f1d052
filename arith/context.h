/* What algorithms ask of a context. Only dpl_should_stop may be called inside a parallel loop. */
#ifndef DPL_CONTEXT_H
#define DPL_CONTEXT_H

#include "base.h"

#include <stdatomic.h>

typedef struct {
    const char *name; /* a string literal */
    uint64_t value;
} dpl_tally;

typedef struct {
    dpl_tally *items;
    size_t count, capacity;
} dpl_tallies;

/* Who runs a batch of primes. Several processes carry out one computation in step; each runs its
 * share of the batches and of the lifting, and sends the results to all. */
typedef struct {
    size_t rank, size;
    size_t batches_per_rank; /* in one round; the same in all processes */
    /* Every process calls it, and afterwards has the bytes that process `owner` had. */
    void (*share)(void *bytes, size_t count, size_t owner);
} dpl_cluster;

struct dipol_context {
    int threads;           /* at least 1 */
    uint64_t threads_from; /* in dpl_nanoseconds; until then one thread does all */
    uint64_t seed;
    const struct dpl_kernels *kernels;
    uint64_t deadline; /* in dpl_nanoseconds; 0 for none */
    double timeout;
    size_t memory_limit;
    _Atomic uint64_t next_memory_check;
    atomic_int stop; /* the dipol_status that ends all work, or DIPOL_OK */
    /* Counted work and its limit, which is 0 for none; see work.h. */
    uint64_t work, work_limit;
    dipol_progress_callback *progress;
    void *progress_data;
    const char *phase;
    uint64_t phase_start;
    dpl_tallies counters, phases;
    char *message;
    char **warnings;
    size_t warning_count, warning_capacity;
    const dpl_cluster *cluster; /* NULL for one process */
    char *checkpoint;           /* a directory, or NULL */
    uint64_t checkpoint_system;
};

/* Sets the message and evaluates to `status`: `return dpl_fail(context, status, "...", ...);`. */
#define dpl_fail(context, status, ...) (dpl_set_message((context), __VA_ARGS__), (status))
__attribute__((format(printf, 2, 3))) void dpl_set_message(dipol_context *context,
                                                           const char *format, ...);

/* Takes over `text`. */
void dpl_add_warning(dipol_context *context, char *text);

/* Fails after a cancellation or past a limit. Cheap: call it at least every few milliseconds. */
DIPOL_MUST_CHECK dipol_status dpl_poll(dipol_context *context);
/* The same test for a parallel loop, which skips its remaining work and polls afterwards. */
bool dpl_should_stop(dipol_context *context);
/* Fails if `bytes` more would pass the memory limit. For use before one large allocation. */
DIPOL_MUST_CHECK dipol_status dpl_poll_allocation(dipol_context *context, size_t bytes);

/* Starts a phase. Names of phases and counters are string literals in snake case. */
void dpl_phase(dipol_context *context, const char *name);
void dpl_progress(dipol_context *context, uint64_t done, uint64_t total);
void dpl_count(dipol_context *context, const char *name, uint64_t amount);
void dpl_count_maximum(dipol_context *context, const char *name, uint64_t value);

uint64_t dpl_nanoseconds(void);

/* How many threads a parallel loop would start on now. */
int dpl_threads_now(const dipol_context *context);

/* Runs task(index, worker, data) for each index below `count`, in any order, on up to
 * context->threads threads; `worker` is below that number. Skips the rest once work must stop. */
typedef void dpl_task(size_t index, int worker, void *data);
DIPOL_MUST_CHECK dipol_status dpl_parallel(size_t count, dpl_task *task, void *data,
                                           dipol_context *context);

/* For a task that waits for one which is already running. False if the work must stop. */
typedef struct {
    dipol_context *context;
    unsigned moments;
} dpl_patience;
bool dpl_wait_a_moment(dpl_patience *patience);

#endif

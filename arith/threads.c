/* Parallel loops: how many threads they get, and what becomes of those at a fork. */
#include "context.h"
#include "cpu_quota.h"
#include "thread_caches.h"

#include <sched.h>

enum { MAXIMUM_THREADS = 1024, BUSY_MOMENTS = 256 };
/* Starting a team of threads can take milliseconds, which a small system never wins back. */
enum { SOLITARY_NANOSECONDS = 30 * 1000 * 1000 };

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>

static pthread_once_t quota_once = PTHREAD_ONCE_INIT;
static int quota;

static void read_quota(void) {
    quota = dpl_cpu_quota("");
}

/* OpenMP's own default follows OMP_NUM_THREADS, and else the cores that the process may use. */
static int team_size(unsigned wanted) {
    if (!wanted) {
        (void)pthread_once(&quota_once, read_quota);
        wanted = (unsigned)DPL_MIN(omp_get_max_threads(), quota);
    }
    return DPL_MIN((int)DPL_MIN(wanted, MAXIMUM_THREADS), omp_get_thread_limit());
}

static _Thread_local bool has_team;

/* GNU's runtime keeps a team for each thread that started one, and after a fork the child would
 * wait for ever for its members. So the team ends first, and either process starts a new one when
 * it needs it. LLVM's runtime sees to this itself. */
#ifndef KMP_VERSION_MAJOR
static void end_team(void) {
    if (has_team && omp_pause_resource_all(omp_pause_soft) == 0)
        has_team = false;
}

__attribute__((constructor)) static void watch_for_forks(void) {
    (void)pthread_atfork(end_team, NULL, NULL);
}
#endif

static void run_in_team(size_t first, size_t count, dpl_task *task, void *data,
                        dipol_context *context) {
    has_team = true;
#pragma omp parallel for schedule(dynamic) num_threads(context->threads)
    for (size_t i = first; i < count; i++) {
        dpl_free_caches_at_thread_end();
        if (!dpl_should_stop(context))
            task(i, omp_get_thread_num(), data);
    }
}
#else
static int team_size(DPL_UNUSED unsigned wanted) {
    return 1;
}
#endif

void dipol_context_set_threads(dipol_context *context, unsigned threads) {
    context->threads_from = threads ? 0 : dpl_nanoseconds() + SOLITARY_NANOSECONDS;
    context->threads = team_size(threads);
}

int dpl_threads_now(const dipol_context *context) {
    return context->threads_from && dpl_nanoseconds() < context->threads_from ? 1
                                                                              : context->threads;
}

dipol_status dpl_parallel(size_t count, dpl_task *task, void *data, dipol_context *context) {
    size_t done = 0;
    for (; done < count && (done + 1 == count || dpl_threads_now(context) == 1); done++) {
        if (dpl_should_stop(context))
            return dpl_poll(context);
        task(done, 0, data);
    }
#ifdef _OPENMP
    if (done < count)
        run_in_team(done, count, task, data, context);
#endif
    return dpl_poll(context);
}

/* Most waits last microseconds. A longer one means that the other thread needs the processor. */
bool dpl_wait_a_moment(dpl_patience *patience) {
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
    if (++patience->moments % BUSY_MOMENTS)
        return true;
    sched_yield();
    return !dpl_should_stop(patience->context);
}

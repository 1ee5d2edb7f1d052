#include "cli/program.h"
#include "cpu_quota.h"
#include "families.h"
#include "groebner.h"
#include "text.h"

#include <limits.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>

/* omp_set_num_threads sets what OMP_NUM_THREADS would. */
TEST(the_default_number_of_threads_is_openmps_within_the_quota) {
    int before = omp_get_max_threads();
    for (int threads = 1; threads < 100; threads *= 7) {
        omp_set_num_threads(threads);
        dipol_context_set_threads(context, 0);
        CU_ASSERT(context->threads == DPL_MIN(threads, dpl_cpu_quota("")));
        dipol_context_set_threads(context, 5);
        CU_ASSERT(context->threads == 5);
    }
    omp_set_num_threads(before);
}
#endif

/* The quota in a made-up root whose groups are `groups`; `files` calls `put FILE TEXT`. */
static int quota_with(const char *groups, const char *files) {
    DPL_LOCAL(dpl_text, script);
    dpl_text_format(script,
                    "set -e; cd \"$(mktemp -d)\"; printf %%s \"$PWD\"; mkdir -p proc/self\n"
                    "printf '%s' > proc/self/cgroup\n"
                    "put() { f=sys/fs/cgroup/$1; mkdir -p ${f%%/*}; shift; echo \"$*\" > $f; }\n%s",
                    groups, files);
    DPL_OWNED(outcome) root = shell(script->chars);
    REQUIRE(root->status == 0);
    int quota = dpl_cpu_quota(root->out);
    DPL_LOCAL(dpl_text, removal);
    dpl_text_format(removal, "rm -r '%s'", root->out);
    ASSERT_OUTPUT(removal->chars, "");
    return quota;
}

TEST(a_quota_is_found_in_either_version_of_control_groups) {
    CU_ASSERT(quota_with("0::/\\n", "put cpu.max max 100000") == INT_MAX);
    CU_ASSERT(quota_with("0::/\\n", "put cpu.max 250000 100000") == 3);
    CU_ASSERT(quota_with("0::/\\n", "put cpu.max 1000 100000") == 1);
    CU_ASSERT(quota_with("0::/a/b\\n", "put a/b/cpu.max 800 100; put a/cpu.max 400 100") == 4);
    CU_ASSERT(quota_with("nonsense\\n0::/\\n", "put cpu.max 5 0") == INT_MAX);
    const char *old = "put cpu/cpu.cfs_quota_us 200000; put cpu/cpu.cfs_period_us 100000\n"
                      "put cpu/a/cpu.cfs_quota_us -1; put cpu/a/cpu.cfs_period_us 100000";
    CU_ASSERT(quota_with("3:cpu,cpuacct:/a\\n0::/\\n", old) == 2);
    CU_ASSERT(quota_with("3:cpuacct,cpu:/not/mounted\\n", old) == 2);
    CU_ASSERT(quota_with("3:cpuset:/a\\n", old) == INT_MAX);
    CU_ASSERT(dpl_cpu_quota("/absent") == INT_MAX);
}

static void add_index(size_t index, DPL_UNUSED int worker, void *sum) {
    *(atomic_size_t *)sum += index;
}

static bool loop_works(dipol_context *context) {
    atomic_size_t sum = 0;
    return dpl_parallel(100, add_index, &sum, context) == DIPOL_OK && sum == 4950;
}

TEST(both_processes_run_parallel_loops_after_a_fork) {
    dipol_context_set_threads(context, 3);
    REQUIRE(loop_works(context));
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        alarm(60);
        _exit(!loop_works(context));
    }
    CU_ASSERT(loop_works(context));
    int status;
    CU_ASSERT(waitpid(child, &status, 0) == child && status == 0);
}

static uint64_t batches_on(unsigned threads, const dipol_polys *system, dipol_context *context) {
    dipol_context_reset(context);
    dipol_context_set_threads(context, threads);
    DPL_OWNED(dipol_polys) basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, system, NULL, context));
    return dipol_context_counter(context, "batches_replayed");
}

TEST(many_threads_replay_few_more_batches_than_one) {
    DPL_OWNED(dipol_polys) katsura = katsura_system("0", 5);
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(katsura->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) system = dpl_polys_reordered(katsura, lex);
    uint64_t needed = batches_on(1, system, context);
    CU_ASSERT(needed > 2);
    CU_ASSERT(2 * batches_on(64, system, context) <= 3 * needed);
}

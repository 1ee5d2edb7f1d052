#include "checkpoint.h"
#include "kernels.h"

const dpl_care dpl_cares[DPL_CARES] = {
    {false, 4, 0.9, 0.1, 1e-6, 1e-4, 1e-6, 1e-12, 300},
    {false, 6, 0.7, 0.02, 1e-5, 1e-60, 1e-9, 1e-90, 600},
    {true, 12, 0.6, 0.02, 1e-5, 1e-14, 1e-9, 1e-60, 500},
    {true, 20, 0.6, 0.002, 1e-5, 1e-80, 1e-13, 1e-250, 2000},
};

/* A thread with fewer paths would leave lanes empty. */
enum { PATHS_PER_THREAD = 8 };
/* The operations that choosing a step is worth, and one on pairs of doubles. */
enum { STEP_OVERHEAD = 1000, PRECISE_COST = 6 };

static double terms_in(const dpl_program *program, size_t sums) {
    return (double)(program->sums.starts[sums] +
                    (program->other.starts ? program->other.starts[sums] : 0));
}

double dpl_step_cost(const dpl_program *program, const dpl_care *care) {
    size_t variables = program->variables;
    double n = (double)variables, order = care->order;
    double linearisation = 4 * (double)program->slot_count +
                           3 * terms_in(program, variables * (variables + 1)) + 4 * n * n * n / 3 +
                           16 * n * n + 50 * n;
    double one_order = 5 * terms_in(program, variables) +
                       (double)program->value_slots * (10 + 2 * order) + 6 * n * n + 50 * n;
    return (2 * linearisation + order * one_order + STEP_OVERHEAD) *
           (care->precise ? PRECISE_COST : 1);
}

/* Kernels that have no tracker of their own use the portable one. */
static dpl_follower *follower_for(bool precise, DPL_UNUSED const dipol_context *context) {
#ifdef __x86_64__
    const char *name = dipol_context_kernels(context);
    if (strcmp(name, "avx512") == 0)
        return precise ? dpl_follow_avx512_precise : dpl_follow_avx512;
    if (strcmp(name, "avx2") == 0 && __builtin_cpu_supports("fma"))
        return precise ? dpl_follow_avx2_precise : dpl_follow_avx2;
#elif defined(__aarch64__)
    if (strcmp(dipol_context_kernels(context), "neon") == 0)
        return precise ? dpl_follow_neon_precise : dpl_follow_neon;
#endif
    return precise ? dpl_follow_portable_precise : dpl_follow_portable;
}

static void follow_task(DPL_UNUSED size_t index, DPL_UNUSED int worker, void *data) {
    dpl_path_queue *queue = data;
    follower_for(queue->round->care->precise, queue->context)(queue);
}

static dipol_status track_between(const dpl_round *round, size_t first, size_t end,
                                  dipol_context *context) {
    dpl_path_queue queue = {round, first, end, context};
    size_t threads = DPL_MIN((size_t)dpl_threads_now(context),
                             (end - first + PATHS_PER_THREAD - 1) / PATHS_PER_THREAD);
    dpl_count(context, "paths_tracked", end - first);
    return dpl_parallel(threads, follow_task, &queue, context);
}

static size_t record_bytes(const dpl_round *round, size_t paths) {
    return paths * round->record_length * sizeof(double);
}

static dipol_status track_on_all_ranks(const dpl_round *round, dipol_context *context) {
    const dpl_cluster *cluster = context->cluster;
    if (!cluster)
        return track_between(round, 0, round->count, context);
    size_t count = round->count, ranks = cluster->size;
    DPL_TRY(track_between(round, count * cluster->rank / ranks, count * (cluster->rank + 1) / ranks,
                          context));
    for (size_t rank = 0; rank < ranks; rank++) {
        size_t first = count * rank / ranks, end = count * (rank + 1) / ranks;
        if (first < end)
            cluster->share(dpl_round_record(round, first), record_bytes(round, end - first), rank);
    }
    return DIPOL_OK;
}

static uint64_t hash_doubles(uint64_t hash, const double *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        hash = dpl_hash(hash, bits);
    }
    return hash;
}

/* A saved round is known by all that went into it. A search that starts again meets the same
 * rounds, since each follows from the results of those before. */
static dpl_piece piece_of(const dpl_round *round, uint64_t job) {
    uint64_t hash = dpl_hash(job, (uint64_t)(round->care - dpl_cares));
    for (size_t p = 0; p < round->count; p++) {
        const dpl_path *path = &round->paths[p];
        hash = hash_doubles(hash, (double[]){path->gamma[0], path->gamma[1], path->from}, 3);
    }
    hash = hash_doubles(hash, round->records, round->count * round->record_length);
    return (dpl_piece){"paths", hash, round->count};
}

static bool load_round(const dpl_round *round, dpl_piece piece, dipol_context *context) {
    const dpl_cluster *cluster = context->cluster;
    size_t size = record_bytes(round, round->count);
    DPL_SCRATCH void *bytes = NULL;
    bool loaded =
        (!cluster || cluster->rank == 0) && dpl_checkpoint_load(&bytes, &size, piece, context);
    if (loaded) {
        memcpy(round->records, bytes, size);
        dpl_checkpoint_order_doubles(round->records, size / sizeof(double));
    }
    if (cluster)
        cluster->share(&loaded, sizeof loaded, 0);
    if (cluster && loaded)
        cluster->share(round->records, size, 0);
    return loaded;
}

static dipol_status save_round(const dpl_round *round, dpl_piece piece, dipol_context *context) {
    size_t size = record_bytes(round, round->count);
    dpl_checkpoint_order_doubles(round->records, size / sizeof(double));
    dipol_status status = dpl_checkpoint_save(piece, round->records, size, context);
    dpl_checkpoint_order_doubles(round->records, size / sizeof(double));
    return status;
}

dipol_status dpl_round_track(const dpl_round *round, uint64_t job, dipol_context *context) {
    if (!context->checkpoint)
        return track_on_all_ranks(round, context);
    dpl_piece piece = piece_of(round, job);
    if (load_round(round, piece, context))
        return dpl_poll(context);
    DPL_TRY(track_on_all_ranks(round, context));
    return context->cluster && context->cluster->rank ? DIPOL_OK
                                                      : save_round(round, piece, context);
}

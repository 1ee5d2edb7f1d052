#include "batches.h"
#include "checkpoint.h"
#include "work.h"

/* A batch of fewer multiplications than this is done before a thread has started. */
enum { TINY_BATCH = 20000 };

typedef struct {
    const dpl_model *model;
    uint64_t seed;
    dpl_batch **batches;
    size_t *missing; /* the numbers of those to compute here */
    size_t missing_count;
    dipol_context *context;
} round_of_batches;

void dpl_batches_clear(dpl_batches *batches) {
    for (size_t b = 0; b < batches->count; b++)
        dpl_free_aligned(batches->items[b]);
    dpl_free(batches->items);
}

static size_t batch_bytes(const dpl_model *model) {
    return (1 + model->length) * sizeof(dpl_lanes);
}

static uint32_t finish_lanes(dpl_batch *batch, const dpl_lanes *outputs, uint32_t lanes,
                             const dpl_model *model, dipol_context *context) {
    enum { TOGETHER = 4 }; /* lanes copied in one pass over the outputs */
    size_t terms = model->trace->output_terms;
    DPL_SCRATCH uint32_t *own_outputs = DPL_NEW(uint32_t, TOGETHER * terms);
    DPL_SCRATCH uint32_t *image = DPL_NEW(uint32_t, model->length);
    for (unsigned l = 0; l < DPL_LANES; l++) {
        for (size_t i = 0; l % TOGETHER == 0 && i < terms; i++)
            for (unsigned k = 0; k < TOGETHER; k++)
                own_outputs[k * terms + i] = outputs[i].lane[l + k];
        if (lanes >> l & 1 && !model->finish(image, own_outputs + l % TOGETHER * terms,
                                             batch->primes.lane[l], model, context))
            lanes &= ~(1U << l);
        for (size_t i = 0; i < model->length; i++)
            batch->image[i].lane[l] = image[i];
    }
    return lanes;
}

static void compute_batch(size_t index, DPL_UNUSED int worker, void *data) {
    const round_of_batches *round = data;
    const dpl_model *model = round->model;
    dpl_batch *batch = round->batches[round->missing[index]];
    dpl_moduli moduli;
    dpl_batch_primes(batch->primes.lane, round->seed, round->missing[index]);
    dpl_moduli_init(&moduli, batch->primes.lane);
    DPL_SCRATCH_ALIGNED dpl_lanes *outputs =
        model->finish ? dpl_alloc_aligned_raw(model->trace->output_terms, sizeof *outputs) : NULL;
    dpl_lane_field field = {round->context->kernels, &moduli, round->context, DPL_ALL_LANES};
    dpl_trace_replay(outputs ? outputs : batch->image, model->trace, &field);
    if (field.good && model->finish_batch)
        model->finish_batch(batch->image, outputs, model, &field);
    else if (field.good && outputs)
        field.good = finish_lanes(batch, outputs, field.good, model, round->context);
    for (unsigned l = 0; l < DPL_LANES; l++)
        if (!(field.good >> l & 1))
            batch->primes.lane[l] = 1;
}

static dpl_piece piece_of(const round_of_batches *round, size_t number) {
    return (dpl_piece){"batch", dpl_hash(round->seed, round->model->shape), number};
}

static bool load_batch(const round_of_batches *round, size_t number) {
    size_t size = batch_bytes(round->model);
    DPL_SCRATCH void *bytes = NULL;
    if (!dpl_checkpoint_load(&bytes, &size, piece_of(round, number), round->context))
        return false;
    dpl_checkpoint_order_words(bytes, size / sizeof(uint32_t));
    memcpy(round->batches[number], bytes, size);
    return true;
}

static dipol_status save_batch(const round_of_batches *round, size_t number) {
    size_t size = batch_bytes(round->model);
    uint32_t *words = (uint32_t *)round->batches[number];
    dpl_checkpoint_order_words(words, size / sizeof *words);
    dipol_status status = dpl_checkpoint_save(piece_of(round, number), words, size, round->context);
    dpl_checkpoint_order_words(words, size / sizeof *words);
    return status;
}

/* Nobody knows beforehand how many batches the answer needs. So threads add at most half of those
 * there are, which bounds the waste. Each rank gets one at least: it would only wait otherwise.
 * Under a limit on work nothing may be wasted, since that would depend on the threads. */
static size_t round_size(const dpl_batches *batches, const dpl_model *model,
                         const dipol_context *context) {
    if (context->work_limit || (batches->count < 2 && dpl_model_work(model) < TINY_BATCH))
        return 1;
    const dpl_cluster *cluster = context->cluster;
    size_t ranks = cluster ? cluster->size : 1;
    size_t threads = cluster ? cluster->batches_per_rank : (size_t)dpl_threads_now(context);
    size_t justified = DPL_MAX(batches->count / 2, 2);
    return ranks * DPL_MIN(threads, DPL_MAX(justified / ranks, 1));
}

dipol_status dpl_batches_add_round(dpl_batches *batches, const dpl_model *model, uint64_t seed,
                                   dipol_context *context) {
    const dpl_cluster *cluster = context->cluster;
    size_t first = batches->count, count = round_size(batches, model, context);
    if (first + count > DPL_MAXIMUM_BATCHES)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "the answer needs more than %d primes",
                        DPL_MAXIMUM_BATCHES * DPL_LANES);
    dpl_spend(context, 20 + (double)(dpl_model_work(model) + first * model->length) / 100);
    DPL_TRY(dpl_poll_allocation(context, count * batch_bytes(model)));
    DPL_RESERVE(batches->items, batches->capacity, first + count);
    DPL_SCRATCH size_t *missing = DPL_NEW(size_t, count);
    round_of_batches round = {model, seed, batches->items, missing, 0, context};
    for (size_t b = first; b < first + count; b++) {
        batches->items[batches->count++] = dpl_alloc_aligned(batch_bytes(model), 1);
        if ((!cluster || b % cluster->size == cluster->rank) && !load_batch(&round, b))
            missing[round.missing_count++] = b;
    }
    DPL_TRY(dpl_parallel(round.missing_count, compute_batch, &round, context));
    for (size_t i = 0; i < round.missing_count; i++)
        DPL_TRY(save_batch(&round, missing[i]));
    dpl_count(context, "batches_replayed", round.missing_count);
    for (size_t b = first; b < first + count; b++) {
        if (cluster)
            cluster->share(batches->items[b], batch_bytes(model), b % cluster->size);
        for (unsigned l = 0; l < DPL_LANES; l++)
            batches->lucky_primes += batches->items[b]->primes.lane[l] != 1;
    }
    return DIPOL_OK;
}

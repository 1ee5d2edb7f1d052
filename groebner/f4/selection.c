#include "selection.h"

enum { CONFIDENCE_BITS = 42 };

typedef struct {
    const dpl_matrix *matrix;
    const dpl_pivots *pivots;
    const uint32_t *targets;
    size_t count;
    uint64_t seed, first_pass;
    dpl_lanes *vectors;  /* matrix->width for each worker */
    dpl_lanes *products; /* `count` for each pass of a round */
} probe;

static void random_lanes(dpl_lanes *out, uint32_t prime, dpl_random *random) {
    for (unsigned l = 0; l < DPL_LANES; l += 2) {
        uint64_t bits = dpl_random_next(random);
        out->lane[l] = (uint32_t)((bits >> 32) * prime >> 32);
        out->lane[l + 1] = (uint32_t)((bits & UINT32_MAX) * prime >> 32);
    }
}

static void run_pass(size_t index, int worker, void *data) {
    const probe *job = data;
    const dpl_pivots *pivots = job->pivots;
    const dpl_moduli *moduli = &pivots->moduli;
    dpl_lanes *vector = job->vectors + (size_t)worker * pivots->width, sum;
    dpl_random random = {dpl_hash(job->seed, job->first_pass + index)};
    for (size_t c = pivots->width; c--;) {
        const dpl_pivot *pivot = &pivots->by_column[c];
        if (!pivot->columns) {
            random_lanes(&vector[c], moduli->primes.lane[0], &random);
            continue;
        }
        pivots->kernels->gather(&sum, vector, pivot->columns, pivot->values, pivot->count, moduli);
        dpl_lanes_negate(&vector[c], &sum, moduli);
    }
    for (size_t i = 0; i < job->count; i++) {
        const dpl_row *row = &job->matrix->targets.items[job->targets[i]];
        pivots->kernels->gather(&job->products[index * job->count + i], vector, row->columns,
                                job->matrix->f4->polys[row->poly].residues, row->length, moduli);
    }
}

/* Adds 16 rows of products, with a column for each target, and returns the gain in rank. */
static size_t absorb(dpl_pivots *found, dpl_row_block *block, const dpl_lanes *products) {
    block->count = found->width;
    for (size_t i = 0; i < found->width; i++) {
        block->columns[i] = (uint32_t)i;
        block->values[i] = products[i];
    }
    dpl_row_block_reload(block);
    dpl_row_block_reduce(block, found);
    return (size_t)__builtin_popcount(dpl_row_block_promote(block, found));
}

dipol_status dpl_select_targets(uint32_t *targets, size_t *count, const dpl_matrix *matrix,
                                const dpl_pivots *pivots, uint64_t budget, dipol_context *context) {
    uint32_t prime = matrix->f4->prime;
    size_t round = (size_t)context->threads, rank = 0, passes = 0;
    /* Each vector that adds nothing to the rank divides the chance of a miss by the prime. */
    size_t spare_vectors = CONFIDENCE_BITS / (FLINT_BIT_COUNT(prime) - 1) + 1;
    DPL_SCRATCH_ALIGNED dpl_lanes *vectors =
        dpl_alloc_aligned_raw(round * matrix->width, sizeof(dpl_lanes));
    DPL_SCRATCH_ALIGNED dpl_lanes *products =
        dpl_alloc_aligned_raw(round * *count, sizeof(dpl_lanes));
    DPL_OWNED(dpl_pivots) found = dpl_pivots_new(*count, prime, pivots->kernels);
    DPL_OWNED(dpl_row_block) block = dpl_row_block_new(*count);
    probe job = {matrix, pivots,  targets, *count, dpl_random_next(&matrix->f4->random),
                 0,      vectors, products};
    for (uint64_t spent = 0; rank < *count && passes * DPL_LANES < rank + spare_vectors; passes++) {
        spent += matrix->entries / 2 + rank * *count; /* a gather costs half a scatter */
        if (spent > budget)
            return DIPOL_OK;
        if (passes % round == 0) {
            job.first_pass = passes;
            DPL_TRY(dpl_parallel(round, run_pass, &job, context));
        }
        rank += absorb(found, block, products + passes % round * *count);
    }
    matrix->f4->guessed |= rank < *count;
    *count = 0;
    for (size_t i = 0; i < found->width; i++)
        if (found->by_column[i].columns)
            targets[(*count)++] = targets[i];
    return DIPOL_OK;
}

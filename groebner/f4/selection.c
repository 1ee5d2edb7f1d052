#include "selection.h"

enum { CONFIDENCE_BITS = 42 };

typedef struct {
    const dpl_matrix *matrix;
    const dpl_pivots *pivots;
    const uint32_t *targets;
    size_t count;
    uint64_t seed, passes;
    /* The vectors are 0 from column `width` on, so only the first entries of each row count. */
    size_t width;
    uint32_t *pivot_counts, *target_counts;
    uint64_t pass_cost;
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
    dpl_random random = {dpl_hash(job->seed, job->passes + index)};
    for (size_t c = job->width; c--;) {
        const dpl_pivot *pivot = &pivots->by_column[c];
        if (!pivot->columns) {
            random_lanes(&vector[c], moduli->primes.lane[0], &random);
            continue;
        }
        pivots->kernels->gather(&sum, vector, pivot->columns, pivot->values, job->pivot_counts[c],
                                moduli);
        dpl_lanes_negate(&vector[c], &sum, moduli);
    }
    for (size_t i = 0; i < job->count; i++) {
        const dpl_row *row = &job->matrix->targets.items[job->targets[i]];
        pivots->kernels->gather(&job->products[index * job->count + i], vector, row->columns,
                                job->matrix->f4->polys[row->poly].residues, job->target_counts[i],
                                moduli);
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

static uint32_t entries_before(const uint32_t *columns, uint32_t count, size_t width) {
    uint32_t low = count && columns[count - 1] < width ? count : 0;
    while (low < count) {
        uint32_t middle = (low + count) / 2;
        if (columns[middle] < width)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static void restrict_to(probe *job, size_t width) {
    uint64_t entries = 0;
    job->width = width;
    for (size_t c = 0; c < width; c++) {
        const dpl_pivot *pivot = &job->pivots->by_column[c];
        entries += job->pivot_counts[c] = entries_before(pivot->columns, pivot->count, width);
    }
    for (size_t i = 0; i < job->count; i++) {
        const dpl_row *row = &job->matrix->targets.items[job->targets[i]];
        entries += job->target_counts[i] = entries_before(row->columns, row->length, width);
    }
    job->pass_cost = entries / 2 + 8 * width; /* a gather costs half a scatter */
}

/* The number of leading columns that have the degree of the first. */
static size_t top_degree_width(const dpl_matrix *matrix) {
    const dpl_monomials *table = matrix->f4->table;
    size_t width = 1;
    while (width < matrix->width && dpl_monomial_degree(table, matrix->monomials[width]) ==
                                        dpl_monomial_degree(table, matrix->monomials[0]))
        width++;
    return width;
}

typedef struct {
    dpl_pivots *found; /* a column for each target */
    dpl_row_block *block;
    size_t rank;
    int64_t budget;
} search;

/* Goes on until `spare` vectors have added nothing to the rank, or the budget is spent. The outcome
 * does not depend on the threads, which only compute passes ahead. */
static dipol_status saturate(search *self, probe *job, size_t spare, dipol_context *context) {
    for (size_t wasted = 0, pass = 0, next = 0, ready = 0;
         self->rank < job->count && wasted < spare; pass++) {
        self->budget -= (int64_t)(job->pass_cost + self->rank * job->count);
        if (self->budget < 0)
            break;
        if (next == ready) {
            next = 0;
            ready = pass ? (size_t)context->threads : 1; /* one is often enough */
            DPL_TRY(dpl_parallel(ready, run_pass, job, context));
        }
        size_t gain = absorb(self->found, self->block, job->products + next++ * job->count);
        job->passes++;
        self->rank += gain;
        wasted += DPL_LANES - gain;
    }
    return DIPOL_OK;
}

dipol_status dpl_select_targets(uint32_t *targets, size_t *count, const dpl_matrix *matrix,
                                const dpl_pivots *pivots, uint64_t budget, dipol_context *context) {
    uint32_t prime = matrix->f4->prime;
    size_t threads = (size_t)context->threads, top = top_degree_width(matrix);
    DPL_SCRATCH_ALIGNED dpl_lanes *vectors =
        dpl_alloc_aligned_raw(threads * matrix->width, sizeof(dpl_lanes));
    DPL_SCRATCH_ALIGNED dpl_lanes *products =
        dpl_alloc_aligned_raw(threads * *count, sizeof(dpl_lanes));
    DPL_SCRATCH uint32_t *counts = DPL_NEW(uint32_t, matrix->width + *count);
    DPL_OWNED(dpl_pivots) found = dpl_pivots_new(*count, prime, pivots->kernels);
    DPL_OWNED(dpl_row_block) block = dpl_row_block_new(*count);
    probe job = {.matrix = matrix,
                 .pivots = pivots,
                 .targets = targets,
                 .count = *count,
                 .seed = dpl_random_next(&matrix->f4->random),
                 .pivot_counts = counts,
                 .target_counts = counts + matrix->width,
                 .vectors = vectors,
                 .products = products};
    search self = {found, block, 0, (int64_t)budget};
    /* The terms of the top degree show most of the rank, at a fraction of the cost. */
    if (top < matrix->width) {
        restrict_to(&job, top);
        DPL_TRY(saturate(&self, &job, 2, context));
    }
    /* Each whole vector that adds nothing divides the chance of a miss by the prime. */
    restrict_to(&job, matrix->width);
    DPL_TRY(saturate(&self, &job, CONFIDENCE_BITS / (FLINT_BIT_COUNT(prime) - 1) + 1, context));
    if (self.budget < 0)
        return DIPOL_OK;
    matrix->f4->guessed |= self.rank < *count;
    *count = 0;
    for (size_t i = 0; i < found->width; i++)
        if (found->by_column[i].columns)
            targets[(*count)++] = targets[i];
    return DIPOL_OK;
}

/* The linear algebra of an F4 step with the vector kernels. */
#include "results.h"
#include "selection.h"
#include "sweep.h"

/* Below this many entries the random selection costs more than it saves. */
enum { SMALL_MATRIX = 4096 };
/* The blocks that are reduced at once, for each thread. More even out their costs. */
enum { WAVE = 8 };

typedef struct {
    dpl_matrix *matrix;
    const dpl_band_field *field;
    dpl_sweep reducers;
    dpl_pivots pivots;
    uint64_t block_work; /* the mean in the last list of targets */
    /* What the threads are working on. */
    const uint32_t *targets;
    size_t count;
    dpl_row_block *blocks;
} eliminator;
typedef eliminator eliminator_t[1];

static void eliminator_init(eliminator *self, dpl_matrix *matrix) {
    *self = (eliminator){.matrix = matrix, .field = matrix->f4->store.field};
    dpl_sweep_init(&self->reducers, matrix, matrix->reducers.items, NULL, matrix->reducers.count,
                   NULL);
    dpl_pivots_init(&self->pivots, matrix->free_count, self->field);
}

static void eliminator_clear(eliminator *self) {
    dpl_sweep_clear(&self->reducers);
    dpl_pivots_clear(&self->pivots);
}
DPL_DEFINE_LOCAL(eliminator)

static size_t lanes_in_block(const eliminator *self, size_t block) {
    return DPL_MIN(self->count - block * self->field->lanes, self->field->lanes);
}

static size_t blocks_for(const eliminator *self, size_t rows) {
    return (rows + self->field->lanes - 1) / self->field->lanes;
}

static void substitute_back(size_t index, int worker, void *data) {
    const eliminator *self = data;
    dpl_pivots_reduced_tails(&self->blocks[index], &self->pivots, index,
                             &self->matrix->f4->small_spaces[worker]);
}

/* Marks the targets in `lanes` of a block as needed, and the reducers that they used. */
static void mark_needed(const eliminator *self, const dpl_row_block *block, size_t index,
                        uint32_t lanes) {
    dpl_matrix *matrix = self->matrix;
    if (!matrix->f4->trace)
        return;
    for (size_t l = 0; l < lanes_in_block(self, index); l++)
        matrix->targets.items[self->targets[index * DPL_LANES + l]].needed = lanes >> l & 1;
    for (size_t i = 0; i < block->use_count; i++) {
        const dpl_reducer_use *use = &block->uses[i];
        dpl_row *row = &matrix->reducers.items[matrix->reducer_of[use->column]];
        row->needed |= (use->lanes & lanes) != 0;
        matrix->work +=
            (uint64_t)__builtin_popcount(use->lanes & lanes) * dpl_row_poly(matrix, row)->length;
    }
}

static dipol_status add_pivots(eliminator *self, dpl_row_blocks *wave, dipol_context *context) {
    DPL_TRY(dpl_pivots_add_all(&self->pivots, wave, self->matrix->f4->small_spaces, context));
    for (size_t b = 0; b < wave->count; b++)
        mark_needed(self, &wave->items[b], b, wave->items[b].independent);
    return DIPOL_OK;
}

static dipol_status append_remainders(eliminator *self, dpl_row_blocks *wave,
                                      dipol_context *context) {
    DPL_SCRATCH dpl_result *results = DPL_NEW(dpl_result, self->count);
    for (size_t i = 0, lanes = self->field->lanes; i < self->count; i++)
        results[i] = (dpl_result){&wave->items[i / lanes], (uint32_t)(i % lanes), DPL_NO_LEAD};
    for (size_t b = 0; b < wave->count; b++)
        mark_needed(self, &wave->items[b], b, DPL_ALL_LANES);
    return dpl_append_results(self->matrix, results, self->count, context);
}

typedef dipol_status wave_finisher(eliminator *self, dpl_row_blocks *wave, dipol_context *context);

static dipol_status reduce(eliminator *self, const uint32_t *targets, size_t count,
                           wave_finisher *finish, dipol_context *context) {
    const dpl_matrix *matrix = self->matrix;
    uint64_t work = 0;
    for (size_t done = 0; done < count; done += self->count) {
        self->targets = targets + done;
        self->count = DPL_MIN(count - done, WAVE * (size_t)context->threads * self->field->lanes);
        DPL_LOCAL_WITH(dpl_row_blocks, wave, blocks_for(self, self->count));
        DPL_TRY(
            dpl_sweep_reduce(wave->items, &self->reducers, self->targets, self->count, context));
        for (size_t b = 0; b < wave->count; b++) {
            work += wave->items[b].work;
            dpl_f4_spend(context, wave->items[b].work + matrix->free_count * 64);
        }
        DPL_TRY(finish(self, wave, context));
    }
    self->block_work = count ? work / blocks_for(self, count) : 0;
    return DIPOL_OK;
}

/* Of dependent targets the first are kept, so those that meet the fewest reducers come first. */
static int compare_targets(const void *a, const void *b, const void *data) {
    const dpl_matrix *matrix = data;
    const dpl_row *x = &matrix->targets.items[*(const uint32_t *)a];
    const dpl_row *y = &matrix->targets.items[*(const uint32_t *)b];
    if (x->start != y->start)
        return x->start > y->start ? -1 : 1;
    uint32_t first = dpl_row_poly(matrix, x)->length, second = dpl_row_poly(matrix, y)->length;
    return (first > second) - (first < second);
}

static dipol_status find_pivots(eliminator *self, const uint32_t *targets, size_t count,
                                dipol_context *context) {
    const dpl_matrix *matrix = self->matrix;
    /* A block of bits holds more targets than a pass would spare. */
    if (matrix->f4->exact || self->field->kind == DPL_BITS || count <= 2 * (size_t)DPL_LANES ||
        matrix->entries < SMALL_MATRIX)
        return reduce(self, targets, count, add_pivots, context);
    DPL_OWNED(dpl_sieve) sieve = dpl_sieve_new(&self->reducers, targets, count);
    DPL_SCRATCH uint32_t *chosen = DPL_NEW(uint32_t, count);
    do {
        DPL_TRY(dpl_sieve_next(chosen, &count, sieve, &self->pivots, self->block_work, context));
        DPL_TRY(reduce(self, chosen, count, add_pivots, context));
    } while (count);
    return DIPOL_OK;
}

static int compare_leads(const void *a, const void *b, DPL_UNUSED const void *data) {
    uint32_t x = ((const dpl_result *)a)->lead, y = ((const dpl_result *)b)->lead;
    return (x > y) - (x < y);
}

static dipol_status append_reduced_pivots(eliminator *self, dipol_context *context) {
    dpl_pivots *pivots = &self->pivots;
    DPL_LOCAL_WITH(dpl_row_blocks, tails, pivots->count);
    DPL_SCRATCH dpl_result *results = DPL_NEW(dpl_result, pivots->rank);
    size_t count = 0;
    for (size_t s = 0; s < pivots->count; s++)
        for (uint32_t r = 0; r < pivots->strips[s].count; r++)
            results[count++] =
                (dpl_result){&tails->items[s], r, dpl_strip_lead(&pivots->strips[s], r)};
    dpl_sort(results, count, sizeof *results, compare_leads, NULL);
    self->blocks = tails->items;
    DPL_TRY(dpl_f4_parallel(tails->count, substitute_back, self, count * pivots->width, context));
    dpl_pivots_clear(pivots);
    dpl_count(context, "zero_reductions", self->matrix->targets.count - count);
    return dpl_append_results(self->matrix, results, count, context);
}

dipol_status dpl_eliminate_residues(dpl_matrix *matrix, bool echelon, dipol_context *context) {
    size_t count = matrix->targets.count;
    DPL_TRY(dpl_f4_prepare_spaces(matrix->f4, matrix->width, context));
    DPL_LOCAL_WITH(eliminator, self, matrix);
    DPL_SCRATCH uint32_t *targets = DPL_NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++)
        targets[i] = (uint32_t)i;
    if (!echelon)
        return reduce(self, targets, count, append_remainders, context);
    dpl_sort(targets, count, sizeof *targets, compare_targets, matrix);
    DPL_TRY(find_pivots(self, targets, count, context));
    return append_reduced_pivots(self, context);
}

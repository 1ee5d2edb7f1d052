/* The linear algebra of an F4 step with the vector kernels. */
#include "selection.h"

/* Below this many entries, a second thread and the random selection cost more than they save. */
enum { SMALL_MATRIX = 4096 };

typedef struct {
    dpl_matrix *matrix;
    dpl_pivots *pivots;
    dpl_row_block **blocks; /* a round reduces one on each thread */
    size_t block_count;
    const uint32_t *items; /* the targets or the pivot columns of the round */
    size_t item_count;
} eliminator;
typedef eliminator eliminator_t[1];

static void eliminator_init(eliminator *self, dpl_matrix *matrix, const dipol_context *context) {
    size_t blocks = (matrix->targets.count + DPL_LANES - 1) / DPL_LANES;
    *self =
        (eliminator){.matrix = matrix,
                     .pivots = dpl_pivots_new(matrix->width, matrix->f4->prime, context->kernels),
                     .block_count = DPL_MIN(blocks, (size_t)context->threads)};
    if (matrix->entries < SMALL_MATRIX || !blocks)
        self->block_count = 1;
    self->blocks = DPL_NEW(dpl_row_block *, self->block_count);
    for (size_t b = 0; b < self->block_count; b++)
        self->blocks[b] = dpl_row_block_new(matrix->width);
    for (size_t r = 0; r < matrix->reducers.count; r++) {
        const dpl_row *row = &matrix->reducers.items[r];
        self->pivots->by_column[row->columns[0]] = (dpl_pivot){
            row->columns + 1, matrix->f4->polys[row->poly].residues + 1, row->length - 1, false};
    }
}

static void eliminator_clear(eliminator *self) {
    for (size_t b = 0; b < self->block_count; b++)
        dpl_row_block_free(self->blocks[b]);
    dpl_free(self->blocks);
    dpl_pivots_free(self->pivots);
}
DPL_DEFINE_LOCAL(eliminator)

static unsigned lanes_in_block(const eliminator *self, size_t block) {
    return (unsigned)DPL_MIN(self->item_count - block * DPL_LANES, DPL_LANES);
}

static void reduce_targets(size_t index, DPL_UNUSED int worker, void *data) {
    eliminator *self = data;
    for (unsigned l = 0; l < lanes_in_block(self, index); l++) {
        const dpl_row *row = &self->matrix->targets.items[self->items[index * DPL_LANES + l]];
        dpl_row_block_load(self->blocks[index], l, row->columns,
                           self->matrix->f4->polys[row->poly].residues, row->length);
    }
    dpl_row_block_reduce(self->blocks[index], self->pivots);
}

static void reduce_tails(size_t index, DPL_UNUSED int worker, void *data) {
    eliminator *self = data;
    for (unsigned l = 0; l < lanes_in_block(self, index); l++) {
        const dpl_pivot *pivot = &self->pivots->by_column[self->items[index * DPL_LANES + l]];
        dpl_row_block_load(self->blocks[index], l, pivot->columns, pivot->values, pivot->count);
    }
    dpl_row_block_reduce(self->blocks[index], self->pivots);
}

/* Reduces the items in rounds of parallel blocks, and finishes the blocks of each in order. */
static dipol_status in_rounds(eliminator *self, const uint32_t *items, size_t count,
                              dpl_task *reduce, void (*finish)(eliminator *, size_t),
                              dipol_context *context) {
    for (size_t done = 0; done < count; done += self->item_count) {
        self->items = items + done;
        self->item_count = DPL_MIN(count - done, self->block_count * DPL_LANES);
        size_t blocks = (self->item_count + DPL_LANES - 1) / DPL_LANES;
        DPL_TRY(dpl_parallel(blocks, reduce, self, context));
        for (size_t b = 0; b < blocks; b++)
            finish(self, b);
    }
    return DIPOL_OK;
}

/* Marks the targets in `lanes` as needed, and the reducers that they used. */
static void mark_needed(eliminator *self, size_t index, uint32_t lanes, const dpl_pivot_use *uses,
                        size_t use_count) {
    dpl_matrix *matrix = self->matrix;
    for (unsigned l = 0; l < lanes_in_block(self, index); l++)
        matrix->targets.items[self->items[index * DPL_LANES + l]].needed = lanes >> l & 1;
    for (size_t i = 0; i < use_count; i++) {
        uint32_t reducer = matrix->reducer_of[uses[i].column];
        if (reducer == DPL_NO_ROW)
            continue;
        dpl_row *row = &matrix->reducers.items[reducer];
        row->needed |= (uses[i].lanes & lanes) != 0;
        matrix->work += (uint64_t)__builtin_popcount(uses[i].lanes & lanes) * row->length;
    }
}

static void promote_targets(eliminator *self, size_t index) {
    dpl_row_block *block = self->blocks[index];
    size_t use_count = block->use_count;
    DPL_SCRATCH dpl_pivot_use *uses = dpl_duplicate(block->uses, use_count, sizeof *uses);
    if (index > 0) { /* the earlier blocks of the round have added pivots */
        dpl_row_block_reload(block);
        dpl_row_block_reduce(block, self->pivots);
    }
    mark_needed(self, index, dpl_row_block_promote(block, self->pivots), uses, use_count);
}

static void replace_tails(eliminator *self, size_t index) {
    for (unsigned l = 0; l < lanes_in_block(self, index); l++) {
        dpl_pivot *pivot = &self->pivots->by_column[self->items[index * DPL_LANES + l]];
        dpl_pivot_clear(pivot);
        *pivot = dpl_row_block_extract(self->blocks[index], l, 0);
    }
}

/* `lead` is the column of a leading 1, or DPL_NO_ROW. */
static void append_result(const dpl_matrix *matrix, uint32_t lead, const dpl_pivot *tail) {
    size_t start = lead != DPL_NO_ROW;
    dpl_f4_poly *poly = dpl_f4_append_poly(matrix->f4, start + tail->count);
    if (start) {
        poly->monomials[0] = matrix->monomials[lead];
        poly->residues[0] = 1;
    }
    for (size_t i = 0; i < tail->count; i++)
        poly->monomials[start + i] = matrix->monomials[tail->columns[i]];
    memcpy(poly->residues + start, tail->values, tail->count * sizeof(uint32_t));
}

static void append_remainders(eliminator *self, size_t index) {
    const dpl_row_block *block = self->blocks[index];
    mark_needed(self, index, DPL_ALL_LANES, block->uses, block->use_count);
    for (unsigned l = 0; l < lanes_in_block(self, index); l++) {
        dpl_pivot remainder = dpl_row_block_extract(block, l, 0);
        append_result(self->matrix, DPL_NO_ROW, &remainder);
        dpl_pivot_clear(&remainder);
    }
}

/* Of dependent targets the first are kept, so those that meet the fewest reducers come first. */
static int compare_targets(const void *a, const void *b, const void *data) {
    const dpl_row *rows = data, *x = &rows[*(const uint32_t *)a], *y = &rows[*(const uint32_t *)b];
    if (x->columns[0] != y->columns[0])
        return x->columns[0] > y->columns[0] ? -1 : 1;
    return (x->length > y->length) - (x->length < y->length);
}

/* What reducing `count` targets would cost, from the reducers that the last 16 can reach. */
static uint64_t estimate_cost(const dpl_matrix *matrix, const uint32_t *targets, size_t count) {
    DPL_SCRATCH bool *reached = DPL_NEW(bool, matrix->width);
    uint64_t cost = 4 * matrix->width;
    for (size_t i = count - DPL_LANES; i < count; i++) {
        const dpl_row *row = &matrix->targets.items[targets[i]];
        for (size_t k = 0; k < row->length; k++)
            reached[row->columns[k]] = true;
    }
    for (size_t c = 0; c < matrix->width && cost < matrix->entries / 4; c++) {
        if (!reached[c] || matrix->reducer_of[c] == DPL_NO_ROW)
            continue;
        const dpl_row *row = &matrix->reducers.items[matrix->reducer_of[c]];
        for (size_t k = 0; k < row->length; k++)
            reached[row->columns[k]] = true;
        cost += row->length;
    }
    return (cost < matrix->entries / 4 ? cost : matrix->entries) * (count / DPL_LANES);
}

/* Back substitution, from the last pivot to the first. */
static dipol_status append_reduced_pivots(eliminator *self, dipol_context *context) {
    const dpl_matrix *matrix = self->matrix;
    DPL_SCRATCH uint32_t *columns = DPL_NEW(uint32_t, matrix->targets.count);
    size_t count = 0;
    for (size_t c = matrix->width; c--;)
        if (self->pivots->by_column[c].owned)
            columns[count++] = (uint32_t)c;
    DPL_TRY(in_rounds(self, columns, count, reduce_tails, replace_tails, context));
    dpl_count(context, "zero_reductions", matrix->targets.count - count);
    while (count--)
        append_result(matrix, columns[count], &self->pivots->by_column[columns[count]]);
    return DIPOL_OK;
}

dipol_status dpl_eliminate_residues(dpl_matrix *matrix, bool echelon, dipol_context *context) {
    size_t count = matrix->targets.count;
    DPL_TRY(
        dpl_poll_allocation(context, matrix->width * sizeof(dpl_sums) * (size_t)context->threads));
    DPL_LOCAL_WITH(eliminator, self, matrix, context);
    DPL_SCRATCH uint32_t *targets = DPL_NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++)
        targets[i] = (uint32_t)i;
    if (!echelon)
        return in_rounds(self, targets, count, reduce_targets, append_remainders, context);
    dpl_sort(targets, count, sizeof *targets, compare_targets, matrix->targets.items);
    if (!matrix->f4->exact && count > 2 * (size_t)DPL_LANES && matrix->entries >= SMALL_MATRIX)
        DPL_TRY(dpl_select_targets(targets, &count, matrix, self->pivots,
                                   estimate_cost(matrix, targets, count) / 2, context));
    DPL_TRY(in_rounds(self, targets, count, reduce_targets, promote_targets, context));
    return append_reduced_pivots(self, context);
}

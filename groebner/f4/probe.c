#include "probe.h"

typedef struct {
    const dpl_probe *probe;
    const dpl_matrix *matrix;
    size_t width, count;
    uint32_t *reversed; /* the targets from the last to the first */
    dpl_sweep targets;
    dpl_pivots found;        /* of the products, with a column for each target */
    dpl_row_blocks products; /* of the passes of a round */
    uint64_t seed, passes;
} search;
typedef search search_t[1];

static void search_init(search *self, const dpl_probe *probe, size_t threads) {
    const dpl_matrix *matrix = probe->reducers->matrix;
    *self = (search){.probe = probe,
                     .matrix = matrix,
                     .width = probe->window->width,
                     .count = probe->count,
                     .reversed = DPL_NEW(uint32_t, probe->count),
                     .seed = dpl_random_next(&matrix->f4->random)};
    for (size_t i = 0; i < self->count; i++)
        self->reversed[self->count - 1 - i] = probe->targets[i];
    dpl_sweep_init(&self->targets, matrix, matrix->targets.items, self->reversed, self->count,
                   probe->window->ends);
    dpl_pivots_init(&self->found, self->count, probe->pivots->field);
    dpl_row_blocks_init(&self->products, threads);
}

static void search_clear(search *self) {
    dpl_free(self->reversed);
    dpl_sweep_clear(&self->targets);
    dpl_pivots_clear(&self->found);
    dpl_row_blocks_clear(&self->products);
}
DPL_DEFINE_LOCAL(search)

static void random_lanes(dpl_lanes *out, const dpl_band_field *field, dpl_random *random) {
    uint64_t prime = field->prime;
    dpl_lanes drawn;
    for (unsigned l = 0; l < DPL_LANES; l += 2) {
        uint64_t bits = dpl_random_next(random);
        drawn.lane[l] = (uint32_t)((bits >> 32) * prime >> 32);
        drawn.lane[l + 1] = (uint32_t)((bits & UINT32_MAX) * prime >> 32);
    }
    for (unsigned l = 0; l < DPL_LANES; l++)
        drawn.lane[l] = dpl_balance(drawn.lane[l], field);
    *out = drawn;
}

/* The columns of reducers that are not reached keep what they had, and meet only zeros. */
static void find_vector(dpl_lanes *vector, const search *self, dpl_random random, dpl_crew crew) {
    const dpl_matrix *matrix = self->matrix;
    size_t free_count = matrix->free_before[self->width];
    for (size_t i = 0; i < free_count; i++)
        random_lanes(&vector[i], self->probe->pivots->field, &random);
    dpl_pivots_complete_vector(vector, free_count, self->probe->pivots);
    for (size_t i = free_count; i--;)
        vector[matrix->free_columns[i]] = vector[i];
    dpl_sweep_complete_vector(vector, self->probe->reducers, crew);
}

static void run_pass(const search *self, size_t index, dpl_crew crew) {
    const dpl_matrix *matrix = self->matrix;
    const dpl_band_field *field = self->probe->pivots->field;
    dpl_workspace *space = crew.spaces;
    dpl_lanes *vector = dpl_workspace_lanes(space, self->width + self->count);
    dpl_lanes *products = vector + self->width;
    find_vector(vector, self, (dpl_random){dpl_hash(self->seed, self->passes + index)}, crew);
    for (size_t i = 0; i < self->count; i++) {
        const dpl_row *row = &matrix->targets.items[self->reversed[i]];
        products[i] = (dpl_lanes){0};
        if (dpl_row_poly(matrix, row)->lead != DPL_NO_LEAD)
            dpl_lanes_negate(&products[i], &vector[row->start], &field->moduli);
    }
    dpl_sweep_multiply(products, &self->targets, vector, crew);
    dpl_row_block *out = dpl_workspace_collect(space, self->count);
    for (size_t i = 0; i < self->count; i++) {
        dpl_lanes product = products[self->count - 1 - i];
        for (unsigned l = 0; l < DPL_LANES; l++) {
            uint32_t residue = dpl_unbalance(product.lane[l], field);
            product.lane[l] = DPL_MIN(residue, residue - field->prime);
        }
        out->values[out->count] = product;
        out->columns[out->count] = (uint32_t)i;
        out->count += dpl_lanes_support(&product) != 0;
    }
    dpl_row_block *block = &self->products.items[index];
    dpl_row_block_clear(block);
    dpl_workspace_deliver(block, space);
}

static void run_lone_pass(size_t index, int worker, void *data) {
    const search *self = data;
    run_pass(self, index, dpl_crew_of_one(worker, self->matrix));
    dpl_pivots_reduce(&self->products.items[index], &self->found,
                      &self->matrix->f4->small_spaces[worker]);
}

/* Threads compute passes ahead while those are likely to be needed, and otherwise share one. */
static dipol_status run_round(size_t *passes, search *self, uint64_t cost, dipol_context *context) {
    dpl_crew crew = dpl_crew_for(self->probe->pass_cost, self->matrix, context);
    *passes = dpl_f4_threads(cost, context);
    if (crew.size == 1 || self->probe->likely_passes >= self->passes + crew.size)
        return dpl_parallel(*passes, run_lone_pass, self, context);
    *passes = 1;
    run_pass(self, 0, crew);
    return dpl_poll(context);
}

dipol_status dpl_probe_targets(bool *independent, size_t *rank, const dpl_probe *probe,
                               dipol_context *context) {
    DPL_LOCAL_WITH(search, self, probe, (size_t)context->threads);
    const dpl_pivots *found = &self->found;
    uint64_t spent = 0;
    *rank = SIZE_MAX;
    for (size_t wasted = 0, next = 0, ready = 0; found->rank < self->count && wasted < probe->spare;
         self->passes++) {
        uint64_t cost = probe->pass_cost + found->rank * self->count;
        spent += cost;
        if (spent > probe->budget)
            return DIPOL_OK;
        dpl_f4_spend(context, cost);
        if (next == ready) {
            next = 0;
            DPL_TRY(run_round(&ready, self, cost, context));
        }
        const dpl_strip *strip = dpl_pivots_add(&self->found, &self->products.items[next++],
                                                self->matrix->f4->small_spaces);
        wasted += DPL_LANES - (strip ? strip->count : 0);
    }
    for (size_t s = 0; s < found->count; s++)
        for (size_t r = 0; r < found->strips[s].count; r++)
            independent[dpl_strip_lead(&found->strips[s], r)] = true;
    *rank = found->rank;
    return DIPOL_OK;
}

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
    dpl_pass way; /* of the round */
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
    dpl_row_blocks_init(&self->products, 2 * threads);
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

static size_t passes_at_once(const search *self) {
    return self->way.field->lanes / DPL_LANES;
}

/* Its entries at the free columns. */
static void start_vector(dpl_lanes *entries, size_t count, const search *self, size_t pass) {
    dpl_random random = {dpl_hash(self->seed, self->passes + pass)};
    for (size_t i = 0; i < count; i++)
        random_lanes(&entries[i], self->probe->pivots->field, &random);
    dpl_pivots_complete_vector(entries, count, self->probe->pivots, self->way.crew,
                               self->way.context);
}

/* The columns of reducers that are not reached keep what they had, and meet only zeros. */
static void find_vector(dpl_lanes *vector, dpl_lanes *spare, const search *self, size_t pass) {
    const dpl_matrix *matrix = self->matrix;
    size_t free_count = matrix->free_before[self->width];
    start_vector(vector, free_count, self, pass);
    if (passes_at_once(self) == 2) {
        start_vector(spare, free_count, self, pass + 1);
        for (size_t i = 0; i < free_count; i++)
            vector[i] = dpl_twins_from(&vector[i], &spare[i]);
    }
    for (size_t i = free_count; i--;)
        vector[matrix->free_columns[i]] = vector[i];
    dpl_sweep_complete_vector(vector, self->probe->reducers, self->way);
}

/* Takes the products with the leading terms off those with the tails. */
static void collect_products(dpl_row_block *out, const dpl_lanes *tails, const dpl_lanes *vector,
                             const search *self, size_t twin) {
    const dpl_band_field *field = self->probe->pivots->field;
    uint32_t prime = field->prime;
    for (size_t i = 0; i < self->count; i++) {
        const dpl_row *row = &self->matrix->targets.items[self->probe->targets[i]];
        dpl_lanes product = tails[self->count - 1 - i], lead = {0};
        if (dpl_row_poly(self->matrix, row)->lead != DPL_NO_LEAD)
            lead = vector[row->start];
        if (passes_at_once(self) == 2) {
            product = dpl_twin_of(&product, twin, 0x8000);
            lead = dpl_twin_of(&lead, twin, 0x8000);
        }
        for (unsigned l = 0; l < DPL_LANES; l++) {
            uint32_t difference = product.lane[l] - lead.lane[l];
            product.lane[l] = difference + (prime & -(difference >> 31));
        }
        out->values[out->count] = product;
        out->columns[out->count] = (uint32_t)i;
        out->count += dpl_lanes_support(&product) != 0;
    }
}

static void run_pass(size_t index, int worker, void *data) {
    const search *self = data;
    dpl_f4 *f4 = self->matrix->f4;
    size_t twins = passes_at_once(self), first = index * twins;
    size_t room = DPL_MAX(self->count, (twins - 1) * self->matrix->free_count);
    dpl_workspace *space = &f4->spaces[worker];
    dpl_lanes *vector = dpl_workspace_lanes(space, self->width + room);
    dpl_lanes *products = vector + self->width;
    find_vector(vector, products, self, first);
    memset(products, 0, self->count * sizeof *products);
    dpl_sweep_multiply(products, &self->targets, vector, self->way);
    for (size_t twin = 0; twin < twins; twin++) {
        dpl_row_block *block = &self->products.items[first + twin];
        collect_products(dpl_workspace_collect(space, self->count), products, vector, self, twin);
        dpl_row_block_clear(block);
        dpl_row_block_copy(block, &space->collected);
        dpl_pivots_reduce(block, &self->found, &f4->small_spaces[worker]);
    }
}

/* Passes are computed ahead as far as they are likely to be needed; otherwise the threads share
 * one. Twins cost little more than one pass, so they need less promise. */
static dipol_status run_round(size_t *passes, search *self, uint64_t cost, dipol_context *context) {
    const dpl_band_field *field = self->probe->pivots->field;
    size_t likely_rank = self->probe->likely_rank, tasks = dpl_f4_threads(cost, context);
    bool twins = field->twins && self->count > self->found.rank + DPL_LANES &&
                 (self->passes || likely_rank >= DPL_LANES);
    self->way = (dpl_pass){twins ? field->twins : field, 1, context};
    if (likely_rank / 2 < self->found.rank + tasks * self->way.field->lanes)
        self->way.crew = dpl_crew_size(self->probe->pass_cost, context);
    *passes = (self->way.crew == 1 ? tasks : 1) * passes_at_once(self);
    return dpl_parallel(*passes / passes_at_once(self), run_pass, self, context);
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

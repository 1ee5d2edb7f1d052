#include "selection.h"
#include "reach.h"

enum { CONFIDENCE_BITS = 42, SMALLEST_STAGE = 2 * DPL_LANES, STAGE_GROWTH = 3 };

struct dpl_sieve {
    const dpl_matrix *matrix;
    const uint32_t *targets;
    size_t count;
    bool *settled;            /* for each target: it was listed, or found dependent */
    uint32_t *first_to_reach; /* by column */
    dpl_window whole, top;
    size_t searched; /* the targets of the stages so far */
    bool in_top;     /* whether the next stage looks at the top degree alone */
    bool finished;
    int64_t budget;
};

/* The number of leading columns that have the degree of the first. */
static size_t top_degree_width(const dpl_matrix *matrix) {
    const dpl_monomials *table = matrix->f4->table;
    size_t width = 1;
    while (width < matrix->width && dpl_monomial_degree(table, matrix->monomials[width]) ==
                                        dpl_monomial_degree(table, matrix->monomials[0]))
        width++;
    return width;
}

/* About the cost of reducing all targets. A block meets no more than the targets up to it reach. */
static uint64_t cost_of_reducing(const dpl_sieve *self) {
    uint64_t cost = 0;
    for (size_t t = DPL_LANES; t <= self->count; t += DPL_LANES)
        cost += self->whole.costs[t];
    return cost;
}

dpl_sieve *dpl_sieve_new(const dpl_sweep *reducers, const uint32_t *targets, size_t count) {
    const dpl_matrix *matrix = reducers->matrix;
    dpl_sieve *self = DPL_NEW(dpl_sieve, 1);
    *self = (dpl_sieve){.matrix = matrix,
                        .targets = targets,
                        .count = count,
                        .settled = DPL_NEW(bool, count),
                        .first_to_reach = dpl_first_to_reach(reducers, targets, count)};
    dpl_window_init(&self->whole, matrix->width, matrix, targets, count, self->first_to_reach);
    dpl_window_init(&self->top, top_degree_width(matrix), matrix, targets, count,
                    self->first_to_reach);
    self->in_top = 10 * self->top.costs[count] < 7 * self->whole.costs[count];
    self->budget = (int64_t)(cost_of_reducing(self) / 2);
    return self;
}

void dpl_sieve_free(dpl_sieve *self) {
    if (!self)
        return;
    dpl_free(self->settled);
    dpl_free(self->first_to_reach);
    dpl_window_clear(&self->whole);
    dpl_window_clear(&self->top);
    dpl_free(self);
}

/* One stage. The products have a column for each open target. */
typedef struct {
    const dpl_matrix *matrix;
    const dpl_pivots *pivots;
    size_t width;
    uint32_t *open;     /* places in the list of targets */
    uint32_t *reversed; /* the same targets as indices, from the last to the first */
    size_t count;
    dpl_sweep reducers, targets;
    dpl_pivots found;
    dpl_row_blocks products; /* of the passes of a round */
    uint64_t seed, passes;
} stage;
typedef stage stage_t[1];

static void stage_init(stage *self, const dpl_sieve *sieve, const dpl_window *window, size_t end,
                       const dpl_pivots *pivots, size_t threads) {
    const dpl_matrix *matrix = sieve->matrix;
    *self = (stage){.matrix = matrix,
                    .pivots = pivots,
                    .width = window->width,
                    .open = DPL_NEW(uint32_t, end),
                    .reversed = DPL_NEW(uint32_t, end),
                    .seed = dpl_random_next(&matrix->f4->random)};
    for (size_t t = 0; t < end; t++)
        if (!sieve->settled[t] && matrix->targets.items[sieve->targets[t]].start < window->width)
            self->open[self->count++] = (uint32_t)t;
    for (size_t i = 0; i < self->count; i++)
        self->reversed[self->count - 1 - i] = sieve->targets[self->open[i]];
    size_t reducers = window->width - matrix->free_before[window->width], reached = 0;
    DPL_SCRATCH uint32_t *chosen = dpl_realloc(NULL, reducers, sizeof *chosen);
    for (size_t r = 0; r < reducers; r++)
        if (sieve->first_to_reach[matrix->reducers.items[r].start] < end)
            chosen[reached++] = (uint32_t)r;
    dpl_sweep_init(&self->reducers, matrix, matrix->reducers.items, chosen, reached, window->ends);
    dpl_sweep_init(&self->targets, matrix, matrix->targets.items, self->reversed, self->count,
                   window->ends);
    dpl_pivots_init(&self->found, self->count, pivots->field);
    dpl_row_blocks_init(&self->products, threads);
}

static void stage_clear(stage *self) {
    dpl_free(self->open);
    dpl_free(self->reversed);
    dpl_sweep_clear(&self->reducers);
    dpl_sweep_clear(&self->targets);
    dpl_pivots_clear(&self->found);
    dpl_row_blocks_clear(&self->products);
}
DPL_DEFINE_LOCAL(stage)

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
static void find_vector(dpl_lanes *vector, const stage *self, dpl_random random) {
    const dpl_matrix *matrix = self->matrix;
    size_t free_count = matrix->free_before[self->width];
    for (size_t i = 0; i < free_count; i++)
        random_lanes(&vector[i], self->pivots->field, &random);
    dpl_pivots_complete_vector(vector, free_count, self->pivots);
    for (size_t i = free_count; i--;)
        vector[matrix->free_columns[i]] = vector[i];
    dpl_sweep_complete_vector(vector, &self->reducers);
}

static void run_pass(size_t index, int worker, void *data) {
    const stage *self = data;
    const dpl_matrix *matrix = self->matrix;
    const dpl_band_field *field = self->pivots->field;
    dpl_workspace *space = &matrix->f4->spaces[worker];
    dpl_lanes *vector = dpl_workspace_lanes(space, self->width + self->count);
    dpl_lanes *products = vector + self->width;
    find_vector(vector, self, (dpl_random){dpl_hash(self->seed, self->passes + index)});
    for (size_t i = 0; i < self->count; i++) {
        const dpl_row *row = &matrix->targets.items[self->reversed[i]];
        products[i] = (dpl_lanes){0};
        if (dpl_row_poly(matrix, row)->lead != DPL_NO_LEAD)
            dpl_lanes_negate(&products[i], &vector[row->start], &field->moduli);
    }
    dpl_sweep_multiply(products, &self->targets, vector);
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
    dpl_pivots_reduce(block, &self->found, &matrix->f4->small_spaces[worker]);
}

/* Goes on until `spare` vectors have added nothing to the rank, or the budget is spent. The outcome
 * does not depend on the threads, which only compute passes ahead. */
static dipol_status saturate(stage *self, size_t spare, uint64_t pass_cost, int64_t *budget,
                             dipol_context *context) {
    dpl_f4 *f4 = self->matrix->f4;
    for (size_t wasted = 0, next = 0, ready = 0; self->found.rank < self->count && wasted < spare;
         self->passes++) {
        uint64_t cost = pass_cost + self->found.rank * self->count;
        *budget -= (int64_t)cost;
        if (*budget < 0)
            break;
        dpl_f4_spend(context, cost);
        if (next == ready) {
            next = 0;
            ready = dpl_f4_threads(cost, context);
            DPL_TRY(dpl_parallel(ready, run_pass, self, context));
        }
        const dpl_strip *strip =
            dpl_pivots_add(&self->found, &self->products.items[next++], f4->small_spaces);
        wasted += DPL_LANES - (strip ? strip->count : 0);
    }
    return DIPOL_OK;
}

/* The targets of the next stage end here. Each stage costs a fixed multiple of the one before. */
static size_t next_end(const dpl_sieve *self, const dpl_window *window) {
    size_t end = self->count;
    uint64_t cost = window->costs[end];
    for (size_t t = end; t >= self->searched + SMALLEST_STAGE; t--)
        if (window->costs[t] * STAGE_GROWTH <= cost)
            cost = window->costs[end = t];
    return end;
}

/* Before the last stage only whole blocks are listed, and the next one finds the rest again. */
static void list_found(uint32_t *targets, size_t *count, dpl_sieve *self, const stage *search,
                       bool whole_blocks, bool conclusive) {
    DPL_SCRATCH bool *independent = DPL_NEW(bool, search->count);
    for (size_t s = 0; s < search->found.count; s++)
        for (size_t r = 0; r < search->found.strips[s].count; r++)
            independent[dpl_strip_lead(&search->found.strips[s], r)] = true;
    size_t wanted = search->found.rank - (whole_blocks ? search->found.rank % DPL_LANES : 0);
    for (size_t i = 0; i < search->count; i++) {
        bool listed = independent[i] && *count < wanted;
        if (listed)
            targets[(*count)++] = self->targets[search->open[i]];
        self->settled[search->open[i]] = listed || (conclusive && !independent[i]);
    }
    self->matrix->f4->guessed |= conclusive && search->found.rank < search->count;
}

static dipol_status run_stage(uint32_t *targets, size_t *count, dpl_sieve *self,
                              const dpl_pivots *pivots, dipol_context *context) {
    const dpl_window *window = self->in_top ? &self->top : &self->whole;
    size_t end = self->searched = next_end(self, window);
    DPL_LOCAL_WITH(stage, search, self, window, end, pivots, (size_t)context->threads);
    /* Each whole vector that adds nothing divides the chance of a miss by the prime. */
    size_t spare =
        self->in_top ? 1 : CONFIDENCE_BITS / (FLINT_BIT_COUNT(pivots->field->prime) - 1) + 1;
    uint64_t cost = window->costs[end] + pivots->rank * self->matrix->free_before[window->width];
    DPL_TRY(saturate(search, spare, cost, &self->budget, context));
    self->finished = self->budget < 0 || (end == self->count && !self->in_top);
    if (self->budget >= 0)
        list_found(targets, count, self, search, end < self->count, !self->in_top);
    for (size_t t = 0; self->budget < 0 && t < self->count; t++)
        if (!self->settled[t])
            targets[(*count)++] = self->targets[t];
    self->in_top &= end < self->count;
    return DIPOL_OK;
}

dipol_status dpl_sieve_next(uint32_t *targets, size_t *count, dpl_sieve *self,
                            const dpl_pivots *pivots, dipol_context *context) {
    for (*count = 0; !*count && !self->finished;)
        DPL_TRY(run_stage(targets, count, self, pivots, context));
    return DIPOL_OK;
}

#include "selection.h"
#include "probe.h"

enum {
    CONFIDENCE_BITS = 42,
    SMALLEST_STAGE = 2 * DPL_LANES,
    /* A stage wastes about one pass, and spares the others some rows. */
    RANK_OF_STAGE = 8 * DPL_LANES,
    STAGE_GROWTH = 3
};

typedef enum { OPEN, DEPENDENT_AT_TOP, SETTLED } target_state;

struct dpl_sieve {
    const dpl_sweep *reducers;
    const dpl_matrix *matrix;
    const uint32_t *targets;
    size_t count;
    uint8_t *states;
    dpl_window whole, top;
    const dpl_window *window; /* that the probes look at */
    size_t searched;          /* the targets of the stages so far */
    /* The last stage: its size, the rank before it, and what it found but left to the next. */
    size_t size, rank, postponed;
    bool is_last;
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

dpl_sieve *dpl_sieve_new(const dpl_sweep *reducers, const uint32_t *targets, size_t count) {
    const dpl_matrix *matrix = reducers->matrix;
    dpl_sieve *self = DPL_NEW(dpl_sieve, 1);
    *self = (dpl_sieve){.reducers = reducers,
                        .matrix = matrix,
                        .targets = targets,
                        .count = count,
                        .states = DPL_NEW(uint8_t, count)};
    dpl_window_init(&self->whole, matrix->width, matrix, count);
    dpl_window_init(&self->top, top_degree_width(matrix), matrix, count);
    bool top_pays = 10 * self->top.costs[count] < 7 * self->whole.costs[count];
    self->window = top_pays ? &self->top : &self->whole;
    dpl_window_find_reach(top_pays ? &self->top : &self->whole, reducers, targets, count);
    return self;
}

void dpl_sieve_free(dpl_sieve *self) {
    if (!self)
        return;
    dpl_free(self->states);
    dpl_window_clear(&self->whole);
    dpl_window_clear(&self->top);
    dpl_free(self);
}

static const dpl_row *target_row(const dpl_sieve *self, size_t place) {
    return &self->matrix->targets.items[self->targets[place]];
}

/* The open targets before `end`, with the work of a pass over them and of reducing a block. */
typedef struct {
    size_t end, open, likely_rank;
    uint64_t pass_work, block_work;
} stage;

static stage stage_up_to(size_t end, const dpl_sieve *self, const dpl_pivots *pivots,
                         uint64_t block_work) {
    const dpl_window *window = self->window;
    uint64_t by_pivots = pivots->rank * self->matrix->free_before[window->width];
    stage next = {end, 0, 0, window->costs[end] + by_pivots / 2,
                  block_work + pivots->rank * pivots->width / 2};
    for (size_t t = 0; t < end; t++)
        if (self->states[t] == OPEN) {
            next.pass_work += dpl_window_row_cost(window, self->matrix, target_row(self, t));
            next.open++;
        }
    return next;
}

/* A stage ends when it promises enough rank, or else where a pass costs a fixed multiple of one in
 * the stage before. */
static size_t next_end(const dpl_sieve *self, double yield) {
    const uint64_t *costs = self->window->costs;
    size_t end = self->count;
    uint64_t cost = costs[end];
    for (size_t t = end; t >= self->searched + SMALLEST_STAGE; t--)
        if (costs[t] * STAGE_GROWTH <= cost)
            cost = costs[end = t];
    if (yield * (double)(end - self->searched) > 1.5 * RANK_OF_STAGE)
        end = self->searched + (size_t)(RANK_OF_STAGE / yield);
    return end;
}

static size_t list_open(uint32_t *targets, dpl_sieve *self, size_t end) {
    size_t count = 0;
    for (size_t t = 0; t < end; t++)
        if (self->states[t] == OPEN) {
            targets[count++] = self->targets[t];
            self->states[t] = SETTLED;
        }
    return count;
}

/* The reducers in the window that the targets before `end` reach; none if that is nearly all. */
static void arrange_reached(dpl_sweep *sweep, const dpl_sieve *self, size_t end) {
    const dpl_matrix *matrix = self->matrix;
    const dpl_window *window = self->window;
    size_t count = 0, total = window->width - matrix->free_before[window->width];
    if (window == &self->whole && 8 * window->costs[end] >= 7 * window->costs[self->count])
        return;
    DPL_SCRATCH uint32_t *chosen = dpl_realloc(NULL, total, sizeof *chosen);
    for (size_t r = 0; r < total; r++)
        if (window->first_to_reach[matrix->reducers.items[r].start] < end)
            chosen[count++] = (uint32_t)r;
    dpl_sweep_init(sweep, matrix, matrix->reducers.items, chosen, count, window->ends);
}

static dipol_status list_independent(uint32_t *targets, size_t *count, dpl_sieve *self, stage next,
                                     const dpl_pivots *pivots, dipol_context *context) {
    bool conclusive = self->window == &self->whole;
    DPL_SCRATCH uint32_t *places = DPL_NEW(uint32_t, next.open);
    DPL_SCRATCH bool *independent = DPL_NEW(bool, next.open);
    DPL_CLEANUP(dpl_sweep_clear) dpl_sweep reached = {0};
    arrange_reached(&reached, self, next.end);
    /* Each whole vector that adds nothing divides the chance of a miss by the prime. */
    size_t spare = CONFIDENCE_BITS / (FLINT_BIT_COUNT(pivots->field->prime) - 1) + 1, rank;
    dpl_probe probe = {.reducers = reached.matrix ? &reached : self->reducers,
                       .pivots = pivots,
                       .window = self->window,
                       .targets = targets,
                       .likely_rank = next.likely_rank,
                       .spare = conclusive ? spare : 1,
                       .pass_cost = next.pass_work,
                       .budget = (4 + next.open / DPL_LANES) *
                                 DPL_MAX(2 * next.block_work, next.pass_work / 3)};
    for (size_t t = 0; t < next.end; t++)
        if (self->states[t] == OPEN && target_row(self, t)->start >= self->window->width) {
            self->states[t] = DEPENDENT_AT_TOP;
        } else if (self->states[t] == OPEN) {
            places[probe.count] = (uint32_t)t;
            targets[probe.count++] = self->targets[t];
        }
    DPL_TRY(dpl_probe_targets(independent, &rank, &probe, context));
    if (rank != SIZE_MAX) {
        for (size_t i = 0; i < probe.count; i++)
            if (!independent[i])
                self->states[places[i]] = conclusive ? SETTLED : DEPENDENT_AT_TOP;
        self->matrix->f4->guessed |= conclusive && rank < probe.count;
        /* Finding a few rows again may cost less than a block that is not full. */
        if (next.end < self->count && next.pass_work < next.block_work && rank % DPL_LANES) {
            self->postponed = rank % DPL_LANES;
            for (size_t left = self->postponed; left; left -= self->states[next.end] == OPEN)
                next.end--;
        }
    }
    *count = list_open(targets, self, next.end);
    return DIPOL_OK;
}

static dipol_status run_stage(uint32_t *targets, size_t *count, dpl_sieve *self,
                              const dpl_pivots *pivots, uint64_t block_work,
                              dipol_context *context) {
    size_t gain = pivots->rank + self->postponed - self->rank;
    double yield = self->size ? (double)gain / (double)self->size : 0.5;
    if (self->searched == self->count) {
        for (size_t t = 0; t < self->count; t++)
            self->states[t] = self->states[t] == SETTLED ? SETTLED : OPEN;
        self->window = &self->whole;
        yield = 0;
    }
    size_t end = next_end(self, yield);
    stage next = stage_up_to(end, self, pivots,
                             DPL_MAX(block_work, self->whole.costs[end] / (block_work ? 4 : 2)));
    double blocks = (double)next.open / DPL_LANES;
    next.likely_rank = (size_t)(yield * (double)next.open);
    bool probing = (yield * blocks + 1) * (double)next.pass_work <
                   (1 - yield) * blocks * (double)next.block_work;
    probing |= self->searched == self->count && next.open > DPL_LANES;
    if (!probing && self->searched < self->count)
        end =
            DPL_MIN(self->searched + SMALLEST_STAGE * (1 + self->searched / 256) - self->postponed,
                    self->count);
    self->rank = pivots->rank;
    self->postponed = 0;
    self->searched = end;
    self->is_last = end == self->count && self->window == &self->whole;
    if (probing)
        DPL_TRY(list_independent(targets, count, self, next, pivots, context));
    else
        *count = list_open(targets, self, end);
    self->size = probing ? next.open : *count;
    return DIPOL_OK;
}

dipol_status dpl_sieve_next(uint32_t *targets, size_t *count, dpl_sieve *self,
                            const dpl_pivots *pivots, uint64_t block_work, dipol_context *context) {
    for (*count = 0; !*count && !self->is_last;)
        DPL_TRY(run_stage(targets, count, self, pivots, block_work, context));
    return DIPOL_OK;
}

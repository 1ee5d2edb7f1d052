/* Replays a trace with a prime in each lane.
 *
 * A lane is dropped when a pivot vanishes in it. Every other lane is then the image of one and the
 * same computation over Q. So an entry where the trace has none shows that the prime of the trace
 * was the unlucky one, and fails the whole replay. */
#include "trace.h"

typedef struct {
    uint32_t *columns;
    dpl_lanes *values;
    size_t count;
} lane_row;

typedef struct {
    const dpl_kernels *kernels;
    const dpl_moduli *moduli;
    dipol_context *context;
    uint32_t good; /* the lanes that are still in use */
    dpl_lanes one;
    dpl_lanes **polys; /* the coefficients of those that are still needed */
    const dpl_trace_step *step;
    dpl_sums *sums;
    lane_row remainder;
    lane_row *pivots; /* the new ones by column, each with its leading 1 */

    /* For steps that are stored by column. */
    dpl_lanes *factors;        /* DPL_COMBINED_ROWS for each source */
    const dpl_lanes **cursors; /* the next coefficient of each source, or &one if it is idle */
    const dpl_lanes **factor_list, **entry_list;
    lane_row combined[DPL_COMBINED_ROWS];
} replayer;
typedef replayer replayer_t[1];

static lane_row lane_row_new(size_t room) {
    return (lane_row){dpl_realloc(NULL, room, sizeof(uint32_t)),
                      dpl_alloc_aligned_raw(room, sizeof(dpl_lanes)), 0};
}

static void lane_row_clear(lane_row *row) {
    dpl_free(row->columns);
    dpl_free_aligned(row->values);
    *row = (lane_row){0};
}

static void lane_row_push(lane_row *row, size_t column, const dpl_lanes *value) {
    row->columns[row->count] = (uint32_t)column;
    row->values[row->count++] = *value;
}

static void replayer_init(replayer *self, const dpl_trace *trace, const dpl_moduli *moduli,
                          dipol_context *context) {
    size_t width = trace->max_width, sources = trace->max_sources;
    *self = (replayer){
        .kernels = context->kernels,
        .moduli = moduli,
        .context = context,
        .good = DPL_ALL_LANES,
        .one = dpl_lanes_all(1),
        .polys = DPL_NEW(dpl_lanes *, trace->poly_count),
        .sums = dpl_alloc_aligned(width, sizeof(dpl_sums)),
        .remainder = lane_row_new(width),
        .pivots = DPL_NEW(lane_row, width),
        .factors = dpl_alloc_aligned_raw(sources * DPL_COMBINED_ROWS, sizeof(dpl_lanes)),
        .cursors = DPL_NEW(const dpl_lanes *, sources),
        .factor_list = DPL_NEW(const dpl_lanes *, sources),
        .entry_list = DPL_NEW(const dpl_lanes *, sources),
    };
    for (size_t r = 0; r < DPL_COMBINED_ROWS; r++)
        self->combined[r] = lane_row_new(width);
}

static void replayer_clear(replayer *self) {
    for (size_t r = 0; r < DPL_COMBINED_ROWS; r++)
        lane_row_clear(&self->combined[r]);
    lane_row_clear(&self->remainder);
    dpl_free(self->polys);
    dpl_free_aligned(self->sums);
    dpl_free(self->pivots);
    dpl_free_aligned(self->factors);
    dpl_free(self->cursors);
    dpl_free(self->factor_list);
    dpl_free(self->entry_list);
}
DPL_DEFINE_LOCAL(replayer)

static lane_row source_row(const replayer *self, size_t index) {
    const dpl_trace_row *row = &self->step->sources.items[index];
    return (lane_row){self->step->sources.columns + row->start, self->polys[row->poly],
                      row->length};
}

/* Sets the remainder to `row` with all columns cleared that have a reducer or a pivot. */
static void reduce_row(replayer *self, lane_row row) {
    const dpl_trace_step *step = self->step;
    const dpl_kernels *kernels = self->kernels;
    dpl_lanes value, factor;
    self->remainder.count = 0;
    if (!row.count)
        return;
    kernels->scatter_lanes(self->sums, row.columns, row.values, row.count, &self->one,
                           self->moduli);
    for (size_t c = row.columns[0];
         (c = kernels->take(&value, self->sums, c, step->width, self->moduli)) < step->width; c++) {
        uint32_t reducer = step->reducer_of[c];
        lane_row pivot = reducer == DPL_NO_ROW ? self->pivots[c] : source_row(self, reducer);
        if (pivot.count) {
            dpl_lanes_negate(&factor, &value, self->moduli);
            kernels->scatter_lanes(self->sums, pivot.columns + 1, pivot.values + 1, pivot.count - 1,
                                   &factor, self->moduli);
        } else if (self->good == DPL_ALL_LANES || dpl_lanes_support(&value) & self->good) {
            lane_row_push(&self->remainder, c, &value);
        }
    }
}

/* Gathers the entries of a column from the sources in use, without a branch on which they are. */
static size_t list_column(replayer *self, size_t column) {
    const uint32_t *source = self->step->by_column + self->step->column_starts[column];
    const uint32_t *end = self->step->by_column + self->step->column_starts[column + 1];
    const dpl_lanes **cursors = self->cursors, *idle = &self->one, *factors = self->factors;
    const dpl_lanes **factor_list = self->factor_list, **entry_list = self->entry_list;
    size_t count = 0;
    for (; source < end; source++) {
        const dpl_lanes *entry = cursors[*source];
        size_t active = entry != idle;
        cursors[*source] = entry + active;
        entry_list[count] = entry;
        factor_list[count] = factors + (size_t)*source * DPL_COMBINED_ROWS;
        count += active;
    }
    return count;
}

/* Reduces `count` targets by the reducers into self->combined. Each column is one sum over the
 * sources above it; where the column has a reducer, that sum is the reducer's factor. */
static void reduce_by_columns(replayer *self, size_t first_target, size_t count) {
    const dpl_trace_step *step = self->step;
    size_t start = step->width;
    for (size_t s = 0; s < step->sources.count; s++)
        self->cursors[s] = &self->one;
    for (size_t r = 0; r < count; r++) {
        size_t target = first_target + r;
        dpl_lanes *factors = self->factors + target * DPL_COMBINED_ROWS;
        memset(factors, 0, DPL_COMBINED_ROWS * sizeof *factors);
        dpl_lanes_negate(&factors[r], &self->one, self->moduli);
        self->cursors[target] = self->polys[step->sources.items[target].poly];
        self->combined[r].count = 0;
        start = DPL_MIN(start, step->first_columns[target]);
    }
    for (size_t c = start; c < step->width; c++) {
        size_t entries = list_column(self, c);
        uint32_t reducer = step->reducer_of[c];
        dpl_lanes sums[DPL_COMBINED_ROWS];
        dpl_lanes *out =
            reducer == DPL_NO_ROW ? sums : self->factors + (size_t)reducer * DPL_COMBINED_ROWS;
        if (!entries || !self->kernels->combine(out, self->factor_list, self->entry_list, entries,
                                                self->moduli))
            continue;
        if (reducer != DPL_NO_ROW)
            self->cursors[reducer] = self->polys[step->sources.items[reducer].poly] + 1;
        for (size_t r = 0; reducer == DPL_NO_ROW && r < count; r++)
            lane_row_push(&self->combined[r], c, &sums[r]);
    }
}

static void store_pivot(replayer *self, uint32_t lead, lane_row tail) {
    lane_row pivot = lane_row_new(tail.count + 1);
    lane_row_push(&pivot, lead, &self->one);
    memcpy(pivot.columns + 1, tail.columns, tail.count * sizeof *tail.columns);
    memcpy(pivot.values + 1, tail.values, tail.count * sizeof *tail.values);
    pivot.count += tail.count;
    lane_row_clear(&self->pivots[lead]);
    self->pivots[lead] = pivot;
}

static lane_row tail_of(lane_row row) {
    return (lane_row){row.columns + 1, row.values + 1, row.count - 1};
}

static void promote_remainder(replayer *self) {
    lane_row row = self->remainder;
    self->good &= row.count ? dpl_lanes_support(row.values) : 0;
    if (!self->good)
        return;
    dpl_lanes inverse = dpl_lanes_inverse(row.values, self->kernels, self->moduli);
    self->kernels->scale(row.values + 1, row.count - 1, &inverse, self->moduli);
    store_pivot(self, row.columns[0], tail_of(row));
}

/* Spreads `row` over the terms that the result has in the trace. */
static void store_result(replayer *self, size_t index, lane_row row) {
    const dpl_trace_row *result = &self->step->results.items[index];
    const uint32_t *columns = self->step->results.columns + result->start;
    if (!self->polys[result->poly])
        self->polys[result->poly] = dpl_alloc_aligned_raw(result->length, sizeof(dpl_lanes));
    dpl_lanes *values = self->polys[result->poly];
    size_t taken = 0;
    for (size_t i = 0; i < result->length; i++)
        values[i] = taken < row.count && row.columns[taken] == columns[i] ? row.values[taken++]
                                                                          : (dpl_lanes){{0}};
    if (taken < row.count)
        self->good = 0;
}

static void reduce_targets(replayer *self) {
    const dpl_trace_step *step = self->step;
    size_t count = step->sources.count - step->reducer_count;
    for (size_t t = 0; t < count && self->good; t++) {
        size_t place = t % DPL_COMBINED_ROWS, source = step->reducer_count + t;
        if (step->by_column && place == 0)
            reduce_by_columns(self, source, DPL_MIN(count - t, DPL_COMBINED_ROWS));
        reduce_row(self, step->by_column ? self->combined[place] : source_row(self, source));
        if (step->echelon)
            promote_remainder(self);
        else
            store_result(self, t, self->remainder);
        if (dpl_should_stop(self->context))
            self->good = 0;
    }
}

static void substitute_back(replayer *self) {
    const dpl_trace_rows *results = &self->step->results;
    for (size_t r = results->count; r-- && self->good;) {
        uint32_t lead = results->columns[results->items[r].start];
        if (!self->pivots[lead].count || dpl_should_stop(self->context)) {
            self->good = 0;
            break;
        }
        reduce_row(self, tail_of(self->pivots[lead]));
        store_pivot(self, lead, self->remainder);
        store_result(self, r, self->pivots[lead]);
    }
    for (size_t c = 0; c < self->step->width; c++)
        lane_row_clear(&self->pivots[c]);
}

static dpl_lanes *reduce_input(const dpl_trace *trace, size_t poly, const dpl_moduli *moduli) {
    size_t start = trace->input_starts[poly], length = trace->input_starts[poly + 1] - start;
    dpl_lanes *values = dpl_alloc_aligned_raw(length, sizeof *values);
    for (size_t i = 0; i < length; i++)
        values[i] = dpl_lanes_of_integer(&trace->inputs[start + i], moduli);
    return values;
}

uint32_t dpl_trace_replay(dpl_lanes *outputs, const dpl_trace *trace, const dpl_moduli *moduli,
                          dipol_context *context) {
    DPL_LOCAL_WITH(replayer, self, trace, moduli, context);
    for (size_t p = 0; p < trace->input_count; p++)
        self->polys[p] = reduce_input(trace, p, moduli);
    for (size_t s = 0; s < trace->step_count && self->good; s++) {
        const dpl_trace_step *step = self->step = &trace->steps[s];
        for (size_t r = 0; r < step->results.count; r++)
            if (step->results.items[r].poly >= trace->first_output) {
                self->polys[step->results.items[r].poly] = outputs;
                outputs += step->results.items[r].length;
            }
        reduce_targets(self);
        if (step->echelon)
            substitute_back(self);
        for (size_t r = 0; r < step->sources.count; r++)
            if (trace->last_use[step->sources.items[r].poly] == s)
                dpl_free_aligned(DPL_TAKE(self->polys[step->sources.items[r].poly]));
    }
    for (size_t p = 0; p < trace->first_output; p++)
        dpl_free_aligned(self->polys[p]);
    return self->good;
}

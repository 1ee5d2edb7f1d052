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
    dpl_lane_field *field;
    dpl_lanes one;
    dpl_lanes **polys; /* the coefficients of those that are still needed */
    const dpl_trace_step *step;
    dpl_sums *sums;
    lane_row remainder;
    lane_row *pivots;   /* the new ones by column, each with its leading 1 */
    dpl_lanes *targets; /* those that meet the panels together */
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

static void replayer_init(replayer *self, const dpl_trace *trace, dpl_lane_field *field) {
    size_t width = trace->max_width;
    *self = (replayer){
        .field = field,
        .one = dpl_lanes_all(1),
        .polys = DPL_NEW(dpl_lanes *, trace->poly_count),
        .sums = dpl_alloc_aligned(width, sizeof(dpl_sums)),
        .remainder = lane_row_new(width),
        .pivots = DPL_NEW(lane_row, width),
        .targets = dpl_alloc_aligned_raw(width * DPL_PANEL_TARGETS, sizeof(dpl_lanes)),
    };
}

static void replayer_clear(replayer *self) {
    lane_row_clear(&self->remainder);
    dpl_free(self->polys);
    dpl_free_aligned(self->sums);
    dpl_free(self->pivots);
    dpl_free_aligned(self->targets);
}
DPL_DEFINE_LOCAL(replayer)

static lane_row source_row(const replayer *self, size_t index) {
    const dpl_trace_row *row = &self->step->sources.items[index];
    return (lane_row){self->step->sources.columns + row->start, self->polys[row->poly],
                      row->length};
}

/* Sets the remainder to `row`, which may be the remainder, with all columns cleared that have a
 * reducer or a pivot. */
static void reduce_row(replayer *self, lane_row row) {
    const dpl_trace_step *step = self->step;
    const dpl_kernels *kernels = self->field->kernels;
    dpl_lanes value, factor;
    self->remainder.count = 0;
    if (!row.count)
        return;
    kernels->scatter_lanes(self->sums, row.columns, row.values, row.count, &self->one,
                           self->field->moduli);
    for (size_t c = row.columns[0];
         (c = kernels->take(&value, self->sums, c, step->width, self->field->moduli)) < step->width;
         c++) {
        uint32_t reducer = step->reducer_of[c];
        lane_row pivot = reducer == DPL_NO_ROW ? self->pivots[c] : source_row(self, reducer);
        if (pivot.count) {
            dpl_lanes_negate(&factor, &value, self->field->moduli);
            kernels->scatter_lanes(self->sums, pivot.columns + 1, pivot.values + 1, pivot.count - 1,
                                   &factor, self->field->moduli);
        } else if (!dpl_lanes_vanish(&value, self->field)) {
            lane_row_push(&self->remainder, c, &value);
        }
    }
}

static void reduce_by_panels(replayer *self, size_t first_source) {
    const dpl_trace_step *step = self->step;
    size_t start = step->width;
    memset(self->targets, 0, step->width * DPL_PANEL_TARGETS * sizeof *self->targets);
    for (size_t r = 0; r < DPL_PANEL_TARGETS && first_source + r < step->sources.count; r++) {
        lane_row row = source_row(self, first_source + r);
        for (size_t i = 0; i < row.count; i++)
            self->targets[(size_t)row.columns[i] * DPL_PANEL_TARGETS + r] = row.values[i];
        start = DPL_MIN(start, row.columns[0]);
    }
    dpl_panels_reduce(self->targets, start, step->panels, self->polys, self->field);
}

/* Sets the remainder to that of a target by the reducers and pivots. The targets come in order. */
static void reduce_target(replayer *self, size_t target) {
    const dpl_trace_step *step = self->step;
    size_t source = step->reducer_count + target, place = target % DPL_PANEL_TARGETS;
    if (dpl_should_stop(self->field->context))
        self->field->good = 0;
    if (!step->panels) {
        reduce_row(self, source_row(self, source));
        return;
    }
    if (place == 0)
        reduce_by_panels(self, source);
    self->remainder.count = 0;
    for (size_t c = 0; c < step->width; c++) {
        const dpl_lanes *value = &self->targets[c * DPL_PANEL_TARGETS + place];
        if (step->reducer_of[c] == DPL_NO_ROW && !dpl_lanes_vanish(value, self->field))
            lane_row_push(&self->remainder, c, value);
    }
    if (step->echelon && !step->dense)
        reduce_row(self, self->remainder);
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
    self->field->good &= row.count ? dpl_lanes_support(row.values) : 0;
    if (!self->field->good)
        return;
    dpl_lanes inverse = dpl_lanes_inverse(row.values, self->field->kernels, self->field->moduli);
    self->field->kernels->scale(row.values + 1, row.count - 1, &inverse, self->field->moduli);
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
        self->field->good = 0;
}

static void reduce_targets(replayer *self) {
    const dpl_trace_step *step = self->step;
    for (size_t t = 0; t < step->results.count && self->field->good; t++) {
        reduce_target(self, t);
        if (step->echelon)
            promote_remainder(self);
        else
            store_result(self, t, self->remainder);
    }
}

static void substitute_back(replayer *self) {
    const dpl_trace_rows *results = &self->step->results;
    for (size_t r = results->count; r-- && self->field->good;) {
        uint32_t lead = results->columns[results->items[r].start];
        if (!self->pivots[lead].count || dpl_should_stop(self->field->context)) {
            self->field->good = 0;
            break;
        }
        reduce_row(self, tail_of(self->pivots[lead]));
        store_pivot(self, lead, self->remainder);
        store_result(self, r, self->pivots[lead]);
    }
    for (size_t c = 0; c < self->step->width; c++)
        lane_row_clear(&self->pivots[c]);
}

/* The echelon form on full rows, with a place for each column that has no reducer. */
static void eliminate_densely(replayer *self) {
    const dpl_trace_step *step = self->step;
    size_t count = step->results.count, used = 0;
    size_t length = dpl_lane_row_length(step->width - step->reducer_count);
    DPL_SCRATCH_ALIGNED dpl_lanes *matrix = dpl_alloc_aligned(count * length, sizeof *matrix);
    DPL_SCRATCH dpl_lanes **rows = DPL_NEW(dpl_lanes *, count);
    DPL_SCRATCH uint32_t *place_of = DPL_NEW(uint32_t, step->width);
    DPL_SCRATCH uint32_t *column_of = DPL_NEW(uint32_t, length);
    DPL_SCRATCH uint32_t *places = DPL_NEW(uint32_t, length);
    DPL_SCRATCH uint32_t *pivots = DPL_NEW(uint32_t, count);
    for (uint32_t c = 0; c < step->width; c++)
        if (step->reducer_of[c] == DPL_NO_ROW) {
            column_of[used] = c;
            place_of[c] = places[used] = (uint32_t)used;
            used++;
        }
    for (size_t t = 0; t < count && self->field->good; t++) {
        reduce_target(self, t);
        rows[t] = matrix + t * length;
        for (size_t i = 0; i < self->remainder.count; i++)
            rows[t][place_of[self->remainder.columns[i]]] = self->remainder.values[i];
    }
    dpl_pivot_order order = {places, used};
    if (!self->field->good ||
        dpl_lane_rows_echelon(rows, pivots, count, length, order, self->field) < count)
        self->field->good = 0;
    for (size_t r = 0; r < count && self->field->good; r++) {
        size_t lead = place_of[step->results.columns[step->results.items[r].start]], t = 0;
        while (t + 1 < count && pivots[t] != lead)
            t++;
        self->remainder.count = 0;
        for (size_t i = pivots[t]; i < used; i++)
            if (!dpl_lanes_vanish(&rows[t][i], self->field))
                lane_row_push(&self->remainder, column_of[i], &rows[t][i]);
        if (pivots[t] != lead)
            self->field->good = 0;
        store_result(self, r, self->remainder);
    }
}

static dpl_lanes *reduce_input(const dpl_trace *trace, size_t poly, const dpl_moduli *moduli) {
    size_t start = trace->input_starts[poly], length = trace->input_starts[poly + 1] - start;
    dpl_lanes *values = dpl_alloc_aligned_raw(length, sizeof *values);
    for (size_t i = 0; i < length; i++)
        values[i] = dpl_lanes_of_integer(&trace->inputs[start + i], moduli);
    return values;
}

void dpl_trace_replay(dpl_lanes *outputs, const dpl_trace *trace, dpl_lane_field *field) {
    DPL_LOCAL_WITH(replayer, self, trace, field);
    for (size_t p = 0; p < trace->input_count; p++)
        self->polys[p] = reduce_input(trace, p, field->moduli);
    for (size_t s = 0; s < trace->step_count && self->field->good; s++) {
        const dpl_trace_step *step = self->step = &trace->steps[s];
        for (size_t r = 0; r < step->results.count; r++)
            if (step->results.items[r].poly >= trace->first_output) {
                self->polys[step->results.items[r].poly] = outputs;
                outputs += step->results.items[r].length;
            }
        if (step->dense)
            eliminate_densely(self);
        else
            reduce_targets(self);
        if (step->echelon && !step->dense)
            substitute_back(self);
        for (size_t r = 0; r < step->sources.count; r++)
            if (step->sources.items[r].poly < trace->first_output &&
                trace->last_use[step->sources.items[r].poly] == s)
                dpl_free_aligned(DPL_TAKE(self->polys[step->sources.items[r].poly]));
    }
    for (size_t p = 0; p < trace->first_output; p++)
        dpl_free_aligned(self->polys[p]);
}

#include "trace.h"

dpl_trace *dpl_trace_new(const dipol_polys *generators) {
    dpl_trace *trace = DPL_NEW(dpl_trace, 1);
    trace->input_count = 1 + generators->count;
    size_t *starts = trace->input_starts = DPL_NEW(size_t, trace->input_count + 1);
    starts[1] = 1;
    for (size_t i = 0; i < generators->count; i++)
        starts[i + 2] = starts[i + 1] + generators->items[i]->length;
    fmpz *input = trace->inputs = DPL_NEW(fmpz, starts[trace->input_count]);
    fmpz_one(input++);
    for (size_t i = 0; i < generators->count; i++)
        for (size_t k = 0; k < generators->items[i]->length; k++)
            fmpz_set(input++, &generators->items[i]->coeffs[k].num);
    return trace;
}

static void free_step(dpl_trace_step *step) {
    dpl_free(step->sources.items);
    dpl_free(step->sources.columns);
    dpl_free(step->results.items);
    dpl_free(step->results.columns);
    dpl_free(step->reducer_of);
    dpl_panels_free(step->panels);
}

void dpl_trace_free(dpl_trace *trace) {
    if (!trace)
        return;
    for (size_t s = 0; s < trace->step_count; s++)
        free_step(&trace->steps[s]);
    _fmpz_vec_clear(trace->inputs, (slong)trace->input_starts[trace->input_count]);
    dpl_free(trace->input_starts);
    dpl_free(trace->steps);
    dpl_free(trace->last_use);
    dpl_free(trace);
}

/* The needed reducers by first column, then the needed targets. */
static dpl_listed_row *needed_rows(dpl_trace_step *step, const dpl_matrix *matrix) {
    dpl_listed_row *rows = DPL_NEW(dpl_listed_row, matrix->reducers.count + matrix->targets.count);
    size_t count = 0;
    for (size_t r = 0; r < matrix->reducers.count; r++)
        if (matrix->reducers.items[r].needed)
            rows[count++] = dpl_matrix_list_row(matrix, &matrix->reducers.items[r]);
    step->reducer_count = count;
    for (size_t t = 0; t < matrix->targets.count; t++)
        if (matrix->targets.items[t].needed)
            rows[count++] = dpl_matrix_list_row(matrix, &matrix->targets.items[t]);
    step->sources.count = count;
    return rows;
}

/* Targets that start close together share most of their reducers. */
static int compare_first_columns(const void *a, const void *b, DPL_UNUSED const void *data) {
    uint32_t x = ((const dpl_listed_row *)a)->columns[0],
             y = ((const dpl_listed_row *)b)->columns[0];
    return (x < y) - (x > y);
}

/* Numbers the columns that the rows use, and returns how many they are. */
static size_t number_used_columns(uint32_t *numbers, const dpl_listed_row *rows, size_t count,
                                  size_t width) {
    for (size_t r = 0; r < count; r++)
        for (size_t i = 0, length = rows[r].length; i < length; i++)
            numbers[rows[r].columns[i]] = 1;
    size_t used = 0;
    for (size_t c = 0; c < width; c++)
        numbers[c] = numbers[c] ? (uint32_t)used++ : 0;
    return used;
}

/* Keeps the columns of the rows from `first` on. */
static void record_sources(dpl_trace_step *step, const dpl_listed_row *rows, size_t first,
                           const uint32_t *numbers) {
    dpl_trace_rows *sources = &step->sources;
    size_t entries = 0;
    sources->items = DPL_NEW(dpl_trace_row, sources->count);
    for (size_t r = 0; r < sources->count; r++) {
        sources->items[r] = (dpl_trace_row){rows[r].poly, rows[r].length, entries};
        entries += r < first ? 0 : rows[r].length;
    }
    uint32_t *columns = sources->columns = dpl_realloc(NULL, entries, sizeof *columns);
    for (size_t r = first; r < sources->count; r++)
        for (size_t i = 0; i < rows[r].length; i++)
            *columns++ = numbers[rows[r].columns[i]];
}

/* Panels multiply in registers, but visit every column. Row by row, a replay visits only the
 * entries that a target meets, at several times the cost. */
static bool prefers_panels(const dpl_trace_step *step) {
    size_t targets = step->sources.count - step->reducer_count;
    size_t passes = (targets + DPL_PANEL_TARGETS - 1) / DPL_PANEL_TARGETS;
    return step->work > passes * DPL_PANEL_TARGETS * 4 * step->width;
}

static bool prefers_full_rows(const dpl_trace_step *step) {
    size_t count = step->results.count, entries = 0;
    for (size_t r = 0; r < count; r++)
        entries += step->results.items[r].length - 1;
    return step->echelon && count >= 4 &&
           4 * entries >= count * (step->width - step->reducer_count);
}

static void record_results(dpl_trace_step *step, const dpl_matrix *matrix, const uint32_t *numbers,
                           size_t first_result) {
    const dpl_f4 *f4 = matrix->f4;
    dpl_trace_rows *results = &step->results;
    size_t entries = 0;
    results->items = DPL_NEW(dpl_trace_row, f4->store.count - first_result);
    for (size_t p = first_result; p < f4->store.count; entries += f4->store.polys[p++].length)
        results->items[results->count++] =
            (dpl_trace_row){(uint32_t)p, f4->store.polys[p].length, entries};
    uint32_t *columns = results->columns = dpl_realloc(NULL, entries, sizeof *columns);
    for (size_t r = 0; r < results->count; r++)
        dpl_store_terms(columns + results->items[r].start, NULL, &f4->store, first_result + r);
    for (size_t i = 0; i < entries; i++)
        columns[i] = numbers[matrix->column_of[columns[i]]];
}

void dpl_trace_record(dpl_trace *trace, const dpl_matrix *matrix, bool echelon,
                      size_t first_result) {
    DPL_RESERVE(trace->steps, trace->step_capacity, trace->step_count + 1);
    dpl_trace_step *step = &trace->steps[trace->step_count++];
    *step = (dpl_trace_step){.echelon = echelon, .work = matrix->work};
    DPL_SCRATCH dpl_listed_row *rows = needed_rows(step, matrix);
    size_t count = step->sources.count;
    if (echelon)
        dpl_sort(rows + step->reducer_count, count - step->reducer_count, sizeof *rows,
                 compare_first_columns, NULL);

    DPL_SCRATCH uint32_t *numbers = DPL_NEW(uint32_t, matrix->width);
    step->width = number_used_columns(numbers, rows, count, matrix->width);
    step->reducer_of = DPL_NEW(uint32_t, step->width);
    memset(step->reducer_of, 0xff, step->width * sizeof(uint32_t));
    for (size_t r = 0; r < step->reducer_count; r++)
        step->reducer_of[numbers[rows[r].columns[0]]] = (uint32_t)r;
    if (prefers_panels(step))
        step->panels = dpl_panels_new(matrix, rows, step->reducer_count, numbers, step->width);
    record_sources(step, rows, step->panels && !trace->lists_all_rows ? step->reducer_count : 0,
                   numbers);
    record_results(step, matrix, numbers, first_result);
    step->dense = prefers_full_rows(step);
}

void dpl_trace_compile(dpl_trace *trace, const dpl_f4 *f4, size_t first_output) {
    trace->poly_count = f4->store.count;
    trace->first_output = first_output;
    DPL_SCRATCH bool *needed = DPL_NEW(bool, f4->store.count);
    for (size_t p = first_output; p < f4->store.count; p++) {
        needed[p] = true;
        trace->output_terms += f4->store.polys[p].length;
    }
    size_t first_kept = trace->step_count;
    for (size_t s = trace->step_count; s--;) {
        dpl_trace_step *step = &trace->steps[s];
        bool kept = false;
        for (size_t r = 0; r < step->results.count; r++)
            kept |= needed[step->results.items[r].poly];
        for (size_t r = 0; kept && r < step->sources.count; r++)
            needed[step->sources.items[r].poly] = true;
        if (kept)
            trace->steps[--first_kept] = *step;
        else
            free_step(step);
    }
    trace->step_count -= first_kept;
    trace->last_use = DPL_NEW(size_t, f4->store.count);
    for (size_t s = 0; s < trace->step_count; s++) {
        const dpl_trace_step *step = &trace->steps[s];
        trace->steps[s] = trace->steps[first_kept + s];
        trace->work += step->work;
        trace->max_width = DPL_MAX(trace->max_width, step->width);
        for (size_t r = 0; r < step->sources.count; r++)
            trace->last_use[step->sources.items[r].poly] = s;
    }
}

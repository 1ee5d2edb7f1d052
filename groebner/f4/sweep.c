#include "sweep.h"

/* A row that joins a band lengthens the heads of the others, and spares its own loads and stores.
 */
static bool should_join(const dpl_sweep_band *band, uint32_t first, uint32_t end) {
    return band->count < DPL_BAND_ROWS &&
           (uint64_t)(first - band->from) * band->count + first <= end;
}

void dpl_sweep_init(dpl_sweep *sweep, const dpl_matrix *matrix, const dpl_row *rows,
                    const uint32_t *chosen, size_t count, const uint32_t *ends) {
    *sweep = (dpl_sweep){.matrix = matrix,
                         .field = matrix->f4->store.field,
                         .rows = dpl_realloc(NULL, count, sizeof(dpl_sweep_row)),
                         .members = dpl_realloc(NULL, count, sizeof(uint32_t)),
                         .row_count = count};
    DPL_SCRATCH uint32_t *open = DPL_NEW(uint32_t, matrix->shift_count); /* a band plus 1 */
    size_t capacity = DPL_MIN(count, matrix->shift_count + matrix->shift_count / 16);
    sweep->bands = dpl_realloc(NULL, capacity, sizeof *sweep->bands);
    for (size_t r = 0; r < count; r++) {
        const dpl_row *row = &rows[chosen ? chosen[r] : r];
        const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
        uint32_t end = ends ? DPL_MIN(poly->end, ends[row->shift]) : poly->end;
        uint32_t *number = &open[row->shift];
        if (!*number || !should_join(&sweep->bands[*number - 1], poly->first, end)) {
            DPL_RESERVE(sweep->bands, capacity, sweep->band_count + 1);
            sweep->bands[sweep->band_count++] =
                (dpl_sweep_band){.columns = matrix->shifts[row->shift].columns};
            *number = (uint32_t)sweep->band_count;
        }
        dpl_sweep_band *band = &sweep->bands[*number - 1];
        sweep->rows[r] =
            (dpl_sweep_row){poly->entries, row->start, poly->first, *number - 1, band->count++};
        band->from = poly->first;
        band->to = DPL_MAX(band->to, DPL_MAX(end, poly->first));
        band->last = row->start;
    }
    for (size_t b = 1; b < sweep->band_count; b++)
        sweep->bands[b].members = sweep->bands[b - 1].members + sweep->bands[b - 1].count;
    for (size_t r = 0; r < count; r++)
        sweep->members[sweep->bands[sweep->rows[r].band].members + sweep->rows[r].rank] =
            (uint32_t)r;
}

void dpl_sweep_clear(dpl_sweep *sweep) {
    dpl_free(sweep->rows);
    dpl_free(sweep->bands);
    dpl_free(sweep->members);
}

/* ---- Forwards. The factor of a row waits for its band in the sum of its first column. */

typedef struct {
    const dpl_sweep *sweep;
    char *sums;
    uint32_t *waiting; /* for each band, a bit for each row with a factor */
    uint64_t *due;     /* a bit for the last column of each band that has one */
    size_t due_count;
    uint64_t work;
} reduction;

static dpl_lanes *factor_of(const reduction *self, size_t column) {
    return (dpl_lanes *)(self->sums + column * self->sweep->field->sum_size);
}

static void load_target(const reduction *self, size_t lane, const dpl_row *row) {
    static const uint64_t ones[1 + DPL_BAND_SLACK / sizeof(uint64_t)] = {1};
    const dpl_matrix *matrix = self->sweep->matrix;
    const dpl_band_field *field = self->sweep->field;
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    dpl_band band;
    dpl_band_start(&band, matrix->shifts[row->shift].columns, poly->first, poly->end);
    dpl_sums_add_row(self->sums, lane, 1, &band, poly->entries, field);
    dpl_band_start(&band, &row->start, 0, poly->lead != DPL_NO_LEAD);
    dpl_sums_add_row(self->sums, lane, field->prime - 1, &band,
                     field->kind == DPL_WIDE ? (const void *)&(uint32_t){1} : ones, field);
}

/* Applies the head of a reducer, and returns the column at which its band is due. */
static size_t start_reducer(reduction *self, const dpl_sweep_row *row, dpl_lanes *factor) {
    const dpl_band_field *field = self->sweep->field;
    const dpl_sweep_band *own = &self->sweep->bands[row->band];
    bool alone = row->start == own->last && !self->waiting[row->band];
    dpl_band head;
    dpl_band_start(&head, own->columns, row->first, alone ? own->to : own->from);
    dpl_band_push(&head, row->entries, factor);
    if (head.from < head.to)
        field->kernels->scatter(self->sums, &head, field);
    self->work += DPL_ROW_COST + head.to - head.from;
    if (alone)
        return SIZE_MAX;
    *factor_of(self, row->start) = *factor;
    self->due_count += !self->waiting[row->band];
    self->waiting[row->band] |= 1U << row->rank;
    self->due[own->last / 64] |= UINT64_C(1) << own->last % 64;
    return own->last;
}

/* Applies the band that is due at a column, and returns where the next one is. */
static size_t finish_band(reduction *self, size_t column) {
    const dpl_sweep *sweep = self->sweep;
    size_t number = sweep->rows[sweep->matrix->reducer_of[column]].band;
    const dpl_sweep_band *own = &sweep->bands[number];
    dpl_band band;
    dpl_band_start(&band, own->columns, own->from, own->to);
    for (uint32_t rest = self->waiting[number]; rest; rest &= rest - 1) {
        const dpl_sweep_row *row =
            &sweep->rows[sweep->members[own->members + (size_t)__builtin_ctz(rest)]];
        dpl_band_push(&band, row->entries, factor_of(self, row->start));
    }
    sweep->field->kernels->scatter(self->sums, &band, sweep->field);
    self->work += (band.to - band.from) * band.count;
    for (size_t r = 0; r < band.count; r++)
        *band.lanes[r] = (dpl_lanes){0};
    size_t word = column / 64;
    self->due[word] &= self->due[word] - 1;
    if (!--self->due_count)
        return SIZE_MAX;
    while (!self->due[word])
        word++;
    return 64 * word + (size_t)__builtin_ctzll(self->due[word]);
}

static void note_use(dpl_row_block *block, size_t column, const dpl_lanes *factor) {
    DPL_RESERVE(block->uses, block->use_capacity, block->use_count + 1);
    block->uses[block->use_count++] =
        (dpl_reducer_use){(uint32_t)column, dpl_lanes_support(factor)};
}

void dpl_sweep_reduce(dpl_row_block *block, const dpl_sweep *sweep, const uint32_t *targets,
                      size_t count, dpl_workspace *space) {
    const dpl_matrix *matrix = sweep->matrix;
    const dpl_band_field *field = sweep->field;
    size_t width = matrix->width, column = width, due = SIZE_MAX;
    DPL_SCRATCH uint32_t *waiting = DPL_NEW(uint32_t, sweep->band_count);
    DPL_SCRATCH uint64_t *due_bits = DPL_NEW(uint64_t, dpl_bit_words(width));
    reduction self = {sweep, dpl_workspace_sums(space, width, field), waiting, due_bits, 0, 0};
    for (size_t lane = 0; lane < count; lane++) {
        load_target(&self, lane, &matrix->targets.items[targets[lane]]);
        column = DPL_MIN(column, matrix->targets.items[targets[lane]].start);
    }
    self.work = 4 * (width - column);
    dpl_row_block *out = dpl_workspace_collect(space, matrix->free_count);
    while (column < width || due != SIZE_MAX) {
        size_t end = due == SIZE_MAX ? width : due + 1;
        dpl_lanes *value = &out->values[out->count];
        column = field->kernels->take(value, self.sums, column, end, field);
        if (column == end) {
            due = due == SIZE_MAX ? due : finish_band(&self, due);
        } else if (matrix->reducer_of[column] == DPL_NO_ROW) {
            out->columns[out->count++] = matrix->free_before[column++];
        } else {
            if (matrix->f4->trace)
                note_use(block, column, value);
            size_t own = start_reducer(&self, &sweep->rows[matrix->reducer_of[column++]], value);
            due = DPL_MIN(due, own);
        }
    }
    block->work = self.work + DPL_ROW_COST * out->count;
    dpl_workspace_deliver(block, space);
}

/* ---- Backwards. */

enum { AHEAD = 3, SHORT_BAND = 48 };

/* A short row is over before the processor sees what it will need. */
static inline void fetch_ahead(const dpl_sweep *sweep, size_t row, const dpl_lanes *vector) {
    const dpl_sweep_band *far = &sweep->bands[sweep->rows[row - 2 * (size_t)AHEAD].band];
    const dpl_sweep_band *near = &sweep->bands[sweep->rows[row - AHEAD].band];
    __builtin_prefetch(far->columns);
    __builtin_prefetch(far->columns + DPL_LANES * (far->to > DPL_LANES));
    for (size_t i = near->from; near->to <= SHORT_BAND && i < near->to; i++)
        __builtin_prefetch(vector + near->columns[i]);
}

/* The product of row r goes to out[r], or if `in_place` to the row's first column. */
static inline void multiply(dpl_lanes *out, bool in_place, const dpl_sweep *sweep,
                            const dpl_lanes *vector) {
    const dpl_band_field *field = sweep->field;
    dpl_band band;
    for (size_t r = sweep->row_count; r--;) {
        const dpl_sweep_row *row = &sweep->rows[r];
        const dpl_sweep_band *own = &sweep->bands[row->band];
        if (r >= 2 * (size_t)AHEAD)
            fetch_ahead(sweep, r, vector);
        if (row->rank + 1 < own->count) {
            dpl_band_start(&band, own->columns, row->first, own->from);
            dpl_band_push(&band, row->entries, &out[in_place ? row->start : r]);
        } else {
            dpl_band_start(&band, own->columns, own->from, own->to);
            for (size_t m = 0; m < own->count; m++) {
                size_t member = sweep->members[own->members + m];
                dpl_lanes *product = &out[in_place ? sweep->rows[member].start : member];
                if (in_place)
                    *product = (dpl_lanes){0};
                dpl_band_push(&band, sweep->rows[member].entries, product);
            }
        }
        if (band.from < band.to)
            field->kernels->gather(&band, vector, field);
    }
}

void dpl_sweep_complete_vector(dpl_lanes *vector, const dpl_sweep *sweep) {
    multiply(vector, true, sweep, vector);
}

void dpl_sweep_multiply(dpl_lanes *products, const dpl_sweep *sweep, const dpl_lanes *vector) {
    multiply(products, false, sweep, vector);
}

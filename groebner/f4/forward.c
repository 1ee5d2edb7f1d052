#include "forward.h"

static bool has_twins(const dpl_forward *self) {
    return self->field != self->sweep->field;
}

static dpl_lanes *factor_of(const dpl_forward *self, size_t column) {
    return (dpl_lanes *)(self->first_sums + column * self->field->sum_size);
}

static void load_target(const dpl_forward *self, size_t lane, const dpl_row *row) {
    static const uint64_t ones[1 + DPL_BAND_SLACK / sizeof(uint64_t)] = {1};
    const dpl_matrix *matrix = self->sweep->matrix;
    const dpl_band_field *field = self->field;
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    dpl_band band;
    dpl_band_start(&band, matrix->shifts[row->shift].columns, poly->first, poly->end);
    dpl_sums_add_row(self->sums, lane, 1, &band, poly->entries, field);
    dpl_band_start(&band, &row->start, 0, poly->lead != DPL_NO_LEAD);
    dpl_sums_add_row(self->sums, lane, field->prime - 1, &band,
                     field->kind == DPL_WIDE ? (const void *)&(uint32_t){1} : ones, field);
}

/* Leaves the band with its near part. */
static void put_off_far_part(dpl_backlog *backlog, dpl_band *band) {
    size_t from = dpl_band_place_of(band, backlog->horizon);
    if (from == band->to)
        return;
    backlog->parts[backlog->part_count++] =
        (dpl_far_part){band->columns, (uint32_t)from, (uint32_t)band->to, (uint32_t)band->count};
    for (size_t r = 0; r < band->count; r++) {
        backlog->rows[backlog->row_count] = band->rows[r];
        backlog->factors[backlog->row_count++] = *band->lanes[r];
    }
    backlog->work += (band->to - from + DPL_ROW_COST) * band->count;
    band->to = from;
}

void dpl_backlog_apply(void *sums, dpl_backlog *backlog, const dpl_band_field *field) {
    dpl_band band;
    for (size_t p = 0, r = 0; p < backlog->part_count; p++) {
        const dpl_far_part *part = &backlog->parts[p];
        dpl_band_start(&band, part->columns, part->from, part->to);
        for (; band.count < part->count; r++)
            dpl_band_push(&band, backlog->rows[r], &backlog->factors[r]);
        field->kernels->scatter(sums, &band, field);
    }
    backlog->part_count = backlog->row_count = backlog->work = 0;
}

static void apply(dpl_forward *self, dpl_band *band) {
    if (self->backlog)
        put_off_far_part(self->backlog, band);
    if (band->from < band->to)
        self->field->kernels->scatter(self->sums, band, self->field);
}

/* A block counts the same with a twin as alone, so that no choice depends on the kernels. */
static void count_work(const dpl_forward *self, const dpl_lanes *factor, uint64_t work) {
    if (!has_twins(self))
        self->blocks->work += work;
    for (size_t twin = 0; has_twins(self) && twin < 2; twin++)
        self->blocks[twin].work += dpl_twin_is_used(factor, twin) ? work : 0;
}

/* Applies the head of a reducer, and notes when its band is due. */
static void start_reducer(dpl_forward *self, const dpl_sweep_row *row, dpl_lanes *factor) {
    const dpl_sweep_band *whole = &self->sweep->bands[row->band];
    bool alone = row->start == whole->last && !self->waiting[row->band];
    dpl_band head;
    dpl_band_start(&head, whole->columns, row->first, alone ? whole->to : whole->from);
    dpl_band_push(&head, row->entries, factor);
    apply(self, &head);
    count_work(self, factor, DPL_ROW_COST + whole->to - row->first);
    if (alone)
        return;
    *factor_of(self, row->start) = *factor;
    self->due_count += !self->waiting[row->band];
    self->waiting[row->band] |= 1U << row->rank;
    self->due[whole->last / 64] |= UINT64_C(1) << whole->last % 64;
    self->next_due = DPL_MIN(self->next_due, whole->last);
}

/* Applies the band that is due next, and finds the one after it. */
static void finish_band(dpl_forward *self) {
    const dpl_sweep *sweep = self->sweep;
    size_t number = sweep->rows[sweep->matrix->reducer_of[self->next_due]].band;
    const dpl_sweep_band *whole = &sweep->bands[number];
    dpl_band band;
    dpl_band_start(&band, whole->columns, whole->from, whole->to);
    for (uint32_t rest = self->waiting[number]; rest; rest &= rest - 1) {
        const dpl_sweep_row *row =
            &sweep->rows[sweep->members[whole->members + (size_t)__builtin_ctz(rest)]];
        dpl_band_push(&band, row->entries, factor_of(self, row->start));
    }
    apply(self, &band);
    for (size_t r = 0; r < band.count; r++)
        *band.lanes[r] = (dpl_lanes){0};
    size_t word = self->next_due / 64;
    self->due[word] &= self->due[word] - 1;
    self->next_due = sweep->matrix->width;
    if (!--self->due_count)
        return;
    while (!self->due[word])
        word++;
    self->next_due = 64 * word + (size_t)__builtin_ctzll(self->due[word]);
}

static void note_use(dpl_row_block *block, size_t column, const dpl_lanes *factor) {
    DPL_RESERVE(block->uses, block->use_capacity, block->use_count + 1);
    block->uses[block->use_count++] =
        (dpl_reducer_use){(uint32_t)column, dpl_lanes_support(factor)};
}

void dpl_forward_advance(dpl_forward *self, size_t end) {
    const dpl_matrix *matrix = self->sweep->matrix;
    const dpl_band_field *field = self->field;
    dpl_row_block *out = self->out;
    for (size_t column = self->column; column < end || self->next_due < end;) {
        size_t stop = DPL_MIN(self->next_due + 1, end);
        dpl_lanes *value = &out->values[out->count];
        column = field->kernels->take(value, self->sums, column, stop, field);
        if (column == stop) {
            if (self->next_due < end)
                finish_band(self);
        } else if (matrix->reducer_of[column] == DPL_NO_ROW) {
            out->columns[out->count++] = matrix->free_before[column++];
        } else {
            if (matrix->f4->trace)
                note_use(self->blocks, column, value);
            start_reducer(self, &self->sweep->rows[matrix->reducer_of[column++]], value);
        }
    }
    self->column = end;
}

void dpl_forward_start(dpl_forward *self, dpl_row_block *blocks, const dpl_sweep *sweep,
                       const uint32_t *targets, size_t count, dpl_workspace *space) {
    const dpl_matrix *matrix = sweep->matrix;
    size_t width = matrix->width, lanes = sweep->field->lanes;
    *self = (dpl_forward){.sweep = sweep,
                          .field = count > lanes ? sweep->field->twins : sweep->field,
                          .blocks = blocks,
                          .out = dpl_workspace_collect(space, matrix->free_count),
                          .column = width,
                          .waiting = DPL_NEW(uint32_t, sweep->band_count),
                          .due = DPL_NEW(uint64_t, dpl_bit_words(width)),
                          .next_due = width};
    self->sums = self->first_sums = dpl_workspace_sums(space, width, self->field);
    for (size_t lane = 0; lane < count; lane++) {
        const dpl_row *target = &matrix->targets.items[targets[lane]];
        dpl_row_block *block = &blocks[lane / lanes];
        load_target(self, lane, target);
        self->column = DPL_MIN(self->column, target->start);
        block->work = DPL_MAX(block->work, 4 * (width - target->start));
    }
}

void dpl_forward_finish(dpl_forward *self) {
    for (size_t twin = 0; twin <= has_twins(self); twin++) {
        dpl_row_block *block = &self->blocks[twin];
        if (has_twins(self))
            dpl_row_block_copy_twin(block, self->out, twin);
        else
            dpl_row_block_copy(block, self->out);
        block->work += DPL_ROW_COST * block->count;
    }
    dpl_forward_clear(self);
}

void dpl_forward_clear(dpl_forward *self) {
    dpl_free(DPL_TAKE(self->waiting));
    dpl_free(DPL_TAKE(self->due));
}

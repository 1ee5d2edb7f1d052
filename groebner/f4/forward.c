/* The pass that reduces a block. The factor of a row waits for its band in the sum of its first
 * column.
 *
 * In a crew each member has sums of its own. The one whose turn it is collects those of the others
 * as it advances, and puts off all products past a horizon until its turn has ended. */
#include "sweep.h"

enum { STRIDE = 32 }; /* columns that are collected at once */

/* What a band has past the horizon. */
typedef struct {
    const uint32_t *columns;
    uint32_t from, to, count;
} far_part;

typedef struct {
    _Alignas(64) atomic_size_t horizon; /* it may still change its sums from there on */
    void *sums;
    far_part *parts;
    const void **rows; /* of all parts, and their factors */
    dpl_lanes *factors;
    size_t part_count, row_count;
    uint64_t work; /* of the parts */
} member;

/* The rows that a member can put off. A stride may bring a head and a band for each column. */
enum { ROOM_FOR_STRIDE = STRIDE * (1 + DPL_BAND_ROWS), ROOM = 3 * ROOM_FOR_STRIDE };

typedef struct {
    const dpl_sweep *sweep;
    dpl_crew crew;
    member *members;
    _Alignas(64) atomic_bool in_turn;
    /* The rest belongs to the member whose turn it is. */
    _Alignas(64) size_t column;
    size_t pace;       /* the columns of a turn, lately */
    uint32_t *waiting; /* for each band, a bit for each row with a factor */
    uint64_t *due;     /* a bit for the last column of each band that has one */
    size_t due_count, next_due;
    dpl_row_block *block, *out;
    uint64_t work;
} reduction;

static dpl_lanes *factor_of(const reduction *self, size_t column) {
    return (dpl_lanes *)((char *)self->members->sums + column * self->sweep->field->sum_size);
}

static void load_target(const reduction *self, size_t lane, const dpl_row *row) {
    static const uint64_t ones[1 + DPL_BAND_SLACK / sizeof(uint64_t)] = {1};
    const dpl_matrix *matrix = self->sweep->matrix;
    const dpl_band_field *field = self->sweep->field;
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    dpl_band band;
    dpl_band_start(&band, matrix->shifts[row->shift].columns, poly->first, poly->end);
    dpl_sums_add_row(self->members->sums, lane, 1, &band, poly->entries, field);
    dpl_band_start(&band, &row->start, 0, poly->lead != DPL_NO_LEAD);
    dpl_sums_add_row(self->members->sums, lane, field->prime - 1, &band,
                     field->kind == DPL_WIDE ? (const void *)&(uint32_t){1} : ones, field);
}

/* Leaves the band with its near part. */
static void put_off_far_part(member *own, dpl_band *band) {
    size_t from = dpl_band_place_of(band, own->horizon);
    if (from == band->to)
        return;
    own->parts[own->part_count++] =
        (far_part){band->columns, (uint32_t)from, (uint32_t)band->to, (uint32_t)band->count};
    for (size_t r = 0; r < band->count; r++) {
        own->rows[own->row_count] = band->rows[r];
        own->factors[own->row_count++] = *band->lanes[r];
    }
    own->work += (band->to - from + DPL_ROW_COST) * band->count;
    band->to = from;
}

static void apply_far_parts(member *own, const dpl_band_field *field) {
    dpl_band band;
    for (size_t p = 0, r = 0; p < own->part_count; p++) {
        const far_part *part = &own->parts[p];
        dpl_band_start(&band, part->columns, part->from, part->to);
        for (; band.count < part->count; r++)
            dpl_band_push(&band, own->rows[r], &own->factors[r]);
        field->kernels->scatter(own->sums, &band, field);
    }
    own->part_count = own->row_count = own->work = 0;
}

static void apply(reduction *self, member *own, dpl_band *band) {
    self->work += (band->to - band->from) * band->count;
    if (own->parts)
        put_off_far_part(own, band);
    if (band->from < band->to)
        self->sweep->field->kernels->scatter(own->sums, band, self->sweep->field);
}

/* Applies the head of a reducer, and notes when its band is due. */
static void start_reducer(reduction *self, member *own, const dpl_sweep_row *row,
                          dpl_lanes *factor) {
    const dpl_sweep_band *whole = &self->sweep->bands[row->band];
    bool alone = row->start == whole->last && !self->waiting[row->band];
    dpl_band head;
    dpl_band_start(&head, whole->columns, row->first, alone ? whole->to : whole->from);
    dpl_band_push(&head, row->entries, factor);
    apply(self, own, &head);
    self->work += DPL_ROW_COST;
    if (alone)
        return;
    *factor_of(self, row->start) = *factor;
    self->due_count += !self->waiting[row->band];
    self->waiting[row->band] |= 1U << row->rank;
    self->due[whole->last / 64] |= UINT64_C(1) << whole->last % 64;
    self->next_due = DPL_MIN(self->next_due, whole->last);
}

/* Applies the band that is due next, and finds the one after it. */
static void finish_band(reduction *self, member *own) {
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
    apply(self, own, &band);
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

/* Settles the columns before `end`, whose sums are all the member's own. */
static void advance(reduction *self, member *own, size_t end) {
    const dpl_matrix *matrix = self->sweep->matrix;
    const dpl_band_field *field = self->sweep->field;
    dpl_row_block *out = self->out;
    for (size_t column = self->column; column < end || self->next_due < end;) {
        size_t stop = DPL_MIN(self->next_due + 1, end);
        dpl_lanes *value = &out->values[out->count];
        column = field->kernels->take(value, own->sums, column, stop, field);
        if (column == stop) {
            if (self->next_due < end)
                finish_band(self, own);
        } else if (matrix->reducer_of[column] == DPL_NO_ROW) {
            out->columns[out->count++] = matrix->free_before[column++];
        } else {
            if (matrix->f4->trace)
                note_use(self->block, column, value);
            start_reducer(self, own, &self->sweep->rows[matrix->reducer_of[column++]], value);
        }
    }
    self->column = end;
}

/* Advances until the member has put off its share, or meets a horizon. */
static void take_turn(reduction *self, member *own) {
    const dpl_band_field *field = self->sweep->field;
    size_t start = self->column, crew = self->crew.size;
    uint64_t share = dpl_sweep_share(self->sweep);
    own->horizon = DPL_MIN(start + (crew + 1) * self->pace + STRIDE, self->sweep->matrix->width);
    while (own->work < share && own->row_count + ROOM_FOR_STRIDE <= ROOM) {
        size_t end = self->column + STRIDE;
        for (size_t m = 0; m < crew; m++) {
            size_t horizon = self->members[m].horizon;
            end = DPL_MIN(end, horizon);
        }
        if (end == self->column)
            break;
        for (size_t m = 0; m < crew; m++)
            if (&self->members[m] != own)
                field->kernels->move(own->sums, self->members[m].sums, self->column, end, field);
        advance(self, own, end);
    }
    if (self->column > start) {
        uint64_t filled = DPL_MAX(own->work, share * own->row_count / (ROOM - ROOM_FOR_STRIDE));
        size_t pace = (self->column - start) * share / DPL_MAX(filled, share / 4 + 1);
        self->pace = (3 * self->pace + pace) / 4;
    }
}

static void serve(size_t index, DPL_UNUSED int worker, void *data) {
    reduction *self = data;
    member *own = &self->members[index];
    dpl_patience patience = {self->crew.context, 0};
    for (bool finished = false; !finished;) {
        while (self->in_turn || atomic_exchange(&self->in_turn, true))
            if (!dpl_wait_a_moment(&patience))
                return;
        size_t start = self->column;
        take_turn(self, own);
        bool blocked = self->column == start;
        finished = self->column == self->sweep->matrix->width;
        self->in_turn = false;
        apply_far_parts(own, self->sweep->field);
        own->horizon = SIZE_MAX;
        if (blocked && !dpl_wait_a_moment(&patience))
            return;
    }
}

static void prepare(size_t index, DPL_UNUSED int worker, void *data) {
    const reduction *self = data;
    self->members[index].horizon = SIZE_MAX;
    self->members[index].sums =
        dpl_workspace_sums(&self->crew.spaces[index], self->sweep->matrix->width, self->sweep->field);
}

static void advance_in_crew(reduction *self) {
    size_t size = self->crew.size;
    DPL_SCRATCH far_part *parts = dpl_realloc(NULL, size * ROOM, sizeof *parts);
    DPL_SCRATCH const void **rows = dpl_realloc(NULL, size * ROOM, sizeof *rows);
    dpl_lanes *factors = dpl_alloc_aligned_raw(size * ROOM, sizeof *factors);
    for (size_t m = 0; m < size; m++) {
        self->members[m].parts = parts + m * ROOM;
        self->members[m].rows = rows + m * ROOM;
        self->members[m].factors = factors + m * ROOM;
    }
    dpl_crew_run(self->crew, serve, self);
    dpl_free_aligned(factors);
}

void dpl_sweep_reduce(dpl_row_block *block, const dpl_sweep *sweep, const uint32_t *targets,
                      size_t count, dpl_crew crew) {
    const dpl_matrix *matrix = sweep->matrix;
    size_t width = matrix->width;
    DPL_SCRATCH uint32_t *waiting = DPL_NEW(uint32_t, sweep->band_count);
    DPL_SCRATCH uint64_t *due = DPL_NEW(uint64_t, dpl_bit_words(width));
    member members[DPL_LARGEST_CREW] = {0};
    reduction self = {.sweep = sweep,
                      .crew = crew,
                      .members = members,
                      .column = width,
                      .pace = STRIDE,
                      .waiting = waiting,
                      .due = due,
                      .next_due = width,
                      .block = block,
                      .out = dpl_workspace_collect(crew.spaces, matrix->free_count)};
    if (!dpl_crew_run(crew, prepare, &self))
        return;
    for (size_t lane = 0; lane < count; lane++) {
        load_target(&self, lane, &matrix->targets.items[targets[lane]]);
        self.column = DPL_MIN(self.column, matrix->targets.items[targets[lane]].start);
    }
    self.work = 4 * (width - self.column);
    if (crew.size == 1)
        advance(&self, members, width);
    else
        advance_in_crew(&self);
    block->work = self.work + DPL_ROW_COST * self.out->count;
    dpl_workspace_deliver(block, crew.spaces);
}

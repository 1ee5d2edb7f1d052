#include "pivots.h"

void dpl_pivots_init(dpl_pivots *pivots, size_t width, const dpl_band_field *field) {
    *pivots = (dpl_pivots){.field = field, .width = width};
}

void dpl_pivots_clear(dpl_pivots *pivots) {
    for (size_t s = 0; s < pivots->count; s++) {
        dpl_free(pivots->strips[s].columns);
        dpl_free(pivots->strips[s].places);
        dpl_free(pivots->strips[s].lanes);
        dpl_free(pivots->strips[s].rows);
    }
    dpl_free(pivots->strips);
    dpl_pivots_init(pivots, pivots->width, pivots->field);
}

static void apply_strip(void *sums, const dpl_strip *strip, const dpl_band_field *field) {
    dpl_lanes factors[DPL_BAND_ROWS];
    for (size_t r = 0; r < strip->count;) {
        dpl_band band;
        dpl_band_start(&band, strip->columns, 0, strip->length);
        for (; r < strip->count && band.count < DPL_BAND_ROWS; r++) {
            size_t lead = dpl_strip_lead(strip, r);
            if (field->kernels->take(&factors[band.count], sums, lead, lead + 1, field) > lead)
                continue;
            band.from = band.count ? band.from : strip->places[r];
            dpl_band_push(&band, strip->rows + r * strip->row_size, &factors[band.count]);
        }
        if (band.count)
            field->kernels->scatter(sums, &band, field);
    }
}

/* Reduces the sums, which are 0 before column `first`, and moves them into the block. */
static void finish(dpl_row_block *block, void *sums, size_t first, const dpl_pivots *pivots,
                   dpl_workspace *space) {
    const dpl_band_field *field = pivots->field;
    for (; block->strips < pivots->count; block->strips++)
        apply_strip(sums, &pivots->strips[block->strips], field);
    dpl_row_block *out = dpl_workspace_collect(space, pivots->width);
    for (size_t c = first; (c = field->kernels->take(&out->values[out->count], sums, c,
                                                     pivots->width, field)) < pivots->width;
         c++)
        out->columns[out->count++] = (uint32_t)c;
    dpl_row_block_copy(block, out);
}

void dpl_pivots_reduce(dpl_row_block *block, const dpl_pivots *pivots, dpl_workspace *space) {
    if (!block->count || block->strips == pivots->count)
        return;
    void *sums = dpl_workspace_sums(space, pivots->width, pivots->field);
    pivots->field->kernels->put(sums, block->columns, block->values, block->count);
    finish(block, sums, block->columns[0], pivots, space);
}

void dpl_pivots_reduced_tails(dpl_row_block *block, const dpl_pivots *pivots, size_t index,
                              dpl_workspace *space) {
    const dpl_strip *strip = &pivots->strips[index];
    void *sums = dpl_workspace_sums(space, pivots->width, pivots->field);
    dpl_lanes units[DPL_BAND_ROWS];
    for (size_t r = 0; r < strip->count;) {
        dpl_band band;
        dpl_band_start(&band, strip->columns, strip->places[r], strip->length);
        for (; r < strip->count && band.count < DPL_BAND_ROWS; r++) {
            units[band.count] = dpl_one_lane(r, 1, pivots->field);
            dpl_band_push(&band, strip->rows + r * strip->row_size, &units[band.count]);
        }
        pivots->field->kernels->scatter(sums, &band, pivots->field);
    }
    block->strips = index + 1;
    finish(block, sums, strip->columns[0], pivots, space);
}

/* The first lane that is not 0 in `value` and not yet `chosen`, or SIZE_MAX. */
static size_t choose_lane(dpl_lanes *chosen, const dpl_lanes *value, const dpl_band_field *field) {
    for (size_t l = 0; l < DPL_LANES; l++) {
        uint32_t open = value->lane[l] & ~chosen->lane[l];
        if (!open)
            continue;
        chosen->lane[l] |= field->kind == DPL_BITS ? open & -open : UINT32_MAX;
        return field->kind == DPL_BITS ? 32 * l + (size_t)__builtin_ctz(open) : l;
    }
    return SIZE_MAX;
}

static void eliminate_bits(dpl_lanes *values, size_t count, size_t lane) {
    dpl_lanes others = values[0];
    others.lane[lane / 32] ^= 1U << lane % 32;
    for (size_t i = 0; i < count; i++) {
        uint32_t mask = -(values[i].lane[lane / 32] >> lane % 32 & 1);
        for (size_t l = 0; l < DPL_LANES; l++)
            values[i].lane[l] ^= others.lane[l] & mask;
    }
}

/* Makes the entry of `lane` in values[0] -1, and those of the other lanes 0. */
static void eliminate_residues(dpl_lanes *values, size_t count, size_t lane,
                               const dpl_band_field *field) {
    dpl_lanes factor = values[0];
    uint32_t minus_inverse = field->prime - (uint32_t)n_invmod(factor.lane[lane], field->prime);
    dpl_lanes scale = dpl_lanes_all(minus_inverse);
    field->set->scale(&factor, 1, &scale, &field->moduli);
    factor.lane[lane] = minus_inverse - 1;
    field->set->eliminate(values, count, (unsigned)lane, &factor, &field->moduli);
}

static void fill_strip(dpl_strip *strip, dpl_row_block *block, const dpl_band_field *field) {
    strip->length = block->count;
    strip->columns = DPL_TAKE(block->columns);
    block->count = 0;
    strip->row_size = dpl_entries_size(strip->length, field);
    strip->rows = dpl_alloc(1, strip->count * strip->row_size + DPL_BAND_SLACK);
    for (size_t r = 0; r < strip->count; r++)
        for (size_t i = strip->places[r]; i < strip->length; i++)
            dpl_entry_set(strip->rows + r * strip->row_size, i,
                          dpl_lane(&block->values[i], strip->lanes[r], field), field);
}

const dpl_strip *dpl_pivots_add(dpl_pivots *pivots, dpl_row_block *block, dpl_workspace *space) {
    const dpl_band_field *field = pivots->field;
    dpl_pivots_reduce(block, pivots, space);
    if (!block->count)
        return NULL;
    DPL_RESERVE(pivots->strips, pivots->capacity, pivots->count + 1);
    dpl_strip *strip = &pivots->strips[pivots->count++];
    size_t most = DPL_MIN(field->lanes, block->count);
    *strip = (dpl_strip){.places = DPL_NEW(uint32_t, most), .lanes = DPL_NEW(uint32_t, most)};
    dpl_lanes chosen = {0};
    for (size_t i = 0; i < block->count && strip->count < most; i++) {
        size_t lane = choose_lane(&chosen, &block->values[i], field);
        if (lane == SIZE_MAX)
            continue;
        if (field->kind == DPL_BITS)
            eliminate_bits(block->values + i, block->count - i, lane);
        else
            eliminate_residues(block->values + i, block->count - i, lane, field);
        block->values[i] = (dpl_lanes){0};
        block->independent |= 1U << lane % DPL_LANES;
        strip->places[strip->count] = (uint32_t)i;
        strip->lanes[strip->count++] = (uint32_t)lane;
    }
    pivots->rank += strip->count;
    fill_strip(strip, block, field);
    return strip;
}

typedef struct {
    dpl_pivots *pivots, before;
    dpl_row_blocks *blocks;
    dpl_workspace *spaces;
    dipol_context *context;
    atomic_size_t claimed, added, strips;
} queue;

/* A block is reduced by the strips so far while those before it are being added. */
static void add_in_turn(DPL_UNUSED size_t index, int worker, void *data) {
    queue *self = data;
    size_t b = self->claimed++;
    dpl_pivots known = self->before;
    known.count = self->strips;
    dpl_pivots_reduce(&self->blocks->items[b], &known, &self->spaces[worker]);
    for (dpl_patience patience = {self->context, 0}; self->added != b;)
        if (!dpl_wait_a_moment(&patience))
            return;
    dpl_pivots_add(self->pivots, &self->blocks->items[b], &self->spaces[worker]);
    self->strips = self->pivots->count;
    self->added++;
}

dipol_status dpl_pivots_add_all(dpl_pivots *pivots, dpl_row_blocks *blocks, dpl_workspace *spaces,
                                dipol_context *context) {
    DPL_RESERVE(pivots->strips, pivots->capacity, pivots->count + blocks->count);
    queue self = {pivots, *pivots, blocks, spaces, context, 0, 0, pivots->count};
    uint64_t work = (pivots->rank + DPL_LANES * blocks->count) * blocks->items[0].count;
    return dpl_f4_parallel(blocks->count, add_in_turn, &self, work, context);
}

size_t dpl_columns_before(const uint32_t *columns, size_t count, size_t column) {
    size_t low = count && columns[count - 1] < column ? count : 0;
    while (low < count) {
        size_t middle = (low + count) / 2;
        if (columns[middle] < column)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

typedef struct {
    dpl_lanes *vector;
    size_t width;
    const dpl_pivots *pivots;
    dipol_context *context;
    atomic_size_t claimed, completed; /* strips, from the last */
} completion;

/* The column from which the strips after this one no longer change the vector. */
static size_t first_final_column(const completion *self, size_t strip) {
    const dpl_strip *strips = self->pivots->strips;
    size_t column = 0;
    for (size_t s = self->pivots->count - self->completed; --s > strip;)
        column = DPL_MAX(column, dpl_strip_lead(&strips[s], strips[s].count - 1) + (size_t)1);
    return column;
}

static void complete_in_turn(DPL_UNUSED size_t index, DPL_UNUSED int worker, void *data) {
    completion *self = data;
    const dpl_band_field *field = self->pivots->field;
    dpl_patience patience = {self->context, 0};
    for (size_t turn; (turn = self->claimed++) < self->pivots->count; self->completed++) {
        size_t number = self->pivots->count - 1 - turn;
        const dpl_strip *strip = &self->pivots->strips[number];
        size_t end = dpl_columns_before(strip->columns, strip->length, self->width);
        size_t near = dpl_columns_before(strip->columns, end, first_final_column(self, number));
        dpl_band band;
        dpl_band_start(&band, strip->columns, near, end);
        for (size_t r = 0; r < strip->count && strip->places[r] < end; r++) {
            dpl_lanes *entry = &self->vector[dpl_strip_lead(strip, r)];
            *entry = (dpl_lanes){0};
            dpl_band_push(&band, strip->rows + r * strip->row_size, entry);
        }
        field->kernels->gather(&band, self->vector, field);
        while (self->completed != turn)
            if (!dpl_wait_a_moment(&patience))
                return;
        band.from = 0;
        band.to = near;
        if (near)
            field->kernels->gather(&band, self->vector, field);
    }
}

void dpl_pivots_complete_vector(dpl_lanes *vector, size_t width, const dpl_pivots *pivots,
                                size_t crew, dipol_context *context) {
    completion self = {vector, width, pivots, context, 0, 0};
    dpl_run_crew(pivots->count > 1 ? crew : 1, complete_in_turn, &self, context);
}

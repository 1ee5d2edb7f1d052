#include "matrix.h"
#include "column_order.h"

dpl_matrix *dpl_matrix_new(dpl_f4 *f4) {
    dpl_matrix *matrix = DPL_NEW(dpl_matrix, 1);
    matrix->f4 = f4;
    matrix->arena = DPL_NEW(dpl_arena, 1);
    matrix->earlier = DPL_TAKE(f4->last_matrix);
    matrix->aliases = matrix->earlier ? matrix->earlier->width : 0;
    matrix->column_of = DPL_NEW(uint32_t, matrix->aliases + 1) + matrix->aliases + 1;
    matrix->column_of[-1] = DPL_NO_ROW;
    return matrix;
}

static void free_rows(dpl_matrix *matrix) {
    dpl_free(DPL_TAKE(matrix->reducers.items));
    dpl_free(DPL_TAKE(matrix->targets.items));
    dpl_free(matrix->column_of ? DPL_TAKE(matrix->column_of) - 1 - matrix->aliases : NULL);
}

void dpl_matrix_free(dpl_matrix *matrix) {
    if (!matrix)
        return;
    free_rows(matrix);
    dpl_matrix_free(matrix->earlier);
    dpl_arena_clear(matrix->arena);
    dpl_free(matrix->arena);
    dpl_free(matrix->shifts);
    dpl_free(matrix->monomials);
    dpl_free(matrix->slots);
    dpl_free(matrix);
}

uint64_t dpl_matrix_places(const dpl_matrix *matrix) {
    uint64_t places = 0;
    for (size_t s = 0; s < matrix->shift_count; s++)
        places += matrix->shifts[s].end;
    return places;
}

/* Finding one of very many shifts takes as long as hashing a short one again. */
void dpl_matrix_retire(dpl_matrix *matrix) {
    enum { MANY_SHIFTS = 20000, SHORT_SHIFT = 64, VERY_MANY_SHIFTS = 50000 };
    uint64_t places = dpl_matrix_places(matrix);
    matrix->f4->thin_bands = matrix->shift_count > MANY_SHIFTS && 4 * matrix->entries < 7 * places;
    if (matrix->shift_count > VERY_MANY_SHIFTS && places < SHORT_SHIFT * matrix->shift_count) {
        dpl_matrix_free(matrix);
        return;
    }
    free_rows(matrix);
    matrix->f4->last_matrix = matrix;
}

static size_t first_slot(const dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    return dpl_hash(0, (uint64_t)support << 32 | multiplier) & (matrix->slot_count - 1);
}

/* The slot that has the shift, or the empty one where it belongs. */
static dpl_shift_slot *find_slot(const dpl_matrix *matrix, uint32_t support,
                                 dpl_monomial multiplier) {
    for (size_t i = first_slot(matrix, support, multiplier);; i++) {
        dpl_shift_slot *slot = &matrix->slots[i & (matrix->slot_count - 1)];
        if (!slot->number || (slot->support == support && slot->multiplier == multiplier))
            return slot;
    }
}

static void grow_slots(dpl_matrix *matrix) {
    size_t old = matrix->slot_count;
    DPL_SCRATCH dpl_shift_slot *slots = matrix->slots;
    matrix->slots = DPL_NEW(dpl_shift_slot, matrix->slot_count = DPL_MAX(2 * old, 256));
    for (size_t s = 0; s < old; s++)
        if (slots[s].number)
            *find_slot(matrix, slots[s].support, slots[s].multiplier) = slots[s];
}

/* It leaves the memory untouched, for the thread that will fill it. */
static uint32_t add_shift(dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    size_t width = matrix->f4->store.supports[support].width;
    uint64_t *covered =
        dpl_arena_take(matrix->arena, 2 * dpl_bit_words(width) + width, sizeof(uint32_t));
    DPL_RESERVE(matrix->shifts, matrix->shift_capacity, matrix->shift_count + 1);
    matrix->shifts[matrix->shift_count] = (dpl_shift){(uint32_t *)(covered + dpl_bit_words(width)),
                                                      covered,
                                                      support,
                                                      multiplier,
                                                      0,
                                                      DPL_BLANK_SHIFT};
    return (uint32_t)matrix->shift_count++;
}

static uint32_t find_shift(dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    if (3 * matrix->shift_count >= 2 * matrix->slot_count)
        grow_slots(matrix);
    dpl_shift_slot *slot = find_slot(matrix, support, multiplier);
    if (!slot->number)
        *slot = (dpl_shift_slot){support, multiplier, add_shift(matrix, support, multiplier) + 1};
    return slot->number - 1;
}

void dpl_matrix_expect_shift(const dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    __builtin_prefetch(&matrix->slots[first_slot(matrix, support, multiplier)]);
}

void dpl_matrix_open_shift(const dpl_matrix *matrix, dpl_shift *shift) {
    size_t width = matrix->f4->store.supports[shift->support].width;
    memset(shift->covered, 0, dpl_bit_words(width) * sizeof *shift->covered);
    memset(shift->columns, 0xff, width * sizeof *shift->columns);
    shift->earlier = matrix->earlier
                         ? find_slot(matrix->earlier, shift->support, shift->multiplier)->number - 1
                         : DPL_NO_ROW;
    if (shift->earlier != DPL_NO_ROW)
        __builtin_prefetch(&matrix->earlier->shifts[shift->earlier]);
}

void dpl_matrix_add_row(dpl_matrix *matrix, dpl_rows *rows, uint32_t index, dpl_monomial multiplier,
                        dpl_monomial start) {
    const dpl_f4_poly *poly = &matrix->f4->store.polys[index];
    uint32_t shift = find_shift(matrix, poly->support, multiplier);
    DPL_RESERVE(rows->items, rows->capacity, rows->count + 1);
    rows->items[rows->count++] = (dpl_row){index, shift, start, false};
    matrix->entries += poly->length;
}

typedef struct {
    dpl_matrix *matrix;
    dpl_row *ordered; /* room for the reducers */
} numbering;

static void order_reducers(const dpl_matrix *matrix, dpl_row *ordered) {
    size_t count = matrix->reducers.count, width = matrix->width, placed = 0;
    uint32_t *reducer_of = matrix->reducer_of;
    memset(reducer_of, 0xff, width * sizeof *reducer_of);
    dpl_row *rows = matrix->reducers.items;
    for (size_t r = 0; r < count; r++)
        reducer_of[rows[r].start = matrix->column_of[rows[r].start]] = (uint32_t)r;
    for (size_t c = 0; c < width; c++) {
        matrix->free_before[c] = (uint32_t)(c - placed);
        if (reducer_of[c] == DPL_NO_ROW) {
            matrix->free_columns[c - placed] = (uint32_t)c;
        } else {
            ordered[placed] = rows[reducer_of[c]];
            reducer_of[c] = (uint32_t)placed++;
        }
    }
    matrix->free_before[width] = (uint32_t)(width - placed);
}

/* From the last shift to the first, so that memory is read in one direction. */
static void renumber_shifts(const numbering *self, size_t from, size_t to) {
    const uint32_t *column_of = self->matrix->column_of;
    for (size_t s = to; s-- > from;) {
        uint32_t *columns = self->matrix->shifts[s].columns, next = DPL_NO_ROW;
        for (size_t i = self->matrix->shifts[s].end; i--;) {
            uint32_t column = column_of[(int32_t)columns[i]];
            columns[i] = next = DPL_MIN(next, column);
        }
    }
}

static void renumber(size_t index, DPL_UNUSED int worker, void *data) {
    const numbering *self = data;
    if (index == 0) {
        order_reducers(self->matrix, self->ordered);
        return;
    }
    size_t from = (dpl_task_count(self->matrix->shift_count) - index) * DPL_TASK_ITEMS;
    renumber_shifts(self, from, DPL_MIN(from + DPL_TASK_ITEMS, self->matrix->shift_count));
}

dipol_status dpl_matrix_number_columns(dpl_matrix *matrix, dipol_context *context) {
    dpl_count(context, "matrices", 1);
    dpl_count_maximum(context, "matrix_rows", matrix->reducers.count + matrix->targets.count);
    dpl_count_maximum(context, "matrix_columns", matrix->width);
    dpl_count_maximum(context, "matrix_entries", matrix->entries);
    DPL_OWNED(dpl_matrix) earlier = DPL_TAKE(matrix->earlier);
    DPL_TRY(dpl_sort_columns(matrix->monomials, matrix->width, matrix->f4->table, context));
    for (size_t c = 0; c < matrix->width; c++)
        matrix->column_of[matrix->monomials[c]] = (uint32_t)c;
    for (size_t c = 0; c < matrix->aliases; c++)
        matrix->column_of[dpl_column_alias(c)] = matrix->column_of[earlier->monomials[c]];
    dpl_matrix_free(DPL_TAKE(earlier));
    matrix->shifts = dpl_realloc(matrix->shifts, matrix->shift_capacity = matrix->shift_count,
                                 sizeof *matrix->shifts);
    for (size_t t = 0; t < matrix->targets.count; t++)
        matrix->targets.items[t].start = matrix->column_of[matrix->targets.items[t].start];
    size_t width = matrix->width, count = matrix->reducers.count;
    matrix->free_count = width - count;
    matrix->reducer_of = dpl_arena_take(matrix->arena, width, sizeof(uint32_t));
    matrix->free_columns = dpl_arena_take(matrix->arena, width - count, sizeof(uint32_t));
    matrix->free_before = dpl_arena_take(matrix->arena, width + 1, sizeof(uint32_t));
    numbering self = {matrix, dpl_realloc(NULL, count, sizeof(dpl_row))};
    dipol_status status = dpl_f4_parallel(1 + dpl_task_count(matrix->shift_count), renumber, &self,
                                          matrix->entries, context);
    dpl_free(matrix->reducers.items);
    matrix->reducers = (dpl_rows){self.ordered, count, count};
    return status;
}

dpl_listed_row dpl_matrix_list_row(const dpl_matrix *matrix, const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    const dpl_shift *shift = &matrix->shifts[row->shift];
    uint32_t *columns = dpl_arena_take(matrix->arena, poly->length, sizeof *columns);
    dpl_listed_row listed = {row->poly, poly->length, shift->multiplier, columns};
    if (poly->lead != DPL_NO_LEAD)
        *columns++ = row->start;
    DPL_FOR_BITS(place, poly->present, dpl_bit_words(poly->end)) {
        *columns++ = shift->columns[place];
    }
    return listed;
}

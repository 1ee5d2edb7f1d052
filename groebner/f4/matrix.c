#include "matrix.h"
#include "column_order.h"

/* Until the columns are numbered, monomials stand for them and column_of holds these states. */
enum { ABSENT = 0, PRESENT = 1, HAS_REDUCER = 2 };

dpl_matrix *dpl_matrix_new(dpl_f4 *f4) {
    dpl_matrix *matrix = DPL_NEW(dpl_matrix, 1);
    matrix->f4 = f4;
    return matrix;
}

void dpl_matrix_free(dpl_matrix *matrix) {
    if (!matrix)
        return;
    dpl_arena_rewind(&matrix->f4->arena);
    dpl_free(matrix->reducers.items);
    dpl_free(matrix->targets.items);
    dpl_free(matrix->shifts);
    dpl_free(matrix->monomials);
    dpl_free(matrix->column_of);
    dpl_free(matrix->slots);
    dpl_free(matrix);
}

static void add_columns(dpl_matrix *matrix, const dpl_monomial *monomials, size_t count) {
    size_t old = matrix->column_capacity;
    if (old < matrix->f4->table->count) {
        DPL_RESERVE(matrix->column_of, matrix->column_capacity, matrix->f4->table->count);
        memset(matrix->column_of + old, 0, (matrix->column_capacity - old) * sizeof(uint32_t));
    }
    DPL_RESERVE(matrix->monomials, matrix->width_capacity, matrix->width + count);
    uint32_t *states = matrix->column_of;
    for (size_t i = 0; i < count; i++)
        if (states[monomials[i]] == ABSENT) {
            states[monomials[i]] = PRESENT;
            matrix->monomials[matrix->width++] = monomials[i];
        }
}

static uint32_t *find_slot(const dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    for (size_t i = dpl_hash(0, (uint64_t)support << 32 | multiplier);; i++) {
        uint32_t *slot = &matrix->slots[i & (matrix->slot_count - 1)];
        if (!*slot || (matrix->shifts[*slot - 1].support == support &&
                       matrix->shifts[*slot - 1].multiplier == multiplier))
            return slot;
    }
}

static void grow_slots(dpl_matrix *matrix) {
    matrix->slot_count = DPL_MAX(4 * matrix->slot_count, 64);
    dpl_free(matrix->slots);
    matrix->slots = DPL_NEW(uint32_t, matrix->slot_count);
    for (size_t s = 0; s < matrix->shift_count; s++)
        *find_slot(matrix, matrix->shifts[s].support, matrix->shifts[s].multiplier) =
            (uint32_t)s + 1;
}

static uint32_t find_shift(dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier) {
    if (2 * matrix->shift_count >= matrix->slot_count)
        grow_slots(matrix);
    uint32_t *slot = find_slot(matrix, support, multiplier);
    if (!*slot) {
        dpl_arena *arena = &matrix->f4->arena;
        size_t width = matrix->f4->store.supports[support].width;
        DPL_RESERVE(matrix->shifts, matrix->shift_capacity, matrix->shift_count + 1);
        matrix->shifts[matrix->shift_count++] =
            (dpl_shift){support, multiplier, dpl_arena_take(arena, width, sizeof(uint32_t)),
                        dpl_arena_take_zeroed(arena, dpl_bit_words(width), sizeof(uint64_t)), 0};
        *slot = (uint32_t)matrix->shift_count;
    }
    return *slot - 1;
}

/* Multiplies the monomials of `poly` that no earlier row of the shift had. */
static void cover(dpl_matrix *matrix, dpl_shift *shift, const dpl_f4_poly *poly) {
    enum { BATCH = 256 };
    const dpl_monomial *support = dpl_store_monomials(&matrix->f4->store, poly);
    uint32_t places[BATCH + 64];
    dpl_monomial products[BATCH + 64];
    if (poly->first < poly->end)
        shift->end = DPL_MAX(shift->end, poly->end);
    for (size_t w = poly->first / 64, words = dpl_bit_words(poly->end); w < words;) {
        size_t count = 0;
        for (; w < words && count < BATCH; w++) {
            for (uint64_t rest = poly->present[w] & ~shift->covered[w]; rest; rest &= rest - 1) {
                places[count] = (uint32_t)(64 * w) + (uint32_t)__builtin_ctzll(rest);
                products[count] = support[places[count]];
                count++;
            }
            shift->covered[w] |= poly->present[w];
        }
        dpl_monomials_multiply(products, matrix->f4->table, products, count, shift->multiplier);
        add_columns(matrix, products, count);
        for (size_t i = 0; i < count; i++)
            shift->columns[places[i]] = products[i];
    }
}

static void add_row(dpl_matrix *matrix, dpl_rows *rows, uint32_t index, dpl_monomial multiplier,
                    dpl_monomial start) {
    const dpl_f4_poly *poly = &matrix->f4->store.polys[index];
    uint32_t shift = find_shift(matrix, poly->support, multiplier);
    cover(matrix, &matrix->shifts[shift], poly);
    DPL_RESERVE(rows->items, rows->capacity, rows->count + 1);
    rows->items[rows->count++] = (dpl_row){index, shift, start, false};
    matrix->entries += poly->length;
}

/* The polynomial has no lead, and a support of its own. */
void dpl_matrix_add_target(dpl_matrix *matrix, uint32_t poly, dpl_monomial multiplier) {
    const dpl_store *store = &matrix->f4->store;
    dpl_monomial first = dpl_store_monomials(store, &store->polys[poly])[0];
    add_row(matrix, &matrix->targets, poly, multiplier,
            dpl_monomial_product(matrix->f4->table, first, multiplier));
}

void dpl_matrix_add_multiple(dpl_matrix *matrix, uint32_t poly, dpl_monomial lead) {
    dpl_f4 *f4 = matrix->f4;
    dpl_monomial multiplier = dpl_monomial_quotient(f4->table, lead, f4->store.polys[poly].lead);
    add_columns(matrix, &lead, 1);
    bool taken = matrix->column_of[lead] == HAS_REDUCER;
    matrix->column_of[lead] = HAS_REDUCER;
    add_row(matrix, taken ? &matrix->targets : &matrix->reducers, poly, multiplier, lead);
}

static void renumber_shifts(size_t index, DPL_UNUSED int worker, void *data) {
    const dpl_matrix *matrix = data;
    const uint32_t *column_of = matrix->column_of;
    size_t end = DPL_MIN((index + 1) * DPL_TASK_ITEMS, matrix->shift_count);
    for (size_t s = index * DPL_TASK_ITEMS; s < end; s++) {
        uint32_t *columns = matrix->shifts[s].columns, next = 0;
        const uint64_t *covered = matrix->shifts[s].covered;
        for (size_t i = matrix->shifts[s].end; i--;) {
            uint32_t kept = -(uint32_t)(covered[i / 64] >> i % 64 & 1);
            next = (column_of[columns[i] & kept] & kept) | (next & ~kept);
            columns[i] = next;
        }
    }
}

static void order_reducers(dpl_matrix *matrix) {
    dpl_arena *arena = &matrix->f4->arena;
    size_t count = matrix->reducers.count, width = matrix->width;
    uint32_t *reducer_of = matrix->reducer_of = dpl_arena_take(arena, width, sizeof(uint32_t));
    memset(reducer_of, 0xff, width * sizeof *reducer_of);
    DPL_SCRATCH dpl_row *rows = matrix->reducers.items;
    for (size_t r = 0; r < count; r++)
        reducer_of[rows[r].start = matrix->column_of[rows[r].start]] = (uint32_t)r;
    matrix->reducers = (dpl_rows){dpl_realloc(NULL, count, sizeof *rows), 0, count};
    matrix->free_columns = dpl_arena_take(arena, width - count, sizeof(uint32_t));
    matrix->free_before = dpl_arena_take(arena, width + 1, sizeof(uint32_t));
    for (size_t c = 0; c < width; c++) {
        matrix->free_before[c] = (uint32_t)matrix->free_count;
        if (reducer_of[c] == DPL_NO_ROW) {
            matrix->free_columns[matrix->free_count++] = (uint32_t)c;
        } else {
            matrix->reducers.items[matrix->reducers.count] = rows[reducer_of[c]];
            reducer_of[c] = (uint32_t)matrix->reducers.count++;
        }
    }
    matrix->free_before[width] = (uint32_t)matrix->free_count;
}

static dipol_status number_columns(dpl_matrix *matrix, dipol_context *context) {
    dpl_sort_columns(matrix->monomials, matrix->width, matrix->f4->table);
    for (size_t c = 0; c < matrix->width; c++)
        matrix->column_of[matrix->monomials[c]] = (uint32_t)c;
    for (size_t t = 0; t < matrix->targets.count; t++)
        matrix->targets.items[t].start = matrix->column_of[matrix->targets.items[t].start];
    order_reducers(matrix);
    return dpl_f4_parallel(dpl_task_count(matrix->shift_count), renumber_shifts, matrix,
                           matrix->entries, context);
}

dipol_status dpl_matrix_close(dpl_matrix *matrix, dipol_context *context) {
    const dpl_f4 *f4 = matrix->f4;
    for (size_t i = 0; i < matrix->width; i++) {
        dpl_monomial m = matrix->monomials[i];
        size_t divisor = matrix->column_of[m] == HAS_REDUCER
                             ? f4->minimal_count
                             : dpl_divisor_index_find(&f4->leads, m, f4->table);
        if (divisor < f4->minimal_count)
            dpl_matrix_add_multiple(matrix, f4->minimal[divisor], m);
        if (i % 64 == 0)
            DPL_TRY(dpl_monomials_poll(f4->table, context));
    }
    DPL_TRY(dpl_monomials_poll(f4->table, context));
    dpl_count(context, "matrices", 1);
    dpl_count_maximum(context, "matrix_rows", matrix->reducers.count + matrix->targets.count);
    dpl_count_maximum(context, "matrix_columns", matrix->width);
    dpl_count_maximum(context, "matrix_entries", matrix->entries);
    return number_columns(matrix, context);
}

dpl_listed_row dpl_matrix_list_row(const dpl_matrix *matrix, const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    const dpl_shift *shift = &matrix->shifts[row->shift];
    uint32_t *columns = dpl_arena_take(&matrix->f4->arena, poly->length, sizeof *columns);
    dpl_listed_row listed = {row->poly, poly->length, shift->multiplier, columns};
    if (poly->lead != DPL_NO_LEAD)
        *columns++ = row->start;
    DPL_FOR_BITS(place, poly->present, dpl_bit_words(poly->end)) {
        *columns++ = shift->columns[place];
    }
    return listed;
}

#include "matrix.h"

/* Until the columns are numbered, rows hold monomials and column_of holds these states. */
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
    dpl_free(matrix->monomials);
    dpl_free(matrix->reducer_of);
    dpl_free(matrix->column_of);
    dpl_free(matrix);
}

static void cover_table(dpl_matrix *matrix) {
    size_t old = matrix->column_capacity;
    if (old >= matrix->f4->table->count)
        return;
    DPL_RESERVE(matrix->column_of, matrix->column_capacity, matrix->f4->table->count);
    memset(matrix->column_of + old, 0, (matrix->column_capacity - old) * sizeof(uint32_t));
}

static void add_row(dpl_matrix *matrix, dpl_rows *rows, uint32_t index, dpl_monomial multiplier) {
    const dpl_f4_poly *poly = &matrix->f4->polys[index];
    uint32_t *products = dpl_arena_take(&matrix->f4->arena, poly->length);
    dpl_monomials_multiply(products, matrix->f4->table, poly->monomials, poly->length, multiplier);
    DPL_RESERVE(rows->items, rows->capacity, rows->count + 1);
    rows->items[rows->count++] = (dpl_row){index, poly->length, multiplier, products, false};
    matrix->entries += poly->length;

    cover_table(matrix);
    DPL_RESERVE(matrix->monomials, matrix->width_capacity, matrix->width + poly->length);
    uint32_t *states = matrix->column_of;
    for (size_t i = 0, length = poly->length; i < length; i++)
        if (states[products[i]] == ABSENT) {
            states[products[i]] = PRESENT;
            matrix->monomials[matrix->width++] = products[i];
        }
}

void dpl_matrix_add_target(dpl_matrix *matrix, uint32_t poly, dpl_monomial multiplier) {
    add_row(matrix, &matrix->targets, poly, multiplier);
}

void dpl_matrix_add_multiple(dpl_matrix *matrix, uint32_t poly, dpl_monomial lead) {
    dpl_f4 *f4 = matrix->f4;
    dpl_monomial multiplier = dpl_monomial_quotient(f4->table, lead, f4->polys[poly].monomials[0]);
    cover_table(matrix);
    bool taken = matrix->column_of[lead] == HAS_REDUCER;
    add_row(matrix, taken ? &matrix->targets : &matrix->reducers, poly, multiplier);
    matrix->column_of[lead] = HAS_REDUCER;
}

static uint32_t find_divisor(const dpl_f4 *f4, dpl_monomial m) {
    uint64_t absent = ~f4->table->masks[m];
    for (size_t i = 0; i < f4->minimal_count; i++)
        if (!(f4->minimal_masks[i] & absent) &&
            dpl_monomial_divides(f4->table, f4->polys[f4->minimal[i]].monomials[0], m))
            return f4->minimal[i];
    return DPL_NO_ROW;
}

static void renumber(dpl_rows *rows, const uint32_t *column_of) {
    for (size_t r = 0; r < rows->count; r++) {
        uint32_t *columns = rows->items[r].columns;
        for (size_t i = 0, length = rows->items[r].length; i < length; i++)
            columns[i] = column_of[columns[i]];
    }
}

static void number_columns(dpl_matrix *matrix) {
    dpl_monomials_sort_decreasing(matrix->monomials, matrix->width, matrix->f4->table);
    matrix->reducer_of = DPL_NEW(uint32_t, matrix->width);
    for (size_t c = 0; c < matrix->width; c++) {
        matrix->column_of[matrix->monomials[c]] = (uint32_t)c;
        matrix->reducer_of[c] = DPL_NO_ROW;
    }
    renumber(&matrix->reducers, matrix->column_of);
    renumber(&matrix->targets, matrix->column_of);
    for (size_t r = 0; r < matrix->reducers.count; r++)
        matrix->reducer_of[matrix->reducers.items[r].columns[0]] = (uint32_t)r;
}

dipol_status dpl_matrix_close(dpl_matrix *matrix, dipol_context *context) {
    const dpl_f4 *f4 = matrix->f4;
    for (size_t i = 0; i < matrix->width; i++) {
        dpl_monomial m = matrix->monomials[i];
        uint32_t divisor = matrix->column_of[m] == HAS_REDUCER ? DPL_NO_ROW : find_divisor(f4, m);
        if (divisor != DPL_NO_ROW)
            dpl_matrix_add_multiple(matrix, divisor, m);
        if (i % 64 == 0)
            DPL_TRY(dpl_monomials_poll(f4->table, context));
    }
    DPL_TRY(dpl_monomials_poll(f4->table, context));
    number_columns(matrix);
    dpl_count(context, "matrices", 1);
    dpl_count_maximum(context, "matrix_rows", matrix->reducers.count + matrix->targets.count);
    dpl_count_maximum(context, "matrix_columns", matrix->width);
    dpl_count_maximum(context, "matrix_entries", matrix->entries);
    return DIPOL_OK;
}

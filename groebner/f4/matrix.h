/* The matrix of an F4 step. Columns are monomials in decreasing order, and a row is a monomial
 * times a polynomial, whose entries it shares. */
#ifndef DPL_MATRIX_H
#define DPL_MATRIX_H

#include "f4.h"

#define DPL_NO_ROW UINT32_MAX
#define DPL_BLANK_SHIFT (UINT32_MAX - 1)

/* A monomial times a support. */
typedef struct {
    /* The column of each place. One where no row has a term repeats the next column. */
    uint32_t *columns;
    uint64_t *covered; /* a bit for each place where a row has one */
    uint32_t support;
    dpl_monomial multiplier;
    uint32_t end; /* past the last of those places */
    /* The same shift in the matrix before, or DPL_NO_ROW. DPL_BLANK_SHIFT until it is opened. */
    uint32_t earlier;
} dpl_shift;

typedef struct {
    uint32_t support;
    dpl_monomial multiplier;
    uint32_t number; /* a shift plus 1, or 0 */
} dpl_shift_slot;

typedef struct {
    uint32_t poly, shift;
    uint32_t start; /* its first column */
    bool needed;    /* set by the elimination for a trace: the results depend on this row */
} dpl_row;

typedef struct {
    dpl_row *items;
    size_t count, capacity;
} dpl_rows;

typedef struct dpl_matrix {
    dpl_f4 *f4;
    dpl_arena *arena;
    dpl_rows reducers; /* monic, with distinct first columns, and in their order once closed */
    dpl_rows targets;  /* the rows to reduce */
    dpl_shift *shifts;
    size_t shift_count, shift_capacity;
    dpl_monomial *monomials;
    size_t width, width_capacity;
    uint32_t *reducer_of; /* by column, or DPL_NO_ROW */
    /* By monomial, for those of the matrix. Below 0 it has DPL_NO_ROW, and then the aliases. */
    uint32_t *column_of;
    size_t column_capacity, aliases;
    /* The free columns are those without a reducer. */
    uint32_t *free_columns, *free_before; /* the list, and by column how many precede it */
    size_t free_count;
    uint64_t entries; /* of all rows */
    uint64_t work;    /* set with `needed`: entries of reducers that single targets met */

    dpl_shift_slot *slots; /* open addressing */
    size_t slot_count;
    /* Until it is closed. Most shifts were in the matrix before, and need no hashing. */
    struct dpl_matrix *earlier;
} dpl_matrix;

/* Takes over f4->last_matrix. */
dpl_matrix *dpl_matrix_new(dpl_f4 *f4);
void dpl_matrix_free(dpl_matrix *matrix);
DPL_DEFINE_OWNED(dpl_matrix)
/* The lengths of all shifts of a closed matrix. */
uint64_t dpl_matrix_places(const dpl_matrix *matrix);
/* Frees a closed matrix, or keeps its shifts and monomials as f4->last_matrix. */
void dpl_matrix_retire(dpl_matrix *matrix);

void dpl_matrix_add_target(dpl_matrix *matrix, uint32_t poly, dpl_monomial multiplier);
/* The multiple of a basis element that leads with `lead` becomes the reducer of that monomial, or a
 * target if it has one. */
void dpl_matrix_add_multiple(dpl_matrix *matrix, uint32_t poly, dpl_monomial lead);

/* Symbolic preprocessing: adds a reducer for every monomial that has one, and numbers the columns.
 */
DIPOL_MUST_CHECK dipol_status dpl_matrix_close(dpl_matrix *matrix, dipol_context *context);

/* The steps of those three. A row starts with a monomial. Its shift, once opened, has -1 for each
 * product that is not yet known; threads may open different ones at once. To expect one is only a
 * hint for the cache. */
void dpl_matrix_add_row(dpl_matrix *matrix, dpl_rows *rows, uint32_t index, dpl_monomial multiplier,
                        dpl_monomial start);
void dpl_matrix_expect_shift(const dpl_matrix *matrix, uint32_t support, dpl_monomial multiplier);
void dpl_matrix_open_shift(const dpl_matrix *matrix, dpl_shift *shift);
DIPOL_MUST_CHECK dipol_status dpl_matrix_number_columns(dpl_matrix *matrix, dipol_context *context);

/* Stands for the monomial of a column of the matrix before. A row has aliases close together, and
 * its monomials all over the table. */
static inline int32_t dpl_column_alias(size_t earlier_column) {
    return -2 - (int32_t)earlier_column;
}

static inline const dpl_f4_poly *dpl_row_poly(const dpl_matrix *matrix, const dpl_row *row) {
    return &matrix->f4->store.polys[row->poly];
}

/* A row with the columns of its terms written out. */
typedef struct {
    uint32_t poly, length;
    dpl_monomial multiplier;
    uint32_t *columns; /* increasing; they last as long as the matrix */
} dpl_listed_row;

dpl_listed_row dpl_matrix_list_row(const dpl_matrix *matrix, const dpl_row *row);

/* Both append their results to the polynomials of F4. For `echelon` these are the new rows of the
 * reduced echelon form, by decreasing leading monomial; otherwise the remainder of each target. */
DIPOL_MUST_CHECK dipol_status dpl_eliminate_residues(dpl_matrix *matrix, bool echelon,
                                                     dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_eliminate_coeffs(dpl_matrix *matrix, bool echelon,
                                                   dipol_context *context);

#endif

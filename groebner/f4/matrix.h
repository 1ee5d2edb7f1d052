/* The matrix of an F4 step. Columns are monomials in decreasing order, and a row is a monomial
 * times a polynomial, whose coefficients it shares. */
#ifndef DPL_MATRIX_H
#define DPL_MATRIX_H

#include "f4.h"

#define DPL_NO_ROW UINT32_MAX

typedef struct {
    uint32_t poly, length;
    dpl_monomial multiplier;
    uint32_t *columns; /* increasing */
    bool needed;       /* set by the elimination: the results depend on this row */
} dpl_row;

typedef struct {
    dpl_row *items;
    size_t count, capacity;
} dpl_rows;

typedef struct {
    dpl_f4 *f4;
    dpl_rows reducers; /* monic, with distinct first columns */
    dpl_rows targets;  /* the rows to reduce */
    dpl_monomial *monomials;
    size_t width, width_capacity;
    uint32_t *reducer_of; /* by column, or DPL_NO_ROW */
    uint32_t *column_of;  /* by monomial, for those of the matrix */
    size_t column_capacity;
    uint64_t entries; /* of all rows */
    uint64_t work;    /* set by the elimination: entries of reducers that single targets met */
} dpl_matrix;

/* An F4 run has one at a time. */
dpl_matrix *dpl_matrix_new(dpl_f4 *f4);
void dpl_matrix_free(dpl_matrix *matrix);
DPL_DEFINE_OWNED(dpl_matrix)

void dpl_matrix_add_target(dpl_matrix *matrix, uint32_t poly, dpl_monomial multiplier);
/* The multiple of a basis element that leads with `lead` becomes the reducer of that monomial, or a
 * target if it has one. */
void dpl_matrix_add_multiple(dpl_matrix *matrix, uint32_t poly, dpl_monomial lead);

/* Symbolic preprocessing: adds a reducer for every monomial that has one, and numbers the columns.
 */
DIPOL_MUST_CHECK dipol_status dpl_matrix_close(dpl_matrix *matrix, dipol_context *context);

/* Both append their results to the polynomials of F4. For `echelon` these are the new rows of the
 * reduced echelon form, by decreasing leading monomial; otherwise the remainder of each target. */
DIPOL_MUST_CHECK dipol_status dpl_eliminate_residues(dpl_matrix *matrix, bool echelon,
                                                     dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_eliminate_coeffs(dpl_matrix *matrix, bool echelon,
                                                   dipol_context *context);

#endif

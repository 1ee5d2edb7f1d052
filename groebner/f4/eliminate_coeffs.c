/* The linear algebra of an F4 step over any field, one row at a time. */
#include "matrix.h"
#include "row_work.h"

typedef struct {
    uint32_t *columns; /* NULL for no row */
    dpl_coeff *coeffs;
    size_t length;
} sparse_row;

typedef struct {
    const dpl_matrix *matrix;
    const dipol_domain *domain;
    dpl_coeff *sums;
    sparse_row *found; /* the new monic pivots, by column */
} eliminator;
typedef eliminator eliminator_t[1];

static void eliminator_init(eliminator *self, const dpl_matrix *matrix) {
    *self = (eliminator){matrix, matrix->f4->ring->domain, DPL_NEW(dpl_coeff, matrix->width),
                         DPL_NEW(sparse_row, matrix->width)};
}

static void free_row(sparse_row *row, const dipol_domain *domain) {
    dpl_free(row->columns);
    dpl_coeffs_free(row->coeffs, row->length, domain);
    *row = (sparse_row){0};
}

static void eliminator_clear(eliminator *self) {
    for (size_t c = 0; c < self->matrix->width; c++)
        free_row(&self->found[c], self->domain);
    dpl_free(self->found);
    dpl_coeffs_free(self->sums, self->matrix->width, self->domain);
}
DPL_DEFINE_LOCAL(eliminator)

static sparse_row view(const dpl_matrix *matrix, const dpl_row *row) {
    return (sparse_row){row->columns, matrix->f4->polys[row->poly].coeffs, row->length};
}

/* Clears the columns from `from` on that have a pivot, and leaves the result in the sums. */
static dipol_status reduce(eliminator *self, sparse_row row, size_t from, dipol_context *context) {
    const dpl_matrix *matrix = self->matrix;
    for (size_t i = 0; i < row.length; i++)
        dpl_coeff_set(&self->sums[row.columns[i]], &row.coeffs[i], self->domain);
    for (size_t c = from; c < matrix->width; c++) {
        if (dpl_coeff_is_zero(&self->sums[c]))
            continue;
        uint32_t reducer = matrix->reducer_of[c];
        sparse_row pivot =
            reducer == DPL_NO_ROW ? self->found[c] : view(matrix, &matrix->reducers.items[reducer]);
        if (!pivot.columns)
            continue;
        dpl_spend_on_row(context, pivot.coeffs, pivot.length, &self->sums[c], self->domain);
        DPL_TRY(dpl_poll(context));
        self->domain->ops->submul_row(self->sums, pivot.columns + 1, pivot.coeffs + 1,
                                      pivot.length - 1, &self->sums[c], self->domain);
        dpl_coeff_clear(&self->sums[c], self->domain);
    }
    return DIPOL_OK;
}

static sparse_row take_sums(eliminator *self) {
    size_t count = 0;
    for (size_t c = 0; c < self->matrix->width; c++)
        count += !dpl_coeff_is_zero(&self->sums[c]);
    sparse_row row = {DPL_NEW(uint32_t, count), DPL_NEW(dpl_coeff, count), 0};
    for (size_t c = 0; row.length < count; c++)
        if (!dpl_coeff_is_zero(&self->sums[c])) {
            row.columns[row.length] = (uint32_t)c;
            dpl_coeff_swap(&row.coeffs[row.length++], &self->sums[c]);
        }
    return row;
}

static void move_to_results(const eliminator *self, sparse_row *row) {
    dpl_f4_poly *poly = dpl_f4_append_poly(self->matrix->f4, row->length);
    for (size_t i = 0; i < row->length; i++) {
        poly->monomials[i] = self->matrix->monomials[row->columns[i]];
        dpl_coeff_swap(&poly->coeffs[i], &row->coeffs[i]);
    }
    free_row(row, self->domain);
}

static void promote(eliminator *self, sparse_row row) {
    DPL_COEFF(inverse, self->domain);
    dpl_coeff_set_si(inverse, 1, self->domain);
    dpl_coeff_div(inverse, inverse, row.coeffs, self->domain);
    self->domain->ops->scale_row(row.coeffs, NULL, row.length, inverse, self->domain);
    self->found[row.columns[0]] = row;
}

dipol_status dpl_eliminate_coeffs(dpl_matrix *matrix, bool echelon, dipol_context *context) {
    DPL_LOCAL_WITH(eliminator, self, matrix);
    for (size_t t = 0; t < matrix->targets.count; t++) {
        sparse_row target = view(matrix, &matrix->targets.items[t]);
        DPL_TRY(reduce(self, target, target.columns[0], context));
        sparse_row remainder = take_sums(self);
        if (!echelon) {
            move_to_results(self, &remainder);
        } else if (remainder.length) {
            promote(self, remainder);
        } else {
            dpl_count(context, "zero_reductions", 1);
            free_row(&remainder, self->domain);
        }
    }
    for (size_t c = matrix->width; c--;) {
        if (!self->found[c].columns)
            continue;
        DPL_TRY(reduce(self, self->found[c], c + 1, context));
        free_row(&self->found[c], self->domain);
        self->found[c] = take_sums(self);
    }
    for (size_t c = 0; c < matrix->width; c++)
        if (self->found[c].columns)
            move_to_results(self, &self->found[c]);
    return DIPOL_OK;
}

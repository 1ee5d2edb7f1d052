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
    sparse_row *found; /* the new pivots, by column: minus what follows their leading 1 */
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

/* The terms in its support, which is its own. */
static sparse_row view(const dpl_matrix *matrix, const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    return (sparse_row){matrix->shifts[row->shift].columns, poly->coeffs, poly->end};
}

/* Adds a row to the sums, where its columns are 0, and clears those from `from` on that have a
 * pivot. */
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
        dpl_coeff_neg(&self->sums[c], &self->sums[c], self->domain);
        self->domain->ops->submul_row(self->sums, pivot.columns, pivot.coeffs, pivot.length,
                                      &self->sums[c], self->domain);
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

static void move_to_results(const eliminator *self, dpl_monomial lead, sparse_row *row) {
    dpl_store *store = &self->matrix->f4->store;
    dpl_f4_poly *poly = dpl_store_add_full(store, lead, row->length);
    for (size_t i = 0; i < row->length; i++) {
        dpl_store_monomials(store, poly)[i] = self->matrix->monomials[row->columns[i]];
        dpl_coeff_swap(&poly->coeffs[i], &row->coeffs[i]);
    }
    free_row(row, self->domain);
}

static void promote(eliminator *self, sparse_row row) {
    uint32_t lead = row.columns[0];
    DPL_COEFF(factor, self->domain);
    dpl_coeff_set_si(factor, -1, self->domain);
    dpl_coeff_div(factor, factor, row.coeffs, self->domain);
    dpl_coeff_clear(row.coeffs, self->domain);
    row.length--;
    memmove(row.columns, row.columns + 1, row.length * sizeof *row.columns);
    memmove(row.coeffs, row.coeffs + 1, row.length * sizeof *row.coeffs);
    self->domain->ops->scale_row(row.coeffs, NULL, row.length, factor, self->domain);
    self->found[lead] = row;
}

dipol_status dpl_eliminate_coeffs(dpl_matrix *matrix, bool echelon, dipol_context *context) {
    DPL_LOCAL_WITH(eliminator, self, matrix);
    for (size_t t = 0; t < matrix->targets.count; t++) {
        const dpl_row *target = &matrix->targets.items[t];
        if (dpl_row_poly(matrix, target)->lead != DPL_NO_LEAD)
            dpl_coeff_set_si(&self->sums[target->start], -1, self->domain);
        DPL_TRY(reduce(self, view(matrix, target), target->start, context));
        sparse_row remainder = take_sums(self);
        if (!echelon) {
            move_to_results(self, DPL_NO_LEAD, &remainder);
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
            move_to_results(self, matrix->monomials[c], &self->found[c]);
    return DIPOL_OK;
}

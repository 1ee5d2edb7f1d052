/* Minors of a Jacobian matrix, by Bareiss's elimination. */
#include "critical/jacobian.h"
#include "groebner.h"
#include "work.h"

/* Past this number only the minors next to the first are taken. */
enum { MOST_MINORS = 130 };

typedef struct {
    dipol_polys *entries;
    size_t rows, columns;
    size_t *row_order, *column_order; /* where each came from */
} matrix;

static void matrix_clear(matrix *self) {
    dipol_polys_free(self->entries);
    dpl_free(self->row_order);
    dpl_free(self->column_order);
}

static dipol_poly *entry(const matrix *self, size_t row, size_t column) {
    return self->entries->items[self->row_order[row] * self->columns + self->column_order[column]];
}

static size_t *identity(size_t count) {
    size_t *order = DPL_NEW(size_t, count);
    for (size_t i = 0; i < count; i++)
        order[i] = i;
    return order;
}

static dipol_status differentiate(matrix *self, const dipol_polys *polys, const size_t *variables,
                                  size_t count, dipol_context *context) {
    *self = (matrix){dipol_polys_new(polys->ring), polys->count, count, identity(polys->count),
                     identity(count)};
    for (size_t i = 0; i < polys->count * count; i++) {
        dpl_polys_push(self->entries, dipol_poly_new(polys->ring));
        DPL_TRY(dipol_poly_derivative(self->entries->items[i], polys->items[i / count],
                                      variables[i % count], context));
    }
    return DIPOL_OK;
}

static void exchange(size_t *order, size_t a, size_t b) {
    size_t held = order[a];
    order[a] = order[b];
    order[b] = held;
}

/* Brings the entry of least degree that is not in the prime ideal to the diagonal. */
static dipol_status find_pivot(bool *found, matrix *self, size_t step, const dipol_polys *prime,
                               dipol_context *context) {
    DPL_OWNED(dipol_poly) rest = dipol_poly_new(self->entries->ring);
    size_t row = 0, column = 0;
    *found = false;
    for (size_t i = step; i < self->rows; i++)
        for (size_t j = step; j < self->columns; j++) {
            const dipol_poly *own = entry(self, i, j);
            if (!own->length ||
                (*found && dipol_poly_degree(own) >= dipol_poly_degree(entry(self, row, column))))
                continue;
            if (prime)
                DPL_TRY(dipol_poly_normal_form(rest, own, prime, context));
            if (prime && !rest->length)
                continue;
            *found = true;
            row = i;
            column = j;
        }
    if (*found) {
        exchange(self->row_order, step, row);
        exchange(self->column_order, step, column);
    }
    return DIPOL_OK;
}

static dipol_status eliminate(matrix *self, size_t step, dipol_context *context) {
    DPL_OWNED(dipol_poly) product = dipol_poly_new(self->entries->ring);
    const dipol_poly *pivot = entry(self, step, step);
    for (size_t i = step + 1; i < self->rows; i++)
        for (size_t j = step + 1; j < self->columns; j++) {
            dipol_poly *own = entry(self, i, j);
            const dipol_poly *left = entry(self, i, step), *above = entry(self, step, j);
            dpl_spend(context,
                      (double)(own->length * pivot->length + left->length * above->length) / 3);
            DPL_TRY(dpl_poll(context));
            DPL_TRY(dipol_poly_mul(own, own, pivot, context));
            DPL_TRY(dipol_poly_mul(product, left, above, context));
            dpl_poly_sub(own, own, product);
            if (step && own->length)
                DPL_TRY(dipol_poly_divexact(own, own, entry(self, step - 1, step - 1), context));
        }
    return DIPOL_OK;
}

/* Afterwards the last pivot is the minor of the first `rank` rows and columns. */
static dipol_status triangulate(bool *found, matrix *self, size_t rank, const dipol_polys *prime,
                                dipol_context *context) {
    *found = true;
    for (size_t step = 0; step < rank && *found; step++) {
        if (step)
            DPL_TRY(eliminate(self, step - 1, context));
        DPL_TRY(find_pivot(found, self, step, prime, context));
    }
    return DIPOL_OK;
}

static dipol_status add_minor(dipol_polys *minors, const dipol_polys *normals,
                              const size_t *variables, dipol_context *context) {
    DPL_CLEANUP(matrix_clear) matrix square = {0};
    size_t rank = normals->count;
    bool found;
    DPL_TRY(differentiate(&square, normals, variables, rank, context));
    DPL_TRY(triangulate(&found, &square, rank, NULL, context));
    if (found)
        dpl_polys_push(minors, dipol_poly_copy(entry(&square, rank - 1, rank - 1)));
    return DIPOL_OK;
}

static bool next_subset(size_t *subset, size_t size, size_t whole) {
    size_t i = size;
    while (i && subset[i - 1] == whole - size + i - 1)
        i--;
    if (!i)
        return false;
    for (subset[i - 1]++; i < size; i++)
        subset[i] = subset[i - 1] + 1;
    return true;
}

/* `first` lists the variables, starting with those of a minor that is not 0. */
static dipol_status add_minors(dipol_polys *minors, const dipol_polys *normals, size_t *first,
                               dipol_context *context) {
    size_t rank = normals->count, variables = normals->ring->variables, count = 1;
    DPL_SCRATCH size_t *subset = identity(rank);
    for (size_t k = 1; k <= DPL_MIN(rank, variables - rank) && count <= MOST_MINORS; k++)
        count = count * (variables + 1 - k) / k;
    if (count <= MOST_MINORS) {
        do
            DPL_TRY(add_minor(minors, normals, subset, context));
        while (next_subset(subset, rank, variables));
        return DIPOL_OK;
    }
    DPL_TRY(add_minor(minors, normals, first, context));
    for (size_t i = 0; i < rank; i++)
        for (size_t j = rank; j < variables; j++) {
            exchange(first, i, j);
            DPL_TRY(add_minor(minors, normals, first, context));
            exchange(first, i, j);
        }
    return DIPOL_OK;
}

dipol_status dpl_choose_normals(dipol_polys **normals, dipol_polys **minors,
                                const dipol_polys *polys, size_t rank, const dipol_polys *prime,
                                dipol_context *context) {
    DPL_SCRATCH size_t *variables = identity(polys->ring->variables);
    DPL_CLEANUP(matrix_clear) matrix whole = {0};
    bool found;
    DPL_TRY(differentiate(&whole, polys, variables, polys->ring->variables, context));
    DPL_TRY(triangulate(&found, &whole, rank, prime, context));
    if (!found)
        return DIPOL_OK;
    *normals = dipol_polys_new(polys->ring);
    *minors = dipol_polys_new(polys->ring);
    for (size_t i = 0; i < rank; i++)
        dpl_polys_push(*normals, dipol_poly_copy(polys->items[whole.row_order[i]]));
    if (rank)
        return add_minors(*minors, *normals, whole.column_order, context);
    dpl_polys_push(*minors, dpl_poly_new_si(polys->ring, 1));
    return DIPOL_OK;
}

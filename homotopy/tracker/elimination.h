/* Gaussian elimination with a different matrix in each lane. A lane exchanges rows only when its
 * pivot is far below the best of its column, which is rare with complex entries, so the lanes
 * mostly stay in step. */
#ifndef DPL_TRACKER_ELIMINATION_H
#define DPL_TRACKER_ELIMINATION_H

#include "numbers.h"

/* For the squares of the absolute values. */
static const double PIVOT_THRESHOLD = 1e-3;

typedef struct {
    size_t upper, lower;
    unsigned lanes;
} row_exchange;

typedef struct {
    size_t n, stride;
    number *entries;    /* the matrix, then L and U with the inverses of the pivots */
    vec *weights;       /* of the rows, as the matrix has them */
    vec *moved_weights; /* as the exchanges have left them */
    row_exchange *exchanges;
    size_t exchange_count;
} lane_matrix;

/* An odd stride spreads a column over the sets of the cache. */
static void matrix_init(lane_matrix *m, size_t n) {
    *m = (lane_matrix){.n = n, .stride = n | 1};
    m->entries = dpl_alloc_aligned(n * m->stride, sizeof(number));
    m->weights = dpl_alloc_aligned(2 * n, sizeof(vec));
    m->moved_weights = m->weights + n;
    m->exchanges = DPL_NEW(row_exchange, n * LANES);
}

static void matrix_clear(lane_matrix *m) {
    dpl_free_aligned(m->entries);
    dpl_free_aligned(m->weights);
    dpl_free(m->exchanges);
}

/* Makes the choice of pivots independent of the units of the equations, for unknowns of the given
 * sizes. The weights also serve later matrices that are much like this one. */
KERNEL static void matrix_weigh_rows(lane_matrix *m, const vec *sizes) {
    for (size_t i = 0; i < m->n; i++) {
        const number *row = m->entries + i * m->stride;
        vec sum = vec_spread(TINY * TINY);
        for (size_t j = 0; j < m->n; j++)
            sum = vec_addmul(sum, number_norm(row[j]), sizes[j] * sizes[j]);
        m->weights[i] = 1 / sum;
    }
}

KERNEL static inline void exchange(number *a, number *b, unsigned lanes) {
    number held = *a;
    *a = number_select(lanes, *b, held);
    *b = number_select(lanes, held, *b);
}

KERNEL static inline vec pivot_merit(const lane_matrix *m, size_t row, size_t column) {
    return number_norm(m->entries[row * m->stride + column]) * m->moved_weights[row];
}

KERNEL static inline void choose_pivots(lane_matrix *m, size_t k) {
    vec best = vec_spread(0);
    for (size_t i = k + 1; i < m->n; i++)
        best = vec_max(pivot_merit(m, i, k), best);
    unsigned poor = vec_less(pivot_merit(m, k, k), best * PIVOT_THRESHOLD);
    for (size_t i = k + 1; poor && i < m->n; i++) {
        unsigned lanes = poor & vec_less(best * 0.5, pivot_merit(m, i, k));
        if (!lanes)
            continue;
        for (size_t j = 0; j < m->n; j++)
            exchange(&m->entries[k * m->stride + j], &m->entries[i * m->stride + j], lanes);
        m->moved_weights[i] = vec_select(lanes, m->moved_weights[k], m->moved_weights[i]);
        m->exchanges[m->exchange_count++] = (row_exchange){k, i, lanes};
        poor &= ~lanes;
    }
}

KERNEL static void matrix_factor(lane_matrix *m) {
    size_t n = m->n, stride = m->stride;
    m->exchange_count = 0;
    memcpy(m->moved_weights, m->weights, n * sizeof(vec));
    for (size_t k = 0; k < n; k++) {
        choose_pivots(m, k);
        number *restrict top = m->entries + k * stride;
        number inverse = top[k] = number_inverse(top[k]);
        size_t i = k + 1;
        for (; i + 1 < n; i += 2) {
            number *restrict first = m->entries + i * stride, *restrict second = first + stride;
            number a = first[k] = number_mul(first[k], inverse);
            number b = second[k] = number_mul(second[k], inverse);
            for (size_t j = k + 1; j < n; j++) {
                number above = top[j];
                first[j] = number_submul(first[j], a, above);
                second[j] = number_submul(second[j], b, above);
            }
        }
        if (i < n) {
            number *restrict last = m->entries + i * stride;
            number a = last[k] = number_mul(last[k], inverse);
            for (size_t j = k + 1; j < n; j++)
                last[j] = number_submul(last[j], a, top[j]);
        }
    }
}

/* Replaces the right side by the solution. */
KERNEL static void matrix_solve(number *restrict x, const lane_matrix *m) {
    size_t n = m->n, stride = m->stride;
    const number *entries = m->entries;
    for (size_t e = 0; e < m->exchange_count; e++)
        exchange(&x[m->exchanges[e].upper], &x[m->exchanges[e].lower], m->exchanges[e].lanes);
    for (size_t k = 0; k < n; k++) {
        number known = x[k];
        for (size_t i = k + 1; i < n; i++)
            x[i] = number_submul(x[i], entries[i * stride + k], known);
    }
    for (size_t k = n; k-- > 0;) {
        number known = x[k] = number_mul(x[k], entries[k * stride + k]);
        for (size_t i = k; i-- > 0;)
            x[i] = number_submul(x[i], entries[i * stride + k], known);
    }
}

#endif

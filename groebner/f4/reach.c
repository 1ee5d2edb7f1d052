#include "reach.h"
#include "pivots.h"

static void mark(uint32_t *first, const uint32_t *columns, size_t from, size_t to,
                 uint32_t target) {
    for (size_t i = from; i < to && target != UINT32_MAX; i++)
        first[columns[i]] = DPL_MIN(first[columns[i]], target);
}

uint32_t *dpl_first_to_reach(const dpl_sweep *reducers, const uint32_t *targets, size_t count) {
    const dpl_matrix *matrix = reducers->matrix;
    uint32_t *first = dpl_realloc(NULL, matrix->width, sizeof *first);
    DPL_SCRATCH uint32_t *marked_from = dpl_realloc(NULL, matrix->shift_count, sizeof(uint32_t));
    DPL_SCRATCH uint32_t *of_band = dpl_realloc(NULL, reducers->band_count, sizeof(uint32_t));
    memset(first, 0xff, matrix->width * sizeof *first);
    memset(marked_from, 0xff, matrix->shift_count * sizeof *marked_from);
    memset(of_band, 0xff, reducers->band_count * sizeof *of_band);
    for (uint32_t t = 0; t < count; t++) {
        const dpl_row *row = &matrix->targets.items[targets[t]];
        const dpl_shift *shift = &matrix->shifts[row->shift];
        uint32_t from = dpl_row_poly(matrix, row)->first;
        mark(first, &row->start, 0, 1, t);
        mark(first, shift->columns, from, DPL_MIN(marked_from[row->shift], shift->end), t);
        marked_from[row->shift] = DPL_MIN(marked_from[row->shift], from);
    }
    for (size_t r = 0; r < reducers->row_count; r++) {
        const dpl_sweep_row *row = &reducers->rows[r];
        const dpl_sweep_band *band = &reducers->bands[row->band];
        of_band[row->band] = DPL_MIN(of_band[row->band], first[row->start]);
        mark(first, band->columns, row->first, band->from, first[row->start]);
        if (row->start == band->last)
            mark(first, band->columns, band->from, band->to, of_band[row->band]);
    }
    return first;
}

uint64_t dpl_window_row_cost(const dpl_window *window, const dpl_matrix *matrix,
                             const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    uint32_t end = DPL_MIN(poly->end, window->ends[row->shift]);
    return row->start < window->width ? DPL_ROW_COST + DPL_MAX(end, poly->first) - poly->first : 0;
}

void dpl_window_init(dpl_window *window, size_t width, const dpl_matrix *matrix, size_t count,
                     const uint32_t *first_to_reach) {
    *window =
        (dpl_window){width, DPL_NEW(uint32_t, matrix->shift_count), DPL_NEW(uint64_t, count + 1)};
    for (size_t s = 0; s < matrix->shift_count; s++) {
        const dpl_shift *shift = &matrix->shifts[s];
        window->ends[s] = width == matrix->width
                              ? shift->end
                              : (uint32_t)dpl_columns_before(shift->columns, shift->end, width);
    }
    window->costs[0] = DPL_ROW_COST * (uint64_t)matrix->free_before[width];
    for (size_t r = 0; r < width - matrix->free_before[width]; r++) {
        const dpl_row *row = &matrix->reducers.items[r];
        if (first_to_reach[row->start] < count)
            window->costs[first_to_reach[row->start] + 1] +=
                dpl_window_row_cost(window, matrix, row);
    }
    for (size_t t = 0; t < count; t++)
        window->costs[t + 1] += window->costs[t];
}

void dpl_window_clear(dpl_window *window) {
    dpl_free(window->ends);
    dpl_free(window->costs);
}

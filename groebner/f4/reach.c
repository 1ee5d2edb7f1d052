#include "reach.h"
#include "pivots.h"

static void mark(uint32_t *first, const uint32_t *columns, size_t from, size_t to,
                 uint32_t target) {
    for (size_t i = from; i < to && target != UINT32_MAX; i++)
        first[columns[i]] = DPL_MIN(first[columns[i]], target);
}

uint64_t dpl_window_row_cost(const dpl_window *window, const dpl_matrix *matrix,
                             const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    uint32_t end = DPL_MIN(poly->end, window->ends[row->shift]);
    return row->start < window->width ? DPL_ROW_COST + DPL_MAX(end, poly->first) - poly->first : 0;
}

static size_t reducers_in(const dpl_window *window, const dpl_matrix *matrix) {
    return window->width - matrix->free_before[window->width];
}

static void count_costs(dpl_window *window, const dpl_matrix *matrix, size_t count) {
    memset(window->costs, 0, (count + 1) * sizeof *window->costs);
    window->costs[0] = DPL_ROW_COST * (uint64_t)matrix->free_before[window->width];
    for (size_t r = 0; r < reducers_in(window, matrix); r++) {
        const dpl_row *row = &matrix->reducers.items[r];
        size_t first = window->first_to_reach ? window->first_to_reach[row->start] : 0;
        if (first < count)
            window->costs[first + 1] += dpl_window_row_cost(window, matrix, row);
    }
    for (size_t t = 0; t < count; t++)
        window->costs[t + 1] += window->costs[t];
}

void dpl_window_init(dpl_window *window, size_t width, const dpl_matrix *matrix, size_t count) {
    *window = (dpl_window){width, DPL_NEW(uint32_t, matrix->shift_count),
                           DPL_NEW(uint64_t, count + 1), NULL};
    if (width == matrix->width)
        for (size_t s = 0; s < matrix->shift_count; s++)
            window->ends[s] = matrix->shifts[s].end;
    size_t reducers = reducers_in(window, matrix);
    for (size_t r = 0; width < matrix->width && r < reducers + matrix->targets.count; r++) {
        const dpl_row *row =
            r < reducers ? &matrix->reducers.items[r] : &matrix->targets.items[r - reducers];
        const dpl_shift *shift = &matrix->shifts[row->shift];
        if (!window->ends[row->shift])
            window->ends[row->shift] =
                (uint32_t)dpl_columns_before(shift->columns, shift->end, width);
    }
    count_costs(window, matrix, count);
}

void dpl_window_clear(dpl_window *window) {
    dpl_free(window->ends);
    dpl_free(window->costs);
    dpl_free(window->first_to_reach);
}

static void mark_targets(const dpl_window *window, const dpl_matrix *matrix,
                         const uint32_t *targets, size_t count) {
    DPL_SCRATCH uint32_t *marked_from =
        dpl_duplicate(window->ends, matrix->shift_count, sizeof(uint32_t));
    for (uint32_t t = 0; t < count; t++) {
        const dpl_row *row = &matrix->targets.items[targets[t]];
        uint32_t from = dpl_row_poly(matrix, row)->first;
        mark(window->first_to_reach, &row->start, 0, row->start < window->width, t);
        mark(window->first_to_reach, matrix->shifts[row->shift].columns, from,
             marked_from[row->shift], t);
        marked_from[row->shift] = DPL_MIN(marked_from[row->shift], from);
    }
}

void dpl_window_find_reach(dpl_window *window, const dpl_sweep *reducers, const uint32_t *targets,
                           size_t count) {
    const dpl_matrix *matrix = reducers->matrix;
    uint32_t *first = window->first_to_reach = dpl_realloc(NULL, window->width, sizeof *first);
    DPL_SCRATCH uint32_t *of_band = dpl_realloc(NULL, reducers->band_count, sizeof(uint32_t));
    memset(first, 0xff, window->width * sizeof *first);
    memset(of_band, 0xff, reducers->band_count * sizeof *of_band);
    mark_targets(window, matrix, targets, count);
    for (size_t r = 0; r < reducers_in(window, matrix); r++) {
        const dpl_sweep_row *row = &reducers->rows[r];
        const dpl_sweep_band *band = &reducers->bands[row->band];
        uint32_t end = window->ends[matrix->reducers.items[r].shift];
        of_band[row->band] = DPL_MIN(of_band[row->band], first[row->start]);
        mark(first, band->columns, row->first, DPL_MIN(band->from, end), first[row->start]);
        if (row->start == band->last)
            mark(first, band->columns, band->from, DPL_MIN(band->to, end), of_band[row->band]);
    }
    count_costs(window, matrix, count);
}

#include "sweep.h"

enum { AHEAD = 8 };

/* A row that joins a band lengthens the heads of the others, and spares its own loads and stores.
 */
static bool should_join(const dpl_sweep_band *band, uint32_t first, uint32_t end) {
    return band->count < DPL_BAND_ROWS &&
           (uint64_t)(first - band->from) * band->count + first <= end;
}

static size_t row_number(const uint32_t *chosen, size_t i) {
    return chosen ? chosen[i] : i;
}

void dpl_sweep_init(dpl_sweep *sweep, const dpl_matrix *matrix, const dpl_row *rows,
                    const uint32_t *chosen, size_t count, const uint32_t *ends) {
    *sweep = (dpl_sweep){.matrix = matrix,
                         .field = matrix->f4->store.field,
                         .rows = dpl_realloc(NULL, count, sizeof(dpl_sweep_row)),
                         .members = dpl_realloc(NULL, count, sizeof(uint32_t)),
                         .row_count = count};
    DPL_SCRATCH uint32_t *open = DPL_NEW(uint32_t, matrix->shift_count); /* a band plus 1 */
    size_t capacity = DPL_MIN(count, matrix->shift_count + matrix->shift_count / 16);
    sweep->bands = dpl_realloc(NULL, capacity, sizeof *sweep->bands);
    for (size_t r = 0; r < count; r++) {
        if (r + 2 * (size_t)AHEAD < count) {
            size_t far = row_number(chosen, r + 2 * (size_t)AHEAD),
                   near = row_number(chosen, r + AHEAD);
            __builtin_prefetch(&matrix->shifts[rows[far].shift]);
            __builtin_prefetch(&open[rows[far].shift]);
            __builtin_prefetch(&sweep->bands[open[rows[near].shift]]);
        }
        const dpl_row *row = &rows[row_number(chosen, r)];
        const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
        uint32_t end = ends ? DPL_MIN(poly->end, ends[row->shift]) : poly->end;
        uint32_t *number = &open[row->shift];
        if (!*number || !should_join(&sweep->bands[*number - 1], poly->first, end)) {
            DPL_RESERVE(sweep->bands, capacity, sweep->band_count + 1);
            sweep->bands[sweep->band_count++] =
                (dpl_sweep_band){.columns = matrix->shifts[row->shift].columns};
            *number = (uint32_t)sweep->band_count;
        }
        dpl_sweep_band *band = &sweep->bands[*number - 1];
        sweep->rows[r] =
            (dpl_sweep_row){poly->entries, row->start, poly->first, *number - 1, band->count++};
        band->from = poly->first;
        band->to = DPL_MAX(band->to, DPL_MAX(end, poly->first));
        band->last = row->start;
        sweep->work += DPL_ROW_COST + DPL_MAX(end, poly->first) - poly->first;
    }
    for (uint32_t b = 0, members = 0; b < sweep->band_count; members += sweep->bands[b++].count)
        sweep->bands[b].members = members;
    for (size_t r = 0; r < count; r++)
        sweep->members[sweep->bands[sweep->rows[r].band].members + sweep->rows[r].rank] =
            (uint32_t)r;
}

void dpl_sweep_clear(dpl_sweep *sweep) {
    dpl_free(sweep->rows);
    dpl_free(sweep->bands);
    dpl_free(sweep->members);
}

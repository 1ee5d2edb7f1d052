#include "lane_matrix.h"

enum {
    /* The vectors are used in strips of about so many entries in all, which stay in the first cache
     * while every row passes. */
    STRIP_ENTRIES = 384,
    NARROWEST_STRIP = STRIP_ENTRIES / DPL_ACCUMULATED_VECTORS
};

/* An odd number of strips, so that the same strip of many rows falls into different cache sets. */
size_t dpl_lane_row_length(size_t count) {
    return ((count + NARROWEST_STRIP - 1) / NARROWEST_STRIP | 1) * NARROWEST_STRIP;
}

/* What one row gains from some of the vectors. */
typedef struct {
    const dpl_lanes *vectors[DPL_ACCUMULATED_VECTORS], *scalars[DPL_ACCUMULATED_VECTORS];
    size_t count;
} combination;

static void prefetch(const dpl_lanes *row, size_t from, size_t to) {
    for (; from < to; from++)
        __builtin_prefetch(row + from, 0, 2);
}

static void add_combinations(dpl_lanes *const *rows, const combination *combinations,
                             size_t row_count, dpl_lanes *const *vectors, size_t count,
                             size_t length, const dpl_lane_field *field) {
    size_t strip = DPL_ACCUMULATED_VECTORS / count * NARROWEST_STRIP;
    for (size_t from = 0; from < length; from += strip) {
        size_t to = DPL_MIN(from + strip, length);
        for (size_t r = 0; r < row_count; r++) {
            /* Strips are too short for the processor to foresee them. */
            for (size_t i = r; strip < 64 && i < count; i += row_count)
                prefetch(vectors[i], to, DPL_MIN(to + strip, length));
            if (strip < 64 && r + 1 < row_count && combinations[r + 1].count)
                prefetch(rows[r + 1], from, to);
            const combination *own = &combinations[r];
            field->kernels->accumulate(rows[r], from, to, own->vectors, own->scalars, own->count,
                                       field->moduli);
        }
    }
}

void dpl_lane_rows_subtract(dpl_lanes *const *rows, dpl_lanes *const *weights, size_t row_count,
                            dpl_lanes *const *vectors, const uint32_t *columns, size_t count,
                            size_t length, dpl_lane_field *field) {
    DPL_SCRATCH_ALIGNED dpl_lanes *scalars =
        dpl_alloc_aligned_raw(row_count * count, sizeof *scalars);
    DPL_SCRATCH combination *combinations = dpl_realloc(NULL, row_count, sizeof *combinations);
    for (size_t r = 0; r < row_count; r++)
        for (size_t i = 0; i < count; i++)
            scalars[r * count + i] = weights[r][columns[i]];
    field->kernels->scale(scalars, row_count * count, &field->moduli->minus_radix, field->moduli);
    for (size_t first = 0; first < count && field->good; first += DPL_ACCUMULATED_VECTORS) {
        size_t end = DPL_MIN(first + DPL_ACCUMULATED_VECTORS, count);
        for (size_t r = 0; r < row_count; r++) {
            combination *own = &combinations[r];
            own->count = 0;
            for (size_t i = first; i < end; i++) {
                own->vectors[own->count] = vectors[i];
                own->scalars[own->count] = &scalars[r * count + i];
                own->count += !dpl_lanes_vanish(&scalars[r * count + i], field);
            }
        }
        add_combinations(rows, combinations, row_count, vectors + first, end - first, length,
                         field);
        if (dpl_should_stop(field->context))
            field->good = 0;
    }
}

static bool normalise(dpl_lanes *row, uint32_t *pivot, size_t length, dpl_pivot_order order,
                      dpl_lane_field *field) {
    for (size_t i = 0; i < order.count; i++) {
        const dpl_lanes *entry = &row[order.columns[i]];
        if (dpl_lanes_vanish(entry, field))
            continue;
        *pivot = order.columns[i];
        field->good &= dpl_lanes_support(entry);
        dpl_lanes inverse = dpl_lanes_inverse(entry, field->kernels, field->moduli);
        field->kernels->scale(row, length, &inverse, field->moduli);
        return true;
    }
    return false;
}

/* By halves, so that nearly all the work is products of matrices. */
size_t dpl_lane_rows_echelon(dpl_lanes *const *rows, uint32_t *pivots, size_t count, size_t length,
                             dpl_pivot_order order, dpl_lane_field *field) {
    if (count <= 1)
        return count && normalise(rows[0], pivots, length, order, field);
    size_t upper = count / 2, lower = count - upper;
    dpl_lanes *const *rest = rows + upper;
    size_t rank = dpl_lane_rows_echelon(rows, pivots, upper, length, order, field);
    if (rank < upper)
        return rank;
    dpl_lane_rows_subtract(rest, rest, lower, rows, pivots, upper, length, field);
    rank += dpl_lane_rows_echelon(rest, pivots + upper, lower, length, order, field);
    if (rank == count)
        dpl_lane_rows_subtract(rows, rows, upper, rest, pivots + upper, lower, length, field);
    return rank;
}

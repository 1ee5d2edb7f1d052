/* The band kernels for any prime below 2^31. A part of kernel_bodies.h. */
#ifndef DPL_WIDE_BODIES_H
#define DPL_WIDE_BODIES_H

/* The low and the high halves of one part of a dpl_lanes, as sums. */
typedef struct {
    vec low, high;
} wide_sum;

INLINE_KERNEL void wide_add(wide_sum *sum, vec low, vec high, uint32_t scalar) {
    sum->low += vec_mul(low, vec_spread(scalar));
    sum->high += vec_mul(high, vec_spread(scalar));
}

/* With a constant bound the compiler unrolls this early enough to keep the sums in registers. */
INLINE_KERNEL void wide_fold(wide_sum *sums, size_t tile, vec excess) {
    UNROLLED for (size_t t = 0; t < TILE; t++) if (t < tile) {
        sums[t].low = vec_fold(sums[t].low, excess);
        sums[t].high = vec_fold(sums[t].high, excess);
    }
}

KERNEL static void wide_put(void *sums, const uint32_t *columns, const dpl_lanes *values,
                            size_t count) {
    for (size_t i = 0; i < count; i++)
        UNROLLED for (size_t k = 0; k < PARTS; k++) {
            store((dpl_sums *)sums + columns[i], k, load(values + i, k) & LOW_HALF);
            store((dpl_sums *)sums + columns[i], PARTS + k, load(values + i, k) >> 32);
        }
}

KERNEL static void wide_move(void *sums, void *others, size_t from, size_t end,
                             const dpl_band_field *field) {
    vec excess = (vec){0} + field->excess;
    for (size_t k = 2 * from * PARTS; k < 2 * end * PARTS; k++) {
        store(sums, k, vec_fold(vec_fold(load(sums, k) + load(others, k), excess), excess));
        store(others, k, (vec){0});
    }
}

KERNEL static size_t wide_take(dpl_lanes *value, void *sums, size_t from, size_t end,
                               const dpl_band_field *field) {
    return take(value, sums, from, end, &field->moduli);
}

/* All rows, in the `tile` columns from place `at` on. */
INLINE_KERNEL void wide_scatter_tile(dpl_sums *sums, const dpl_band *band, size_t at, size_t tile,
                                     size_t part, size_t run, vec excess) {
    const uint32_t *columns = band->columns + at;
    wide_sum totals[TILE];
    UNROLLED for (size_t t = 0; t < tile; t++) {
        totals[t].low = load(sums + columns[t], part);
        totals[t].high = load(sums + columns[t], PARTS + part);
    }
    size_t r = 0, count = band->count;
    do {
        size_t end = DPL_MIN(r + run, count);
        do {
            const uint32_t *row = (const uint32_t *)band->rows[r] + at;
            const vec *factor = (const vec *)band->lanes[r] + part;
            vec low = *factor, high = vec_high(factor);
            if (tile == TILE && part == 0)
                prefetch_past(row, ROW_LOOKAHEAD);
            UNROLLED for (size_t t = 0; t < tile; t++) wide_add(&totals[t], low, high, row[t]);
        } while (++r < end);
        wide_fold(totals, tile, excess);
    } while (r < count);
    UNROLLED for (size_t t = 0; t < tile; t++) {
        store(sums + columns[t], part, totals[t].low);
        store(sums + columns[t], PARTS + part, totals[t].high);
    }
}

/* A single row keeps its factor in registers. */
INLINE_KERNEL void wide_scatter_row(dpl_sums *sums, const dpl_band *band, vec excess) {
    const uint32_t *row = band->rows[0], *columns = band->columns;
    vec factors[2 * PARTS];
    UNROLLED for (size_t k = 0; k < PARTS; k++) {
        factors[k] = load(band->lanes[0], k);
        factors[PARTS + k] = factors[k] >> 32;
    }
    for (size_t i = band->from, to = band->to; i < to; i++) {
        dpl_sums *sum = sums + columns[i];
        vec scalar = vec_spread(row[i]);
        UNROLLED for (size_t k = 0; k < 2 * (size_t)PARTS; k++)
            store(sum, k, vec_fold(load(sum, k) + vec_mul(scalar, factors[k]), excess));
    }
}

/* A block is often not full. With several parts, those whose factors are all 0 are left out. */
INLINE_KERNEL size_t parts_in_use(const dpl_band *band) {
    for (size_t parts = PARTS; parts > 1; parts--)
        for (size_t r = 0; r < band->count; r++)
            if (vec_any(load(band->lanes[r], parts - 1)))
                return parts;
    return 1;
}

KERNEL static void wide_scatter(void *memory, const dpl_band *band, const dpl_band_field *field) {
    dpl_sums *sums = memory;
    vec excess = (vec){0} + field->excess;
    size_t at = band->from, to = band->to, run = field->run;
    size_t parts = parts_in_use(band);
    if (band->count == 1 && 2 * parts > PARTS) {
        wide_scatter_row(sums, band, excess);
        return;
    }
    for (; at + TILE <= to; at += TILE) {
        if (at + 2 * (size_t)TILE <= to)
            UNROLLED for (size_t t = 0; t < TILE; t++) {
                __builtin_prefetch(sums + band->columns[at + TILE + t]);
                __builtin_prefetch(sums[band->columns[at + TILE + t]].word + DPL_LANES / 2);
            }
        for (size_t part = 0; part < parts; part++)
            wide_scatter_tile(sums, band, at, TILE, part, run, excess);
    }
    for (; at < to; at++)
        for (size_t part = 0; part < parts; part++)
            wide_scatter_tile(sums, band, at, 1, part, run, excess);
}

/* All columns, in the `tile` rows from `first` on. */
INLINE_KERNEL void wide_gather_tile(const dpl_band *band, const dpl_lanes *vector, size_t first,
                                    size_t tile, const dpl_band_field *field) {
    const uint32_t *columns = band->columns, *rows[TILE];
    vec excess = (vec){0} + field->excess;
    UNROLLED for (size_t t = 0; t < tile; t++) rows[t] = band->rows[first + t];
    for (size_t part = 0; part < PARTS; part++) {
        wide_sum totals[TILE];
        UNROLLED for (size_t t = 0; t < tile; t++) {
            vec start = load(band->lanes[first + t], part);
            totals[t] = (wide_sum){start & LOW_HALF, start >> 32};
        }
        for (size_t i = band->from, to = band->to; i < to;) {
            size_t end = DPL_MIN(i + field->run, to);
            do {
                const vec *entry = (const vec *)(vector + columns[i]) + part;
                vec low = *entry, high = vec_high(entry);
                UNROLLED for (size_t t = 0; t < tile; t++)
                    wide_add(&totals[t], low, high, rows[t][i]);
            } while (++i < end);
            wide_fold(totals, tile, excess);
        }
        UNROLLED for (size_t t = 0; t < tile; t++)
            store(band->lanes[first + t], part,
                  residues(totals[t].low, totals[t].high, part, &field->moduli));
    }
}

KERNEL static void wide_gather(const dpl_band *band, const dpl_lanes *vector,
                               const dpl_band_field *field) {
    size_t r = 0;
    for (; r + TILE <= band->count; r += TILE)
        wide_gather_tile(band, vector, r, TILE, field);
    for (; TILE > 4 && r + 4 <= band->count; r += 4)
        wide_gather_tile(band, vector, r, 4, field);
    for (; r + 2 <= band->count; r += 2)
        wide_gather_tile(band, vector, r, 2, field);
    if (r == band->count)
        return;
    dpl_lanes product;
    dot_product(&product,
                (dot_operands){vector, (const uint32_t *)band->rows[r] + band->from,
                               band->columns + band->from, INDEXED_LANES},
                band->to - band->from, &field->moduli);
    UNROLLED for (size_t k = 0; k < PARTS; k++)
        store(band->lanes[r], k,
              vec_shrink_halves(load(band->lanes[r], k) + load(&product, k),
                                load(&field->moduli.primes, k)));
}

static const dpl_band_kernels wide_kernels = {wide_put,     wide_move,   wide_take,
                                              wide_scatter, wide_gather, NULL};

#endif

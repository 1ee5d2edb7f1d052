/* The band kernels for odd primes below 2^16. A sum is a signed 32-bit lane, and one multiplication
 * adds two products to it. Each body serves one block, in PARTS vectors, and twins, in twice as
 * many. A part of kernel_bodies.h. */
#ifndef DPL_NARROW_BODIES_H
#define DPL_NARROW_BODIES_H

typedef uint32_t halves __attribute__((vector_size(sizeof(vec)), may_alias));
typedef int32_t signed_halves __attribute__((vector_size(sizeof(vec))));
enum {
    HALVES = sizeof(halves) / sizeof(uint32_t),
    STRETCH = 2 * HALVES,
    TWIN_PARTS = 2 * PARTS,
    TWIN_TILE = PARTS == 1 ? TILE : TILE / 2
};

#define EACH_PART UNROLLED for (size_t k = 0; k < parts; k++)

INLINE_KERNEL halves load_halves(const void *array, size_t part) {
    return (halves)load(array, part);
}

INLINE_KERNEL vec spread_halves(uint32_t x) {
    return (vec)((halves){0} + x);
}

/* Sums stay of the type vec, since a cast in a loop makes gcc copy them at every step. */
INLINE_KERNEL vec add_dots_with(vec sum, vec pairs, const void *address, DPL_UNUSED size_t parts) {
#ifdef HAS_DOTS_FROM_MEMORY
    if (parts == 1)
        return vec_add_dots_with(sum, pairs, address);
#endif
    uint32_t pair;
    memcpy(&pair, address, sizeof pair);
    return vec_add_dots(sum, pairs, spread_halves(pair));
}

INLINE_KERNEL halves pair_up(halves low, halves high) {
    return (low & 0xffff) | high << 16;
}

INLINE_KERNEL halves pair_up_tops(halves low, halves high) {
    return low >> 16 | (high & 0xffff0000U);
}

INLINE_KERNEL halves load_residues(const dpl_lanes *lanes, size_t k, size_t parts) {
    halves both = load_halves(lanes, k % PARTS);
    if (parts == PARTS)
        return both;
    return both >> 16 * (k / PARTS) & 0xffff;
}

INLINE_KERNEL vec load_balanced(const dpl_lanes *lanes, size_t k, size_t parts) {
    halves both = load_halves(lanes, k % PARTS);
    return parts == PARTS ? (vec)both : (vec)((signed_halves)(k < PARTS ? both << 16 : both) >> 16);
}

INLINE_KERNEL void store_lanes(dpl_lanes *lanes, const halves *values, size_t parts) {
    UNROLLED for (size_t k = 0; k < PARTS; k++)
        store(lanes, k, (vec)(parts == PARTS ? values[k] : pair_up(values[k], values[PARTS + k])));
}

/* The low 16 bits, which the multiplication takes as signed, plus the others times the radix. */
INLINE_KERNEL vec narrow_fold(vec sum, uint32_t radix) {
    return vec_add_dots(spread_halves(0x8000), sum ^ spread_halves(0x8000), spread_halves(radix));
}

/* The bound is constant for the sake of the compiler, as in wide_fold. */
INLINE_KERNEL void narrow_fold_tile(vec *sums, size_t count, uint32_t radix) {
    UNROLLED for (size_t i = 0; i < (size_t)TWIN_TILE * TWIN_PARTS; i++) if (i < count) sums[i] =
        narrow_fold(sums[i], radix);
}

/* The residues of a folded sum, by Barrett's method. */
INLINE_KERNEL halves narrow_residues(halves sum, const dpl_band_field *field) {
    const dpl_moduli *moduli = &field->moduli;
    vec positive = (vec)(sum + (uint32_t)field->excess);
    vec p = load(&moduli->prime, 0), reciprocal = load(&moduli->one_quotient, 0);
    vec low = vec_mul(vec_mul(positive, reciprocal) >> 32, p);
    vec high = vec_mul(vec_mul(positive >> 32, reciprocal) >> 32, p);
    return (halves)vec_shrink_halves(positive - low - (high << 32), load(&moduli->primes, 0));
}

INLINE_KERNEL halves balanced(halves residues, const dpl_band_field *field) {
    vec raised = (vec)(residues + field->largest);
    return (halves)vec_shrink_halves(raised, load(&field->moduli.primes, 0)) - field->largest;
}

KERNEL static void narrow_move(void *sums, void *others, size_t from, size_t end,
                               const dpl_band_field *field) {
    size_t parts = field->sum_size / sizeof(vec);
    for (size_t k = from * parts; k < end * parts; k++) {
        store(sums, k,
              narrow_fold((vec)(load_halves(sums, k) + load_halves(others, k)), field->radix));
        store(others, k, (vec){0});
    }
}

INLINE_KERNEL size_t take_parts(dpl_lanes *value, vec *sums, size_t from, size_t end, size_t parts,
                                const dpl_band_field *field) {
    for (vec *sum = sums + from * parts; from < end; from++, sum += parts) {
        vec any = {0};
        EACH_PART any |= sum[k];
        if (!vec_any(any))
            continue;
        halves residues[TWIN_PARTS];
        EACH_PART {
            residues[k] = narrow_residues((halves)sum[k], field);
            sum[k] = (vec){0};
        }
        store_lanes(value, residues, parts);
        if (any_lane(value))
            break;
    }
    return from;
}

/* A band with its rows taken in pairs. */
typedef struct {
    vec factors[DPL_BAND_ROWS / 2 * TWIN_PARTS];
    /* The entries in a stretch of columns: those at the even places, then those at the odd. */
    halves entries[DPL_BAND_ROWS / 2][2];
    size_t count, run;
    uint32_t radix;
} paired_band;

/* `at` is a place in the stretch; it is even unless the tile is one column. */
INLINE_KERNEL void narrow_scatter_tile(vec *sums, const uint32_t *columns, const paired_band *band,
                                       size_t at, size_t tile, size_t parts) {
    vec totals[TWIN_TILE * TWIN_PARTS];
    UNROLLED for (size_t t = 0; t < tile; t++) EACH_PART totals[t * parts + k] =
        sums[columns[at + t] * parts + k];
    size_t r = 0;
    do {
        size_t end = DPL_MIN(r + band->run, band->count);
        do {
            const uint32_t *entries = (const uint32_t *)&band->entries[r][at % 2] + at / 2;
            UNROLLED for (size_t t = 0; t < tile; t++) EACH_PART totals[t * parts + k] =
                add_dots_with(totals[t * parts + k], band->factors[r * parts + k],
                              &entries[t % 2 * HALVES + t / 2], parts);
        } while (++r < end);
        narrow_fold_tile(totals, tile * parts, band->radix);
    } while (r < band->count);
    UNROLLED for (size_t t = 0; t < tile; t++) EACH_PART sums[columns[at + t] * parts + k] =
        totals[t * parts + k];
}

INLINE_KERNEL halves load_stretch(const dpl_band *band, size_t r, size_t at) {
    halves entries = {0};
    if (r < band->count) {
        memcpy(&entries, (const int16_t *)band->rows[r] + at, sizeof entries);
        prefetch_past((const int16_t *)band->rows[r] + at, ROW_LOOKAHEAD);
    }
    return entries;
}

INLINE_KERNEL halves load_factor(const dpl_band *band, size_t r, size_t k, size_t parts,
                                 const dpl_band_field *field) {
    return r < band->count ? balanced(load_residues(band->lanes[r], k, parts), field) : (halves){0};
}

INLINE_KERNEL void narrow_scatter_row(vec *sums, const dpl_band *band, size_t parts,
                                      const dpl_band_field *field) {
    const uint16_t *row = band->rows[0];
    const uint32_t *columns = band->columns, radix = field->radix;
    vec factors[TWIN_PARTS];
    EACH_PART factors[k] = (vec)load_factor(band, 0, k, parts, field);
    for (size_t i = band->from, to = band->to; i < to; i++) {
        vec *sum = sums + columns[i] * parts, entry = spread_halves(row[i]);
        EACH_PART sum[k] = narrow_fold(vec_add_dots(sum[k], factors[k], entry), radix);
    }
}

INLINE_KERNEL void scatter_parts(vec *sums, const dpl_band *band, size_t tile, size_t parts,
                                 const dpl_band_field *field) {
    if (band->count == 1) {
        narrow_scatter_row(sums, band, parts, field);
        return;
    }
    paired_band pairs;
    pairs.count = (band->count + 1) / 2;
    pairs.run = field->run;
    pairs.radix = field->radix;
    for (size_t r = 0; r < band->count; r += 2)
        EACH_PART pairs.factors[r / 2 * parts + k] = (vec)pair_up(
            load_factor(band, r, k, parts, field), load_factor(band, r + 1, k, parts, field));
    for (size_t start = band->from; start < band->to; start += STRETCH) {
        for (size_t r = 0; r < band->count; r += 2) {
            halves first = load_stretch(band, r, start), second = load_stretch(band, r + 1, start);
            pairs.entries[r / 2][0] = pair_up(first, second);
            pairs.entries[r / 2][1] = pair_up_tops(first, second);
        }
        const uint32_t *columns = band->columns + start;
        size_t at = 0, left = band->to - start, length = DPL_MIN(left, STRETCH);
        for (; at + tile <= length; at += tile) {
            if (at + 3 * tile <= left)
                UNROLLED for (size_t t = 0; t < tile; t++)
                    UNROLLED for (size_t k = 0; k < parts; k += PARTS)
                        __builtin_prefetch(sums + columns[at + 2 * tile + t] * parts + k);
            narrow_scatter_tile(sums, columns, &pairs, at, tile, parts);
        }
        for (; at < length; at++)
            narrow_scatter_tile(sums, columns, &pairs, at, 1, parts);
    }
}

/* Adds the columns at the places i and, for a `pair`, i + 1. */
INLINE_KERNEL void narrow_add_columns(vec *totals, const uint16_t *const *rows, size_t tile,
                                      size_t parts, const dpl_lanes *vector,
                                      const uint32_t *columns, size_t i, bool pair) {
    vec operands[TWIN_PARTS];
    EACH_PART {
        halves first = load_halves(vector + columns[i], k % PARTS);
        halves second = pair ? load_halves(vector + columns[i + 1], k % PARTS) : (halves){0};
        operands[k] = (vec)(k < PARTS ? pair_up(first, second) : pair_up_tops(first, second));
    }
    UNROLLED for (size_t t = 0; t < tile; t++) EACH_PART totals[t * parts + k] =
        pair ? add_dots_with(totals[t * parts + k], operands[k], rows[t] + i, parts)
             : vec_add_dots(totals[t * parts + k], operands[k], spread_halves(rows[t][i]));
}

INLINE_KERNEL void narrow_gather_tile(const dpl_band *band, const dpl_lanes *vector, size_t first,
                                      size_t tile, size_t parts, const dpl_band_field *field) {
    const uint16_t *rows[TILE];
    vec totals[TWIN_TILE * TWIN_PARTS];
    UNROLLED for (size_t t = 0; t < tile; t++) {
        rows[t] = band->rows[first + t];
        EACH_PART totals[t * parts + k] = load_balanced(band->lanes[first + t], k, parts);
    }
    for (size_t i = band->from, to = band->to; i < to;) {
        if (i + 1 == to) {
            narrow_add_columns(totals, rows, tile, parts, vector, band->columns, i++, false);
        } else {
            size_t end = DPL_MIN(i + 2 * field->run, to - 1);
            do
                narrow_add_columns(totals, rows, tile, parts, vector, band->columns, i, true);
            while ((i += 2) < end);
        }
        narrow_fold_tile(totals, tile * parts, field->radix);
    }
    UNROLLED for (size_t t = 0; t < tile; t++) {
        halves results[TWIN_PARTS];
        EACH_PART results[k] =
            narrow_residues((halves)totals[t * parts + k] + field->largest, field) - field->largest;
        store_lanes(band->lanes[first + t], results, parts);
    }
}

INLINE_KERNEL void gather_parts(const dpl_band *band, const dpl_lanes *vector, size_t tile,
                                size_t parts, const dpl_band_field *field) {
    size_t r = 0;
    for (; r + tile <= band->count; r += tile)
        narrow_gather_tile(band, vector, r, tile, parts, field);
    for (; tile > 4 && r + 4 <= band->count; r += 4)
        narrow_gather_tile(band, vector, r, 4, parts, field);
    for (; tile > 2 && r + 2 <= band->count; r += 2)
        narrow_gather_tile(band, vector, r, 2, parts, field);
    if (r < band->count)
        narrow_gather_tile(band, vector, r, 1, parts, field);
}

#define DEFINE_NARROW(name, tile, parts)                                                           \
    KERNEL static size_t name##_take(dpl_lanes *value, void *sums, size_t from, size_t end,        \
                                     const dpl_band_field *field) {                                \
        return take_parts(value, sums, from, end, parts, field);                                   \
    }                                                                                              \
    KERNEL static void name##_scatter(void *sums, const dpl_band *band,                            \
                                      const dpl_band_field *field) {                               \
        scatter_parts(sums, band, tile, parts, field);                                             \
    }                                                                                              \
    KERNEL static void name##_gather(const dpl_band *band, const dpl_lanes *vector,                \
                                     const dpl_band_field *field) {                                \
        gather_parts(band, vector, tile, parts, field);                                            \
    }
DEFINE_NARROW(narrow, TILE, PARTS)
DEFINE_NARROW(twin, TWIN_TILE, TWIN_PARTS)

static const dpl_band_kernels twin_kernels = {NULL,         narrow_move, twin_take,
                                              twin_scatter, twin_gather, NULL};
static const dpl_band_kernels narrow_kernels = {put_lanes,      narrow_move,   narrow_take,
                                                narrow_scatter, narrow_gather, &twin_kernels};

#endif

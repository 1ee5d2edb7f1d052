/* The band kernels for odd primes below 2^16. A sum is a signed 32-bit lane, and one multiplication
 * adds two products to it. A part of kernel_bodies.h. */
#ifndef DPL_NARROW_BODIES_H
#define DPL_NARROW_BODIES_H

typedef uint32_t halves __attribute__((vector_size(sizeof(vec)), may_alias));
enum { HALVES = sizeof(halves) / sizeof(uint32_t), STRETCH = 2 * HALVES };

INLINE_KERNEL halves load_halves(const dpl_lanes *lanes, size_t part) {
    return (halves)load(lanes, part);
}

INLINE_KERNEL vec spread_halves(uint32_t x) {
    return (vec)((halves){0} + x);
}

/* Sums stay of the type vec, since a cast in a loop makes gcc copy them at every step. */
#ifndef HAS_DOTS_FROM_MEMORY
INLINE_KERNEL vec vec_add_dots_with(vec sum, vec a, const void *address) {
    uint32_t pair;
    memcpy(&pair, address, sizeof pair);
    return vec_add_dots(sum, a, spread_halves(pair));
}
#endif

INLINE_KERNEL halves pair_up(halves low, halves high) {
    return (low & 0xffff) | high << 16;
}

/* The low 16 bits, which the multiplication takes as signed, plus the others times the radix. */
INLINE_KERNEL vec narrow_fold(vec sum, uint32_t radix) {
    return vec_add_dots(spread_halves(0x8000), sum ^ spread_halves(0x8000), spread_halves(radix));
}

/* The bound is constant for the sake of the compiler, as in wide_fold. */
INLINE_KERNEL void narrow_fold_tile(vec sums[][PARTS], size_t tile, uint32_t radix) {
    UNROLLED for (size_t i = 0; i < (size_t)TILE * PARTS; i++) if (i / PARTS < tile)
        sums[i / PARTS][i % PARTS] = narrow_fold(sums[i / PARTS][i % PARTS], radix);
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
    for (size_t k = from * PARTS; k < end * PARTS; k++) {
        store(sums, k, narrow_fold((vec)(load_halves(sums, k) + load_halves(others, k)), field->radix));
        store(others, k, (vec){0});
    }
}

KERNEL static size_t narrow_take(dpl_lanes *value, void *memory, size_t from, size_t end,
                                 const dpl_band_field *field) {
    for (dpl_lanes *sums = memory; from < end; from++) {
        if (!any_lane(sums + from))
            continue;
        UNROLLED for (size_t k = 0; k < PARTS; k++) {
            store(value, k, (vec)narrow_residues(load_halves(sums + from, k), field));
            store(sums + from, k, (vec){0});
        }
        if (any_lane(value))
            break;
    }
    return from;
}

/* A band with its rows taken in pairs. */
typedef struct {
    halves factors[DPL_BAND_ROWS / 2][PARTS];
    /* The entries in a stretch of columns: those at the even places, then those at the odd. */
    halves entries[DPL_BAND_ROWS / 2][2];
    size_t count, run;
    uint32_t radix;
} paired_band;

/* `at` is a place in the stretch; it is even unless the tile is one column. */
INLINE_KERNEL void narrow_scatter_tile(dpl_lanes *sums, const uint32_t *columns,
                                       const paired_band *band, size_t at, size_t tile) {
    vec totals[TILE][PARTS];
    UNROLLED for (size_t t = 0; t < tile; t++) UNROLLED for (size_t k = 0; k < PARTS; k++)
        totals[t][k] = load(sums + columns[at + t], k);
    size_t r = 0;
    do {
        size_t end = DPL_MIN(r + band->run, band->count);
        do {
            const uint32_t *entries = (const uint32_t *)&band->entries[r][at % 2] + at / 2;
            UNROLLED for (size_t t = 0; t < tile; t++) UNROLLED for (size_t k = 0; k < PARTS; k++)
                totals[t][k] = vec_add_dots_with(totals[t][k], (vec)band->factors[r][k], &entries[t % 2 * HALVES + t / 2]);
        } while (++r < end);
        narrow_fold_tile(totals, tile, band->radix);
    } while (r < band->count);
    UNROLLED for (size_t t = 0; t < tile; t++) UNROLLED for (size_t k = 0; k < PARTS; k++)
        store(sums + columns[at + t], k, totals[t][k]);
}

INLINE_KERNEL halves load_stretch(const dpl_band *band, size_t r, size_t at) {
    halves entries = {0};
    if (r < band->count) {
        memcpy(&entries, (const int16_t *)band->rows[r] + at, sizeof entries);
        prefetch_past((const int16_t *)band->rows[r] + at, ROW_LOOKAHEAD);
    }
    return entries;
}

INLINE_KERNEL void narrow_scatter_row(dpl_lanes *sums, const dpl_band *band,
                                      const dpl_band_field *field) {
    const uint16_t *row = band->rows[0];
    const uint32_t *columns = band->columns, radix = field->radix;
    halves factors[PARTS];
    UNROLLED for (size_t k = 0; k < PARTS; k++) factors[k] =
        balanced(load_halves(band->lanes[0], k), field);
    for (size_t i = band->from, to = band->to; i < to; i++) {
        dpl_lanes *sum = sums + columns[i];
        vec entry = spread_halves(row[i]);
        UNROLLED for (size_t k = 0; k < PARTS; k++) store(
            sum, k, narrow_fold(vec_add_dots(load(sum, k), (vec)factors[k], entry), radix));
    }
}

KERNEL static void narrow_scatter(void *sums, const dpl_band *band, const dpl_band_field *field) {
    if (band->count == 1) {
        narrow_scatter_row(sums, band, field);
        return;
    }
    paired_band pairs;
    pairs.count = (band->count + 1) / 2;
    pairs.run = field->run;
    pairs.radix = field->radix;
    for (size_t r = 0; r < band->count; r += 2)
        UNROLLED for (size_t k = 0; k < PARTS; k++) {
            halves next = r + 1 < band->count ? load_halves(band->lanes[r + 1], k) : (halves){0};
            pairs.factors[r / 2][k] =
                pair_up(balanced(load_halves(band->lanes[r], k), field), balanced(next, field));
        }
    for (size_t start = band->from; start < band->to; start += STRETCH) {
        for (size_t r = 0; r < band->count; r += 2) {
            halves first = load_stretch(band, r, start), second = load_stretch(band, r + 1, start);
            pairs.entries[r / 2][0] = pair_up(first, second);
            pairs.entries[r / 2][1] = first >> 16 | (second & 0xffff0000U);
        }
        const uint32_t *columns = band->columns + start;
        size_t at = 0, left = band->to - start, length = DPL_MIN(left, STRETCH);
        for (; at + TILE <= length; at += TILE) {
            if (at + 3 * (size_t)TILE <= left)
                UNROLLED for (size_t t = 0; t < TILE; t++)
                    __builtin_prefetch((dpl_lanes *)sums + columns[at + 2 * (size_t)TILE + t]);
            narrow_scatter_tile(sums, columns, &pairs, at, TILE);
        }
        for (; at < length; at++)
            narrow_scatter_tile(sums, columns, &pairs, at, 1);
    }
}

/* Adds the columns at the places i and, for a `pair`, i + 1. */
INLINE_KERNEL void narrow_add_columns(vec totals[][PARTS], const uint16_t *const *rows,
                                      size_t tile, const dpl_lanes *vector, const uint32_t *columns,
                                      size_t i, bool pair) {
    halves operands[PARTS];
    UNROLLED for (size_t k = 0; k < PARTS; k++) {
        operands[k] = load_halves(vector + columns[i], k);
        if (pair)
            operands[k] = pair_up(operands[k], load_halves(vector + columns[i + 1], k));
    }
    UNROLLED for (size_t t = 0; t < tile; t++) UNROLLED for (size_t k = 0; k < PARTS; k++)
        totals[t][k] = pair ? vec_add_dots_with(totals[t][k], (vec)operands[k], rows[t] + i)
                            : vec_add_dots(totals[t][k], (vec)operands[k], spread_halves(rows[t][i]));
}

INLINE_KERNEL void narrow_gather_tile(const dpl_band *band, const dpl_lanes *vector, size_t first,
                                      size_t tile, const dpl_band_field *field) {
    const uint16_t *rows[TILE];
    vec totals[TILE][PARTS];
    UNROLLED for (size_t t = 0; t < tile; t++) {
        rows[t] = band->rows[first + t];
        UNROLLED for (size_t k = 0; k < PARTS; k++) totals[t][k] =
            load(band->lanes[first + t], k);
    }
    for (size_t i = band->from, to = band->to; i < to;) {
        if (i + 1 == to) {
            narrow_add_columns(totals, rows, tile, vector, band->columns, i++, false);
        } else {
            size_t end = DPL_MIN(i + 2 * field->run, to - 1);
            do
                narrow_add_columns(totals, rows, tile, vector, band->columns, i, true);
            while ((i += 2) < end);
        }
        narrow_fold_tile(totals, tile, field->radix);
    }
    UNROLLED for (size_t t = 0; t < tile; t++) UNROLLED for (size_t k = 0; k < PARTS; k++)
        store(band->lanes[first + t], k,
              (vec)(narrow_residues((halves)totals[t][k] + field->largest, field) - field->largest));
}

KERNEL static void narrow_gather(const dpl_band *band, const dpl_lanes *vector,
                                 const dpl_band_field *field) {
    size_t r = 0;
    for (; r + TILE <= band->count; r += TILE)
        narrow_gather_tile(band, vector, r, TILE, field);
    for (; TILE > 4 && r + 4 <= band->count; r += 4)
        narrow_gather_tile(band, vector, r, 4, field);
    for (; r + 2 <= band->count; r += 2)
        narrow_gather_tile(band, vector, r, 2, field);
    if (r < band->count)
        narrow_gather_tile(band, vector, r, 1, field);
}

static const dpl_band_kernels narrow_kernels = {put_lanes, narrow_move, narrow_take, narrow_scatter,
                                                narrow_gather};

#endif

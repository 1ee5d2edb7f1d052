/* The band kernels modulo 2, by the method of the Four Russians: a table holds all sums of the
 * factors of up to 8 rows, and each column adds one of them. A part of kernel_bodies.h. */
#ifndef DPL_BIT_BODIES_H
#define DPL_BIT_BODIES_H

INLINE_KERNEL void add_bits(dpl_lanes *out, const dpl_lanes *a, const dpl_lanes *b) {
    UNROLLED for (size_t k = 0; k < PARTS; k++) store(out, k, load(a, k) ^ load(b, k));
}

/* A kernel because only the vector sets may assume an instruction that counts bits. */
KERNEL static size_t count_missing(const uint64_t *set, const uint64_t *wanted, size_t words,
                                   size_t enough) {
    enum { RUN = 8 }; /* most runs lack nothing, which vectors can tell */
    size_t missing = 0;
    for (size_t first = 0; first < words && missing <= enough; first += RUN) {
        uint64_t lacking = first + RUN > words;
        if (!lacking)
            for (size_t w = 0; w < RUN; w++)
                lacking |= wanted[first + w] & ~set[first + w];
        for (size_t w = first; lacking && w < DPL_MIN(first + RUN, words); w++)
            missing += (size_t)__builtin_popcountll(wanted[w] & ~set[w]);
    }
    return missing;
}

KERNEL static void bits_move(void *memory, void *other_memory, size_t from, size_t end,
                             DPL_UNUSED const dpl_band_field *field) {
    for (dpl_lanes *sums = memory, *others = other_memory; from < end; from++) {
        add_bits(sums + from, sums + from, others + from);
        others[from] = (dpl_lanes){0};
    }
}

KERNEL static size_t bits_take(dpl_lanes *value, void *memory, size_t from, size_t end,
                               DPL_UNUSED const dpl_band_field *field) {
    dpl_lanes *sums = memory;
    while (from < end && !any_lane(sums + from))
        from++;
    if (from < end) {
        *value = sums[from];
        sums[from] = (dpl_lanes){0};
    }
    return from;
}

/* Of 8 bytes as the rows of a matrix. */
static inline uint64_t transposed_bits(uint64_t x) {
    uint64_t swapped = (x ^ x >> 7) & 0x00aa00aa00aa00aaU;
    x ^= swapped ^ swapped << 7;
    swapped = (x ^ x >> 14) & 0x0000cccc0000ccccU;
    x ^= swapped ^ swapped << 14;
    swapped = (x ^ x >> 28) & 0x00000000f0f0f0f0U;
    return x ^ swapped ^ swapped << 28;
}

/* The places of a word of a row that lie in the band. */
static inline uint64_t places_in_band(const dpl_band *band, size_t word) {
    uint64_t places = word == band->from / 64 ? UINT64_MAX << band->from % 64 : UINT64_MAX;
    return word == band->to / 64 ? places & ~(UINT64_MAX << band->to % 64) : places;
}

INLINE_KERNEL void bits_scatter_rows(dpl_lanes *sums, const dpl_band *band, size_t first,
                                     size_t count) {
    dpl_lanes table[256];
    table[0] = (dpl_lanes){0};
    for (size_t i = 1; i >> count == 0; i++)
        add_bits(table + i, table + (i & (i - 1)), band->lanes[first + (size_t)__builtin_ctzll(i)]);
    for (size_t word = band->from / 64; 64 * word < band->to; word++) {
        uint64_t rows[8], used = 0, indices[8];
        for (size_t r = 0; r < count; r++)
            used |= rows[r] = ((const uint64_t *)band->rows[first + r])[word];
        used &= places_in_band(band, word);
        for (size_t byte = 0; used && byte < 8; byte++) {
            uint64_t square = 0;
            for (size_t r = 0; r < count; r++)
                square |= (rows[r] >> 8 * byte & 0xff) << 8 * r;
            indices[byte] = transposed_bits(square);
        }
        for (; used; used &= used - 1) {
            size_t place = (size_t)__builtin_ctzll(used);
            dpl_lanes *sum = sums + band->columns[64 * word + place];
            add_bits(sum, sum, table + (indices[place / 8] >> place % 8 * 8 & 0xff));
        }
    }
}

KERNEL static void bits_scatter(void *sums, const dpl_band *band,
                                DPL_UNUSED const dpl_band_field *field) {
    size_t group = band->to - band->from < 128 ? 4 : 8;
    for (size_t r = 0; r < band->count; r += group)
        bits_scatter_rows(sums, band, r, DPL_MIN(band->count - r, group));
}

static const dpl_band_kernels bit_kernels = {put_lanes,    bits_move, bits_take,
                                             bits_scatter, NULL,      NULL};

#endif

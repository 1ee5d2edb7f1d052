/* The kernels of F4. A band is a few rows that share their columns, so that it meets a block of
 * rows, one in each lane, as a product of small dense matrices does. */
#ifndef DPL_BANDS_H
#define DPL_BANDS_H

#include "kernels.h"

enum {
    DPL_BAND_ROWS = 32,
    DPL_BAND_SLACK = 64, /* bytes past the end of a row that the kernels may read */
    DPL_BIT_LANES = 8 * sizeof(dpl_lanes)
};

/* How the entries of rows are stored. */
typedef enum {
    DPL_WIDE,   /* uint32_t in [0, p) */
    DPL_NARROW, /* int16_t between -p/2 and p/2, for odd primes below 2^16 */
    DPL_BITS    /* bits of uint64_t, for 2; a dpl_lanes then has a lane in every bit */
} dpl_entry_kind;

/* Entry i of each row, for i from `from` up to `to`, lies in columns[i]. Where a column repeats,
 * the entries at all but its last place are 0. */
typedef struct {
    const uint32_t *columns;
    size_t from, to, count;
    const void *rows[DPL_BAND_ROWS];
    dpl_lanes *lanes[DPL_BAND_ROWS]; /* the factor of each row, or the place for its product */
} dpl_band;

typedef struct dpl_band_field dpl_band_field;

/* Sums are unreduced lanes of field->sum_size bytes each. All-zero bytes are 0. */
typedef struct dpl_band_kernels {
    /* sums[columns[i]] = values[i] */
    void (*put)(void *sums, const uint32_t *columns, const dpl_lanes *values, size_t count);
    /* sums[i] += others[i] and others[i] = 0, for i from `from` up to `end` */
    void (*move)(void *sums, void *others, size_t from, size_t end, const dpl_band_field *field);
    /* As dpl_kernels.take. */
    size_t (*take)(dpl_lanes *value, void *sums, size_t from, size_t end,
                   const dpl_band_field *field);
    /* sums[columns[i]] += the sum over r of *lanes[r] * rows[r][i] */
    void (*scatter)(void *sums, const dpl_band *band, const dpl_band_field *field);
    /* *lanes[r] += the sum over i of vector[columns[i]] * rows[r][i]. The vector and the results
     * are balanced. NULL for bits. */
    void (*gather)(const dpl_band *band, const dpl_lanes *vector, const dpl_band_field *field);
    const struct dpl_band_kernels *twins; /* or NULL; they have no `put` */
} dpl_band_kernels;

struct dpl_band_field {
    dpl_moduli moduli;
    const dpl_kernels *set;
    const dpl_band_kernels *kernels;
    /* Narrow lanes have room for twins: one block in their low halves and another in the high. They
     * share the cost of finding and loading the rows. This is the field of those, or NULL. */
    const dpl_band_field *twins;
    size_t lanes, sum_size;
    size_t run;      /* multiplications that a sum has room for between two folds */
    uint64_t excess; /* the multiple of the prime that a wide fold takes off, or that makes a
                        narrow sum positive */
    uint32_t radix;  /* the halves 1 and 2^16 mod p, which fold a narrow sum */
    uint32_t prime;
    uint32_t largest; /* a residue above it is balanced by subtracting the prime */
    dpl_entry_kind kind;
};

/* Freed by dpl_free_aligned. */
dpl_band_field *dpl_band_field_new(uint32_t prime, const dpl_kernels *set);

static inline uint32_t dpl_balance(uint32_t residue, const dpl_band_field *field) {
    return residue - (field->prime & -(uint32_t)(residue > field->largest));
}

static inline uint32_t dpl_unbalance(uint32_t balanced, const dpl_band_field *field) {
    return balanced + (field->prime & -(balanced >> 31));
}

/* The bytes of a row, in whole words. */
static inline size_t dpl_entries_size(size_t count, const dpl_band_field *field) {
    size_t bits = field->kind == DPL_WIDE ? 32 : field->kind == DPL_NARROW ? 16 : 1;
    return (count * bits + 63) / 64 * sizeof(uint64_t);
}

static inline uint32_t dpl_entry(const void *row, size_t i, const dpl_band_field *field) {
    if (field->kind == DPL_BITS)
        return ((const uint64_t *)row)[i / 64] >> i % 64 & 1;
    if (field->kind == DPL_NARROW)
        return dpl_unbalance((uint32_t)((const int16_t *)row)[i], field);
    return ((const uint32_t *)row)[i];
}

/* The entry was 0. */
static inline void dpl_entry_set(void *row, size_t i, uint32_t residue,
                                 const dpl_band_field *field) {
    if (field->kind == DPL_BITS)
        ((uint64_t *)row)[i / 64] |= (uint64_t)residue << i % 64;
    else if (field->kind == DPL_NARROW)
        ((uint16_t *)row)[i] = (uint16_t)dpl_balance(residue, field);
    else
        ((uint32_t *)row)[i] = residue;
}

static inline uint32_t dpl_lane(const dpl_lanes *lanes, size_t lane, const dpl_band_field *field) {
    return field->kind == DPL_BITS ? lanes->lane[lane / 32] >> lane % 32 & 1 : lanes->lane[lane];
}

/* One of two twins. Balanced lanes have a `sign` of 0x8000, and residues of 0. */
static inline dpl_lanes dpl_twin_of(const dpl_lanes *twins, size_t which, uint32_t sign) {
    dpl_lanes one;
    for (size_t l = 0; l < DPL_LANES; l++)
        one.lane[l] = ((twins->lane[l] >> 16 * (unsigned)which & 0xffff) ^ sign) - sign;
    return one;
}

static inline bool dpl_twin_is_used(const dpl_lanes *twins, size_t which) {
    uint32_t any = 0;
    for (size_t l = 0; l < DPL_LANES; l++)
        any |= twins->lane[l];
    return any >> 16 * which & 0xffff;
}

static inline dpl_lanes dpl_twins_from(const dpl_lanes *first, const dpl_lanes *second) {
    dpl_lanes twins;
    for (size_t l = 0; l < DPL_LANES; l++)
        twins.lane[l] = (first->lane[l] & 0xffff) | second->lane[l] << 16;
    return twins;
}

/* `residue` in one lane, and 0 in the others. */
static inline dpl_lanes dpl_one_lane(size_t lane, uint32_t residue, const dpl_band_field *field) {
    dpl_lanes lanes = {0};
    if (field->kind == DPL_BITS)
        lanes.lane[lane / 32] = residue << lane % 32;
    else
        lanes.lane[lane % DPL_LANES] = residue << lane / DPL_LANES * 16;
    return lanes;
}

#endif

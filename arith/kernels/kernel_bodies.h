/* The kernels, written once for all instruction sets. The including file defines:
 *   KERNEL             the attributes of each function
 *   vec                one or more 64-bit words, with the C operators
 *   vec_mul(a, b)      the products of the low halves
 *   vec_spread(x)      x in the low half of every word
 *   vec_shrink(a, m)   a - m where that is not negative, else a; m lies within one half of a word,
 *                      and a has no bits above that half
 *   vec_shrink_halves  the same in each half of a word
 *   vec_high(address)  the vector there, with its high halves in the low ones
 *   vec_any(a)         whether a bit is set
 *   vec_fold(a, m)     a - m if the top bit of a is set; otherwise a, or a - m if not negative
 *   TILE               4, or 8 with 32 registers: how many rows or columns a band kernel holds
 * A little-endian set may define HAS_DOT_PAIRS, and then has kernels for 16-bit primes:
 *   vec_add_dots(s, a, b)  s plus, in each half of a word, the two signed 16-bit products
 * and with HAS_DOTS_FROM_MEMORY vec_add_dots_with, whose b is the address of one pair for all. */
#ifndef DPL_KERNEL_BODIES_H
#define DPL_KERNEL_BODIES_H

#include "bands.h"

#define INLINE_KERNEL KERNEL static inline __attribute__((always_inline))
/* With a check at every access, clang takes minutes over the unrolled loops. */
#if DPL_ADDRESSES_ARE_CHECKED
#define UNROLLED
#else
#define UNROLLED _Pragma("GCC unroll 16")
#endif

/* A dpl_lanes is PARTS vectors. A dpl_sums is PARTS for the low halves, then PARTS for the high. */
enum { PARTS = sizeof(dpl_lanes) / sizeof(vec) };
static const uint64_t LOW_HALF = 0xffffffffU;

INLINE_KERNEL vec load(const void *array, size_t part) {
    return ((const vec *)array)[part];
}

INLINE_KERNEL void store(void *array, size_t part, vec value) {
    ((vec *)array)[part] = value;
}

/* The residue of any word, by Shoup's multiplication on each half. */
INLINE_KERNEL vec residue(vec sum, size_t part, const dpl_moduli *moduli) {
    vec p = load(&moduli->prime, part), top = sum >> 32;
    vec high = vec_mul(top, load(&moduli->radix, part)) -
               vec_mul(vec_mul(top, load(&moduli->radix_quotient, part)) >> 32, p);
    vec low = (sum & LOW_HALF) - vec_mul(vec_mul(sum, load(&moduli->one_quotient, part)) >> 32, p);
    return vec_shrink(vec_shrink(high, p) + vec_shrink(low, p), p);
}

INLINE_KERNEL vec residues(vec low, vec high, size_t part, const dpl_moduli *moduli) {
    return residue(low, part, moduli) | residue(high, PARTS + part, moduli) << 32;
}

KERNEL static size_t take(dpl_lanes *value, dpl_sums *sums, size_t from, size_t end,
                          const dpl_moduli *moduli) {
    for (; from < end; from++) {
        dpl_sums *sum = sums + from;
        vec zero = vec_spread(0), any = zero;
        UNROLLED for (size_t k = 0; k < 2 * (size_t)PARTS; k++) any |= load(sum, k);
        if (!vec_any(any))
            continue;
        any = zero;
        for (size_t k = 0; k < PARTS; k++) {
            vec reduced = residues(load(sum, k), load(sum, PARTS + k), k, moduli);
            store(value, k, reduced);
            store(sum, k, zero);
            store(sum, PARTS + k, zero);
            any |= reduced;
        }
        if (vec_any(any))
            break;
    }
    return from;
}

KERNEL static void scatter_lanes(dpl_sums *sums, const uint32_t *columns, const dpl_lanes *row,
                                 size_t count, const dpl_lanes *factor, const dpl_moduli *moduli) {
    vec factors[2 * PARTS], bounds[2 * PARTS];
    UNROLLED for (size_t k = 0; k < 2 * (size_t)PARTS; k++) {
        factors[k] = k < PARTS ? load(factor, k) : load(factor, k - PARTS) >> 32;
        bounds[k] = load(&moduli->prime, k) << 32;
    }
    for (size_t i = 0; i < count; i++) {
        dpl_sums *sum = sums + columns[i];
        UNROLLED for (size_t k = 0; k < 2 * (size_t)PARTS; k++) {
            vec entry = k < PARTS ? load(row + i, k) : load(row + i, k - PARTS) >> 32;
            store(sum, k, vec_shrink(load(sum, k) + vec_mul(entry, factors[k]), bounds[k]));
        }
    }
}

/* A sum of words that may wrap, with the sum of their high halves to recover what was lost. */
typedef struct {
    vec wrapped, high;
} long_sum;

INLINE_KERNEL vec long_residue(long_sum sum, size_t part, const dpl_moduli *moduli) {
    vec low = sum.wrapped - (sum.high << 32);
    return residue((residue(sum.high, part, moduli) << 32) + low, part, moduli);
}

typedef enum { INDEXED_LANES, INDEXED_SCALARS, SLIDING_LANES } dot_kind;

typedef struct {
    const void *lanes;
    const uint32_t *scalars, *columns;
    dot_kind kind;
} dot_operands;

INLINE_KERNEL vec load_unaligned(const uint32_t *entries, size_t part) {
    vec value;
    memcpy(&value, (const char *)entries + part * sizeof value, sizeof value);
    return value;
}

INLINE_KERNEL vec dot_entry(dot_operands dot, size_t i, size_t part) {
    if (dot.kind == SLIDING_LANES)
        return load_unaligned((const uint32_t *)dot.lanes + i, part);
    return load((const dpl_lanes *)dot.lanes + (dot.kind == INDEXED_LANES ? dot.columns[i] : i),
                part);
}

/* Four products of 31-bit numbers fit in a word. */
INLINE_KERNEL void add_products(long_sum *sums, dot_operands dot, size_t first, size_t count,
                                size_t part) {
    vec totals[2] = {vec_spread(0), vec_spread(0)};
    UNROLLED for (size_t i = first; i < first + count; i++) {
        vec entry = dot_entry(dot, i, part);
        vec scalar = vec_spread(dot.scalars[dot.kind == INDEXED_SCALARS ? dot.columns[i] : i]);
        totals[0] += vec_mul(entry, scalar);
        totals[1] += vec_mul(entry >> 32, scalar);
    }
    UNROLLED for (size_t half = 0; half < 2; half++) {
        sums[half].wrapped += totals[half];
        sums[half].high += totals[half] >> 32;
    }
}

INLINE_KERNEL void dot_product(dpl_lanes *out, dot_operands dot, size_t count,
                               const dpl_moduli *moduli) {
    enum { GROUP = PARTS < 2 ? 1 : 2 }; /* parts whose sums stay in registers together */
    for (size_t part = 0; part < PARTS; part += GROUP) {
        long_sum sums[GROUP][2] = {0};
        size_t i = 0;
        for (; i + 4 <= count; i += 4)
            UNROLLED for (size_t k = 0; k < GROUP; k++) add_products(sums[k], dot, i, 4, part + k);
        for (; i < count; i++)
            UNROLLED for (size_t k = 0; k < GROUP; k++) add_products(sums[k], dot, i, 1, part + k);
        UNROLLED for (size_t k = 0; k < GROUP; k++) {
            store(out, part + k,
                  long_residue(sums[k][0], part + k, moduli) |
                      long_residue(sums[k][1], PARTS + part + k, moduli) << 32);
        }
    }
}

KERNEL static void gather_scalars(dpl_lanes *out, const uint32_t *vector, const uint32_t *columns,
                                  const dpl_lanes *row, size_t count, const dpl_moduli *moduli) {
    dot_product(out, (dot_operands){row, vector, columns, INDEXED_SCALARS}, count, moduli);
}

KERNEL static void correlate(dpl_lanes *out, const uint32_t *scalars, const uint32_t *window,
                             size_t count, const dpl_moduli *moduli) {
    dot_product(out, (dot_operands){window, scalars, NULL, SLIDING_LANES}, count, moduli);
}

/* Montgomery's step: a congruent word whose low half is 0. */
INLINE_KERNEL vec clear_low_half(vec sum, size_t part, const dpl_moduli *moduli) {
    return sum +
           vec_mul(vec_mul(sum, load(&moduli->minus_inverse, part)), load(&moduli->prime, part));
}

INLINE_KERNEL void accumulate_tile(dpl_lanes *out, size_t from, const dpl_lanes *const *vectors,
                                   const dpl_lanes *const *scalars, size_t count, size_t part,
                                   const dpl_moduli *moduli) {
    vec low[DPL_ACCUMULATED_TILE], high[DPL_ACCUMULATED_TILE], p = load(&moduli->primes, part);
    UNROLLED for (size_t r = 0; r < DPL_ACCUMULATED_TILE; r++) {
        low[r] = load(out + from + r, part) << 32;
        high[r] = load(out + from + r, part) & ~LOW_HALF;
    }
    for (size_t i = 0; i < count; i++) {
        const dpl_lanes *vector = vectors[i] + from;
        vec scalar = load(scalars[i], part), scalar_high = vec_high((const vec *)scalars[i] + part);
        UNROLLED for (size_t r = 0; r < DPL_ACCUMULATED_TILE; r++) {
            low[r] += vec_mul(scalar, load(vector + r, part));
            high[r] += vec_mul(scalar_high, vec_high((const vec *)(vector + r) + part));
        }
    }
    UNROLLED for (size_t r = 0; r < DPL_ACCUMULATED_TILE; r++) {
        vec below_8p = clear_low_half(low[r], part, moduli) >> 32 |
                       clear_low_half(high[r], PARTS + part, moduli);
        vec below_2p = vec_shrink_halves(vec_shrink_halves(below_8p, p << 2), p << 1);
        store(out + from + r, part, vec_shrink_halves(below_2p, p));
    }
}

KERNEL static void accumulate(dpl_lanes *out, size_t from, size_t to,
                              const dpl_lanes *const *vectors, const dpl_lanes *const *scalars,
                              size_t count, const dpl_moduli *restrict moduli) {
    for (size_t first = 0; first < count; first += DPL_ACCUMULATED_VECTORS)
        for (size_t r = from; r < to; r += DPL_ACCUMULATED_TILE)
            for (size_t part = 0; part < PARTS; part++)
                accumulate_tile(out, r, vectors + first, scalars + first,
                                DPL_MIN(count - first, DPL_ACCUMULATED_VECTORS), part, moduli);
}

KERNEL static bool scale(dpl_lanes *row, size_t count, const dpl_lanes *factor,
                         const dpl_moduli *moduli) {
    vec any = vec_spread(0);
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < PARTS; k++) {
            vec a = load(row + i, k), b = load(factor, k);
            if (!vec_any(a))
                continue;
            a = residues(vec_mul(a, b), vec_mul(a >> 32, b >> 32), k, moduli);
            store(row + i, k, a);
            any |= a;
        }
    return vec_any(any);
}

/* Shoup's product of a scalar and a fixed factor, given the quotient factor * 2^32 / p. */
INLINE_KERNEL vec fixed_product(vec scalar, vec factor, vec quotient, vec p) {
    return vec_shrink(vec_mul(scalar, factor) - vec_mul(vec_mul(scalar, quotient) >> 32, p), p);
}

KERNEL static void eliminate(dpl_lanes *block, size_t count, unsigned lane, const dpl_lanes *factor,
                             const dpl_moduli *moduli) {
    uint32_t prime = moduli->primes.lane[0];
    dpl_lanes quotient;
    for (unsigned l = 0; l < DPL_LANES; l++)
        quotient.lane[l] = (uint32_t)(((uint64_t)factor->lane[l] << 32) / prime);
    vec p = load(&moduli->prime, 0);
    for (size_t i = 0; i < count; i++) {
        if (!block[i].lane[lane])
            continue;
        vec scalar = vec_spread(block[i].lane[lane]);
        UNROLLED for (size_t k = 0; k < PARTS; k++) {
            vec old = load(block + i, k), f = load(factor, k), q = load(&quotient, k);
            vec low = (old & LOW_HALF) + fixed_product(scalar, f, q, p);
            vec high = (old >> 32) + fixed_product(scalar, f >> 32, q >> 32, p);
            store(block + i, k, vec_shrink(low, p) | vec_shrink(high, p) << 32);
        }
    }
}

KERNEL static void add_multiple(uint32_t *out, const uint32_t *row, size_t count, uint32_t factor,
                                const dpl_moduli *moduli) {
    vec p = load(&moduli->prime, 0), f = vec_spread(factor);
    vec q = vec_spread((uint32_t)(((uint64_t)factor << 32) / moduli->primes.lane[0]));
    for (size_t i = 0; i < count; i += sizeof(vec) / sizeof *out) {
        vec old = load_unaligned(out + i, 0), entry = load_unaligned(row + i, 0);
        vec low = (old & LOW_HALF) + fixed_product(entry, f, q, p);
        vec high = (old >> 32) + fixed_product(entry >> 32, f, q, p);
        vec sum = vec_shrink(low, p) | vec_shrink(high, p) << 32;
        memcpy(out + i, &sum, sizeof sum);
    }
}

/* Bands have more rows than the processor follows by itself. */
enum { ROW_LOOKAHEAD = 192 };

INLINE_KERNEL void prefetch_past(const void *address, uintptr_t bytes) {
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the result may lie outside the array. */
    __builtin_prefetch((const void *)((uintptr_t)address + bytes));
}

INLINE_KERNEL bool any_lane(const dpl_lanes *lanes) {
    vec any = load(lanes, 0);
    UNROLLED for (size_t k = 1; k < PARTS; k++) any |= load(lanes, k);
    return vec_any(any);
}

KERNEL static void put_lanes(void *sums, const uint32_t *columns, const dpl_lanes *values,
                             size_t count) {
    for (size_t i = 0; i < count; i++)
        ((dpl_lanes *)sums)[columns[i]] = values[i];
}

#include "bit_bodies.h"
#include "wide_bodies.h"
#ifdef HAS_DOT_PAIRS
#include "narrow_bodies.h"
#define NARROW_KERNELS (&narrow_kernels)
#else
#define NARROW_KERNELS NULL
#endif

#define KERNELS_NAMED(name)                                                                        \
    {                                                                                              \
        (name), take, scatter_lanes, gather_scalars, accumulate, scale, eliminate, correlate,      \
            add_multiple, count_missing, &wide_kernels, NARROW_KERNELS, &bit_kernels               \
    }

#endif

/* Vector arithmetic modulo primes below 2^31, in 16 lanes. The lanes hold either 16 rows modulo one
 * prime or one row modulo 16 primes. Every set of kernels gives the same results. */
#ifndef DPL_KERNELS_H
#define DPL_KERNELS_H

#include "base.h"

enum {
    DPL_LANES = 16,
    DPL_ALL_LANES = 0xffff, /* as a mask */
    DPL_KERNEL_PRIME_BITS = 31,
    /* Primes of this size let `accumulate` add so many products between two reductions. */
    DPL_LANE_PRIME_BITS = 29,
    DPL_ACCUMULATED_VECTORS = 48,
    DPL_ACCUMULATED_TILE = 4
};

typedef struct {
    _Alignas(64) uint32_t lane[DPL_LANES];
} dpl_lanes;

/* Unreduced sums, which the kernels keep from overflowing. The lanes that lie in the low halves of
 * the words of a dpl_lanes come first, so that no kernel shuffles. */
typedef struct {
    _Alignas(64) uint64_t word[DPL_LANES];
} dpl_sums;

typedef struct {
    dpl_lanes primes, minus_radix; /* p and -2^32 mod p */
    /* Laid out as sums: p, r = 2^32 mod p, and Shoup's quotients r * 2^32 / p and 2^32 / p. */
    dpl_sums prime, radix, radix_quotient, one_quotient;
    dpl_sums minus_inverse; /* -1/p mod 2^32, for odd p */
} dpl_moduli;

typedef struct dpl_kernels {
    const char *name;

    /* Finds the first of sums[from..end) that is not 0 modulo the primes and returns its index, or
     * `end`. Sets `value` to its residues, and clears it and those before it. */
    size_t (*take)(dpl_lanes *value, dpl_sums *sums, size_t from, size_t end,
                   const dpl_moduli *moduli);
    /* sums[columns[i]] += factor * row[i] */
    void (*scatter_lanes)(dpl_sums *sums, const uint32_t *columns, const dpl_lanes *row,
                          size_t count, const dpl_lanes *factor, const dpl_moduli *moduli);
    /* out = sum of row[i] * vector[columns[i]] */
    void (*gather_scalars)(dpl_lanes *out, const uint32_t *vector, const uint32_t *columns,
                           const dpl_lanes *row, size_t count, const dpl_moduli *moduli);
    /* out[r] += (sum of vectors[i][r] * *scalars[i]) / 2^32 for r from `from` up to `to`, in whole
     * tiles. The primes are odd and have at most DPL_LANE_PRIME_BITS bits. */
    void (*accumulate)(dpl_lanes *out, size_t from, size_t to, const dpl_lanes *const *vectors,
                       const dpl_lanes *const *scalars, size_t count, const dpl_moduli *moduli);
    /* row[i] *= factor. Returns whether any result is not 0. */
    bool (*scale)(dpl_lanes *row, size_t count, const dpl_lanes *factor, const dpl_moduli *moduli);
    /* block[i] += factor * block[i].lane[lane], modulo one prime. */
    void (*eliminate)(dpl_lanes *block, size_t count, unsigned lane, const dpl_lanes *factor,
                      const dpl_moduli *moduli);

    /* On plain arrays modulo one prime. Both may touch 15 entries past those named. */
    /* out.lane[l] = sum of scalars[i] * window[i + l] */
    void (*correlate)(dpl_lanes *out, const uint32_t *scalars, const uint32_t *window, size_t count,
                      const dpl_moduli *moduli);
    /* out[i] += factor * row[i], where `row` goes on with zeros */
    void (*add_multiple)(uint32_t *out, const uint32_t *row, size_t count, uint32_t factor,
                         const dpl_moduli *moduli);

    /* How many bits of wanted[0..words) the set lacks, or more than `enough`. */
    size_t (*count_missing)(const uint64_t *set, const uint64_t *wanted, size_t words,
                            size_t enough);

    /* See bands.h. Without `narrow` the wide kernels serve for small primes too. */
    const struct dpl_band_kernels *wide, *narrow, *bits;
} dpl_kernels;

extern const dpl_kernels dpl_kernels_portable, dpl_kernels_avx2, dpl_kernels_avx512;

/* NULL if the name is unknown or the processor lacks the instructions. */
const dpl_kernels *dpl_kernels_named(const char *name);
const dpl_kernels *dpl_kernels_fastest(void);

void dpl_moduli_init(dpl_moduli *moduli, const uint32_t primes[DPL_LANES]);
void dpl_moduli_init_one(dpl_moduli *moduli, uint32_t prime);

dpl_lanes dpl_lanes_of_integer(const fmpz_t value, const dpl_moduli *moduli);
/* A lane that is 0 stays 0. */
dpl_lanes dpl_lanes_inverse(const dpl_lanes *value, const dpl_kernels *kernels,
                            const dpl_moduli *moduli);

/* Moves `count` sums into their residues. */
void dpl_sums_take_all(dpl_lanes *residues, dpl_sums *sums, size_t count,
                       const dpl_kernels *kernels, const dpl_moduli *moduli);

static inline uint64_t *dpl_sums_lane(dpl_sums *sums, unsigned lane) {
    unsigned high_half = (lane & 1) ^ (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__);
    return &sums->word[high_half * (DPL_LANES / 2) + lane / 2];
}

/* Bit l is set if lane l is not 0. */
static inline uint32_t dpl_lanes_support(const dpl_lanes *value) {
    static const uint32_t bits[DPL_LANES] = {1,   2,   4,    8,    16,   32,   64,    128,
                                             256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    uint32_t support = 0;
    for (unsigned l = 0; l < DPL_LANES; l++)
        support |= bits[l] & -(uint32_t)(value->lane[l] != 0);
    return support;
}

static inline dpl_lanes dpl_lanes_all(uint32_t value) {
    dpl_lanes lanes;
    for (unsigned l = 0; l < DPL_LANES; l++)
        lanes.lane[l] = value;
    return lanes;
}

/* The results lie in [1, p], which the kernels accept as factors. */
static inline void dpl_lanes_negate(dpl_lanes *restrict out, const dpl_lanes *restrict value,
                                    const dpl_moduli *restrict moduli) {
    for (unsigned l = 0; l < DPL_LANES; l++)
        out->lane[l] = moduli->primes.lane[l] - value->lane[l];
}

#endif

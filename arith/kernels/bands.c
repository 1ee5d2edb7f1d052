#include "bands.h"

/* A fold leaves a wide sum below 2^63. */
static void init_wide(dpl_band_field *field) {
    uint64_t p = field->prime;
    field->kind = DPL_WIDE;
    field->kernels = field->set->wide;
    field->sum_size = sizeof(dpl_sums);
    field->excess = (UINT64_C(1) << 63) / p * p;
    field->run = (size_t)DPL_MIN(field->excess / (p * p), UINT32_MAX);
}

/* The first processors with AVX-512 lack the instruction that its narrow kernels are made of. */
static const dpl_band_kernels *narrow_kernels(const dpl_kernels *set) {
#ifdef __x86_64__
    if (set == &dpl_kernels_avx512 && !__builtin_cpu_supports("avx512vnni"))
        return dpl_kernels_avx2.narrow;
#endif
    return set->narrow;
}

/* A fold leaves a narrow sum within 2^15 |radix| + 2^16 of 0, and a multiplication adds two
 * products. There is room for one even with the largest primes, because their radix is small. */
static void init_narrow(dpl_band_field *field) {
    int64_t p = field->prime, half = p / 2, radix = (65536 + half) % p - half;
    int64_t folded = 32768 * (radix < 0 ? -radix : radix) + 131072;
    field->kind = DPL_NARROW;
    field->kernels = narrow_kernels(field->set);
    field->largest = (uint32_t)half;
    field->radix = (uint32_t)radix << 16 | 1;
    field->excess = (uint64_t)((folded / p + 1) * p);
    field->run = (size_t)((INT32_MAX - folded) / (2 * half * half));
}

static void init_twins(dpl_band_field *twins, dpl_band_field *field) {
    *twins = *field;
    twins->kernels = field->kernels->twins;
    twins->lanes *= 2;
    twins->sum_size *= 2;
    field->twins = twins;
}

static void init_bits(dpl_band_field *field) {
    field->kind = DPL_BITS;
    field->kernels = field->set->bits;
    field->lanes = DPL_BIT_LANES;
}

dpl_band_field *dpl_band_field_new(uint32_t prime, const dpl_kernels *set) {
    dpl_band_field *field = dpl_alloc_aligned(2, sizeof *field);
    dpl_moduli_init_one(&field->moduli, prime);
    field->set = set;
    field->prime = field->largest = prime;
    field->lanes = DPL_LANES;
    field->sum_size = sizeof(dpl_lanes);
    if (prime == 2)
        init_bits(field);
    else if (prime >> 16 || !set->narrow)
        init_wide(field);
    else
        init_narrow(field);
    if (field->kernels->twins)
        init_twins(field + 1, field);
    return field;
}

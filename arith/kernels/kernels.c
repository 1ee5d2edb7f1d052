#include "kernels.h"
#include "neon.h"

const dpl_kernels *dpl_kernels_named(const char *name) {
#ifdef __x86_64__
    if (strcmp(name, "avx512") == 0 && __builtin_cpu_supports("avx512bw"))
        return &dpl_kernels_avx512;
    if (strcmp(name, "avx2") == 0 && __builtin_cpu_supports("avx2"))
        return &dpl_kernels_avx2;
#elif defined(__aarch64__)
    if (strcmp(name, "neon") == 0)
        return &dpl_kernels_neon;
#endif
    return strcmp(name, "portable") == 0 ? &dpl_kernels_portable : NULL;
}

const dpl_kernels *dpl_kernels_fastest(void) {
    const dpl_kernels *kernels = dpl_kernels_named("avx512");
    kernels = kernels ? kernels : dpl_kernels_named("avx2");
    kernels = kernels ? kernels : dpl_kernels_named("neon");
    return kernels ? kernels : &dpl_kernels_portable;
}

void dpl_moduli_init(dpl_moduli *moduli, const uint32_t primes[DPL_LANES]) {
    const uint64_t radix = (uint64_t)1 << 32;
    for (unsigned l = 0; l < DPL_LANES; l++) {
        uint64_t p = moduli->primes.lane[l] = primes[l];
        *dpl_sums_lane(&moduli->prime, l) = p;
        *dpl_sums_lane(&moduli->radix, l) = radix % p;
        *dpl_sums_lane(&moduli->radix_quotient, l) = radix % p * radix / p;
        *dpl_sums_lane(&moduli->one_quotient, l) = radix / p;
        moduli->minus_radix.lane[l] = (uint32_t)(p - radix % p);
        uint32_t inverse = primes[l]; /* right in 3 bits, and each step doubles them */
        for (int step = 0; step < 4; step++)
            inverse *= 2 - primes[l] * inverse;
        *dpl_sums_lane(&moduli->minus_inverse, l) = -inverse;
    }
}

void dpl_moduli_init_one(dpl_moduli *moduli, uint32_t prime) {
    uint32_t primes[DPL_LANES];
    for (unsigned l = 0; l < DPL_LANES; l++)
        primes[l] = prime;
    dpl_moduli_init(moduli, primes);
}

/* One long division serves two primes. */
dpl_lanes dpl_lanes_of_integer(const fmpz_t value, const dpl_moduli *moduli) {
    const uint32_t *primes = moduli->primes.lane;
    dpl_lanes residues;
    for (unsigned l = 0; l < DPL_LANES; l += 2) {
        ulong both = fmpz_fdiv_ui(value, (ulong)primes[l] * primes[l + 1]);
        residues.lane[l] = (uint32_t)(both % primes[l]);
        residues.lane[l + 1] = (uint32_t)(both % primes[l + 1]);
    }
    return residues;
}

/* By Fermat's theorem, which needs no branch on a lane. The primes are odd. */
dpl_lanes dpl_lanes_inverse(const dpl_lanes *value, const dpl_kernels *kernels,
                            const dpl_moduli *moduli) {
    dpl_lanes pair[2] = {*value, dpl_lanes_all(1)}; /* value^(2^bit), and the result so far */
    for (unsigned bit = 0; bit < DPL_KERNEL_PRIME_BITS; bit++) {
        dpl_lanes square = pair[0], before = pair[1];
        kernels->scale(pair, 2, &square, moduli);
        for (unsigned l = 0; l < DPL_LANES; l++)
            pair[1].lane[l] =
                (moduli->primes.lane[l] - 2) >> bit & 1 ? pair[1].lane[l] : before.lane[l];
    }
    return pair[1];
}

void dpl_sums_take_all(dpl_lanes *residues, dpl_sums *sums, size_t count,
                       const dpl_kernels *kernels, const dpl_moduli *moduli) {
    dpl_lanes value;
    memset(residues, 0, count * sizeof value);
    for (size_t k = 0; (k = kernels->take(&value, sums, k, count, moduli)) < count; k++)
        residues[k] = value;
}

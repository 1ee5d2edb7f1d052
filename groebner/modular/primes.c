#include "modular.h"

static uint32_t prime_below(uint32_t bound) {
    uint32_t candidate = (bound - 2) | 1;
    while (!n_is_probabprime_BPSW(candidate)) /* exact for a word, and builds no tables */
        candidate -= 2;
    return candidate;
}

uint32_t dpl_learning_prime(uint64_t seed, size_t index) {
    const uint32_t lowest = 1U << (DPL_KERNEL_PRIME_BITS - 1), largest_gap = 1024;
    return prime_below(lowest + largest_gap +
                       (uint32_t)(dpl_hash(seed, index) % (lowest - largest_gap)));
}

/* Each batch has a window of 2048 numbers, which holds about 100 primes. */
void dpl_batch_primes(uint32_t primes[DPL_LANES], uint64_t seed, size_t batch) {
    const uint32_t lowest = 1U << (DPL_LANE_PRIME_BITS - 1), window = lowest / DPL_MAXIMUM_BATCHES;
    uint32_t bound = lowest + (uint32_t)((seed + batch) % DPL_MAXIMUM_BATCHES + 1) * window;
    for (unsigned l = 0; l < DPL_LANES; l++)
        bound = primes[l] = prime_below(bound);
}

#include "kernels.h"

#define KERNEL
enum { TILE = 4 };
typedef uint64_t vec __attribute__((may_alias));

static inline vec vec_mul(vec a, vec b) {
    return (uint64_t)(uint32_t)a * (uint32_t)b;
}

static inline vec vec_spread(uint32_t x) {
    return x;
}

static inline vec vec_shrink(vec a, vec m) {
    return DPL_MIN(a, a - m);
}

static inline vec vec_shrink_halves(vec a, vec m) {
    return vec_shrink(a >> 32, m >> 32) << 32 | vec_shrink((uint32_t)a, (uint32_t)m);
}

static inline vec vec_high(const vec *address) {
    return *address >> 32;
}

static inline bool vec_any(vec a) {
    return a != 0;
}

static inline vec vec_fold(vec a, vec m) {
    return DPL_MIN(a, a - m);
}

#include "kernel_bodies.h"

const dpl_kernels dpl_kernels_portable = KERNELS_NAMED("portable");

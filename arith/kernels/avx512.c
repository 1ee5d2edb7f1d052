#include "kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL __attribute__((target("avx512f,avx512bw")))
#define HAS_DOT_PAIRS
enum { TILE = 8 };
typedef uint64_t vec __attribute__((vector_size(64), may_alias));

KERNEL static inline vec vec_mul(vec a, vec b) {
    return (vec)_mm512_mul_epu32((__m512i)a, (__m512i)b);
}

KERNEL static inline vec vec_spread(uint32_t x) {
    return (vec)_mm512_set1_epi32((int)x);
}

KERNEL static inline vec vec_shrink(vec a, vec m) {
    return (vec)_mm512_min_epu32((__m512i)a, (__m512i)(a - m));
}

KERNEL static inline vec vec_shrink_halves(vec a, vec m) {
    return (vec)_mm512_min_epu32((__m512i)a, _mm512_sub_epi32((__m512i)a, (__m512i)m));
}

/* From memory this instruction needs no arithmetic unit, but compilers would share the load. */
KERNEL static inline vec vec_high(const vec *address) {
    vec value;
    __asm__("vmovshdup %1, %0" : "=v"(value) : "m"(*address));
    return value;
}

KERNEL static inline bool vec_any(vec a) {
    return _mm512_test_epi64_mask((__m512i)a, (__m512i)a) != 0;
}

KERNEL static inline vec vec_fold(vec a, vec m) {
    return (vec)_mm512_min_epu64((__m512i)a, (__m512i)(a - m));
}

/* These two need VNNI. As assembly they keep it out of the other kernels, which run without. */
KERNEL static inline vec vec_add_dots(vec sum, vec a, vec b) {
    __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

#define HAS_DOTS_FROM_MEMORY
KERNEL static inline vec vec_add_dots_with(vec sum, vec a, const void *pair) {
    __asm__("vpdpwssd %2%{1to16%}, %1, %0" : "+v"(sum) : "v"(a), "m"(*(const char(*)[4])pair));
    return sum;
}

#include "kernel_bodies.h"

const dpl_kernels dpl_kernels_avx512 = KERNELS_NAMED("avx512");
#endif

#include "kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL __attribute__((target("avx2")))
#define HAS_DOT_PAIRS
enum { TILE = 4 };
typedef uint64_t vec __attribute__((vector_size(32), may_alias));

KERNEL static inline vec vec_mul(vec a, vec b) {
    return (vec)_mm256_mul_epu32((__m256i)a, (__m256i)b);
}

KERNEL static inline vec vec_spread(uint32_t x) {
    return (vec)_mm256_set1_epi32((int)x);
}

KERNEL static inline vec vec_shrink(vec a, vec m) {
    return (vec)_mm256_min_epu32((__m256i)a, (__m256i)(a - m));
}

KERNEL static inline vec vec_shrink_halves(vec a, vec m) {
    return (vec)_mm256_min_epu32((__m256i)a, _mm256_sub_epi32((__m256i)a, (__m256i)m));
}

/* From memory this instruction needs no arithmetic unit, but compilers would share the load. */
KERNEL static inline vec vec_high(const vec *address) {
    vec value;
    __asm__("vmovshdup %1, %0" : "=x"(value) : "m"(*address));
    return value;
}

KERNEL static inline bool vec_any(vec a) {
    return !_mm256_testz_si256((__m256i)a, (__m256i)a);
}

KERNEL static inline vec vec_fold(vec a, vec m) {
    return (vec)_mm256_blendv_pd((__m256d)a, (__m256d)(a - m), (__m256d)a);
}

KERNEL static inline vec vec_add_dots(vec sum, vec a, vec b) {
    return (vec)_mm256_add_epi32((__m256i)sum, _mm256_madd_epi16((__m256i)a, (__m256i)b));
}

#include "kernel_bodies.h"

const dpl_kernels dpl_kernels_avx2 = KERNELS_NAMED("avx2");
#endif

/* The operations of portable.h with AVX2 and FMA. */
#ifndef DPL_TRACKER_AVX2_H
#define DPL_TRACKER_AVX2_H

#include <immintrin.h>

#define KERNEL __attribute__((target("avx2,fma")))
enum { LANES = 4 };
typedef double vec __attribute__((vector_size(32)));

KERNEL static inline vec vec_spread(double x) {
    return _mm256_set1_pd(x);
}

KERNEL static inline vec vec_addmul(vec c, vec a, vec b) {
    return _mm256_fmadd_pd(a, b, c);
}

KERNEL static inline vec vec_submul(vec c, vec a, vec b) {
    return _mm256_fnmadd_pd(a, b, c);
}

KERNEL static inline vec vec_product_error(vec a, vec b, vec product) {
    return _mm256_fmsub_pd(a, b, product);
}

KERNEL static inline unsigned vec_less(vec a, vec b) {
    return (unsigned)_mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_LT_OQ));
}

KERNEL static inline vec vec_select(unsigned lanes, vec a, vec b) {
    __m256i signs = _mm256_sllv_epi64(_mm256_set1_epi64x(lanes), _mm256_set_epi64x(60, 61, 62, 63));
    return _mm256_blendv_pd(b, a, _mm256_castsi256_pd(signs));
}

KERNEL static inline vec vec_max(vec a, vec b) {
    return _mm256_max_pd(a, b);
}

#endif

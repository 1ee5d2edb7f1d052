/* The operations of portable.h with AVX-512. */
#ifndef DPL_TRACKER_AVX512_H
#define DPL_TRACKER_AVX512_H

#include <immintrin.h>

#define KERNEL __attribute__((target("avx512f")))
enum { LANES = 8 };
typedef double vec __attribute__((vector_size(64)));

KERNEL static inline vec vec_spread(double x) {
    return _mm512_set1_pd(x);
}

KERNEL static inline vec vec_addmul(vec c, vec a, vec b) {
    return _mm512_fmadd_pd(a, b, c);
}

KERNEL static inline vec vec_submul(vec c, vec a, vec b) {
    return _mm512_fnmadd_pd(a, b, c);
}

KERNEL static inline vec vec_product_error(vec a, vec b, vec product) {
    return _mm512_fmsub_pd(a, b, product);
}

KERNEL static inline unsigned vec_less(vec a, vec b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

KERNEL static inline vec vec_select(unsigned lanes, vec a, vec b) {
    return _mm512_mask_blend_pd((__mmask8)lanes, b, a);
}

KERNEL static inline vec vec_max(vec a, vec b) {
    return _mm512_max_pd(a, b);
}

#endif

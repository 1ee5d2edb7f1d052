/* The operations of portable.h with the NEON of ARM64. */
#ifndef DPL_TRACKER_NEON_H
#define DPL_TRACKER_NEON_H

#include <arm_neon.h>

#define KERNEL
enum { LANES = 2 };
typedef float64x2_t vec;

static const uint64x2_t LANE_BITS = {1, 2};

static inline vec vec_spread(double x) {
    return vdupq_n_f64(x);
}

static inline vec vec_addmul(vec c, vec a, vec b) {
    return vfmaq_f64(c, a, b);
}

static inline vec vec_submul(vec c, vec a, vec b) {
    return vfmsq_f64(c, a, b);
}

static inline vec vec_product_error(vec a, vec b, vec product) {
    return vfmaq_f64(-product, a, b);
}

static inline unsigned vec_less(vec a, vec b) {
    return (unsigned)vaddvq_u64(vcltq_f64(a, b) & LANE_BITS);
}

static inline vec vec_select(unsigned lanes, vec a, vec b) {
    return vbslq_f64(vtstq_u64(vdupq_n_u64(lanes), LANE_BITS), a, b);
}

static inline vec vec_max(vec a, vec b) {
    return vmaxq_f64(a, b);
}

#endif

#include "neon.h"

#ifdef __aarch64__
#include <arm_neon.h>

#define KERNEL
enum { TILE = 8 };
typedef uint64_t vec __attribute__((vector_size(16), may_alias));

/* NEON multiplies packed halves. An operand of several products is packed only once. */
static inline vec vec_mul(vec a, vec b) {
    return (vec)vmull_u32(vmovn_u64((uint64x2_t)a), vmovn_u64((uint64x2_t)b));
}

static inline vec vec_spread(uint32_t x) {
    return (vec)vdupq_n_u32(x);
}

static inline vec vec_shrink(vec a, vec m) {
    return (vec)vminq_u32((uint32x4_t)a, (uint32x4_t)(a - m));
}

static inline vec vec_shrink_halves(vec a, vec m) {
    return (vec)vminq_u32((uint32x4_t)a, vsubq_u32((uint32x4_t)a, (uint32x4_t)m));
}

static inline vec vec_high(const vec *address) {
    return *address >> 32;
}

static inline bool vec_any(vec a) {
    return vmaxvq_u32((uint32x4_t)a) != 0;
}

static inline vec vec_fold(vec a, vec m) {
    return a - (m & (vec)vcltzq_s64((int64x2_t)a));
}

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define HAS_DOT_PAIRS
static inline vec vec_add_dots(vec sum, vec a, vec b) {
    int16x8_t x = (int16x8_t)a, y = (int16x8_t)b;
    int32x4_t dots = vpaddq_s32(vmull_s16(vget_low_s16(x), vget_low_s16(y)), vmull_high_s16(x, y));
    return (vec)vaddq_u32((uint32x4_t)sum, (uint32x4_t)dots);
}
#endif

#include "kernel_bodies.h"

const dpl_kernels dpl_kernels_neon = KERNELS_NAMED("neon");
#endif

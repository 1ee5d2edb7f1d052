/* The vector operations of the tracker in plain C, with what each must do. Beside them it uses the
 * operators + - * / and []. A set of lanes is a mask with a bit for each. */
#ifndef DPL_TRACKER_PORTABLE_H
#define DPL_TRACKER_PORTABLE_H

#include <math.h>

#define KERNEL
enum { LANES = 2 };
typedef double vec __attribute__((vector_size(16)));

static inline vec vec_spread(double x) {
    return (vec){x, x};
}

/* c + a * b and c - a * b, rounded once or twice. */
static inline vec vec_addmul(vec c, vec a, vec b) {
    return c + a * b;
}

static inline vec vec_submul(vec c, vec a, vec b) {
    return c - a * b;
}

/* a * b - product, exactly, where `product` is a * b rounded. */
static inline vec vec_product_error(vec a, vec b, vec product) {
#ifdef FP_FAST_FMA
    return (vec){fma(a[0], b[0], -product[0]), fma(a[1], b[1], -product[1])};
#else
    const vec splitter = vec_spread(0x1p27 + 1); /* Dekker's: products of halves are exact */
    vec wide_a = a * splitter, wide_b = b * splitter;
    vec high_a = wide_a - (wide_a - a), high_b = wide_b - (wide_b - b);
    vec low_a = a - high_a, low_b = b - high_b;
    return high_a * high_b - product + high_a * low_b + low_a * high_b + low_a * low_b;
#endif
}

/* The lanes in which a < b, which is false for a NaN. */
static inline unsigned vec_less(vec a, vec b) {
    return (unsigned)(a[0] < b[0]) | (unsigned)(a[1] < b[1]) << 1;
}

/* a in the given lanes, b in the others. */
static inline vec vec_select(unsigned lanes, vec a, vec b) {
    return (vec){lanes & 1 ? a[0] : b[0], lanes & 2 ? a[1] : b[1]};
}

/* Either, if one is a NaN. */
static inline vec vec_max(vec a, vec b) {
    return (vec){a[0] > b[0] ? a[0] : b[0], a[1] > b[1] ? a[1] : b[1]};
}

#endif

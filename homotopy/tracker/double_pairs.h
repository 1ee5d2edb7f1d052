/* The operations of doubles.h on unevaluated sums of two doubles (Dekker). The error of a sum is
 * small beside its operands, which is all that elimination and evaluation need. */
#ifndef DPL_TRACKER_DOUBLE_PAIRS_H
#define DPL_TRACKER_DOUBLE_PAIRS_H

enum { PRECISE = 1 };
static const double ROUNDING = 0x1p-104;

typedef struct {
    vec head, tail;
} real;

KERNEL static inline real real_make(vec head, vec tail) {
    return (real){head, tail};
}

KERNEL static inline vec real_head(real a) {
    return a.head;
}

KERNEL static inline vec real_tail(real a) {
    return a.tail;
}

KERNEL static inline real real_neg(real a) {
    return (real){-a.head, -a.tail};
}

KERNEL static inline real normalised(vec large, vec small) {
    vec head = large + small;
    return (real){head, small - (head - large)};
}

KERNEL static inline real real_add(real a, real b) {
    vec sum = a.head + b.head, b_part = sum - a.head;
    vec error = (a.head - (sum - b_part)) + (b.head - b_part);
    return normalised(sum, error + (a.tail + b.tail));
}

KERNEL static inline real loose_product(real a, real b) {
    vec product = a.head * b.head, error = vec_product_error(a.head, b.head, product);
    return (real){product, vec_addmul(vec_addmul(error, a.head, b.tail), a.tail, b.head)};
}

KERNEL static inline real real_mul(real a, real b) {
    real product = loose_product(a, b);
    return normalised(product.head, product.tail);
}

KERNEL static inline real real_addmul(real c, real a, real b) {
    return real_add(c, loose_product(a, b));
}

KERNEL static inline real real_submul(real c, real a, real b) {
    return real_add(c, real_neg(loose_product(a, b)));
}

KERNEL static inline real real_inverse(real a) {
    real guess = {1 / a.head, vec_spread(0)}, one = {vec_spread(1), vec_spread(0)};
    return real_addmul(guess, guess, real_submul(one, a, guess));
}

#endif

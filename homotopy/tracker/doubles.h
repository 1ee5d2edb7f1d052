/* The real numbers of the tracker, as one double in each lane. */
#ifndef DPL_TRACKER_DOUBLES_H
#define DPL_TRACKER_DOUBLES_H

enum { PRECISE = 0 };
static const double ROUNDING = 0x1p-53;

typedef vec real;

KERNEL static inline real real_make(vec head, DPL_UNUSED vec tail) {
    return head;
}

KERNEL static inline vec real_head(real a) {
    return a;
}

KERNEL static inline vec real_tail(DPL_UNUSED real a) {
    return vec_spread(0);
}

KERNEL static inline real real_neg(real a) {
    return -a;
}

KERNEL static inline real real_add(real a, real b) {
    return a + b;
}

KERNEL static inline real real_mul(real a, real b) {
    return a * b;
}

KERNEL static inline real real_addmul(real c, real a, real b) {
    return vec_addmul(c, a, b);
}

KERNEL static inline real real_submul(real c, real a, real b) {
    return vec_submul(c, a, b);
}

KERNEL static inline real real_inverse(real a) {
    return 1 / a;
}

#endif

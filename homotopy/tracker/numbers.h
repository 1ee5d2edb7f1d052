/* A complex number in each lane, over either kind of real number. */
#ifndef DPL_TRACKER_NUMBERS_H
#define DPL_TRACKER_NUMBERS_H

enum { ALL_LANES = (1U << LANES) - 1 };
/* Keeps a divisor from being 0. Its square is still a double. */
static const double TINY = 1e-150;

typedef struct {
    real re, im;
} number;

KERNEL static inline vec vec_min(vec a, vec b) {
    return -vec_max(-a, -b);
}

KERNEL static inline real real_of(vec a) {
    return real_make(a, vec_spread(0));
}

KERNEL static inline real real_select(unsigned lanes, real a, real b) {
    return real_make(vec_select(lanes, real_head(a), real_head(b)),
                     vec_select(lanes, real_tail(a), real_tail(b)));
}

KERNEL static inline number number_spread(double re, double im) {
    return (number){real_of(vec_spread(re)), real_of(vec_spread(im))};
}

KERNEL static inline number number_select(unsigned lanes, number a, number b) {
    return (number){real_select(lanes, a.re, b.re), real_select(lanes, a.im, b.im)};
}

KERNEL static inline number number_add(number a, number b) {
    return (number){real_add(a.re, b.re), real_add(a.im, b.im)};
}

KERNEL static inline number number_sub(number a, number b) {
    return (number){real_add(a.re, real_neg(b.re)), real_add(a.im, real_neg(b.im))};
}

KERNEL static inline number number_scale(real factor, number a) {
    return (number){real_mul(factor, a.re), real_mul(factor, a.im)};
}

KERNEL static inline number number_add_scaled(number c, real factor, number a) {
    return (number){real_addmul(c.re, factor, a.re), real_addmul(c.im, factor, a.im)};
}

KERNEL static inline number number_mul(number a, number b) {
    return (number){real_submul(real_mul(a.re, b.re), a.im, b.im),
                    real_addmul(real_mul(a.re, b.im), a.im, b.re)};
}

KERNEL static inline number number_addmul(number c, number a, number b) {
    return (number){real_submul(real_addmul(c.re, a.re, b.re), a.im, b.im),
                    real_addmul(real_addmul(c.im, a.re, b.im), a.im, b.re)};
}

KERNEL static inline number number_submul(number c, number a, number b) {
    return (number){real_addmul(real_submul(c.re, a.re, b.re), a.im, b.im),
                    real_submul(real_submul(c.im, a.re, b.im), a.im, b.re)};
}

KERNEL static inline number number_inverse(number a) {
    real factor = real_inverse(real_addmul(real_mul(a.re, a.re), a.im, a.im));
    return number_scale(factor, (number){a.re, real_neg(a.im)});
}

/* The square of the absolute value. */
KERNEL static inline vec number_norm(number a) {
    vec re = real_head(a.re), im = real_head(a.im);
    return vec_addmul(re * re, im, im);
}

/* |re| + |im| */
KERNEL static inline vec number_size(number a) {
    vec re = real_head(a.re), im = real_head(a.im);
    return vec_max(re, -re) + vec_max(im, -im);
}

/* Copies a point, laid out as in tracker.h, into one lane. */
KERNEL static void load_point(number *x, unsigned lane, const double *point, size_t n) {
    for (size_t j = 0; j < n; j++) {
        const double *head = point + 2 * j, *tail = head + (PRECISE ? 3 * n : 0);
        number value = {real_make(vec_spread(head[0]), vec_spread(tail[0])),
                        real_make(vec_spread(head[1]), vec_spread(tail[1]))};
        x[j] = number_select(1U << lane, value, x[j]);
    }
}

KERNEL static void store_point(double *point, const number *x, unsigned lane, size_t n) {
    for (size_t j = 0; j < n; j++) {
        point[2 * j] = real_head(x[j].re)[lane];
        point[2 * j + 1] = real_head(x[j].im)[lane];
        if (PRECISE) {
            point[3 * n + 2 * j] = real_tail(x[j].re)[lane];
            point[3 * n + 2 * j + 1] = real_tail(x[j].im)[lane];
        }
    }
}

#endif

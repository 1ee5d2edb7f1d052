/* Arb's ball arithmetic, with the ownership macros and a few measures in bits. */
#ifndef DPL_BALLS_H
#define DPL_BALLS_H

#include "context.h"

/* GCC 11 and 12 take a ball for its midpoint, which has the same address, and warn of its size. */
#if __GNUC__ >= 11 && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

#include DPL_ARB_HEADER(mag)
#include DPL_ARB_HEADER(arf)
#include DPL_ARB_HEADER(arb)
#include DPL_ARB_HEADER(acb)

#include <math.h>

DPL_DEFINE_LOCAL(mag)
DPL_DEFINE_LOCAL(arf)
DPL_DEFINE_LOCAL(arb)
DPL_DEFINE_LOCAL(acb)

/* Stands for the logarithm of 0, and leaves room for arithmetic. */
#define DPL_LOG_ZERO (WORD_MIN / 8)

static inline slong dpl_bit_count(slong count) {
    return (slong)FLINT_BIT_COUNT((ulong)count);
}

/* An e with x < 2^e <= 2x, for a finite x. */
static inline slong dpl_mag_log(const mag_t x) {
    return mag_is_zero(x) ? DPL_LOG_ZERO : fmpz_get_si(MAG_EXPREF(x));
}

/* Slightly above the binary logarithm of a positive x. */
static inline double dpl_mag_log_above(const mag_t x) {
    return (double)(dpl_mag_log(x) - MAG_BITS) + log2((double)MAG_MAN(x)) + 0x1p-20;
}

/* At least the distance from the midpoint to any point of the box. */
static inline void dpl_box_radius(mag_t radius, const acb_t box) {
    mag_add(radius, arb_radref(acb_realref(box)), arb_radref(acb_imagref(box)));
}

static inline slong dpl_box_log_radius(const acb_t box) {
    DPL_LOCAL(mag, radius);
    dpl_box_radius(radius, box);
    return dpl_mag_log(radius);
}

static inline slong dpl_box_log_modulus(const acb_t box) {
    DPL_LOCAL(mag, modulus);
    acb_get_mag(modulus, box);
    return dpl_mag_log(modulus);
}

/* Rounds to the nearest multiple of 2^unit. */
static inline void dpl_arf_round_to(arf_t out, const arf_t x, slong unit) {
    DPL_LOCAL(fmpz, multiple);
    arf_mul_2exp_si(out, x, -unit);
    arf_get_fmpz(multiple, out, ARF_RND_NEAR);
    arf_set_fmpz(out, multiple);
    arf_mul_2exp_si(out, out, unit);
}

/* The exact ends of a ball. */
static inline void dpl_ball_bounds(fmpq_t lower, fmpq_t upper, const arb_t ball) {
    DPL_LOCAL(arf, end);
    arb_get_lbound_arf(end, ball, ARF_PREC_EXACT);
    arf_get_fmpq(lower, end);
    arb_get_ubound_arf(end, ball, ARF_PREC_EXACT);
    arf_get_fmpq(upper, end);
}

/* The lower (side -1) or upper (side 1) half of a ball, exactly. */
static inline void dpl_ball_half(arb_t half, const arb_t ball, int side) {
    DPL_LOCAL(arf, step);
    mag_mul_2exp_si(arb_radref(half), arb_radref(ball), -1);
    arf_set_mag(step, arb_radref(half));
    if (side < 0)
        arf_neg(step, step);
    arf_add(arb_midref(half), arb_midref(ball), step, ARF_PREC_EXACT, ARF_RND_DOWN);
}

/* At least the bits of so many decimal digits. */
static inline slong dpl_digits_to_bits(slong digits) {
    return digits * 3322 / 1000 + 1;
}

#endif

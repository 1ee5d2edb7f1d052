/* Angles. An angle a of which the text has multiples of a/n becomes the two unknowns cos(a/n) and
 * sin(a/n), so it ranges over -n*pi < a <= n*pi. */
#ifndef DPL_ANGLES_H
#define DPL_ANGLES_H

#include "rewrite/scratch_ring.h"
#include "solve/solutions.h"

/* What a variable of the user became: one unknown, or for an angle a cosine and then its sine. */
typedef struct {
    size_t variable;
    uint32_t period; /* n; 0 unless it is an angle */
} dpl_unknown;

/* The sum of of[v] times variable v, `pi` times pi, and `number`. */
typedef struct {
    fmpq *of;
    size_t count;
    fmpq_t pi, number;
} dpl_angle_sum;
typedef dpl_angle_sum dpl_angle_sum_t[1];

void dpl_angle_sum_init(dpl_angle_sum *sum, size_t count);
void dpl_angle_sum_clear(dpl_angle_sum *sum);
DPL_DEFINE_LOCAL(dpl_angle_sum)

/* False unless `poly` is such a sum of its first variables and the variable `pi`, which may be
 * SIZE_MAX. In degrees its number becomes a multiple of pi, which is still half a turn. */
bool dpl_angle_sum_read(dpl_angle_sum *sum, const dipol_poly *poly, size_t pi, bool degrees);

/* Turns the point (cosine, sine) by the variables of the sum, whose multiples their periods must
 * make whole. */
DIPOL_MUST_CHECK dipol_status dpl_turn(dipol_poly *cosine, dipol_poly *sine,
                                       const dpl_angle_sum *sum, const dpl_unknown *unknowns,
                                       dipol_context *context);

/* ---- At a real point of the rewritten system. */

/* In radians. */
void dpl_enclose_angle(arb_t angle, const dpl_point *point, dpl_unknown unknown, slong precision);
/* The exact sign of a sum of angles. */
DIPOL_MUST_CHECK dipol_status dpl_angle_sum_sign(int *sign, const dpl_angle_sum *sum,
                                                 dpl_point *point, const dpl_unknown *unknowns,
                                                 dipol_context *context);
/* Whether an angle is a rational multiple of pi, with a denominator of up to 10000 periods. */
DIPOL_MUST_CHECK dipol_status dpl_angle_in_pi(bool *rational, fmpq_t multiple, dpl_point *point,
                                              dpl_unknown unknown, dipol_context *context);

#endif

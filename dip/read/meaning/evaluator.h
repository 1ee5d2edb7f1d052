/* The state of an evaluation, and its arithmetic. */
#ifndef DPL_EVALUATOR_H
#define DPL_EVALUATOR_H

#include "read/meaning/meaning.h"

/* A rational function. The bottom is NULL or holds a variable. */
typedef dpl_quotient dpl_fraction;
typedef dpl_fraction dpl_fraction_t[1];

typedef struct {
    const dpl_tree *tree;
    const dipol_ring *ring;
    dipol_context *context;
    dipol_system *system;
    dpl_fraction *site_values; /* of the calls that have been evaluated; a top is NULL before */
    bool *divides_by_parameter;
    size_t unit; /* the variable of the imaginary unit, or DPL_NO_NAME */
    size_t call_capacity, terms;
} dpl_evaluator;

/* ---- fractions.c. A `position` is what an error points at. */

void dpl_fraction_init(dpl_fraction *value, const dipol_ring *ring);
void dpl_fraction_clear(dpl_fraction *value);
DPL_DEFINE_LOCAL(dpl_fraction)
void dpl_fraction_set(dpl_fraction *value, const dpl_fraction *other);

/* Appends the terms of `from` in no order, and leaves it 0. */
void dpl_move_terms(dipol_poly *to, dipol_poly *from);
DIPOL_MUST_CHECK dipol_status dpl_collect_like_terms(dipol_poly *poly, const dpl_evaluator *state,
                                                     size_t position);
/* *product *= factor, where NULL stands for 1 on either side. */
DIPOL_MUST_CHECK dipol_status dpl_multiply_into(dipol_poly **product, const dipol_poly *factor,
                                                dipol_context *context);
/* Brings both to their least common denominator and adds. Spoils `term`. */
DIPOL_MUST_CHECK dipol_status dpl_fraction_add(dpl_fraction *sum, dpl_fraction *term,
                                               const dpl_evaluator *state, size_t position);
/* Records the divisor among the system's denominators. */
DIPOL_MUST_CHECK dipol_status dpl_fraction_invert(dpl_fraction *value, const dpl_evaluator *state,
                                                  size_t position);
/* Replaces the square of the imaginary unit by -1. `poly` may be NULL. */
void dpl_reduce_unit(dipol_poly *poly, const dpl_evaluator *state);
/* Records the numerator of a divisor, if it holds a parameter. */
void dpl_record_coefficient(const dpl_coeff *divisor, const dpl_evaluator *state);
DIPOL_MUST_CHECK dipol_status dpl_reject_zero_divisor(const dpl_evaluator *state, size_t position);

/* ---- functions.c */

/* Replaces `value`, the first argument of a call, by its result: a number, or the variable that
 * stands for it. `other` is the second argument of min and max. */
DIPOL_MUST_CHECK dipol_status dpl_apply_site(dpl_fraction *value, dpl_fraction *other,
                                             const dpl_site *site, dpl_evaluator *state);

#endif

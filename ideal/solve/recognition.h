/* A box cannot show that a coordinate is rational, or 0: where it suggests so, a gcd with the
 * eliminant decides. */
#ifndef DPL_RECOGNITION_H
#define DPL_RECOGNITION_H

#include "solve/solutions.h"

/* The gcds so far, which later calls for the same solutions use again. */
typedef struct {
    struct dpl_level *items;
    size_t count, capacity;
} dpl_levels;

void dpl_levels_clear(dpl_levels *known);

/* The simplest fraction in the box, if it is much simpler than one would find by chance in a box of
 * `bits`; 0 in any box about 0. */
bool dpl_suspect_value(fmpq_t value, const acb_t box, slong bits);

/* Marks the rational coordinates. `again` tells whether a box about 0 belongs to one that is not 0,
 * and so needs narrowing. */
DIPOL_MUST_CHECK dipol_status dpl_recognise_rationals(bool *again, dpl_levels *known,
                                                      dipol_solutions *solutions,
                                                      dipol_context *context);

#endif

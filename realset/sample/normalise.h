#ifndef DPL_NORMALISE_H
#define DPL_NORMALISE_H

#include "set.h"

/* Rewrites the set without constants, repetitions, and factors whose signs are plain to see. It may
 * find that the set is empty. */
DIPOL_MUST_CHECK dipol_status dpl_set_normalise(bool *empty, dpl_set *set, dipol_context *context);

/* The signs that a polynomial may have on the set, as far as the signs of its terms and the
 * constraints on the polynomial itself show. */
unsigned dpl_set_signs_of(const dpl_set *set, const dipol_poly *poly);

/* Whether the constraint compares one variable with a number, and which. */
bool dpl_constraint_is_bound(size_t *variable, fmpq_t value, const dpl_constraint *constraint);

#endif

/* What the tests of real sets share. */
#ifndef TESTS_SETS_H
#define TESTS_SETS_H

#include "conditions.h"
#include "harness.h"
#include "listing.h"

DPL_DEFINE_OWNED(dipol_cells)
DPL_DEFINE_OWNED(dipol_optimum)

dipol_conditions *make_set(const dipol_ring *ring, const char *text, dipol_context *context);
/* Tiny coefficients, squares and products make degenerate cases common. */
dipol_poly *random_real_poly(const dipol_ring *ring, uint32_t degree, dpl_random *random,
                             dipol_context *context);
dipol_conditions *random_set(const dipol_ring *ring, size_t count, uint32_t degree,
                             dpl_random *random, dipol_context *context);
dipol_real_options *options_for(dipol_real_method method, bool one);

/* How many of the points lie in the set, decided exactly by the layer below. */
size_t count_members(const dipol_solutions *points, const dipol_conditions *set,
                     dipol_context *context);

#endif

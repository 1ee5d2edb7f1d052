/* What the tests of dimension, components and ASYS share. */
#ifndef TESTS_VARIETIES_H
#define TESTS_VARIETIES_H

#include "asys/asys.h"
#include "ideal/zerodim_fixtures.h"

/* The equations of a file under examples/. */
dipol_polys *read_example(const char *path, dipol_context *context);
/* Products of sparse polynomials, and sums of them, so that there are several components. */
dipol_polys *reducible_system(const dipol_ring *ring, dpl_random *random, dipol_context *context);

/* Whether the ideal, or its radical, holds all of `polys`. */
bool ideal_holds(const dipol_polys *ideal, const dipol_polys *polys, dipol_context *context);
bool radical_holds(const dipol_polys *ideal, const dipol_polys *polys, dipol_context *context);
/* Whether `basis` is the reduced basis of the polynomials in `text`. */
bool is_basis_of(const dipol_polys *basis, const char *text, dipol_context *context);

#endif

#ifndef TESTS_INVOLUTIVE_SUPPORT_H
#define TESTS_INVOLUTIVE_SUPPORT_H

#include "harness.h"
#include "involutive_options.h"

enum { ALGORITHM_COUNT = 5, ALL_CRITERIA = 31 };

/* The equations of a file under examples/, in grevlex. */
dipol_polys *example_equations(const char *name, dipol_context *context);

dipol_polys *involutive_basis(const dipol_polys *generators, const dipol_division *division,
                              dipol_involutive_algorithm algorithm, unsigned criteria,
                              dipol_context *context);
dipol_polys *buchberger_basis(const dipol_polys *generators, dipol_context *context);
bool is_involutive(const dipol_polys *list, const dipol_division *division, dipol_context *context);

#endif

/* Ideals with finitely many zeros, and questions about them that use only Buchberger's algorithm.
 */
#ifndef TESTS_ZERODIM_FIXTURES_H
#define TESTS_ZERODIM_FIXTURES_H

#include "harness.h"

#include "groebner_options.h"

extern const dipol_groebner_options historical_options;

dipol_polys *exact_basis(const dipol_polys *generators, dipol_context *context);
/* The basis of the ideal that the text generates, in grevlex. */
dipol_polys *basis_of_text(const char *domain, const char *variables, const char *text,
                           dipol_context *context);
size_t zero_count(const dipol_polys *basis, dipol_context *context);
bool ideal_has(const dipol_polys *basis, const dipol_poly *poly, dipol_context *context);
bool ideal_has_all(const dipol_polys *basis, const dipol_polys *list, dipol_context *context);
bool are_comaximal(const dipol_polys *a, const dipol_polys *b, dipol_context *context);

/* One generator for each variable, a product of `factors` random ones of which some are repeated.
 * So the ideal tends to split, to have multiple zeros and to have no separating variable. */
dipol_polys *random_reducible_system(const dipol_ring *ring, size_t factors, dpl_random *random,
                                     dipol_context *context);

#endif

/* Every value of the parameters: a comprehensive Gröbner system. Past the end of an index a
 * function gives NULL, -1 or 0. */
#ifndef DIPOL_IDEAL_CASES_H
#define DIPOL_IDEAL_CASES_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dipol_cases dipol_cases;

/* Cuts parameter space into cases, the largest first. Over the algebraic closure none is empty, and
 * every point is in exactly one. The zeros of `denominators`, which may be NULL, are not solutions,
 * and there is none where a coefficient is undefined. The domain must have parameters. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_cases_new(dipol_cases **cases,
                                                        const dipol_polys *equations,
                                                        const dipol_polys *denominators,
                                                        const dipol_groebner_options *options,
                                                        dipol_context *context);
DIPOL_API void dipol_cases_free(dipol_cases *cases);
DIPOL_API dipol_certainty dipol_cases_certainty(const dipol_cases *cases);
DIPOL_API size_t dipol_cases_count(const dipol_cases *cases);
/* A case has the points at which all of `zero` vanish and none of `nonzero` does. Both lists have
 * the parameters as their variables. */
DIPOL_API const dipol_polys *dipol_cases_zero(const dipol_cases *cases, size_t index);
DIPOL_API const dipol_polys *dipol_cases_nonzero(const dipol_cases *cases, size_t index);
/* In the ring of the equations. With any point of the case put in, it keeps its leading terms and
 * is the reduced basis of the system at that point, up to scaling. */
DIPOL_API const dipol_polys *dipol_cases_basis(const dipol_cases *cases, size_t index);
/* -1 if there is no solution. */
DIPOL_API long dipol_cases_dimension(const dipol_cases *cases, size_t index);
/* In dimension 0 the number of solutions, with multiplicity. In a higher one the degree if the
 * order is grlex or grevlex, and otherwise 0. */
DIPOL_API void dipol_cases_degree(mpz_t degree, const dipol_cases *cases, size_t index);
/* An element of a basis as "x = -c/b" if its leading monomial is a variable, and otherwise as
 * "a*x^2 + b = 0". Freed by dipol_string_free. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_cases_equation(char **equation,
                                                             const dipol_cases *cases, size_t index,
                                                             size_t element,
                                                             dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

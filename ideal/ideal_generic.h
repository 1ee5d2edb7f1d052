/* Systems with parameters. Conditions are irreducible polynomials that are assumed not to
 * vanish, with the parameters as their variables. */
#ifndef DIPOL_IDEAL_GENERIC_H
#define DIPOL_IDEAL_GENERIC_H

#include "ideal_triangular.h"

#ifdef __cplusplus
extern "C" {
#endif

/* At values of the parameters that meet the conditions, the generators are defined, and putting the
 * values into their reduced basis gives the reduced basis of the system with those values. The list
 * is empty for a domain without parameters. With `denominators`, which may be NULL, the same holds
 * for the basis from dipol_ideal_exclude. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_generic_conditions(
    dipol_polys **conditions, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *denominators, const dipol_groebner_options *options, dipol_context *context);

typedef struct dipol_generic dipol_generic;

/* The solutions at which no denominator vanishes, for generic values of the parameters. At values
 * that meet the conditions, the dimension and the degree hold and the components give exactly the
 * solutions, though some may coincide. Infinitely many solutions get no components and degree 0.
 * `denominators` may be NULL. The domain has parameters or an extension. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_generic_solve(dipol_generic **solutions,
                                                            const dipol_polys *equations,
                                                            const dipol_polys *denominators,
                                                            const dipol_groebner_options *options,
                                                            dipol_context *context);
DIPOL_API void dipol_generic_free(dipol_generic *solutions);
DIPOL_API dipol_certainty dipol_generic_certainty(const dipol_generic *solutions);
/* -1 if there is no solution. */
DIPOL_API long dipol_generic_dimension(const dipol_generic *solutions);
/* The number of solutions over the algebraic closure, with and without multiplicity. */
DIPOL_API size_t dipol_generic_degree(const dipol_generic *solutions);
DIPOL_API size_t dipol_generic_distinct(const dipol_generic *solutions);
/* They include the conditions of every component. */
DIPOL_API const dipol_polys *dipol_generic_assumptions(const dipol_generic *solutions);
DIPOL_API size_t dipol_generic_count(const dipol_generic *solutions);
/* NULL past the end. */
DIPOL_API const dipol_triangular *dipol_generic_component(const dipol_generic *solutions,
                                                          size_t index);
/* The reduced lex basis of a component's prime ideal; NULL past the end. */
DIPOL_API const dipol_polys *dipol_generic_basis(const dipol_generic *solutions, size_t index);
/* The distinct solutions of a component: its degree, unless an equation is inseparable. */
DIPOL_API size_t dipol_generic_size(const dipol_generic *solutions, size_t index);
/* Of each solution in a component. */
DIPOL_API size_t dipol_generic_multiplicity(const dipol_generic *solutions, size_t index);

#ifdef __cplusplus
}
#endif
#endif

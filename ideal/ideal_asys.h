/* The reductions of ASYS (Gerdt, Zharkov and Khutornoy 1992, 1993). */
#ifndef DIPOL_IDEAL_ASYS_H
#define DIPOL_IDEAL_ASYS_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dipol_homogeneity dipol_homogeneity;

/* SCALETEST. All the ways to scale the variables that multiply each polynomial by a constant. The
 * homogeneous variables, the last ones possible, scale independently and determine the rest. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_asys_scaletest(dipol_homogeneity **homogeneity,
                                                             const dipol_polys *polys,
                                                             dipol_context *context);
DIPOL_API void dipol_homogeneity_free(dipol_homogeneity *homogeneity);
/* The number of homogeneous variables. */
DIPOL_API size_t dipol_homogeneity_degree(const dipol_homogeneity *homogeneity);
/* Which variable of the ring is homogeneous variable number `index`; SIZE_MAX past the end. */
DIPOL_API size_t dipol_homogeneity_variable(const dipol_homogeneity *homogeneity, size_t index);
/* If that one is multiplied by c, `variable` is multiplied by c^weight. 0 past an end. */
DIPOL_API void dipol_homogeneity_weight(mpq_t weight, const dipol_homogeneity *homogeneity,
                                        size_t index, size_t variable);

/* Subsystems whose solutions are, in all, exactly those of the system. */
typedef struct dipol_subsystems dipol_subsystems;

/* What a subsystem makes of a variable of the system. */
typedef enum {
    DIPOL_ROLE_VARIABLE = 0,
    DIPOL_ROLE_PARAMETER = 1, /* it takes any value at which no condition vanishes */
    DIPOL_ROLE_ZERO = 2
} dipol_role;

/* SCALE. Each homogeneous variable is either 0 or a parameter that is not 0, recursively. No two
 * subsystems share a solution, and none is empty. Their bases are in lex if the generators' ring
 * is, and otherwise in grevlex. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_asys_scale(dipol_subsystems **subsystems,
                                                         const dipol_polys *generators,
                                                         const dipol_groebner_options *options,
                                                         dipol_context *context);
/* SETGB. For each maximal independent set in the order of the generators' ring, the lex basis with
 * that set as parameters. If these miss solutions, special subsystems follow that have them. The
 * generators may be a basis from dipol_asys_scale. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_asys_setgb(dipol_subsystems **subsystems,
                                                         const dipol_polys *generators,
                                                         const dipol_groebner_options *options,
                                                         dipol_context *context);
/* UNIBAS. One reduced basis in the system's ring, with the solutions of all the subsystems. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_asys_unibas(dipol_polys **basis,
                                                          dipol_certainty *certainty,
                                                          const dipol_subsystems *subsystems,
                                                          const dipol_groebner_options *options,
                                                          dipol_context *context);

DIPOL_API void dipol_subsystems_free(dipol_subsystems *subsystems);
DIPOL_API size_t dipol_subsystems_count(const dipol_subsystems *subsystems);
DIPOL_API dipol_certainty dipol_subsystems_certainty(const dipol_subsystems *subsystems);
/* Past an end the next four give 0, NULL or false. */
DIPOL_API dipol_role dipol_subsystems_role(const dipol_subsystems *subsystems, size_t index,
                                           size_t variable);
/* Reduced, in a ring of the subsystem's variables over the rational functions in its parameters. */
DIPOL_API const dipol_polys *dipol_subsystems_basis(const dipol_subsystems *subsystems,
                                                    size_t index);
/* Irreducible polynomials in those parameters that must not vanish, in the system's ring. */
DIPOL_API const dipol_polys *dipol_subsystems_conditions(const dipol_subsystems *subsystems,
                                                         size_t index);
DIPOL_API bool dipol_subsystems_is_special(const dipol_subsystems *subsystems, size_t index);

/* Functional decomposition (Kozen and Landau 1989) of a polynomial in which one variable occurs:
 * poly = p1(p2(...)), in that variable, where no part is itself a composition. All but p1 are monic
 * and without a constant term. Over Z they are over Q. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_decompose(dipol_polys **parts,
                                                             const dipol_poly *poly,
                                                             dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

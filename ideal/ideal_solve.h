/* Solving over Q and GF(p): the options, the solutions and their parametrisation. */
#ifndef DIPOL_IDEAL_SOLVE_H
#define DIPOL_IDEAL_SOLVE_H

#include "groebner.h"
#include "realroot.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The options keep copies of what they are given. NULL options mean the defaults. */
typedef struct dipol_solve_options dipol_solve_options;

DIPOL_API dipol_solve_options *dipol_solve_options_new(void);
DIPOL_API void dipol_solve_options_free(dipol_solve_options *options);
/* Each side of a box is at most 10^-digits times its coordinate's modulus. The default is 15. */
DIPOL_API void dipol_solve_options_set_digits(dipol_solve_options *options, unsigned digits);
/* Whether to list the solutions that are not real too. */
DIPOL_API void dipol_solve_options_set_complex(dipol_solve_options *options, bool all);
/* Whether the result must be proved. */
DIPOL_API void dipol_solve_options_set_certify(dipol_solve_options *options, bool certify);
/* Whether to find the minimal polynomial of each coordinate. */
DIPOL_API void dipol_solve_options_set_exact(dipol_solve_options *options, bool exact);

typedef enum {
    DIPOL_ROUTE_AUTO = 0,      /* the one of least predicted cost */
    DIPOL_ROUTE_ALGEBRAIC = 1, /* through a rational parametrisation */
    DIPOL_ROUTE_HOMOTOPY = 2   /* by path tracking and interval proofs, wherever that applies */
} dipol_route;

/* The guarantees are the same on each. Choose the algebraic one if the parametrisation is wanted.
 */
DIPOL_API void dipol_solve_options_set_route(dipol_solve_options *options, dipol_route route);
/* How real roots are isolated. */
DIPOL_API void dipol_solve_options_set_method(dipol_solve_options *options,
                                              dipol_roots_method method);
/* With an algorithm other than DIPOL_GROEBNER_AUTO, the solutions come from that basis. */
DIPOL_API void dipol_solve_options_set_groebner(dipol_solve_options *options,
                                                const dipol_groebner_options *groebner);
/* Lists only the real solutions at which `poly` has this relation to 0; the counts stay those of
 * the system. Over GF(p) only DIPOL_EQUAL and DIPOL_NOT_EQUAL have a meaning. */
DIPOL_API void dipol_solve_options_add_condition(dipol_solve_options *options,
                                                 const dipol_poly *poly, dipol_relation relation);
/* The zeros of `poly` are not solutions and are not counted, as for a denominator. */
DIPOL_API void dipol_solve_options_add_nonzero(dipol_solve_options *options,
                                               const dipol_poly *poly);

typedef struct dipol_solutions dipol_solutions;

/* Solves equations over Q or GF(p), without parameters. If there are infinitely many solutions it
 * succeeds, and gives only their dimension. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_solve(dipol_solutions **solutions,
                                                    const dipol_polys *equations,
                                                    const dipol_solve_options *options,
                                                    dipol_context *context);
/* The same for one polynomial in a ring of one variable; other rings are DIPOL_ERROR_INPUT. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_solve_univariate(dipol_solutions **solutions,
                                                               const dipol_poly *poly,
                                                               const dipol_solve_options *options,
                                                               dipol_context *context);
DIPOL_API void dipol_solutions_free(dipol_solutions *solutions);

/* The ring of the equations. Coordinates follow its variables. */
DIPOL_API const dipol_ring *dipol_solutions_ring(const dipol_solutions *solutions);
DIPOL_API dipol_certainty dipol_solutions_certainty(const dipol_solutions *solutions);
/* -1 if there is no solution. Unless it is 0, the four counts below are 0. */
DIPOL_API long dipol_solutions_dimension(const dipol_solutions *solutions);
/* The number of solutions over the algebraic closure, with and without multiplicity. */
DIPOL_API size_t dipol_solutions_degree(const dipol_solutions *solutions);
DIPOL_API size_t dipol_solutions_distinct(const dipol_solutions *solutions);
/* The distinct solutions that are real, or lie in GF(p), before any condition is applied. */
DIPOL_API size_t dipol_solutions_real_count(const dipol_solutions *solutions);
/* The number listed. The real ones come first; each group is sorted by its coordinates. */
DIPOL_API size_t dipol_solutions_count(const dipol_solutions *solutions);

/* Below, `index` counts the listed solutions. Past the end of an index a function gives false, 0 or
 * NULL. Text and polynomials belong to `solutions`. */

/* True for every point over GF(p). */
DIPOL_API bool dipol_solutions_is_real(const dipol_solutions *solutions, size_t index);
DIPOL_API size_t dipol_solutions_multiplicity(const dipol_solutions *solutions, size_t index);

/* The coordinate if it is rational, or its residue in [0, p); otherwise false. */
DIPOL_API bool dipol_solutions_rational(mpq_t value, const dipol_solutions *solutions, size_t index,
                                        size_t variable);
/* One side of the box. The boxes are pairwise disjoint, and each holds exactly one solution. */
DIPOL_API bool dipol_solutions_bounds(mpq_t lower, mpq_t upper, const dipol_solutions *solutions,
                                      size_t index, size_t variable, dipol_part part);
/* The same two numbers exactly, as decimals ("-1.4143", "2.5e-40") or fractions ("1/3"). */
DIPOL_API const char *dipol_solutions_lower_text(const dipol_solutions *solutions, size_t index,
                                                 size_t variable, dipol_part part);
DIPOL_API const char *dipol_solutions_upper_text(const dipol_solutions *solutions, size_t index,
                                                 size_t variable, dipol_part part);
/* That part, correctly rounded to the digits asked for relative to the coordinate's modulus, with
 * ties to even: "1.4142". */
DIPOL_API const char *dipol_solutions_decimal(const dipol_solutions *solutions, size_t index,
                                              size_t variable, dipol_part part);

/* With the option `exact`, over Q: the primitive minimal polynomial of the coordinate, in its own
 * variable; */
DIPOL_API const dipol_poly *dipol_solutions_minimal_polynomial(const dipol_solutions *solutions,
                                                               size_t index, size_t variable);
/* which root of it the coordinate is, from 1, in the order of dipol_roots_complex; */
DIPOL_API size_t dipol_solutions_root_number(const dipol_solutions *solutions, size_t index,
                                             size_t variable);
/* and in degree 1 or 2 its closed form: "2/3", "-sqrt(2)", "(1 + sqrt(-3))/2". Else NULL. */
DIPOL_API const char *dipol_solutions_closed_form(const dipol_solutions *solutions, size_t index,
                                                  size_t variable);

/* The rational parametrisation. The linear `*form`, in the ring of the equations, takes a different
 * value t at each solution. `*parametrisation` lies in a ring with that one variable, and lists the
 * square-free f whose roots are these values, its derivative f', and one g for each variable, which
 * equals g(t) / f'(t). With no solution f is 1. DIPOL_ERROR_INFINITE for infinitely many, and
 * DIPOL_ERROR_UNSUPPORTED over a field for which none was computed. If the solutions were found
 * numerically, this call computes it, with their certainty. */
DIPOL_API DIPOL_MUST_CHECK dipol_status
dipol_solutions_parametrisation(dipol_poly **form, dipol_polys **parametrisation,
                                const dipol_solutions *solutions, dipol_context *context);

/* Decides, with a proof, whether a parametrisation over Q in that shape gives every solution of the
 * equations and nothing else. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_parametrisation_certify(
    bool *valid, const dipol_poly *form, const dipol_polys *parametrisation,
    const dipol_polys *equations, dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

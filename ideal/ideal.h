/* dipol, layer ideal: solving, dimension, operations on ideals and their decomposition. */
#ifndef DIPOL_IDEAL_H
#define DIPOL_IDEAL_H

#include "groebner.h"
#include "involutive.h"
#include "realroot.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Dimension. These read only the leading monomials of `basis`, which is a Gröbner basis or the
 * result of dipol_groebner_leading_monomials. The dimension is the same in every order. The degree
 * and the Hilbert series are those of the ideal if the order is grlex or grevlex. */

/* -1 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_dimension(long *dimension,
                                                              const dipol_polys *basis,
                                                              dipol_context *context);
/* The degree of the part of largest dimension, with multiplicity; 0 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_degree(mpz_t degree, const dipol_polys *basis,
                                                           dipol_context *context);
/* The Hilbert series, whose coefficient of t^d counts the standard monomials of degree d, is
 * numerator / (1 - t)^dimension. The numerator is over Q in t, and 0 for the unit ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_hilbert_numerator(dipol_poly **numerator,
                                                                      const dipol_polys *basis,
                                                                      dipol_context *context);
/* The maximal sets of variables in which no leading monomial lies (Kredel and Weispfenning 1988),
 * each as the product of its variables, the largest first. There may be exponentially many, so at
 * most `limit` are listed, or all if it is 0. The first always has as many variables as the
 * dimension. `complete`, which may be NULL, tells whether none was left out. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_basis_independent_sets(dipol_polys **sets,
                                                                     bool *complete,
                                                                     const dipol_polys *basis,
                                                                     size_t limit,
                                                                     dipol_context *context);

/* ---- Ideals, given by any generators. Wherever a `certainty` is put out, it may be NULL. An ideal
 * is put out as its reduced basis in the ring of the first operand. */

/* The dimension and the degree, from the grevlex basis. `degree` may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_dimension(long *dimension, mpz_t degree,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *generators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);

/* Sets members[i] to whether element i of `polys` lies in the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_contains(
    bool *members, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);
/* The same for the radical: whether the element vanishes at every zero of the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_radical_contains(
    bool *members, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);
/* Sets cofactors[i] to a new list c, as long as the generators g, with element i of `polys` equal
 * to c[0] g[0] + c[1] g[1] + ...; or to NULL if it is not a member. Over Z they are over Q. Only
 * that an element is not a member can be probable. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_cofactors(
    dipol_polys **cofactors, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *polys, const dipol_groebner_options *options, dipol_context *context);

/* The elements of the ideal without the `count` variables whose indices are listed. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_eliminate(dipol_polys **result,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *generators,
                                                              const size_t *variables, size_t count,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_intersect(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* a : b, the polynomials whose products with all of b lie in a. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_quotient(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* a : b^infinity, which removes the components on which all of b vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_saturate(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *a, const dipol_polys *b,
    const dipol_groebner_options *options, dipol_context *context);
/* The saturation by the product of `denominators`, which removes the components on which any one
 * of them vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_exclude(
    dipol_polys **result, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_polys *denominators, const dipol_groebner_options *options, dipol_context *context);

/* ---- Components: a list of ideals. Past its end a function gives NULL, -1 or 0. */

typedef struct dipol_components dipol_components;

DIPOL_API void dipol_components_free(dipol_components *components);
DIPOL_API size_t dipol_components_count(const dipol_components *components);
DIPOL_API dipol_certainty dipol_components_certainty(const dipol_components *components);
/* The reduced basis, which belongs to the list. */
DIPOL_API const dipol_polys *dipol_components_basis(const dipol_components *components,
                                                    size_t index);
DIPOL_API long dipol_components_dimension(const dipol_components *components, size_t index);
DIPOL_API void dipol_components_degree(mpz_t degree, const dipol_components *components,
                                       size_t index);
/* For a list from dipol_ideal_primaries: the reduced basis of a component's prime, and whether that
 * contains the prime of another. For other lists NULL and false. */
DIPOL_API const dipol_polys *dipol_components_prime(const dipol_components *components,
                                                    size_t index);
DIPOL_API bool dipol_components_is_embedded(const dipol_components *components, size_t index);

/* Guesses cheaply whether dipol_triangular_new gives a prime component a form of moderate size. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_components_forecast(
    bool *small, const dipol_components *components, size_t index, dipol_context *context);

/* The minimal prime ideals above the ideal, in any dimension, by decreasing dimension and then
 * increasing degree. Those that contain one of `denominators`, which may be NULL, are left out. In
 * characteristic p it is DIPOL_ERROR_UNSUPPORTED if an inseparable extension is in the way. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_primes(dipol_components **components,
                                                           const dipol_polys *generators,
                                                           const dipol_polys *denominators,
                                                           const dipol_groebner_options *options,
                                                           dipol_context *context);
/* Primary ideals, in any dimension, whose intersection is the ideal. None can be left out, and
 * their primes differ. The sequence and the condition are those of dipol_ideal_primes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_primaries(dipol_components **components,
                                                              const dipol_polys *generators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
/* The factorising Gröbner algorithm. Ideals that have the zeros of the generators in all, none
 * inside another, whose reduced bases consist of irreducible polynomials. They need not be prime.
 * Zeros of `denominators`, which may be NULL, may be lost. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_factorise(dipol_components **components,
                                                              const dipol_polys *generators,
                                                              const dipol_polys *denominators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
/* The radical, in any dimension, under the same condition as dipol_ideal_primes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_radical(dipol_polys **radical,
                                                            dipol_certainty *certainty,
                                                            const dipol_polys *generators,
                                                            const dipol_groebner_options *options,
                                                            dipol_context *context);
/* The ideal of the isolated zeros among `primes`, each with the multiplicity that it has in the
 * generators' ideal; the unit ideal if there are none. `primes` comes from dipol_ideal_primes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_isolated_points(
    dipol_polys **points, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_components *primes, const dipol_groebner_options *options, dipol_context *context);

/* ---- The reductions of ASYS (Gerdt, Zharkov and Khutornoy 1992, 1993). */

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

/* ---- Solving. */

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

/* ---- Points over a finite field, GF(p) or GF(p^n), without parameters. Zeros of `denominators`,
 * which may be NULL, are not solutions. */

typedef struct dipol_field_points dipol_field_points;

/* Counts the solutions over the algebraic closure, and lists those with coordinates in the field.
 * If there are infinitely many it succeeds, and gives only their dimension. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_field_solve(dipol_field_points **points,
                                                          const dipol_polys *equations,
                                                          const dipol_polys *denominators,
                                                          const dipol_groebner_options *options,
                                                          dipol_context *context);
/* The same as if x^q = x were among the equations for each variable, where the field has q
 * elements: only the points in the field count, once each. DIPOL_ERROR_LIMIT for too many. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_field_enumerate(dipol_field_points **points,
                                                              const dipol_polys *equations,
                                                              const dipol_polys *denominators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
DIPOL_API void dipol_field_points_free(dipol_field_points *points);

/* These mean what they do for dipol_solutions. */
DIPOL_API dipol_certainty dipol_field_points_certainty(const dipol_field_points *points);
DIPOL_API long dipol_field_points_dimension(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_degree(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_distinct(const dipol_field_points *points);
/* The points in the field, before any condition selected among them; and the number listed. */
DIPOL_API size_t dipol_field_points_found(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_count(const dipol_field_points *points);
DIPOL_API size_t dipol_field_points_multiplicity(const dipol_field_points *points, size_t index);
/* The coordinate as the integer whose digits to base p are the coefficients of the generator's
 * powers. The points are sorted by these. False past an end. */
DIPOL_API bool dipol_field_points_coordinate(mpz_t digits, const dipol_field_points *points,
                                             size_t index, size_t variable);
/* The same as in "g^7 + g^2 + 1", freed by dipol_string_free. NULL past an end. */
DIPOL_API char *dipol_field_points_to_string(const dipol_field_points *points, size_t index,
                                             size_t variable);

/* ---- Ideals with finitely many zeros. Unless a function says otherwise, an ideal with infinitely
 * many is DIPOL_ERROR_INFINITE. Wherever a `certainty` is put out, it may be NULL. */

/* The algebra K[x]/I. It remembers the products it has worked out: one thread uses it at a time. */
typedef struct dipol_quotient dipol_quotient;

/* `basis` is the reduced Gröbner basis of I. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_quotient_new(dipol_quotient **quotient,
                                                           const dipol_polys *basis,
                                                           dipol_context *context);
DIPOL_API void dipol_quotient_free(dipol_quotient *quotient);
/* The standard monomials, increasing: as many as I has zeros, counted with multiplicity. */
DIPOL_API const dipol_polys *dipol_quotient_monomials(const dipol_quotient *quotient);
/* The primitive polynomial m of least degree with m(element) in I, written in `variable`. It is
 * always proved. For element = variable this is DIRMPG of Böge, Gebauer and Kredel (1986). */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_quotient_minimal_polynomial(dipol_poly **minimal,
                                                                          dipol_quotient *quotient,
                                                                          const dipol_poly *element,
                                                                          size_t variable,
                                                                          dipol_context *context);

/* The decompositions give reduced bases in the generators' ring, and none for the unit ideal. Over
 * GF(p)(a, ...) they may be DIPOL_ERROR_UNSUPPORTED if two variables are inseparable. */

/* The maximal ideals that contain the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_zerodim_primes(dipol_components **components,
                                                             const dipol_polys *generators,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
/* The primary ideals whose intersection is the ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status
dipol_zerodim_primaries(dipol_components **components, const dipol_polys *generators,
                        const dipol_groebner_options *options, dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_zerodim_radical(dipol_polys **radical,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *generators,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);

/* ---- The five steps of Böge, Gebauer and Kredel (1986). Step 2 is dipol_groebner_basis. */

/* Step 1. The polynomials in a ring with the "optimal" sequence of the same variables: the larger
 * its reduced univariate polynomial, the lower a variable; ties keep their sequence. The order must
 * be lex, grlex or grevlex, and stays. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_bgk_optimise_variables(dipol_polys **reordered,
                                                                     const dipol_polys *polys,
                                                                     dipol_context *context);
/* For each variable its reduced univariate polynomial, over Z: the coefficient of x^k counts the
 * terms of degree k in x. */
DIPOL_API dipol_polys *dipol_bgk_reduced_polynomials(const dipol_polys *polys);

/* Step 3, DIRMPG. For each variable the primitive polynomial of least degree in it alone that lies
 * in the ideal, or 0 if there is none. The ideal may have any dimension. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_bgk_univariate_polynomials(
    dipol_polys **univariate, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_groebner_options *options, dipol_context *context);
/* Step 3, DIRGZD(k, G). Pairwise comaximal ideals with the same zeros in all, each with an
 * irreducible polynomial in x_k, ..., x_r. As in the paper x_1 is the lowest variable, so k = 1
 * treats all. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_bgk_dirgzd(dipol_components **components, size_t k,
                                                         const dipol_polys *generators,
                                                         const dipol_groebner_options *options,
                                                         dipol_context *context);

/* The real roots of the univariate polynomials, among whose combinations are the real solutions. */
typedef struct dipol_inclusion dipol_inclusion;

/* Step 4. Isolates the real roots of one polynomial over Q for each variable by Sturm sequences, in
 * intervals no wider than 10^-digits. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_bgk_isolate(dipol_inclusion **inclusion,
                                                          const dipol_polys *univariate,
                                                          unsigned digits, dipol_context *context);
/* Step 5. Finds the combinations that solve the system whose univariate polynomials were isolated,
 * exactly and in increasing order. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_bgk_select(dipol_inclusion *inclusion,
                                                         dipol_certainty *certainty,
                                                         const dipol_polys *generators,
                                                         const dipol_groebner_options *options,
                                                         dipol_context *context);
DIPOL_API void dipol_inclusion_free(dipol_inclusion *inclusion);
/* Owned by the inclusion; NULL where the polynomial is 0. */
DIPOL_API dipol_roots *dipol_inclusion_roots(dipol_inclusion *inclusion, size_t variable);
/* The number of valid combinations; 0 before step 5. */
DIPOL_API size_t dipol_inclusion_count(const dipol_inclusion *inclusion);
/* For each variable the index of its root in combination `index`; NULL past the end. */
DIPOL_API const size_t *dipol_inclusion_combination(const dipol_inclusion *inclusion, size_t index);

/* ---- Triangular forms. Their polynomials have the ring's variables followed by its parameters as
 * variables, over Q or GF(p). */

typedef struct dipol_triangular dipol_triangular;

/* From the Gröbner basis of a prime ideal of any dimension, its zeros where no condition vanishes.
 * Some variables are free, chosen to keep the degree low. Each of the others has an equation in
 * itself, the free variables and later ones, whose leading coefficient is a product of conditions.
 */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_triangular_new(dipol_triangular **form,
                                                             const dipol_polys *prime,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
DIPOL_API void dipol_triangular_free(dipol_triangular *form);
DIPOL_API dipol_certainty dipol_triangular_certainty(const dipol_triangular *form);
/* The product of the equations' degrees: the zeros for each value of the free variables. */
DIPOL_API size_t dipol_triangular_degree(const dipol_triangular *form);
/* NULL for a free variable. */
DIPOL_API const dipol_poly *dipol_triangular_equation(const dipol_triangular *form,
                                                      size_t variable);
/* variable = numerator / denominator. Both are NULL unless its equation is linear in it. */
DIPOL_API const dipol_poly *dipol_triangular_numerator(const dipol_triangular *form,
                                                       size_t variable);
DIPOL_API const dipol_poly *dipol_triangular_denominator(const dipol_triangular *form,
                                                         size_t variable);
/* Irreducible polynomials in the free variables and the parameters. */
DIPOL_API const dipol_polys *dipol_triangular_conditions(const dipol_triangular *form);
/* "x = (a + 1)/(2*b)" or "x^2 - a = 0", freed by dipol_string_free; NULL for a free variable. */
DIPOL_API char *dipol_triangular_to_string(const dipol_triangular *form, size_t variable);

/* ---- Systems with parameters. Conditions are irreducible polynomials that are assumed not to
 * vanish, with the parameters as their variables. */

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

/* ---- Every value of the parameters: a comprehensive Gröbner system. Past the end of an index a
 * function gives NULL, -1 or 0. */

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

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

/* The minimal prime ideals above the ideal, in any dimension, by decreasing dimension and then
 * increasing degree. Those that contain one of `denominators`, which may be NULL, are left out. In
 * characteristic p it is DIPOL_ERROR_UNSUPPORTED if an inseparable extension is in the way. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_primes(dipol_components **components,
                                                           const dipol_polys *generators,
                                                           const dipol_polys *denominators,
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

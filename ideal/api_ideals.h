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
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_contains(bool *members,
                                                             dipol_certainty *certainty,
                                                             const dipol_polys *generators,
                                                             const dipol_polys *polys,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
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
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_intersect(dipol_polys **result,
                                                              dipol_certainty *certainty,
                                                              const dipol_polys *a,
                                                              const dipol_polys *b,
                                                              const dipol_groebner_options *options,
                                                              dipol_context *context);
/* a : b, the polynomials whose products with all of b lie in a. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_quotient(dipol_polys **result,
                                                             dipol_certainty *certainty,
                                                             const dipol_polys *a,
                                                             const dipol_polys *b,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
/* a : b^infinity, which removes the components on which all of b vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_saturate(dipol_polys **result,
                                                             dipol_certainty *certainty,
                                                             const dipol_polys *a,
                                                             const dipol_polys *b,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
/* The saturation by the product of `denominators`, which removes the components on which any one
 * of them vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ideal_exclude(dipol_polys **result,
                                                            dipol_certainty *certainty,
                                                            const dipol_polys *generators,
                                                            const dipol_polys *denominators,
                                                            const dipol_groebner_options *options,
                                                            dipol_context *context);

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

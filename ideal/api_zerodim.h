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
 * is empty for a domain without parameters. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_generic_conditions(
    dipol_polys **conditions, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_groebner_options *options, dipol_context *context);

typedef struct dipol_generic dipol_generic;

/* The solutions at which no denominator vanishes, for generic values of the parameters. At values
 * that meet the conditions, the dimension and the degree hold and the components give exactly the
 * solutions, though some may coincide. Infinitely many solutions get no components and degree 0.
 * `denominators` may be NULL. */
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
/* Of each solution in a component. */
DIPOL_API size_t dipol_generic_multiplicity(const dipol_generic *solutions, size_t index);

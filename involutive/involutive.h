/* dipol, layer involutive: involutive divisions and bases.
 *
 * A division splits the variables into multiplicative and non-multiplicative ones for each monomial
 * of a set. The cone of a monomial is its products with multiplicative variables. An involutive
 * basis is a Gröbner basis whose cones cover the leading ideal, each monomial once. */
#ifndef DIPOL_INVOLUTIVE_H
#define DIPOL_INVOLUTIVE_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The most elements of an involutive basis. Past it an operation fails with DIPOL_ERROR_LIMIT. */
#define DIPOL_INVOLUTIVE_SIZE_MAX 2000000

/* ---- Divisions. They never change, so threads may share them. */

typedef struct dipol_division dipol_division;

/* Constants, which are not freed. */
DIPOL_API const dipol_division *dipol_division_janet(void);
DIPOL_API const dipol_division *dipol_division_pommaret(void);
DIPOL_API const dipol_division *dipol_division_thomas(void);

/* `exponents` holds `count` distinct monomials in decreasing lex order, the highest variable first.
 * Sets multiplicative[i * variables + v], which is false at first, for monomial i and variable v.
 */
typedef void dipol_division_rule(bool *multiplicative, const uint32_t *exponents, size_t count,
                                 size_t variables, void *data);

/* A division of the caller's. It must be involutive, continuous and constructive (Gerdt and Blinkov
 * 1998). If it is not noetherian, a completion may run until a limit stops it. */
DIPOL_API dipol_division *dipol_division_new(const char *name, dipol_division_rule *rule,
                                             void *data);
DIPOL_API void dipol_division_free(dipol_division *division);
DIPOL_API const char *dipol_division_name(const dipol_division *division);

/* ---- Any list of polynomials under a division. Elements that are 0 are ignored. */

/* Sets multiplicative[i * variables + v] for element i and variable v. */
DIPOL_API void dipol_involutive_multiplicative(bool *multiplicative, const dipol_polys *list,
                                               const dipol_division *division);

/* As dipol_poly_normal_form, but with multiplicative products of the divisors alone. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_normal_form(dipol_poly *remainder,
                                                                     const dipol_poly *poly,
                                                                     const dipol_polys *divisors,
                                                                     const dipol_division *division,
                                                                     dipol_context *context);

/* Primitive generators of the same ideal, by increasing leading monomial, in which no term lies in
 * the cone of another element. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_autoreduce(dipol_polys **reduced,
                                                                    const dipol_polys *list,
                                                                    const dipol_division *division,
                                                                    dipol_context *context);

/* The minimal involutive basis of the ideal of the leading monomials, in increasing order.
 * DIPOL_ERROR_INFINITE if there is no finite one. */
DIPOL_API DIPOL_MUST_CHECK dipol_status
dipol_involutive_complete_monomials(dipol_polys **monomials, const dipol_polys *list,
                                    const dipol_division *division, dipol_context *context);

/* Decides, exactly, whether the cones are disjoint and every product of an element and one of its
 * non-multiplicative variables has the involutive normal form 0. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_check(bool *is_involutive,
                                                               const dipol_polys *list,
                                                               const dipol_division *division,
                                                               dipol_context *context);

/* ---- Involutive bases. All algorithms but the first are exact. They add to the counters
 * involutive_zero_reductions, involutive_degree, criterion_c1 to criterion_c4 and
 * criterion_rewritten. */

typedef enum {
    DIPOL_INVOLUTIVE_AUTO = 0,     /* a Gröbner basis, then completion of its leading ideal */
    DIPOL_INVOLUTIVE_VARGERDT = 1, /* Gerdt, Hashemi and M.-Alizadeh, algorithm 6 */
    DIPOL_INVOLUTIVE_GERDT = 2,    /* their algorithm 2, with head reduction */
    DIPOL_INVOLUTIVE_INVBASIS = 3, /* their algorithm 1 */
    DIPOL_INVOLUTIVE_ZHARKOV_BLINKOV = 4 /* Complete and Invbase */
} dipol_involutive_algorithm;

/* Bits that switch on the criteria of Gerdt and VarGerdt. */
typedef enum {
    DIPOL_CRITERION_C1 = 1,
    DIPOL_CRITERION_C2 = 2,
    DIPOL_CRITERION_C3 = 4,
    DIPOL_CRITERION_C4 = 8,
    DIPOL_CRITERION_REWRITTEN = 16
} dipol_involutive_criterion;

/* Wherever options are taken, NULL means the defaults: Janet division, auto, C1 and C2. */
typedef struct dipol_involutive_options dipol_involutive_options;

DIPOL_API dipol_involutive_options *dipol_involutive_options_new(void);
DIPOL_API void dipol_involutive_options_free(dipol_involutive_options *options);
/* The division must outlive the options. */
DIPOL_API void dipol_involutive_options_set_division(dipol_involutive_options *options,
                                                     const dipol_division *division);
DIPOL_API void dipol_involutive_options_set_algorithm(dipol_involutive_options *options,
                                                      dipol_involutive_algorithm algorithm);
DIPOL_API void dipol_involutive_options_set_criteria(dipol_involutive_options *options,
                                                     unsigned criteria);
/* Whether the result must be proved. Off by default. */
DIPOL_API void dipol_involutive_options_set_certify(dipol_involutive_options *options,
                                                    bool certify);

/* The minimal, tail-reduced involutive basis in the order of the generators' ring, over the field
 * of fractions of its domain: primitive elements by increasing leading monomial.
 * DIPOL_ERROR_INFINITE if the ideal has no finite Pommaret basis. `certainty` may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_basis(
    dipol_polys **basis, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_involutive_options *options, dipol_context *context);

/* The reduced Gröbner basis, which is the part of such a basis with minimal leading monomials. */
DIPOL_API dipol_polys *dipol_involutive_groebner_part(const dipol_polys *basis);

/* Finds an invertible linear change of variables after which the ideal has a finite Pommaret basis
 * (Zharkov and Blinkov, remark 1); the identity if it has one already. `changed` is the generators
 * with each variable v replaced by images[v]. Over a small field there may be no such change, and
 * the search ends with DIPOL_ERROR_LIMIT. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_change_variables(
    dipol_polys **changed, dipol_polys **images, const dipol_polys *generators,
    const dipol_involutive_options *options, dipol_context *context);

/* Separation of variables (Zharkov and Blinkov, section 4). For an ideal with finitely many zeros,
 * its reduced basis in the lex order on the same variables, whatever the order of the generators'
 * ring. It comes from the grevlex Pommaret basis, whatever the division of the options. The first
 * element is the compatibility polynomial. DIPOL_ERROR_INFINITE for any other ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_involutive_separate(
    dipol_polys **lex_basis, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_involutive_options *options, dipol_context *context);

/* ---- The Hilbert function of an involutive basis: H(d) counts the monomials of total degree d
 * outside its cones. Fails if the cones overlap or do not cover the leading ideal. */

typedef struct dipol_involutive_hilbert dipol_involutive_hilbert;

DIPOL_API DIPOL_MUST_CHECK dipol_status
dipol_involutive_hilbert_new(dipol_involutive_hilbert **hilbert, const dipol_polys *basis,
                             const dipol_division *division, dipol_context *context);
DIPOL_API void dipol_involutive_hilbert_free(dipol_involutive_hilbert *hilbert);

DIPOL_API void dipol_involutive_hilbert_function(mpz_t value,
                                                 const dipol_involutive_hilbert *hilbert,
                                                 uint32_t degree);
/* The series, the sum of H(d) t^d, is numerator / (1 - t)^dimension in lowest terms. For the whole
 * ring the numerator is 0 and the dimension -1. Both polynomials are over Q in t, and belong to
 * `hilbert`. */
DIPOL_API const dipol_poly *
dipol_involutive_hilbert_numerator(const dipol_involutive_hilbert *hilbert);
DIPOL_API long dipol_involutive_hilbert_dimension(const dipol_involutive_hilbert *hilbert);
/* The polynomial that H equals from the degree `regularity` on. */
DIPOL_API const dipol_poly *
dipol_involutive_hilbert_polynomial(const dipol_involutive_hilbert *hilbert);
DIPOL_API uint32_t dipol_involutive_hilbert_regularity(const dipol_involutive_hilbert *hilbert);

#ifdef __cplusplus
}
#endif
#endif

/* The five steps of Böge, Gebauer and Kredel (1986). Step 2 is dipol_groebner_basis. */
#ifndef DIPOL_IDEAL_BGK_H
#define DIPOL_IDEAL_BGK_H

#include "ideal_components.h"
#include "realroot.h"

#ifdef __cplusplus
extern "C" {
#endif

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

#ifdef __cplusplus
}
#endif
#endif

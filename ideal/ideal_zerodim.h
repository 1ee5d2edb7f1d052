/* Ideals with finitely many zeros. Unless a function says otherwise, an ideal with infinitely
 * many is DIPOL_ERROR_INFINITE. Wherever a `certainty` is put out, it may be NULL. */
#ifndef DIPOL_IDEAL_ZERODIM_H
#define DIPOL_IDEAL_ZERODIM_H

#include "ideal_components.h"

#ifdef __cplusplus
extern "C" {
#endif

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

#ifdef __cplusplus
}
#endif
#endif

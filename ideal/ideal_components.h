/* Components: a list of ideals. Past its end a function gives NULL, -1 or 0. */
#ifndef DIPOL_IDEAL_COMPONENTS_H
#define DIPOL_IDEAL_COMPONENTS_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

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

#ifdef __cplusplus
}
#endif
#endif

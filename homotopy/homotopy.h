/* dipol, layer homotopy: path tracking, and interval proofs of solutions. */
#ifndef DIPOL_HOMOTOPY_H
#define DIPOL_HOMOTOPY_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Searches. A search tracks paths in floating point to the simple complex solutions of a
 * square system. It proves nothing: a point may be false, and solutions may be missing. */

typedef struct dipol_search dipol_search;

/* Fails with DIPOL_ERROR_UNSUPPORTED unless the system is over Z or Q and has as many non-constant
 * equations as variables, and with DIPOL_ERROR_LIMIT if no scaling brings it into doubles. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_search_new(dipol_search **search,
                                                         const dipol_polys *system,
                                                         dipol_context *context);
DIPOL_API void dipol_search_free(dipol_search *search);

/* Goes on until `wanted` distinct points are held, or until this call has spent about `effort`
 * operations (see dipol_search_cost). Ending short is no failure, and a later call resumes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_search_run(dipol_search *search, size_t wanted,
                                                         double effort, dipol_context *context);
/* The operations that finding `wanted` solutions should take if they are all that exist. One
 * operation is a real multiplication and addition on one path. */
DIPOL_API double dipol_search_cost(const dipol_search *search, size_t wanted);

/* A point that does not look real is followed by its conjugate. */
DIPOL_API size_t dipol_search_count(const dipol_search *search);
/* A coordinate of a point is (*real + *imaginary * i) * 2^*exponent, so that it may lie outside
 * the range of doubles. False past the last point or variable. */
DIPOL_API bool dipol_search_coordinate(double *real, double *imaginary, long *exponent,
                                       const dipol_search *search, size_t point, size_t variable);

/* ---- Certificates. Krawczyk's test proves, on the exact coefficients, that a box near an
 * approximate solution holds exactly one solution, and that it is simple. */

typedef struct dipol_certificate dipol_certificate;

/* `points` has the real and the imaginary part of each coordinate of `count` points in turn. One
 * that fails the test is improved by Newton's method first; if it still fails, that is no error.
 * DIPOL_ERROR_UNSUPPORTED unless the system is over Z or Q, with as many equations as variables. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_certificate_new(dipol_certificate **certificate,
                                                              const dipol_polys *system,
                                                              const double *points, size_t count,
                                                              dipol_context *context);
DIPOL_API void dipol_certificate_free(dipol_certificate *certificate);

/* How many different solutions the points have proved. */
DIPOL_API size_t dipol_certificate_distinct(const dipol_certificate *certificate);
/* The first point that has the same solution as `point`; SIZE_MAX if that has no proof. */
DIPOL_API size_t dipol_certificate_solution(const dipol_certificate *certificate, size_t point);
/* Whether the point has a proof, and its solution is real. This is exact. */
DIPOL_API bool dipol_certificate_is_real(const dipol_certificate *certificate, size_t point);
/* The real or the imaginary side of the box; false if the point has no proof. */
DIPOL_API bool dipol_certificate_bounds(mpq_t lower, mpq_t upper,
                                        const dipol_certificate *certificate, size_t point,
                                        size_t variable, bool imaginary);
/* Narrows each side to 10^-digits times the coordinate's modulus. A box that still holds 0 then has
 * shrunk by about as much. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_certificate_refine(dipol_certificate *certificate,
                                                                 unsigned digits,
                                                                 dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

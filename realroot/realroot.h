/* dipol, layer realroot: the roots of a polynomial in one variable, as exact algebraic numbers.
 *
 * A polynomial here has rational coefficients and involves at most one variable of its ring.
 * Every result of this layer is proved. */
#ifndef DIPOL_REALROOT_H
#define DIPOL_REALROOT_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The largest degree whose roots are sought, and the most digits that can be asked for. */
#define DIPOL_ROOTS_DEGREE_MAX 1000000
#define DIPOL_DIGITS_MAX 10000000

typedef enum {
    DIPOL_ROOTS_AUTO = 0,     /* the fastest method for the polynomial */
    DIPOL_ROOTS_STURM = 1,    /* Sturm sequences with bisection */
    DIPOL_ROOTS_DESCARTES = 2 /* Descartes' rule of signs, with Newton steps for clusters */
} dipol_roots_method;

typedef enum { DIPOL_REAL_PART = 0, DIPOL_IMAGINARY_PART = 1 } dipol_part;

/* ---- Algebraic numbers: a square-free polynomial and a box that holds exactly one of its roots.
 * The functions that take a non-const number may narrow its box. */

typedef struct dipol_algebraic dipol_algebraic;

DIPOL_API dipol_algebraic *dipol_algebraic_new_rational(const mpq_t value);
DIPOL_API dipol_algebraic *dipol_algebraic_copy(const dipol_algebraic *number);
DIPOL_API void dipol_algebraic_free(dipol_algebraic *number);

DIPOL_API bool dipol_algebraic_is_real(const dipol_algebraic *number);
/* False if the number is not rational. */
DIPOL_API bool dipol_algebraic_rational(mpq_t value, const dipol_algebraic *number);
/* One closed side of the box. The bounds of a rational number are equal. */
DIPOL_API void dipol_algebraic_bounds(mpq_t lower, mpq_t upper, const dipol_algebraic *number,
                                      dipol_part part);
/* Narrows each side of the box to at most 10^-digits times the modulus of the number. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_algebraic_refine(dipol_algebraic *number,
                                                               unsigned digits,
                                                               dipol_context *context);
/* The exact sign, -1, 0 or 1, of `poly` at a real number. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_algebraic_sign_at(int *sign, const dipol_poly *poly,
                                                                dipol_algebraic *number,
                                                                dipol_context *context);
/* The exact sign of a - b for real numbers. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_algebraic_compare(int *sign, dipol_algebraic *a,
                                                                dipol_algebraic *b,
                                                                dipol_context *context);
/* The primitive irreducible polynomial of the number, in a variable of a ring over Q or Z. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_algebraic_minimal_polynomial(dipol_poly **minimal,
                                                                           dipol_algebraic *number,
                                                                           const dipol_ring *ring,
                                                                           size_t variable,
                                                                           dipol_context *context);

/* ---- The distinct roots of a non-zero polynomial, in pairwise disjoint boxes. The real ones come
 * first and increase. The others follow by real part, each with a negative imaginary part just
 * before its conjugate. */

typedef struct dipol_roots dipol_roots;

DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_roots_real(dipol_roots **roots,
                                                         const dipol_poly *poly,
                                                         dipol_roots_method method,
                                                         dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_roots_complex(dipol_roots **roots,
                                                            const dipol_poly *poly,
                                                            dipol_context *context);
DIPOL_API void dipol_roots_free(dipol_roots *roots);

DIPOL_API size_t dipol_roots_count(const dipol_roots *roots);
/* Owned by the list; NULL past the end. */
DIPOL_API dipol_algebraic *dipol_roots_get(dipol_roots *roots, size_t index);
/* 0 past the end. */
DIPOL_API size_t dipol_roots_multiplicity(const dipol_roots *roots, size_t index);
/* dipol_algebraic_refine for every root, on all threads. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_roots_refine(dipol_roots *roots, unsigned digits,
                                                           dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

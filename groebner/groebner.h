/* dipol, layer groebner: normal forms and Gröbner bases. */
#ifndef DIPOL_GROEBNER_H
#define DIPOL_GROEBNER_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    DIPOL_GROEBNER_AUTO = 0, /* the fastest route for the order and the domain */
    DIPOL_GROEBNER_F4 = 1,   /* directly in the ring's order; over Q modulo many primes */
    DIPOL_GROEBNER_BUCHBERGER = 2
} dipol_groebner_algorithm;

/* A result is probable if it rests on random choices, and proved if it does not. */
typedef enum { DIPOL_PROBABLE = 0, DIPOL_PROVED = 1 } dipol_certainty;

/* Wherever options are taken, NULL means the defaults. */
typedef struct dipol_groebner_options dipol_groebner_options;

DIPOL_API dipol_groebner_options *dipol_groebner_options_new(void);
DIPOL_API void dipol_groebner_options_free(dipol_groebner_options *options);
DIPOL_API void dipol_groebner_options_set_algorithm(dipol_groebner_options *options,
                                                    dipol_groebner_algorithm algorithm);
/* Whether the result must be proved. Off by default. */
DIPOL_API void dipol_groebner_options_set_certify(dipol_groebner_options *options, bool certify);

/* ---- Settings of Buchberger's algorithm. It adds to the counters pairs_reduced, zero_reductions,
 * reduction_steps, product_criterion, chain_criterion and largest_degree. */

typedef enum {
    DIPOL_STRATEGY_AUTO = 0,   /* whichever is usually faster; at present sugar */
    DIPOL_STRATEGY_NORMAL = 1, /* the least lcm first */
    DIPOL_STRATEGY_SUGAR = 2   /* the least sugar first, then the least lcm */
} dipol_strategy;

typedef enum {
    DIPOL_CRITERIA_GEBAUER_MOELLER = 0,
    DIPOL_CRITERIA_BUCHBERGER = 1 /* the classical product and chain criteria */
} dipol_criteria;

typedef enum {
    DIPOL_MODE_RING = 0, /* fraction-free, on primitive polynomials */
    DIPOL_MODE_FIELD = 1 /* on monic polynomials */
} dipol_mode;

DIPOL_API void dipol_groebner_options_set_strategy(dipol_groebner_options *options,
                                                   dipol_strategy strategy);
DIPOL_API void dipol_groebner_options_set_criteria(dipol_groebner_options *options,
                                                   dipol_criteria criteria);
DIPOL_API void dipol_groebner_options_set_mode(dipol_groebner_options *options, dipol_mode mode);

/* The critical pairs that wait, as a selector sees them. Valid only during its call. */
typedef struct dipol_pairs dipol_pairs;

DIPOL_API size_t dipol_pairs_count(const dipol_pairs *pairs);
/* The elements of a pair, numbered in the order they joined the basis; first < second. */
DIPOL_API size_t dipol_pairs_first(const dipol_pairs *pairs, size_t index);
DIPOL_API size_t dipol_pairs_second(const dipol_pairs *pairs, size_t index);
DIPOL_API uint32_t dipol_pairs_sugar(const dipol_pairs *pairs, size_t index);
/* The total degree of the lcm of the two leading monomials, and its exponent of a variable. */
DIPOL_API uint32_t dipol_pairs_degree(const dipol_pairs *pairs, size_t index);
DIPOL_API uint32_t dipol_pairs_exponent(const dipol_pairs *pairs, size_t index, size_t variable);

/* Returns the index of the pair to treat next. There is at least one, and they are listed from the
 * worst to the best by the strategy. */
typedef size_t dipol_pair_selector(const dipol_pairs *pairs, void *data);

/* Also sets the algorithm to DIPOL_GROEBNER_BUCHBERGER, unless `selector` is NULL. */
DIPOL_API void dipol_groebner_options_set_selector(dipol_groebner_options *options,
                                                   dipol_pair_selector *selector, void *data);

/* ---- Normal forms. They are exact, not just up to a factor, so over Z the results are polynomials
 * over Q. Divisors that are 0 are ignored. */

/* poly minus a combination of the divisors, with no term that a leading monomial of theirs
 * divides. It is unique if they are a Gröbner basis. `remainder` may be `poly`. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_normal_form(dipol_poly *remainder,
                                                               const dipol_poly *poly,
                                                               const dipol_polys *divisors,
                                                               dipol_context *context);
/* The same for each of `list`, and faster than one by one. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_polys_normal_forms(dipol_polys **remainders,
                                                                 const dipol_polys *list,
                                                                 const dipol_polys *divisors,
                                                                 dipol_context *context);
/* The division algorithm: poly = sum of cofactors[i] * divisors[i] + remainder. Each step uses the
 * first divisor that applies. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_divide(dipol_polys **cofactors,
                                                          dipol_poly *remainder,
                                                          const dipol_poly *poly,
                                                          const dipol_polys *divisors,
                                                          dipol_context *context);

/* ---- Gröbner bases. */

/* The reduced Gröbner basis in the order of the generators' ring, over the field of fractions of
 * its domain: primitive elements by increasing leading monomial. The zero ideal has the empty
 * basis. `certainty` may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_basis(dipol_polys **basis,
                                                             dipol_certainty *certainty,
                                                             const dipol_polys *generators,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);

/* The leading monomials of that basis, which over Q cost far less than the basis. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_leading_monomials(
    dipol_polys **monomials, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_groebner_options *options, dipol_context *context);

/* Decides, exactly, whether `list` is a Gröbner basis of the ideal that it generates. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_check(bool *is_basis,
                                                             const dipol_polys *list,
                                                             dipol_context *context);
/* Decides, with a proof, whether `candidate` is a Gröbner basis of the ideal of `generators`. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_certify(bool *valid,
                                                               const dipol_polys *candidate,
                                                               const dipol_polys *generators,
                                                               dipol_context *context);

/* FGLM (Faugère, Gianni, Lazard, Mora 1993). From the reduced basis of an ideal with finitely many
 * zeros, its reduced basis in `ring`, which differs in its order or the sequence of its variables.
 * DIPOL_ERROR_INFINITE for any other ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_change_order(dipol_polys **result,
                                                                    const dipol_polys *basis,
                                                                    const dipol_ring *ring,
                                                                    dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif

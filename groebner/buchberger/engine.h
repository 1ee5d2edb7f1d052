/* The reduction of one polynomial at a time, for ordinary and involutive normal forms alike.
 *
 * The polynomial sits in a dense array indexed by monomial number, so a reduction step is one row
 * operation of the domain, with no merging. A heap holds the monomials not yet looked at. The
 * monomials of each multiplied reducer are cached under the monomial that it cancels.
 *
 * Load a polynomial, optionally treat its first term, and finish with one of the reductions, which
 * leave the engine empty whether they fail or not. */
#ifndef DPL_ENGINE_H
#define DPL_ENGINE_H

#include "heap.h"
#include "terms.h"

/* Gives a normalised reducer whose leading monomial divides m, or NULL if the term is to stay. It
 * is asked only about terms that are not 0. */
typedef struct {
    dpl_terms *(*find)(void *data, dpl_monomial m);
    void *data;
} dpl_divisor_search;

typedef struct {
    uint64_t serial; /* of the reducer */
    dpl_monomial *monomials;
} dpl_cached_row;

typedef struct {
    dpl_monomials *table;
    const dipol_domain *domain;
    dipol_mode mode;
    uint64_t steps; /* so far */

    size_t capacity; /* of the arrays that are indexed by monomial, or as long */
    dpl_coeff *sums;
    dpl_heap heap;
    dpl_monomial *stayed; /* the terms of the result so far, in decreasing order */
    size_t stayed_count;
    uint32_t sugar;

    dpl_coeff scale;     /* the factor that fraction-free steps have brought in; 0 if not wanted */
    size_t swollen_size; /* of a coefficient, past which the content is removed */

    dpl_cached_row *rows;
    size_t cached_monomials;
    uint64_t last_serial;
} dpl_engine;

/* With its own table of monomials. The ring must outlive it. */
dpl_engine *dpl_engine_new(const dipol_ring *ring, dipol_mode mode);
void dpl_engine_free(dpl_engine *engine);
DPL_DEFINE_OWNED(dpl_engine)

/* Starts on multiplier * terms, which is normalised. */
void dpl_engine_load(dpl_engine *engine, const dpl_terms *terms, dpl_monomial multiplier);
/* Starts on the S-polynomial of two normalised polynomials. */
void dpl_engine_load_pair(dpl_engine *engine, const dpl_terms *first, dpl_terms *second,
                          dpl_monomial lcm);
/* Exempts the first term of what was just loaded, to reduce only the tail. */
void dpl_engine_keep_lead(dpl_engine *engine);

typedef enum {
    DPL_REDUCE_FULL,
    DPL_REDUCE_HEAD /* until one term stays */
} dpl_depth;

/* The result is normalised. Its length is 0 for 0. */
DIPOL_MUST_CHECK dipol_status dpl_engine_reduce(dpl_terms **result, dpl_engine *engine,
                                                dpl_divisor_search search, dpl_depth depth,
                                                dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_engine_vanishes(bool *vanishes, dpl_engine *engine,
                                                  dpl_divisor_search search,
                                                  dipol_context *context);

/* Replaces *terms by its form with a reduced tail, if that differs. The sugar stays. */
DIPOL_MUST_CHECK dipol_status dpl_engine_reduce_tail(dpl_terms **terms, dpl_engine *engine,
                                                     dpl_divisor_search search,
                                                     dipol_context *context);

/* The same with a single step, if the leading monomial of `reducer` is in the tail. */
DIPOL_MUST_CHECK dipol_status dpl_engine_clear_from_tail(dpl_terms **terms, dpl_engine *engine,
                                                         dpl_terms *reducer,
                                                         dipol_context *context);

/* Loads `poly` and gives its exact normal form, not a multiple. `remainder` may be `poly`. */
DIPOL_MUST_CHECK dipol_status dpl_engine_normal_form(dipol_poly *remainder, dpl_engine *engine,
                                                     const dipol_poly *poly,
                                                     dpl_divisor_search search,
                                                     dipol_context *context);

#endif

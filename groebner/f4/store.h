/* The polynomials of F4. Those that one matrix gives have nearly the same monomials, so they share
 * a list of them, a support. A multiple of the support is then hashed once for all, and their rows
 * form dense bands. */
#ifndef DPL_STORE_H
#define DPL_STORE_H

#include "arena.h"
#include "kernels/bands.h"
#include "monomials.h"

#define DPL_NO_LEAD UINT32_MAX

typedef struct {
    dpl_monomial *monomials; /* decreasing */
    uint32_t width;
} dpl_support;

/* With a `lead` it is that monomial minus the terms in its support; otherwise just those terms. */
typedef struct {
    dpl_monomial lead;
    uint32_t length; /* all its terms */
    uint32_t support;
    uint32_t first,
        end;           /* places in the support: the first after the lead, and past its last term */
    uint64_t *present; /* a bit for each place that is a term */
    void *entries;     /* for each place, in the field of the kernels, */
    dpl_coeff *coeffs; /* or else in the ring's domain */
} dpl_f4_poly;

typedef struct {
    const dipol_domain *domain;
    dpl_band_field *field; /* NULL if the kernels do not apply */
    dpl_f4_poly *polys;
    size_t count, capacity;
    dpl_support *supports;
    size_t support_count, support_capacity;
    dpl_arena arena;
} dpl_store;

void dpl_store_clear(dpl_store *store);

/* Returns its number. The caller sets the monomials. */
uint32_t dpl_store_add_support(dpl_store *store, size_t width);
/* Appends a polynomial. The pointer lasts until the next one. */
dpl_f4_poly *dpl_store_add(dpl_store *store, dpl_monomial lead, uint32_t support);
/* Leaves a new one with no term in its support. Threads can do this, and share the page faults. */
void dpl_store_wipe(const dpl_store *store, const dpl_f4_poly *poly);
/* Appends one with a support of its own, in which every place is a term. */
dpl_f4_poly *dpl_store_add_full(dpl_store *store, dpl_monomial lead, size_t width);

static inline dpl_monomial *dpl_store_monomials(const dpl_store *store, const dpl_f4_poly *poly) {
    return store->supports[poly->support].monomials;
}

/* Lists the monomials of a polynomial, and unless that is NULL the residues of one without a lead.
 */
void dpl_store_terms(dpl_monomial *monomials, uint32_t *residues, const dpl_store *store,
                     size_t index);

static inline size_t dpl_bit_words(size_t bits) {
    return (bits + 63) / 64;
}

/* Runs the statement that follows for each bit `place` of words[0..count) that is set. */
#define DPL_FOR_BITS(place, words, count)                                                          \
    for (size_t word_ = 0, count_ = (count); word_ < count_; word_++)                              \
        for (uint64_t rest_ = (words)[word_], place;                                               \
             rest_ && ((place) = 64 * word_ + (size_t)__builtin_ctzll(rest_), true);               \
             rest_ &= rest_ - 1)

#endif

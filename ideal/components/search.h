/* The search for components.
 *
 * A branch stands for the zeros of its equations at which none of its `nonzero` polynomials
 * vanishes. The generic point of each wanted minimal prime lies in a branch or in a component that
 * was found, and every branch and component contains the ideal. So the minimal ones among those
 * found are the answer, and a branch may be dropped as soon as it can hold no new minimal prime. */
#ifndef DPL_SEARCH_H
#define DPL_SEARCH_H

#include "components/factor_cache.h"
#include "operations/operations.h"

typedef struct {
    dipol_polys *equations;
    dipol_polys *nonzero; /* irreducible */
    bool unmixed;  /* all associated primes of the equations are known to have one dimension */
    bool is_basis; /* the equations are the reduced basis */
    bool complete; /* they are also known not to split, and `height` is exact */
    size_t height; /* at most the codimension of the equations */
    size_t height_limit;     /* at least that of each wanted prime, by Krull's theorem */
    dipol_polys *generators; /* from which a complete branch got its basis, or NULL */
} dpl_branch;

void dpl_branch_free(dpl_branch *branch);
DPL_DEFINE_OWNED(dpl_branch)

typedef struct {
    bool primes; /* otherwise a complete branch counts as a component */
    dpl_session *session;
    dpl_factor_cache *cache;
    dpl_branch **open;
    size_t open_count, open_capacity;
    dipol_components *found; /* their degrees are not set */
} dpl_search;

/* The minimal components of codimension up to `height_limit`, and perhaps others, in a working
 * ring. `settings` gives the first three fields of the search. */
DIPOL_MUST_CHECK dipol_status dpl_search_run(dipol_components **found, const dipol_polys *equations,
                                             const dipol_polys *nonzero, size_t height_limit,
                                             const dpl_search *settings);

/* Opens a branch for each of `factors`, on which it vanishes and those before it do not. */
DIPOL_MUST_CHECK dipol_status dpl_search_split(dpl_search *search, const dpl_branch *branch,
                                               const dipol_polys *factors);
/* Opens branches for the primes of a complete branch that do not contain `prime`, one of its own.
 */
DIPOL_MUST_CHECK dipol_status dpl_search_remove(dpl_search *search, const dpl_branch *branch,
                                                const dipol_polys *prime);
/* Opens a branch with the conditions of `parent`. It takes a reduced basis of a larger ideal. */
void dpl_search_reopen(dpl_search *search, const dpl_branch *parent, dipol_polys *basis,
                       bool unmixed);
/* Takes `branch`. */
void dpl_search_open(dpl_search *search, dpl_branch *branch);
/* Whether a reduced basis of that codimension contains a component or one of `nonzero`. */
DIPOL_MUST_CHECK dipol_status dpl_search_is_covered(bool *covered, const dpl_search *search,
                                                    const dipol_polys *basis, size_t height,
                                                    const dipol_polys *nonzero);
/* Keeps a component of the branch, given by its reduced basis, unless it is superfluous. */
DIPOL_MUST_CHECK dipol_status dpl_search_record(dpl_search *search, const dpl_branch *branch,
                                                const dipol_polys *basis);

/* factorising.c: replaces a branch by complete ones, or by smaller ones. */
DIPOL_MUST_CHECK dipol_status dpl_branch_complete(dpl_search *search, dpl_branch *branch);
/* primes.c: records primes of a complete branch, and opens branches for its other primes. */
DIPOL_MUST_CHECK dipol_status dpl_branch_decompose(dpl_search *search, const dpl_branch *branch);

/* The methods of dpl_branch_decompose. `core` is the branch's basis without `solved`, whose
 * elements each give a variable that occurs nowhere else. */
typedef struct {
    const dpl_branch *branch;
    dipol_polys *core, *solved;
} dpl_leaf;

/* Records the prime (prime + branch) : (product of divisors)^infinity, and puts it out. */
DIPOL_MUST_CHECK dipol_status dpl_leaf_record(dipol_polys **recorded, dpl_search *search,
                                              const dpl_leaf *leaf, const dipol_polys *prime,
                                              const dipol_polys *divisors);
/* Opens the branches on which a divisor vanishes. */
DIPOL_MUST_CHECK dipol_status dpl_leaf_remainder(dpl_search *search, const dpl_leaf *leaf,
                                                 const dipol_polys *divisors);
/* linear_variable.c: of a variable that occurs in at most `most_uses` elements of the core. */
DIPOL_MUST_CHECK dipol_status dpl_leaf_eliminate_linear(bool *applies, dpl_search *search,
                                                        const dpl_leaf *leaf, double largest_cost,
                                                        size_t most_uses);
/* curve_part.c: for a core of dimension 1. */
DIPOL_MUST_CHECK dipol_status dpl_leaf_separate_curves(bool *applies, dpl_search *search,
                                                       const dpl_leaf *leaf);
/* extension.c */
DIPOL_MUST_CHECK dipol_status dpl_leaf_extend_field(dpl_search *search, const dpl_leaf *leaf);
/* section.c: true only if the unmixed ideal with this basis is prime. */
DIPOL_MUST_CHECK dipol_status dpl_sections_prove_prime(bool *prime, const dipol_polys *basis,
                                                       dpl_session *session);

#endif

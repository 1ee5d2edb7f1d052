/* Separators, after Shimoyama and Yokoyama (1996). A saturation by an element of some primes
 * removes those and keeps the others, so each one serves all the primes that it keeps. */
#include "primary/primary.h"

#include "buchberger/reducer.h"

typedef struct {
    const dipol_components *primes;
    dipol_polys *candidates; /* the elements of all their bases */
    bool *holds;             /* at candidate * primes->count + prime */
    dipol_components *parts;
    dpl_session *session;
} separation;

static void separation_clear(separation *work) {
    dipol_polys_free(work->candidates);
    dpl_free(work->holds);
    dipol_components_free(work->parts);
}

/* What is left of a prime in one of the saturations. */
typedef enum { REMOVED, PRESENT, WANTED } standing;

static dipol_status tabulate(separation *work) {
    const dipol_components *primes = work->primes;
    for (size_t p = 0; p < primes->count; p++)
        for (size_t i = 0; i < primes->items[p].basis->count; i++)
            if (!dpl_polys_has(work->candidates, primes->items[p].basis->items[i]))
                dpl_polys_push(work->candidates, dipol_poly_copy(primes->items[p].basis->items[i]));
    work->holds = DPL_NEW(bool, work->candidates->count * primes->count);
    for (size_t p = 0; p < primes->count; p++) {
        DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(primes->items[p].basis);
        for (size_t i = 0; i < work->candidates->count; i++)
            DPL_TRY(dpl_reducer_contains(&work->holds[i * primes->count + p], reducer,
                                         work->candidates->items[i], work->session->context));
    }
    return DIPOL_OK;
}

/* The candidate that separates the most pairs for its size; SIZE_MAX if none separates any. */
static size_t best_separator(const separation *work, const standing *standings) {
    size_t count = work->primes->count, best = SIZE_MAX;
    double best_gain = 0;
    for (size_t i = 0; i < work->candidates->count; i++) {
        const dipol_poly *candidate = work->candidates->items[i];
        double kept = 0, removed = 0;
        for (size_t p = 0; p < count; p++) {
            kept += standings[p] == WANTED && !work->holds[i * count + p];
            removed += standings[p] != REMOVED && work->holds[i * count + p];
        }
        double size = (double)dipol_poly_degree(candidate) * (double)candidate->length;
        if (kept * removed / size > best_gain) {
            best_gain = kept * removed / size;
            best = i;
        }
    }
    return best;
}

/* If the primes of the largest dimension account for the degree, none of them is multiple. */
static dipol_status settle_simple(separation *work, standing *standings, const dipol_polys *ideal) {
    const dipol_components *primes = work->primes;
    long dimension;
    DPL_LOCAL(mpz, degree);
    DPL_LOCAL(fmpz, left);
    DPL_TRY(dipol_basis_dimension(&dimension, ideal, work->session->context));
    DPL_TRY(dipol_basis_degree(degree, ideal, work->session->context));
    fmpz_set_mpz(left, degree);
    for (size_t p = 0; p < primes->count; p++)
        if (standings[p] != REMOVED && primes->items[p].dimension == dimension)
            fmpz_sub(left, left, primes->items[p].degree);
    for (size_t p = 0; fmpz_is_zero(left) && p < primes->count; p++)
        if (standings[p] == WANTED && primes->items[p].dimension == dimension) {
            work->parts->items[p].basis = dipol_polys_copy(primes->items[p].basis);
            standings[p] = PRESENT;
        }
    return DIPOL_OK;
}

static dipol_status separate(separation *work, standing *standings, const dipol_polys *ideal) {
    size_t count = work->primes->count;
    DPL_TRY(settle_simple(work, standings, ideal));
    for (size_t best; (best = best_separator(work, standings)) != SIZE_MAX;) {
        DPL_SCRATCH standing *after = DPL_NEW(standing, count);
        for (size_t p = 0; p < count; p++) {
            after[p] = work->holds[best * count + p] ? REMOVED : standings[p];
            standings[p] = after[p] == WANTED ? PRESENT : standings[p];
        }
        DPL_OWNED(dipol_polys) saturated = NULL;
        dpl_count(work->session->context, "separators", 1);
        DPL_TRY(
            dpl_saturate_basis(&saturated, ideal, work->candidates->items[best], work->session));
        DPL_TRY(separate(work, after, saturated));
    }
    for (size_t p = 0; p < count; p++)
        if (standings[p] == WANTED)
            work->parts->items[p].basis = dipol_polys_copy(ideal);
    return DIPOL_OK;
}

dipol_status dpl_separate_primes(dipol_components **parts, const dipol_polys *ideal,
                                 const dipol_components *primes, dpl_session *session) {
    *parts = NULL;
    DPL_CLEANUP(separation_clear)
    separation work = {primes, dipol_polys_new(ideal->ring), NULL, dpl_components_new(), session};
    DPL_SCRATCH standing *standings = DPL_NEW(standing, primes->count);
    for (size_t p = 0; p < primes->count; p++) {
        standings[p] = WANTED;
        dpl_components_push(work.parts, NULL, 0, 0);
    }
    DPL_TRY(tabulate(&work));
    DPL_TRY(separate(&work, standings, ideal));
    *parts = DPL_TAKE(work.parts);
    return DIPOL_OK;
}

/* Embedded components, without any redundant one on the way (after Kawazoe and Noro 2011).
 *
 * Let Q be the intersection of the components found. The largest primes in the support of Q / I are
 * associated primes of I that have no component yet. For such a P, powers of its elements are added
 * to I for as long as Q / I stays whole at P. The hull of the sum is a component. Hilbert series
 * measure the modules, so no trial costs an intersection. */
#include "primary/primary.h"

#include "buchberger/reducer.h"

#include <limits.h>

/* Exponents are tried one by one up to here, and then doubled. */
enum { SMALL_EXPONENT = 8 };

static dipol_status sum_of(dipol_polys **sum, const dipol_polys *a, const dipol_polys *b,
                           dpl_session *session) {
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(a);
    dpl_polys_extend(generators, b);
    return dpl_quick_basis(sum, generators, session);
}

static dipol_status sum_with(dipol_polys **sum, const dipol_polys *ideal, const dipol_poly *poly,
                             dpl_session *session) {
    DPL_OWNED(dipol_polys) principal = dipol_polys_new(ideal->ring);
    dpl_polys_push(principal, dipol_poly_copy(poly));
    return sum_of(sum, ideal, principal, session);
}

/* An ideal J above I, and Q + J. */
typedef struct {
    dipol_polys *ideal, *with_found;
} trial;

static void trial_clear(trial *pair) {
    dipol_polys_free(pair->ideal);
    dipol_polys_free(pair->with_found);
}

/* Adds a low power of `element` that leaves the module its size. A high one always does, by the
 * lemma of Artin and Rees. */
static dipol_status add_power(trial *pair, const dipol_poly *element, const dpl_excess *size,
                              dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(pair->ideal);
    DPL_OWNED(dipol_poly) power = dipol_poly_copy(element);
    DPL_LOCAL(dpl_excess, left);
    for (size_t exponent = 1;; exponent += exponent < SMALL_EXPONENT ? 1 : exponent) {
        DPL_TRY(dpl_reducer_normal_form(power, reducer, power, context));
        if (!power->length)
            return DIPOL_OK;
        DPL_CLEANUP(trial_clear) trial larger = {0};
        dpl_count(context, "powers_tried", 1);
        DPL_TRY(sum_with(&larger.ideal, pair->ideal, power, session));
        DPL_TRY(sum_with(&larger.with_found, pair->with_found, power, session));
        DPL_TRY(dpl_excess_of(left, larger.with_found, larger.ideal, context));
        if (dpl_excess_equal(left, size)) {
            trial smaller = *pair;
            *pair = larger;
            larger = smaller;
            return DIPOL_OK;
        }
        DPL_TRY(dipol_poly_mul(power, power, exponent < SMALL_EXPONENT ? element : power, context));
    }
}

/* Of the largest primes in the support, `local` has only this one. */
static dipol_status add_component(dipol_components *components, const dipol_polys *local,
                                  const dipol_polys *found, const dpl_component *prime,
                                  dpl_session *session) {
    DPL_CLEANUP(trial_clear) trial pair = {dipol_polys_copy(local), NULL};
    DPL_LOCAL(dpl_excess, size);
    DPL_TRY(sum_of(&pair.with_found, found, local, session));
    DPL_TRY(dpl_excess_of(size, pair.with_found, local, session->context));
    for (size_t i = 0; i < prime->basis->count; i++)
        DPL_TRY(add_power(&pair, prime->basis->items[i], size, session));
    DPL_OWNED(dipol_polys) primary = NULL;
    DPL_TRY(dpl_primary_hull(&primary, pair.ideal, prime, session));
    return dpl_components_add_primary(components, primary, prime->basis, true, session->context);
}

static dipol_status add_largest_primes(dipol_components *primes, const dipol_polys *ideal,
                                       long dimension, dpl_session *session) {
    DPL_OWNED(dipol_components) minimal = NULL;
    DPL_TRY(
        dpl_minimal_primes(&minimal, ideal, ideal->ring->variables - (size_t)dimension, session));
    for (size_t i = 0; i < minimal->count; i++) {
        bool wanted = minimal->items[i].dimension == dimension;
        for (size_t k = 0; wanted && k < primes->count; k++)
            wanted = !dipol_polys_equal(primes->items[k].basis, minimal->items[i].basis);
        if (wanted)
            DPL_TRY(dpl_components_add(primes, minimal->items[i].basis, session->context));
    }
    return DIPOL_OK;
}

static bool is_homogeneous(const dipol_polys *list) {
    bool homogeneous = true;
    for (size_t i = 0; homogeneous && i < list->count; i++)
        homogeneous = dpl_poly_is_homogeneous(list->items[i]);
    return homogeneous;
}

/* The elements g of `found` join the ideal A in turn. Each step adds the zeros of A : g to the
 * support, and one that leaves the size as it was adds none of the largest. */
static dipol_status find_primes(dipol_components *primes, const dipol_polys *ideal,
                                const dipol_polys *found, const dpl_excess *size,
                                dpl_session *session) {
    dipol_context *context = session->context;
    if (size->dimension == 0 && is_homogeneous(ideal)) {
        DPL_OWNED(dipol_polys) origin = dipol_polys_new(ideal->ring);
        for (size_t v = ideal->ring->variables; v--;)
            dpl_polys_push(origin, dpl_poly_new_variable(ideal->ring, v));
        return dpl_components_add(primes, origin, context);
    }
    DPL_OWNED(dipol_polys) reached = dipol_polys_copy(ideal);
    DPL_OWNED(dipol_poly) element = dipol_poly_new(ideal->ring);
    DPL_LOCAL(dpl_excess, step);
    DPL_LOCAL(fmpz, covered);
    for (size_t i = 0; i < found->count && fmpz_cmp(covered, size->degree) < 0; i++) {
        DPL_TRY(dipol_poly_normal_form(element, found->items[i], reached, context));
        if (!element->length)
            continue;
        DPL_OWNED(dipol_polys) before = DPL_TAKE(reached);
        DPL_TRY(sum_with(&reached, before, element, session));
        DPL_TRY(dpl_excess_of(step, reached, before, context));
        if (step->dimension < size->dimension)
            continue;
        fmpz_add(covered, covered, step->degree);
        DPL_OWNED(dipol_polys) annihilator = NULL;
        DPL_TRY(dpl_divide_by(&annihilator, before, element, session));
        DPL_TRY(add_largest_primes(primes, annihilator, size->dimension, session));
    }
    return DIPOL_OK;
}

dipol_status dpl_add_embedded(dipol_components *components, const dipol_polys *ideal,
                              dpl_session *session) {
    DPL_OWNED(dipol_polys) found = NULL;
    DPL_LOCAL(dpl_excess, size);
    DPL_TRY(dpl_intersect_all(&found, components, ideal->ring, session));
    for (long bound = LONG_MAX;; bound = size->dimension) {
        DPL_TRY(dpl_excess_of(size, found, ideal, session->context));
        if (size->dimension < 0)
            return DIPOL_OK;
        if (size->dimension >= bound)
            return dpl_fail(session->context, DIPOL_ERROR_INTERNAL,
                            "the primary components do not intersect to the ideal");
        DPL_OWNED(dipol_components) primes = dpl_components_new();
        DPL_OWNED(dipol_components) parts = NULL;
        DPL_TRY(find_primes(primes, ideal, found, size, session));
        DPL_TRY(dpl_separate_primes(&parts, ideal, primes, false, session));
        size_t first = components->count;
        for (size_t i = 0; i < primes->count; i++)
            DPL_TRY(add_component(components, parts->items[i].basis, found, &primes->items[i],
                                  session));
        if (size->dimension == 0)
            return DIPOL_OK;
        DPL_OWNED(dipol_polys) level = NULL;
        DPL_OWNED(dipol_polys) before = DPL_TAKE(found);
        dipol_components added = {.items = components->items + first, .count = primes->count};
        DPL_TRY(dpl_intersect_all(&level, &added, ideal->ring, session));
        DPL_TRY(dpl_intersect(&found, before, level, session));
    }
}

/* Embedded components, without any redundant one on the way (after Kawazoe and Noro 2011).
 *
 * Let Q be the intersection of the components found. The largest primes in the support of Q / I are
 * associated primes of I that have no component yet. For such a P, powers of its elements are added
 * to I, as low as they can be while Q / I stays whole at P; high ones will do, by the lemma of
 * Artin and Rees. The hull of the sum is a component. Hilbert series measure the modules, so no
 * trial costs an intersection. */
#include "primary/primary.h"

#include "buchberger/reducer.h"

#include <limits.h>

/* Exponents are tried one by one up to here, and then doubled. */
enum { SMALL_EXPONENT = 8 };

/* An ideal J above I, and Q + J. */
typedef struct {
    dipol_polys *ideal, *with_found;
} trial;

static void trial_clear(trial *pair) {
    dipol_polys_free(pair->ideal);
    dipol_polys_free(pair->with_found);
}

/* Adds a lower power of `element`, if one leaves the module its size. */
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
        DPL_TRY(dpl_quick_adjoin(&larger.ideal, pair->ideal, power, session));
        DPL_TRY(dpl_quick_adjoin(&larger.with_found, pair->with_found, power, session));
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

/* I and the same power of each element of the prime, high enough to keep the module's size. */
static dipol_status add_powers(trial *pair, const dipol_polys *ideal, const dipol_polys *found,
                               const dipol_polys *prime, const dpl_excess *size,
                               dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dipol_polys) powers = dipol_polys_copy(prime);
    DPL_LOCAL(dpl_excess, left);
    for (uint32_t exponent = 1;; exponent += (exponent + 1) / 2) {
        for (size_t i = 0; i < prime->count; i++)
            DPL_TRY(dipol_poly_pow(powers->items[i], prime->items[i], exponent, context));
        trial_clear(pair);
        *pair = (trial){0};
        dpl_count(context, "powers_tried", 1);
        DPL_TRY(dpl_quick_sum(&pair->ideal, ideal, powers, session));
        DPL_TRY(dpl_quick_sum(&pair->with_found, pair->ideal, found, session));
        DPL_TRY(dpl_excess_of(left, pair->with_found, pair->ideal, context));
        if (dpl_excess_equal(left, size))
            return DIPOL_OK;
    }
}

/* `share` is the prime's part of the module's degree. */
static dipol_status add_component(dipol_components *components, const dipol_polys *ideal,
                                  const dipol_polys *found, const dpl_component *prime,
                                  const fmpz_t share, dpl_session *session) {
    DPL_CLEANUP(trial_clear) trial pair = {0};
    DPL_LOCAL(dpl_excess, size);
    size->dimension = prime->dimension;
    fmpz_set(size->degree, share);
    DPL_TRY(add_powers(&pair, ideal, found, prime->basis, size, session));
    for (size_t i = 0; i < prime->basis->count; i++)
        DPL_TRY(add_power(&pair, prime->basis->items[i], size, session));
    DPL_OWNED(dipol_polys) primary = NULL;
    DPL_TRY(dpl_primary_hull(&primary, pair.ideal, prime, session));
    return dpl_components_add_primary(components, primary, prime->basis, true, session->context);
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
        DPL_CLEANUP(dpl_support_clear) dpl_support largest = {0};
        DPL_TRY(dpl_support_find(&largest, found, ideal, size, session));
        const dipol_components *primes = largest.primes;
        size_t first = components->count;
        for (size_t i = 0; i < primes->count; i++)
            DPL_TRY(add_component(components, ideal, found, &primes->items[i], largest.shares + i,
                                  session));
        if (size->dimension == 0)
            return DIPOL_OK;
        DPL_OWNED(dipol_polys) level = NULL;
        DPL_OWNED(dipol_polys) before = DPL_TAKE(found);
        dipol_components added = {.items = components->items + first, .count = primes->count};
        DPL_TRY(dpl_intersect_all(&level, &added, ideal->ring, session));
        DPL_TRY(dpl_intersect_bases(&found, before, level, session));
    }
}

/* The isolated zeros of an ideal with their multiplicities, given its minimal primes. A few points
 * are treated one by one. Many are what remains when the other components are divided out. */
#include "buchberger/reducer.h"
#include "operations/operations.h"

enum { FEW_POINTS = 12 };

/* The primary component at an isolated point is the ideal plus any high power of its prime. Once
 * squaring the generators changes nothing, the power is high enough, by Nakayama's lemma. */
static dipol_status primary_component(dipol_polys **primary, const dipol_polys *ideal,
                                      const dipol_polys *prime, dpl_session *session) {
    DPL_OWNED(dipol_polys) current = NULL;
    DPL_OWNED(dipol_polys) start = NULL;
    DPL_TRY(dpl_to_working_ring(&start, prime, session->context));
    DPL_TRY(dpl_quick_basis(&current, start, session));
    for (;;) {
        DPL_OWNED(dipol_polys) generators = dipol_polys_copy(current);
        for (size_t i = 0; i < generators->count; i++)
            DPL_TRY(dipol_poly_pow(generators->items[i], current->items[i], 2, session->context));
        dpl_polys_extend(generators, ideal);
        DPL_OWNED(dipol_polys) before = DPL_TAKE(current);
        DPL_TRY(dpl_quick_basis(&current, generators, session));
        if (dipol_polys_equal(current, before))
            break;
    }
    *primary = DPL_TAKE(current);
    return DIPOL_OK;
}

static dipol_status join_primaries(dipol_polys **points, const dipol_polys *ideal,
                                   const dipol_components *primes, dpl_session *session) {
    DPL_OWNED(dipol_components) primaries = dpl_components_new();
    for (size_t i = 0; i < primes->count; i++) {
        if (primes->items[i].dimension != 0)
            continue;
        dipol_polys *primary = NULL;
        DPL_TRY(primary_component(&primary, ideal, primes->items[i].basis, session));
        dpl_components_push(primaries, primary, 0, 0);
    }
    return dpl_intersect_all(points, primaries, ideal->ring, session);
}

static dipol_status misses_points(bool *misses, const dipol_poly *poly,
                                  const dipol_components *primes, dipol_context *context) {
    bool vanishes = false;
    for (size_t i = 0; !vanishes && i < primes->count; i++) {
        if (primes->items[i].dimension != 0)
            continue;
        const dipol_polys *point = primes->items[i].basis;
        DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(point);
        DPL_OWNED(dipol_poly) converted = dipol_poly_new(point->ring);
        DPL_TRY(dipol_poly_convert(converted, poly, point->ring, context));
        DPL_TRY(dpl_reducer_contains(&vanishes, reducer, converted, context));
    }
    *misses = !vanishes;
    return DIPOL_OK;
}

/* An element of `ideal` that vanishes at no isolated point. Over a small field it may stay NULL. */
static dipol_status find_separator(dipol_poly **separator, const dipol_polys *ideal,
                                   const dipol_components *primes, dipol_context *context) {
    DPL_OWNED(dipol_poly) sum = dipol_poly_new(ideal->ring);
    dpl_random random = {dpl_polys_hash(0, ideal)};
    bool found = false;
    for (size_t i = 0; !found && i < 2 * ideal->count; i++) {
        slong factor = 1 + (slong)dpl_random_below(&random, 8 * i + 1);
        DPL_OWNED(dipol_poly) term = dpl_poly_new_si(ideal->ring, factor);
        DPL_TRY(dipol_poly_mul(term, term, ideal->items[i % ideal->count], context));
        dpl_poly_add(sum, sum, term);
        DPL_TRY(misses_points(&found, sum, primes, context));
    }
    *separator = found ? DPL_TAKE(sum) : NULL;
    return DIPOL_OK;
}

dipol_status dpl_isolating_poly(dipol_poly **separator, const dipol_ring *ring,
                                const dipol_components *primes, dpl_session *session) {
    *separator = NULL;
    double count = 0;
    for (size_t i = 0; i < primes->count; i++)
        count += primes->items[i].dimension == 0 ? fmpz_get_d(primes->items[i].degree) : 0;
    if (count <= FEW_POINTS || !primes->is_all_primes)
        return DIPOL_OK;
    DPL_OWNED(dipol_components) others = dpl_components_new();
    for (size_t i = 0; i < primes->count && primes->items[i].dimension > 0; i++) {
        dipol_polys *working;
        DPL_TRY(dpl_to_working_ring(&working, primes->items[i].basis, session->context));
        dpl_components_push(others, working, 0, 0);
    }
    DPL_OWNED(dipol_ring) working = dpl_working_ring(ring);
    DPL_OWNED(dipol_polys) meet = NULL;
    DPL_TRY(dpl_intersect_all(&meet, others, working, session));
    return find_separator(separator, meet, primes, session->context);
}

dipol_status dipol_ideal_isolated_points(dipol_polys **points, dipol_certainty *certainty,
                                         const dipol_polys *generators,
                                         const dipol_components *primes,
                                         const dipol_groebner_options *options,
                                         dipol_context *context) {
    *points = NULL;
    dpl_session session = dpl_session_start(options, context);
    session.certainty = primes->certainty;
    DPL_OWNED(dipol_polys) ideal = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_to_working_ring(&ideal, generators, context));
    for (size_t i = 0; i < primes->count; i++)
        DPL_TRY(dpl_check_same_ring(generators->ring, primes->items[i].basis->ring, context));
    DPL_OWNED(dipol_poly) separator = NULL;
    DPL_TRY(dpl_isolating_poly(&separator, ideal->ring, primes, &session));
    if (separator)
        DPL_TRY(
            dpl_saturate(&basis, ideal, &(dipol_polys){ideal->ring, 1, 0, &separator}, &session));
    else
        DPL_TRY(join_primaries(&basis, ideal, primes, &session));
    DPL_TRY(dpl_from_working_ring(points, basis, generators->ring, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}

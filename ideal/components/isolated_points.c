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
        DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(primes->items[i].basis);
        DPL_TRY(dpl_reducer_contains(&vanishes, reducer, poly, context));
    }
    *misses = !vanishes;
    return DIPOL_OK;
}

/* Appends an element of `prime` that vanishes at no isolated point. Over a small field it may find
 * none. */
static dipol_status add_separator(bool *found, dipol_polys *separators, const dipol_polys *prime,
                                  const dipol_components *primes, dipol_context *context) {
    DPL_OWNED(dipol_poly) sum = dipol_poly_new(prime->ring);
    dpl_random random = {dpl_polys_hash(0, prime)};
    *found = false;
    for (size_t i = 0; !*found && i < 2 * prime->count; i++) {
        DPL_OWNED(dipol_poly)
        term = dpl_poly_new_si(prime->ring, 1 + (slong)dpl_random_below(&random, 2 * i + 1));
        DPL_TRY(dipol_poly_mul(term, term, prime->items[i % prime->count], context));
        dpl_poly_add(sum, sum, term);
        DPL_TRY(misses_points(found, sum, primes, context));
    }
    DPL_TRY(dipol_poly_convert(sum, sum, separators->ring, context));
    dipol_poly_primitive(sum, sum);
    if (*found && !dpl_polys_has(separators, sum))
        dpl_polys_push(separators, DPL_TAKE(sum));
    return DIPOL_OK;
}

/* `*points` stays NULL if a component has no separator. */
static dipol_status divide_out_others(dipol_polys **points, const dipol_polys *ideal,
                                      const dipol_components *primes, dpl_session *session) {
    DPL_OWNED(dipol_polys) separators = dipol_polys_new(ideal->ring);
    bool found = true;
    for (size_t i = 0; found && i < primes->count; i++)
        if (primes->items[i].dimension > 0)
            DPL_TRY(add_separator(&found, separators, primes->items[i].basis, primes,
                                  session->context));
    return found ? dpl_saturate(points, ideal, separators, session) : DIPOL_OK;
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
    double count = 0;
    for (size_t i = 0; i < primes->count; i++) {
        DPL_TRY(dpl_check_same_ring(generators->ring, primes->items[i].basis->ring, context));
        count += primes->items[i].dimension == 0 ? fmpz_get_d(primes->items[i].degree) : 0;
    }
    if (count > FEW_POINTS && primes->is_all_primes)
        DPL_TRY(divide_out_others(&basis, ideal, primes, &session));
    if (!basis)
        DPL_TRY(join_primaries(&basis, ideal, primes, &session));
    DPL_TRY(dpl_from_working_ring(points, basis, generators->ring, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}

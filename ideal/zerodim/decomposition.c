/* The public decompositions. They work in the cheapest order and return to the caller's. */
#include "zerodim/decomposition.h"

#include "operations/operations.h"
#include "zerodim/rur_ideal.h"
#include "zerodim/splitting.h"

static dipol_status basis_in(dipol_polys **result, const dipol_polys *basis, const dipol_ring *ring,
                             dpl_session *session) {
    if (dipol_ring_equal(basis->ring, ring)) {
        *result = dipol_polys_copy(basis);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dipol_polys_convert(&converted, basis, ring, session->context));
    return dpl_session_basis(result, converted, session);
}

dipol_status dpl_pieces_publish(dipol_components **components, const dpl_pieces *pieces,
                                const dipol_ring *ring, dpl_session *session) {
    *components = NULL;
    DPL_OWNED(dipol_components) result = dpl_components_new();
    for (size_t i = 0; i < pieces->count; i++) {
        dipol_polys *basis;
        DPL_TRY(basis_in(&basis, pieces->items[i].basis, ring, session));
        dpl_components_push(result, basis, 0, pieces->items[i].degree);
    }
    dpl_components_sort(result);
    result->certainty = DPL_MIN(pieces->certainty, session->certainty);
    *components = DPL_TAKE(result);
    return DIPOL_OK;
}

bool dpl_factors_first(const dipol_ring *ring, const dpl_session *session) {
    return ring->domain->parameter_count && session->options.algorithm == DIPOL_GROEBNER_AUTO;
}

dipol_status dpl_primes_above(dpl_pieces **primes, const dipol_polys *generators,
                              const dipol_polys *basis, dpl_session *session) {
    *primes = NULL;
    DPL_OWNED(dipol_components) found = NULL;
    if (!dpl_factors_first(basis->ring, session))
        return dpl_maximal_ideals(primes, basis, &session->options, session->context);
    DPL_OWNED(dipol_polys) given = NULL;
    size_t degree;
    DPL_TRY(dpl_basis_degree(&degree, basis, session->context)); /* refuses infinitely many zeros */
    bool maximal;
    DPL_TRY(dpl_probe_maximal(&maximal, basis, session));
    if (maximal) {
        *primes = dpl_pieces_new();
        dpl_pieces_push(*primes, dipol_polys_copy(basis), degree);
        return DIPOL_OK;
    }
    DPL_TRY(dipol_polys_convert(&given, generators, basis->ring, session->context));
    DPL_TRY(dipol_ideal_primes(&found, given, NULL, &session->options, session->context));
    *primes = dpl_pieces_new();
    for (size_t i = 0; i < found->count; i++)
        dpl_pieces_push(*primes, dipol_polys_copy(found->items[i].basis),
                        fmpz_get_ui(found->items[i].degree));
    dpl_pieces_sort(*primes);
    (*primes)->certainty = found->certainty;
    return DIPOL_OK;
}

static dipol_status decompose(dipol_components **components, const dipol_polys *generators,
                              bool primary, const dipol_groebner_options *options,
                              dipol_context *context) {
    *components = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dpl_pieces) primaries = NULL;
    DPL_OWNED(dipol_polys) given = NULL;
    DPL_TRY(dpl_session_working_basis(&basis, generators, &session));
    DPL_TRY(dipol_polys_convert(&given, generators, basis->ring, context));
    DPL_TRY(dpl_primes_above(&primes, given, basis, &session));
    if (primary)
        DPL_TRY(dpl_primary_ideals(&primaries, primes, given, basis, &session));
    return dpl_pieces_publish(components, primary ? primaries : primes, generators->ring, &session);
}

dipol_status dipol_zerodim_primes(dipol_components **components, const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    return decompose(components, generators, false, options, context);
}

dipol_status dipol_zerodim_primaries(dipol_components **components, const dipol_polys *generators,
                                     const dipol_groebner_options *options,
                                     dipol_context *context) {
    return decompose(components, generators, true, options, context);
}

static dipol_status radical_from_primes(dipol_polys **radical, const dipol_polys *generators,
                                        const dipol_polys *basis, size_t degree,
                                        dpl_session *session) {
    DPL_OWNED(dipol_polys) given = NULL;
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_TRY(dipol_polys_convert(&given, generators, basis->ring, session->context));
    DPL_TRY(dipol_ideal_primes(&primes, given, NULL, &session->options, session->context));
    session->certainty = DPL_MIN(session->certainty, primes->certainty);
    for (size_t i = 0; i < primes->count; i++)
        degree -= fmpz_get_ui(primes->items[i].degree);
    if (degree)
        return dpl_intersect_all(radical, primes, basis->ring, session);
    *radical = dipol_polys_copy(basis);
    return DIPOL_OK;
}

dipol_status dipol_zerodim_radical(dipol_polys **radical, dipol_certainty *certainty,
                                   const dipol_polys *generators,
                                   const dipol_groebner_options *options, dipol_context *context) {
    *radical = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) found = NULL;
    DPL_OWNED(dpl_rur) rur = NULL;
    size_t degree;
    DPL_TRY(dpl_session_working_basis(&basis, generators, &session));
    DPL_TRY(dpl_basis_degree(&degree, basis, context));
    DPL_TRY(dpl_parametrise_basis(&rur, basis, degree, &session));
    if (dpl_factors_first(basis->ring, &session))
        DPL_TRY(radical_from_primes(&found, generators, basis, degree, &session));
    else if (!rur)
        DPL_TRY(dpl_zerodim_radical(&found, basis, &session));
    else if ((size_t)fmpz_poly_degree(rur->eliminant) < degree)
        DPL_TRY(dpl_rur_ideal(&found, rur, rur->eliminant, basis->ring, context));
    DPL_TRY(basis_in(radical, found ? found : basis, generators->ring, &session));
    if (certainty)
        *certainty = session.certainty;
    return DIPOL_OK;
}

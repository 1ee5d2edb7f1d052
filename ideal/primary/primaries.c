/* Primary decomposition in any dimension: the minimal primes, the component at each of them, and
 * then the embedded components. */
#include "primary/primary.h"

#include "staircase.h"
#include "zerodim/decomposition.h"

static dipol_status add_points(dipol_components *components, const dipol_polys *generators,
                               const dipol_polys *basis, dpl_session *session) {
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dpl_pieces) primaries = NULL;
    DPL_TRY(dpl_primes_above(&primes, generators, basis, session));
    DPL_TRY(dpl_primary_ideals(&primaries, primes, generators, basis, session));
    session->certainty = DPL_MIN(session->certainty, primaries->certainty);
    for (size_t i = 0; i < primes->count; i++)
        DPL_TRY(dpl_components_add_primary(components, primaries->items[i].basis,
                                           primes->items[i].basis, false, session->context));
    return DIPOL_OK;
}

static dipol_status add_components(dipol_components *components, const dipol_polys *generators,
                                   const dipol_polys *basis, dpl_session *session) {
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_OWNED(dipol_components) parts = NULL;
    DPL_TRY(dpl_minimal_primes(&primes, generators, SIZE_MAX, session));
    dpl_phase(session->context, "isolated_components");
    DPL_TRY(dpl_separate_primes(&parts, basis, primes, session));
    /* A complete intersection has no embedded component, by Macaulay's theorem. */
    size_t height = basis->ring->variables - (size_t)primes->items[0].dimension;
    bool unmixed = DPL_MIN(generators->count, basis->count) == height;
    for (size_t i = 0; i < primes->count; i++) {
        DPL_OWNED(dipol_polys) primary = NULL;
        DPL_TRY(dpl_primary_hull(&primary, parts->items[i].basis, &primes->items[i], session));
        DPL_TRY(dpl_components_add_primary(components, primary, primes->items[i].basis, false,
                                           session->context));
    }
    dpl_phase(session->context, "embedded_components");
    return unmixed ? DIPOL_OK : dpl_add_embedded(components, basis, session);
}

static dipol_status leave_working_ring(dipol_polys **basis, const dipol_ring *ring,
                                       dpl_session *session) {
    DPL_OWNED(dipol_polys) working = DPL_TAKE(*basis);
    return dpl_from_working_ring(basis, working, ring, session);
}

dipol_status dipol_ideal_primaries(dipol_components **components, const dipol_polys *generators,
                                   const dipol_groebner_options *options, dipol_context *context) {
    *components = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_components) found = dpl_components_new();
    DPL_OWNED(dipol_polys) working = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_to_working_ring(&working, generators, context));
    DPL_TRY(dpl_quick_basis(&basis, working, &session));
    if (!dpl_polys_has_unit(basis))
        DPL_TRY((dpl_staircase_is_finite(basis) ? add_points : add_components)(found, working,
                                                                               basis, &session));
    dpl_components_sort(found);
    for (size_t i = 0; i < found->count; i++) {
        dpl_component *item = &found->items[i];
        bool is_prime = dipol_polys_equal(item->basis, item->prime);
        DPL_TRY(leave_working_ring(&item->basis, generators->ring, &session));
        if (is_prime) {
            dipol_polys_free(item->prime);
            item->prime = dipol_polys_copy(item->basis);
        } else {
            DPL_TRY(leave_working_ring(&item->prime, generators->ring, &session));
        }
    }
    found->certainty = session.certainty;
    *components = DPL_TAKE(found);
    return DIPOL_OK;
}

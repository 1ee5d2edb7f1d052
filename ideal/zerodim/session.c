#include "zerodim/session.h"

/* Up to this degree exact linear algebra over Q is as fast as lifting. */
enum { SMALL_DEGREE = 8 };

dpl_session dpl_session_start(const dipol_groebner_options *options, dipol_context *context) {
    return (dpl_session){.options = options ? *options : (dipol_groebner_options){0},
                         .certainty = DIPOL_PROVED,
                         .context = context};
}

dipol_status dpl_session_basis(dipol_polys **basis, const dipol_polys *generators,
                               dpl_session *session) {
    dipol_certainty certainty;
    DPL_TRY(
        dipol_groebner_basis(basis, &certainty, generators, &session->options, session->context));
    session->certainty = DPL_MIN(session->certainty, certainty);
    return DIPOL_OK;
}

dipol_status dpl_session_working_basis(dipol_polys **basis, const dipol_polys *generators,
                                       dpl_session *session) {
    *basis = NULL;
    const dipol_ring *given = generators->ring;
    DPL_OWNED(dipol_domain) field =
        given->domain->is_field ? dpl_domain_retain(given->domain) : dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) over_field = dpl_ring_new_over(given, field);
    DPL_OWNED(dipol_ring) ring = session->options.algorithm == DIPOL_GROEBNER_BUCHBERGER
                                     ? dpl_ring_retain(over_field)
                                     : dipol_ring_new_ordered(over_field, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dipol_polys_convert(&converted, generators, ring, session->context));
    return dpl_session_basis(basis, converted, session);
}

bool dpl_session_lifts(const dpl_session *session, const dipol_ring *ring, size_t degree) {
    return dpl_domain_is_rational(ring->domain) && degree > SMALL_DEGREE &&
           session->options.algorithm != DIPOL_GROEBNER_BUCHBERGER;
}

/* The dimension, the degree, the Hilbert series and the independent sets. */
#include "requirements.h"

static dipol_status leading_monomials(dipol_polys **monomials, const dipol_polys *generators,
                                      dpl_inquiry *inquiry) {
    dipol_certainty certainty;
    DPL_TRY(dipol_groebner_leading_monomials(monomials, &certainty, generators,
                                             &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return DIPOL_OK;
}

/* The degree and the series need a graded order, so only the sets follow the one asked for. */
static dipol_status measure(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_context *context = inquiry->context;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_requested_ideal(&generators, inquiry));
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) graded = dpl_polys_reordered(generators, grevlex);
    DPL_OWNED(dipol_polys) leads = NULL;
    DPL_TRY(leading_monomials(&leads, graded, inquiry));
    DPL_TRY(dipol_basis_dimension(&answer->dimension, leads, context));
    DPL_TRY(dipol_basis_degree(answer->degree, leads, context));
    DPL_TRY(dpl_require_stable_system(inquiry->system, grevlex, inquiry));
    bool brief = dpl_asks(inquiry, DIPOL_REQUEST_BRIEF);
    DPL_OWNED(dipol_polys) ordered = NULL;
    if (!brief && answer->dimension > 0 && !dipol_ring_equal(generators->ring, grevlex)) {
        DPL_TRY(leading_monomials(&ordered, generators, inquiry));
        DPL_TRY(dpl_require_stable_system(inquiry->system, generators->ring, inquiry));
    }
    dpl_tell_early(inquiry);
    if (brief)
        return DIPOL_OK;
    DPL_TRY(dipol_basis_hilbert_numerator(&answer->hilbert_numerator, leads, context));
    return dipol_basis_independent_sets(&answer->sets, &answer->sets_are_complete,
                                        ordered ? ordered : leads, inquiry->request->most_sets,
                                        context);
}

dipol_status dipol_answer_measure(dipol_answer **answer, const dipol_system *system,
                                  const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {.name = "dimension", .run = measure};
    return dpl_inquire(answer, &command, system, request, context);
}

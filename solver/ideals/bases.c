/* Gröbner and involutive bases. */
#include "involutive_options.h"
#include "requirements.h"

static dipol_status find_direct_basis(const dipol_polys *generators, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    if (!dpl_asks(inquiry, DIPOL_REQUEST_AS_TEXT))
        return dpl_session_basis(&answer->polys, generators, &inquiry->session);
    dipol_certainty certainty;
    DPL_TRY(dpl_groebner_packed_basis(&answer->polys, &answer->packed, &certainty, generators,
                                      &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return DIPOL_OK;
}

static dipol_status find_groebner_basis(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_requested_ideal(&generators, inquiry));
    if (!dpl_asks(inquiry, DIPOL_REQUEST_SEPARATE))
        DPL_TRY(find_direct_basis(generators, inquiry));
    else if (dpl_ring_has_order(generators->ring, DIPOL_LEX))
        DPL_TRY(dpl_separate(&answer->polys, generators, inquiry));
    else
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "--method separation needs --order lex");
    return dpl_require_stable_system(inquiry->system, generators->ring, inquiry);
}

dipol_status dipol_answer_groebner(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {.name = "groebner", .run = find_groebner_basis};
    return dpl_inquire(answer, &command, system, request, context);
}

/* The images have integer coefficients, so the change commutes with putting in values. */
static dipol_status change_variables(dipol_polys **generators,
                                     const dipol_involutive_options *options,
                                     dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) original = DPL_TAKE(*generators);
    DPL_TRY(dipol_involutive_change_variables(generators, &inquiry->answer->images, original,
                                              options, inquiry->context));
    if (dipol_system_denominators(inquiry->system)->count)
        DPL_TRY(dpl_require_stable_system(inquiry->system, original->ring, inquiry));
    return dpl_require_stable(*generators, NULL, original->ring, inquiry);
}

static dipol_status find_involutive_basis(dpl_inquiry *inquiry) {
    dipol_involutive_options options = *inquiry->request->involutive;
    options.certify |= inquiry->session.options.certify;
    inquiry->session.options.certify = options.certify;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_requested_ideal(&generators, inquiry));
    if (dpl_asks(inquiry, DIPOL_REQUEST_CHANGE_VARIABLES))
        DPL_TRY(change_variables(&generators, &options, inquiry));
    dipol_certainty certainty;
    DPL_TRY(dipol_involutive_basis(&inquiry->answer->polys, &certainty, generators, &options,
                                   inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return inquiry->answer->images
               ? DIPOL_OK
               : dpl_require_stable_system(inquiry->system, generators->ring, inquiry);
}

dipol_status dipol_answer_involutive(dipol_answer **answer, const dipol_system *system,
                                     const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {.name = "involutive", .run = find_involutive_basis};
    return dpl_inquire(answer, &command, system, request, context);
}

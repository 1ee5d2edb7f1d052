/* Membership of an ideal or of its radical. */
#include "ideals/certificates.h"
#include "ideals/operands.h"
#include "operations/operations.h"

static dipol_status test_members(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    const dipol_system *operand = inquiry->request->operand;
    if (operand && dipol_system_denominators(operand)->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "member tests polynomials, but a denominator has a variable");
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_operands(&generators, &answer->polys, inquiry));
    DPL_SCRATCH bool *members = DPL_NEW(bool, answer->polys->count);
    inquiry->session.assumed = answer->conditions;
    DPL_TRY(dpl_test_members(members, dpl_asks(inquiry, DIPOL_REQUEST_RADICAL), generators,
                             answer->polys, &inquiry->session));
    answer->verdicts = DPL_NEW(dpl_verdict, answer->polys->count);
    for (size_t i = 0; i < answer->polys->count; i++)
        answer->verdicts[i].is_member = members[i];
    return dpl_asks(inquiry, DIPOL_REQUEST_COFACTORS) ? dpl_certify_members(generators, inquiry)
                                                      : DIPOL_OK;
}

dipol_status dipol_answer_member(dipol_answer **answer, const dipol_system *system,
                                 const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "member", .run = test_members, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

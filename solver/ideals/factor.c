/* The factors of each polynomial, or its functional decomposition. */
#include "generic/assumptions.h"
#include "requirements.h"

static dipol_status factor_one(dpl_verdict *verdict, const dipol_poly *poly, dpl_inquiry *inquiry) {
    dipol_context *context = inquiry->context;
    verdict->constant = dipol_poly_copy(poly);
    if (!poly->length)
        return DIPOL_OK;
    DPL_TRY(dipol_poly_factor(&verdict->factors, poly, context));
    const dipol_polys *bases = verdict->factors->bases;
    DPL_OWNED(dipol_poly) power = dipol_poly_new(poly->ring);
    for (size_t i = 0; i < bases->count; i++) {
        DPL_TRY(dipol_poly_pow(power, bases->items[i], verdict->factors->exponents[i], context));
        DPL_TRY(dipol_poly_divexact(verdict->constant, verdict->constant, power, context));
    }
    return DIPOL_OK;
}

/* Unlike primitive factors, monic parts may have new denominators. */
static dipol_status decompose_one(dpl_verdict *verdict, const dipol_poly *poly,
                                  dpl_inquiry *inquiry) {
    dipol_polys *conditions = inquiry->answer->conditions;
    DPL_TRY(dipol_poly_decompose(&verdict->parts, poly, inquiry->context));
    return conditions ? dpl_assume_defined(conditions, verdict->parts, inquiry->context) : DIPOL_OK;
}

static dipol_status factor(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    if (dipol_system_denominators(inquiry->system)->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "factor takes polynomials, but a denominator has a variable");
    answer->polys = dipol_polys_copy(dipol_system_equations(inquiry->system));
    answer->verdicts = DPL_NEW(dpl_verdict, answer->polys->count);
    for (size_t i = 0; i < answer->polys->count; i++)
        DPL_TRY((dpl_asks(inquiry, DIPOL_REQUEST_FUNCTIONAL) ? decompose_one : factor_one)(
            &answer->verdicts[i], answer->polys->items[i], inquiry));
    return DIPOL_OK;
}

dipol_status dipol_answer_factor(dipol_answer **answer, const dipol_system *system,
                                 const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {.name = "factor", .run = factor};
    return dpl_inquire(answer, &command, system, request, context);
}

#include "inquiry.h"

#include "involutive_options.h"
#include "requirements.h"
#include "system.h"

#include <stdarg.h>

enum { WORK_FOR_CONDITIONS = 300000 };

static dipol_status refuse_relations(const dipol_system *system, dpl_inquiry *inquiry) {
    if (!dipol_conditions_polys(system->relations)->count)
        return DIPOL_OK;
    return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                    "%s takes equations only, but the system has an inequality; solve, sample, "
                    "minimize and maximize take those",
                    inquiry->name);
}

static dipol_status refuse_functions(const dipol_system *system, dpl_inquiry *inquiry) {
    if (!system->call_count)
        return DIPOL_OK;
    const dpl_call *call = system->calls;
    return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                    "%s: %s takes polynomials only, not %s; solve, sample, minimize and maximize "
                    "take that, and a constant can be declared as in 'extension: r^2 - 2'",
                    call->place, inquiry->name, call->text);
}

dipol_status dpl_check_plain(const dipol_system *system, dpl_inquiry *inquiry) {
    DPL_TRY(refuse_functions(system, inquiry));
    return refuse_relations(system, inquiry);
}

dipol_status dpl_inquire(dipol_answer **out, const dpl_command *command, const dipol_system *system,
                         const dipol_request *request, dipol_context *context) {
    *out = NULL;
    DPL_OWNED(dipol_request) defaults = request ? NULL : dipol_request_new();
    request = request ? request : defaults;
    DPL_OWNED(dipol_answer) answer = dpl_answer_new(dipol_system_equations(system)->ring);
    dpl_inquiry inquiry = {.name = command->name,
                           .system = system,
                           .request = request,
                           .answer = answer,
                           .context = context,
                           .session = dpl_session_start(request->groebner, context),
                           .data = command->data};
    inquiry.session.options.certify |= dpl_request_has(request, DIPOL_REQUEST_CERTIFY);
    if (!command->takes_functions)
        DPL_TRY(refuse_functions(system, &inquiry));
    if (!command->takes_relations)
        DPL_TRY(refuse_relations(system, &inquiry));
    if (command->may_lack_conditions && !inquiry.session.options.certify)
        inquiry.session.work_for_conditions = WORK_FOR_CONDITIONS;
    DPL_TRY(dpl_start_conditions(&inquiry));
    DPL_TRY(command->run(&inquiry));
    if (inquiry.session.conditions_abandoned) {
        dipol_polys_free(DPL_TAKE(answer->conditions));
        dpl_remark(&inquiry, "this holds for generic values of the parameters; the conditions on "
                             "them take much more work, which --certify does");
    }
    answer->certainty = inquiry.session.certainty;
    *out = DPL_TAKE(answer);
    return DIPOL_OK;
}

void dpl_tell_early(dpl_inquiry *inquiry) {
    inquiry->answer->certainty = inquiry->session.certainty;
    if (inquiry->request->early)
        inquiry->request->early(inquiry->answer, inquiry->request->early_data);
}

void dpl_remark(dpl_inquiry *inquiry, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = DPL_NEW(char, size);
    va_start(arguments, format);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    dpl_add_warning(inquiry->context, text);
}

dipol_status dpl_requested_ring(dipol_ring **ring, dpl_inquiry *inquiry) {
    const dipol_ring *own = dipol_system_equations(inquiry->system)->ring;
    const dipol_ring *given = inquiry->request->ring;
    *ring = NULL;
    if (given &&
        !(dipol_domain_equal(given->domain, own->domain) && given->variables == own->variables))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "the requested ring has other coefficients or variables than the system");
    *ring = given ? dpl_ring_retain(given) : dipol_ring_new_ordered(own, inquiry->request->order);
    return DIPOL_OK;
}

dipol_status dpl_exclude(dipol_polys **generators, const dipol_polys *equations,
                         const dipol_polys *denominators, dpl_inquiry *inquiry) {
    if (!denominators->count) {
        *generators = dipol_polys_copy(equations);
        return DIPOL_OK;
    }
    dipol_certainty certainty;
    DPL_TRY(dipol_ideal_exclude(generators, &certainty, equations, denominators,
                                &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return DIPOL_OK;
}

dipol_status dpl_system_ideal(dipol_polys **generators, const dipol_system *system,
                              const dipol_ring *ring, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) ideal = NULL;
    *generators = NULL;
    DPL_TRY(dpl_exclude(&ideal, dipol_system_equations(system), dipol_system_denominators(system),
                        inquiry));
    if (!dipol_ring_equal(ring, ideal->ring))
        return dipol_polys_convert(generators, ideal, ring, inquiry->context);
    *generators = DPL_TAKE(ideal);
    return DIPOL_OK;
}

dipol_status dpl_requested_ideal(dipol_polys **generators, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_ring) ring = NULL;
    *generators = NULL;
    DPL_TRY(dpl_requested_ring(&ring, inquiry));
    dpl_answer_set_ring(inquiry->answer, ring);
    return dpl_system_ideal(generators, inquiry->system, ring, inquiry);
}

dipol_status dpl_separate(dipol_polys **basis, const dipol_polys *generators,
                          dpl_inquiry *inquiry) {
    dipol_involutive_options options = *inquiry->request->involutive;
    options.certify |= inquiry->session.options.certify;
    dipol_certainty certainty;
    DPL_TRY(dipol_involutive_separate(basis, &certainty, generators, &options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    return DIPOL_OK;
}

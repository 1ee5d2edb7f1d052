/* Elimination, intersection, quotient and saturation. */
#include "operations/operations.h"
#include "ideals/operands.h"

static dipol_status operate(dpl_ideal_operation *operation, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) first = NULL;
    DPL_OWNED(dipol_polys) second = NULL;
    DPL_TRY(dpl_operands(&first, &second, inquiry));
    inquiry->session.assumed = inquiry->answer->conditions;
    return dpl_operate(&inquiry->answer->polys, operation, first, second, &inquiry->session);
}

static dipol_status intersect(dpl_inquiry *inquiry) {
    return operate(dpl_intersect, inquiry);
}

static dipol_status quotient(dpl_inquiry *inquiry) {
    return operate(dpl_ideal_quotient, inquiry);
}

static dipol_status saturate(dpl_inquiry *inquiry) {
    return operate(dpl_ideal_saturation, inquiry);
}

/* The ring without the listed variables. */
static dipol_status remaining_ring(dipol_ring **smaller, const dipol_ring *ring,
                                   const size_t *dropped, size_t count, dpl_inquiry *inquiry) {
    DPL_SCRATCH const char **names = dpl_duplicate(ring->names, ring->variables, sizeof *names);
    for (size_t i = 0; i < count; i++)
        names[dropped[i]] = NULL;
    size_t kept = 0;
    for (size_t v = 0; v < ring->variables; v++)
        if (names[v])
            names[kept++] = names[v];
    return dipol_ring_new(smaller, ring->domain, names, kept, inquiry->request->order,
                          inquiry->context);
}

static dipol_status eliminate(dpl_inquiry *inquiry) {
    const dpl_strings *names = &inquiry->request->dropped;
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(answer->ring, inquiry->request->order);
    DPL_SCRATCH size_t *dropped = DPL_NEW(size_t, names->count);
    for (size_t i = 0; i < names->count; i++)
        if (!dipol_ring_find_variable(&dropped[i], ring, names->items[i]))
            return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                            "--drop: the system has no variable '%s'", names->items[i]);
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) eliminated = NULL;
    DPL_OWNED(dipol_ring) smaller = NULL;
    DPL_TRY(dpl_operand_ideal(&generators, inquiry->system, ring, inquiry));
    inquiry->session.assumed = answer->conditions;
    DPL_TRY(dpl_eliminate(&eliminated, generators, dropped, names->count, &inquiry->session));
    DPL_TRY(remaining_ring(&smaller, ring, dropped, names->count, inquiry));
    dpl_answer_set_ring(answer, smaller);
    return dipol_polys_convert(&answer->polys, eliminated, smaller, inquiry->context);
}

dipol_status dipol_answer_eliminate(dipol_answer **answer, const dipol_system *system,
                                    const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "eliminate", .run = eliminate, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

dipol_status dipol_answer_intersect(dipol_answer **answer, const dipol_system *system,
                                    const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "intersect", .run = intersect, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

dipol_status dipol_answer_quotient(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "quotient", .run = quotient, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

dipol_status dipol_answer_saturate(dipol_answer **answer, const dipol_system *system,
                                   const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "saturate", .run = saturate, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

/* One call of the solver at work, and the steps that the calls share. A call is a dpl_command:
 *
 *     dipol_status dipol_answer_groebner(dipol_answer **answer, ...) {
 *         static const dpl_command command = {"groebner", find_groebner_basis};
 *         return dpl_inquire(answer, &command, system, request, context);
 *     } */
#ifndef DPL_INQUIRY_H
#define DPL_INQUIRY_H

#include "answer.h"
#include "request.h"
#include "zerodim/session.h"

typedef struct {
    const char *name; /* of the command, for messages */
    const dipol_system *system;
    const dipol_request *request;
    dipol_answer *answer;
    dipol_context *context;
    /* Its certainty and what it assumes become the answer's. */
    dpl_session session;
    bool real_parameters; /* they take real values, and so have signs */
    void *data;           /* the command's */
} dpl_inquiry;

typedef struct {
    const char *name;
    dipol_status (*run)(dpl_inquiry *inquiry);
    bool takes_relations, takes_functions;
    /* Its conditions can cost far more than its answer, and are then left out. */
    bool may_lack_conditions;
    void *data;
} dpl_command;

DIPOL_MUST_CHECK dipol_status dpl_inquire(dipol_answer **answer, const dpl_command *command,
                                          const dipol_system *system, const dipol_request *request,
                                          dipol_context *context);

static inline bool dpl_asks(const dpl_inquiry *inquiry, dipol_request_flag flag) {
    return dpl_request_has(inquiry->request, flag);
}

static inline void dpl_rests_on(dpl_inquiry *inquiry, dipol_certainty step) {
    inquiry->session.certainty = DPL_MIN(inquiry->session.certainty, step);
}

/* Shows the answer so far to the request's callback. */
void dpl_tell_early(dpl_inquiry *inquiry);
__attribute__((format(printf, 2, 3))) void dpl_remark(dpl_inquiry *inquiry, const char *format,
                                                      ...);

/* Refuses relations and functions, for a command that takes polynomial equations alone. */
DIPOL_MUST_CHECK dipol_status dpl_check_plain(const dipol_system *system, dpl_inquiry *inquiry);

/* The system's variables in the order that the request asks for. */
DIPOL_MUST_CHECK dipol_status dpl_requested_ring(dipol_ring **ring, dpl_inquiry *inquiry);
/* The ideal of a system, with the zeros of its denominators removed, in `ring`. */
DIPOL_MUST_CHECK dipol_status dpl_system_ideal(dipol_polys **generators, const dipol_system *system,
                                               const dipol_ring *ring, dpl_inquiry *inquiry);
/* The same for the inquiry's system in the requested ring, which becomes the answer's. */
DIPOL_MUST_CHECK dipol_status dpl_requested_ideal(dipol_polys **generators, dpl_inquiry *inquiry);
/* The saturation by the denominators, or a copy if there are none. */
DIPOL_MUST_CHECK dipol_status dpl_exclude(dipol_polys **generators, const dipol_polys *equations,
                                          const dipol_polys *denominators, dpl_inquiry *inquiry);
/* The lex basis by separation of variables. */
DIPOL_MUST_CHECK dipol_status dpl_separate(dipol_polys **basis, const dipol_polys *generators,
                                           dpl_inquiry *inquiry);

#endif

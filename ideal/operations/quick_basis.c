/* Chooses between the stepper, which has no overhead and can start from a known basis, and the
 * general route. */
#include "f4_routes.h"
#include "operations/stepper.h"
#include "work.h"

enum { GENERAL_WORK = 100000, STEPPING_WORK = 200000 };

typedef struct {
    const dipol_polys *known, *more;
    size_t eliminated;
    dpl_session *session;
    bool bears_swell;
    dipol_polys *basis;
} problem;

static void forget_basis(problem *task) {
    dipol_polys_free(DPL_TAKE(task->basis));
}

/* The basis stays NULL if the work outgrows the stepper. */
static dipol_status by_stepping(void *data, dipol_context *context) {
    problem *task = data;
    DPL_OWNED(dpl_stepper) stepper = dpl_stepper_new(task->more, &task->session->options);
    dpl_stepper_start_from(stepper, task->known);
    if (task->bears_swell)
        dpl_stepper_bear_swell(stepper);
    while (!dpl_stepper_is_done(stepper)) {
        if (dpl_stepper_is_outgrown(stepper))
            return DIPOL_OK;
        DPL_OWNED(dipol_poly) remainder = NULL;
        DPL_TRY(dpl_stepper_step(&remainder, stepper, context));
        if (remainder)
            DPL_TRY(dpl_stepper_add(stepper, remainder, context));
    }
    return dpl_stepper_basis(&task->basis, stepper, context);
}

static dipol_status by_general_route(void *data, dipol_context *context) {
    problem *task = data;
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(task->known);
    dpl_polys_extend(generators, task->more);
    dpl_session *session = task->session;
    dipol_certainty certainty;
    DPL_TRY(dpl_groebner_lower_basis(&task->basis, &certainty, generators, task->eliminated,
                                     &session->options, context));
    session->certainty = DPL_MIN(session->certainty, certainty);
    return DIPOL_OK;
}

static dipol_status give_turn(dpl_attempt *route, uint64_t units, problem *task) {
    bool finished;
    DPL_TRY(dpl_try_within(&finished, units, route, task, task->session->context));
    if (!finished)
        forget_basis(task);
    return DIPOL_OK;
}

/* Rational functions often swell for a few steps only, while the general route starts afresh in
 * grevlex, where an elimination can be far harder. So unless that is quick the stepper gets a
 * second turn, which is longer with more parameters because they burden the general route more. */
static dipol_status outlast_swell(problem *task) {
    DPL_TRY(give_turn(by_general_route, GENERAL_WORK, task));
    if (task->basis)
        return DIPOL_OK;
    uint64_t parameters = DPL_MIN(task->known->ring->domain->parameter_count, 3);
    task->bears_swell = true;
    return give_turn(by_stepping, STEPPING_WORK * parameters * parameters * parameters, task);
}

dipol_status dpl_quick_lower_sum(dipol_polys **basis, const dipol_polys *known,
                                 const dipol_polys *more, size_t eliminated, dpl_session *session) {
    *basis = NULL;
    DPL_CLEANUP(forget_basis)
    problem task = {.known = known, .more = more, .eliminated = eliminated, .session = session};
    if (session->options.algorithm == DIPOL_GROEBNER_AUTO) {
        DPL_TRY(by_stepping(&task, session->context));
        if (!task.basis && known->ring->domain->parameter_count)
            DPL_TRY(outlast_swell(&task));
    }
    if (!task.basis)
        DPL_TRY(by_general_route(&task, session->context));
    *basis = DPL_TAKE(task.basis);
    return DIPOL_OK;
}

dipol_status dpl_quick_sum(dipol_polys **basis, const dipol_polys *known, const dipol_polys *more,
                           dpl_session *session) {
    return dpl_quick_lower_sum(basis, known, more, 0, session);
}

dipol_status dpl_quick_basis(dipol_polys **basis, const dipol_polys *generators,
                             dpl_session *session) {
    DPL_OWNED(dipol_polys) none = dipol_polys_new(generators->ring);
    return dpl_quick_sum(basis, none, generators, session);
}

dipol_status dpl_quick_adjoin(dipol_polys **basis, const dipol_polys *known, const dipol_poly *poly,
                              dpl_session *session) {
    DPL_OWNED(dipol_polys) more = dipol_polys_new(known->ring);
    dpl_polys_push(more, dipol_poly_copy(poly));
    return dpl_quick_sum(basis, known, more, session);
}

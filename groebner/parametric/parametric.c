/* Chooses the route to a basis over K(a, ...).
 *
 * Buchberger's algorithm over the rational functions is the quickest as long as the coefficients
 * stay small, and never sees the components that exist only for special parameters. Modular F4 with
 * the parameters as variables knows no swell, but computes those components too. Either can be
 * hopeless where the other is quick, so they race. Orders that are not graded are also reached from
 * grevlex, by FGLM where there are finitely many zeros and otherwise through the homogenised ideal.
 */
#include "parametric/parametric.h"

#include "buchberger/buchberger.h"
#include "f4_routes.h"
#include "race.h"
#include "staircase.h"

enum { BUCHBERGER_WORK = 30000, FLAT_WORK = 15000, DIRECT_WORK = 3000 };

typedef struct {
    const dipol_polys *generators;
    const dipol_polys *graded; /* their grevlex basis, if the order is another */
    const dipol_groebner_options *options;
    dipol_polys *basis;
    dipol_certainty certainty;
} problem;

static void forget_basis(problem *task) {
    dipol_polys_free(DPL_TAKE(task->basis));
    task->certainty = DIPOL_PROVED;
}

static dipol_status by_buchberger(void *data, dipol_context *context) {
    problem *task = data;
    forget_basis(task);
    return dpl_buchberger(&task->basis, task->generators, task->options, context);
}

static dipol_status by_flat_basis(void *data, dipol_context *context) {
    problem *task = data;
    forget_basis(task);
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_TRY(dpl_flat_basis(&flat, &task->certainty, task->generators, task->options, context));
    return dpl_basis_from_flat(&task->basis, flat, task->generators->ring, context);
}

static dipol_status from_grevlex(void *data, dipol_context *context) {
    problem *task = data;
    forget_basis(task);
    const dipol_ring *ring = task->generators->ring;
    if (dpl_staircase_is_finite(task->graded))
        return dipol_groebner_change_order(&task->basis, task->graded, ring, context);
    DPL_OWNED(dipol_polys) unscaled = dpl_polys_reordered(task->graded, ring);
    DPL_OWNED(dipol_polys) start = dpl_polys_primitive(unscaled);
    return dpl_f4_basis(&task->basis, &task->certainty, start, (dpl_f4_route){.exact = true},
                        context);
}

static dipol_status in_other_order(problem *task, dipol_context *context) {
    bool finished;
    DPL_TRY(dpl_try_within(&finished, DIRECT_WORK, by_buchberger, task, context));
    if (finished)
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(task->generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(task->generators, grevlex);
    DPL_OWNED(dipol_polys) graded = NULL;
    dipol_certainty certainty;
    DPL_TRY(dpl_parametric_basis(&graded, &certainty, reordered, task->options, context));
    task->graded = graded;
    const dpl_runner runners[] = {
        {from_grevlex, BUCHBERGER_WORK}, {by_flat_basis, FLAT_WORK}, {by_buchberger, DIRECT_WORK}};
    DPL_TRY(dpl_staircase_is_finite(graded) ? from_grevlex(task, context)
                                            : dpl_race(runners, 3, task, context));
    task->certainty = DPL_MIN(task->certainty, certainty);
    return DIPOL_OK;
}

dipol_status dpl_parametric_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    DPL_CLEANUP(forget_basis) problem task = {.generators = generators, .options = options};
    const dpl_runner runners[] = {{by_buchberger, BUCHBERGER_WORK}, {by_flat_basis, FLAT_WORK}};
    DPL_TRY(dpl_ring_is_graded(generators->ring) ? dpl_race(runners, 2, &task, context)
                                                 : in_other_order(&task, context));
    *certainty = task.certainty;
    *basis = DPL_TAKE(task.basis);
    return DIPOL_OK;
}

/* A basis over K(a), with the evidence of where it specialises.
 *
 * The flat basis gives the fewest conditions, but it describes every special case too, and many
 * parameters have too many. The other evidence is each element of the basis written as a
 * combination of the generators: where the denominators of those cofactors and the leading
 * coefficients do not vanish, each ideal contains the other. For a square linear system that leaves
 * just the determinant. */
#include "generic/assumptions.h"

#include "buchberger/buchberger.h"
#include "operations/operations.h"
#include "parametric/parametric.h"
#include "race.h"

#include <math.h>

enum { FLAT_WORK = 50000, COFACTOR_WORK = 300000, FIRST_SWELL = 4000 };

typedef struct {
    const dipol_polys *generators;
    dpl_session *session;
    dipol_polys *basis; /* kept from one attempt to the next */
    dipol_polys *flat;
    size_t swell_limit;
} problem;

static void problem_clear(problem *task) {
    dipol_polys_free(task->basis);
    dipol_polys_free(task->flat);
}

static dipol_status by_flat_basis(void *data, dipol_context *context) {
    problem *task = data;
    dipol_certainty certainty;
    dipol_polys_free(DPL_TAKE(task->flat));
    DPL_TRY(dpl_flat_basis(&task->flat, &certainty, task->generators, &task->session->options,
                           context));
    task->session->certainty = DPL_MIN(task->session->certainty, certainty);
    return DIPOL_OK;
}

/* The leading term of the element's least multiple whose cofactors have no denominators. */
static dipol_poly *cleared_lead(const dipol_poly *element, const dipol_polys *cofactors) {
    const dipol_domain *domain = element->ring->domain;
    DPL_SCRATCH dpl_coeff *borrowed = NULL;
    size_t count = 0, capacity = 0;
    for (size_t i = 0; i < cofactors->count; i++)
        for (size_t term = 0; term < cofactors->items[i]->length; term++) {
            DPL_RESERVE(borrowed, capacity, count + 1);
            borrowed[count++] = cofactors->items[i]->coeffs[term];
        }
    dipol_poly *lead = dpl_poly_new_monomial(element->ring, element->exponents);
    dpl_common_denominator(lead->coeffs, borrowed, count, domain);
    dpl_poly_scale(lead, element->coeffs);
    return lead;
}

/* Cofactors come from Buchberger's algorithm, so the attempt is given up early if that swells. */
static dipol_status find_basis(problem *task, dipol_context *context) {
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(task->generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(task->generators, grevlex);
    DPL_OWNED(dipol_polys) basis = NULL;
    dipol_groebner_options options = {.swell_limit = task->swell_limit};
    task->swell_limit *= 3;
    DPL_TRY(dpl_buchberger(&basis, reordered, &options, context));
    if (!basis)
        dpl_spend(context, INFINITY);
    DPL_TRY(dpl_poll(context));
    if (!dpl_ring_has_order(task->generators->ring, DIPOL_GREVLEX)) {
        dipol_polys_free(DPL_TAKE(basis));
        DPL_TRY(dpl_session_basis(&basis, task->generators, task->session));
    }
    task->basis = DPL_TAKE(basis);
    return DIPOL_OK;
}

static dipol_status by_cofactors(void *data, dipol_context *context) {
    problem *task = data;
    dipol_polys_free(DPL_TAKE(task->flat));
    if (!task->basis)
        DPL_TRY(find_basis(task, context));
    DPL_SCRATCH dipol_polys **cofactors = DPL_NEW(dipol_polys *, task->basis->count);
    DPL_TRY(dpl_cofactors(cofactors, task->generators, task->basis, task->session));
    DPL_OWNED(dipol_polys) leads = dipol_polys_new(task->basis->ring);
    for (size_t i = 0; i < task->basis->count; i++) {
        DPL_OWNED(dipol_polys) own = cofactors[i];
        if (own)
            dpl_polys_push(leads, cleared_lead(task->basis->items[i], own));
    }
    if (leads->count < task->basis->count)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a basis element lies outside the ideal");
    dpl_count(context, "conditions_by_cofactors", 1);
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_flat_ring(&ring, leads->ring, context));
    return dipol_polys_convert(&task->flat, leads, ring, context);
}

dipol_status dpl_generic_bases(dipol_polys **basis, dipol_polys **flat,
                               const dipol_polys *generators, dpl_session *session) {
    dipol_context *context = session->context;
    DPL_CLEANUP(problem_clear) problem task = {generators, session, NULL, NULL, FIRST_SWELL};
    const dpl_runner runners[] = {{by_flat_basis, FLAT_WORK}, {by_cofactors, COFACTOR_WORK}};
    DPL_TRY(generators->ring->domain->parameter_count ? dpl_race(runners, 2, &task, context)
                                                      : by_flat_basis(&task, context));
    if (!task.basis)
        DPL_TRY(dpl_basis_from_flat(&task.basis, task.flat, generators->ring, context));
    *basis = DPL_TAKE(task.basis);
    *flat = DPL_TAKE(task.flat);
    return DIPOL_OK;
}

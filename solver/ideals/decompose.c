/* The components of a system, by each method. */
#include "operations/operations.h"
#include "requirements.h"

/* The search itself excludes the denominators' zeros, which is cheaper than a saturation. */
static dipol_status find_primes(dipol_components **components, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_OWNED(dipol_polys) denominators = NULL;
    DPL_TRY(dpl_requested_ring(&ring, inquiry));
    dpl_answer_set_ring(inquiry->answer, ring);
    DPL_TRY(
        dipol_polys_convert(&equations, dipol_system_equations(system), ring, inquiry->context));
    DPL_TRY(dipol_polys_convert(&denominators, dipol_system_denominators(system), ring,
                                inquiry->context));
    return dipol_ideal_primes(components, equations, denominators, &inquiry->session.options,
                              inquiry->context);
}

static dipol_status find_radical(dipol_components **components, const dipol_polys *generators,
                                 dpl_inquiry *inquiry) {
    const dipol_groebner_options *options = &inquiry->session.options;
    DPL_OWNED(dipol_polys) radical = NULL;
    dipol_certainty certainty;
    *components = dpl_components_new();
    DPL_TRY(dipol_ideal_radical(&radical, &(*components)->certainty, generators, options,
                                inquiry->context));
    long dimension;
    DPL_LOCAL(mpz, degree);
    DPL_TRY(
        dipol_ideal_dimension(&dimension, degree, &certainty, radical, options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    if (dimension >= 0) {
        dpl_components_push(*components, DPL_TAKE(radical), dimension, 0);
        fmpz_set_mpz((*components)->items->degree, degree);
    }
    return DIPOL_OK;
}

/* With parameters, the components must still intersect to the ideal and have their primes' zeros.
 */
static dipol_status find_primaries(dipol_components **components, const dipol_polys *generators,
                                   dpl_inquiry *inquiry) {
    DPL_TRY(
        dipol_ideal_primaries(components, generators, &inquiry->session.options, inquiry->context));
    if (!inquiry->answer->conditions)
        return DIPOL_OK;
    DPL_OWNED(dipol_components) working = dpl_components_new();
    for (size_t i = 0; i < (*components)->count; i++) {
        dipol_polys *basis = NULL;
        DPL_TRY(dpl_require_leading((*components)->items[i].prime, inquiry));
        DPL_TRY(dpl_to_working_ring(&basis, (*components)->items[i].basis, inquiry->context));
        dpl_components_push(working, basis, 0, 0);
    }
    DPL_OWNED(dipol_polys) whole = NULL;
    inquiry->session.assumed = inquiry->answer->conditions;
    return dpl_intersect_all(&whole, working, generators->ring, &inquiry->session);
}

static dipol_status find_components(dipol_components **components, dpl_inquiry *inquiry) {
    dipol_decomposition method = inquiry->request->decomposition;
    if (method == DIPOL_DECOMPOSE_PRIME)
        return find_primes(components, inquiry);
    const dipol_groebner_options *options = &inquiry->session.options;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_requested_ideal(&generators, inquiry));
    switch (method) {
    case DIPOL_DECOMPOSE_PRIMARY:
        return find_primaries(components, generators, inquiry);
    case DIPOL_DECOMPOSE_DIRGZD:
        return dipol_bgk_dirgzd(components, 1, generators, options, inquiry->context);
    case DIPOL_DECOMPOSE_FACTORISING:
        return dipol_ideal_factorise(components, generators, NULL, options, inquiry->context);
    case DIPOL_DECOMPOSE_RADICAL:
        return find_radical(components, generators, inquiry);
    default:
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT, "%d is not a decomposition",
                        (int)method);
    }
}

static dipol_status decompose(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_TRY(find_components(&answer->components, inquiry));
    dpl_rests_on(inquiry, answer->components->certainty);
    DPL_TRY(dpl_require_components(answer->components, inquiry));
    const dipol_polys *equations = dipol_system_equations(inquiry->system);
    const dipol_polys *denominators = dipol_system_denominators(inquiry->system);
    /* The parts of the other methods are those of the saturation, but need not be saturated. */
    if (inquiry->request->decomposition != DIPOL_DECOMPOSE_PRIME)
        return dpl_require_stable_system(inquiry->system, equations->ring, inquiry);
    for (size_t i = 0; i < answer->components->count; i++)
        DPL_TRY(dpl_require_saturated(answer->components->items[i].basis, denominators, inquiry));
    return dpl_require_stable(equations, NULL, equations->ring, inquiry);
}

dipol_status dipol_answer_decompose(dipol_answer **answer, const dipol_system *system,
                                    const dipol_request *request, dipol_context *context) {
    static const dpl_command command = {
        .name = "decompose", .run = decompose, .may_lack_conditions = true};
    return dpl_inquire(answer, &command, system, request, context);
}

/* A member f as multiplier * f^power = a combination of the equations as they were read. */
#include "ideals/certificates.h"

#include "buchberger/reducer.h"
#include "generic/assumptions.h"
#include "operations/operations.h"

static dipol_status reducer_of(dpl_reducer **reducer, const dipol_polys *generators,
                               dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_quick_basis(&basis, generators, &inquiry->session));
    *reducer = dpl_reducer_new(basis);
    return DIPOL_OK;
}

/* The least k with start * factor^k in the ideal, given that there is one. */
static dipol_status least_power(uint32_t *power, dpl_reducer *ideal, const dipol_poly *start,
                                const dipol_poly *factor, dipol_context *context) {
    DPL_OWNED(dipol_poly) product = dipol_poly_copy(start);
    for (*power = 0;; ++*power) {
        DPL_TRY(dpl_reducer_normal_form(product, ideal, product, context));
        if (!product->length)
            return DIPOL_OK;
        DPL_TRY(dipol_poly_mul(product, product, factor, context));
    }
}

/* The product of the irreducible factors of the denominators. */
static dipol_status common_denominator(dipol_poly *product, dpl_inquiry *inquiry) {
    const dipol_polys *denominators = dipol_system_denominators(inquiry->system);
    DPL_OWNED(dipol_poly) factor = dipol_poly_new(product->ring);
    for (size_t i = 0; i < denominators->count; i++) {
        DPL_TRY(
            dipol_poly_convert(factor, denominators->items[i], product->ring, inquiry->context));
        DPL_TRY(dipol_poly_mul(product, product, factor, inquiry->context));
    }
    return dpl_poly_squarefree_part(product, product, inquiry->context);
}

/* Appends the left side of each member's identity to `targets`. */
static dipol_status find_targets(dipol_polys *targets, const dipol_polys *ideal,
                                 const dipol_polys *equations, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_context *context = inquiry->context;
    DPL_OWNED(dpl_reducer) saturated = NULL;
    DPL_OWNED(dpl_reducer) plain = NULL;
    DPL_OWNED(dipol_poly) denominator = dpl_poly_new_si(answer->ring, 1);
    DPL_TRY(common_denominator(denominator, inquiry));
    if (dpl_asks(inquiry, DIPOL_REQUEST_RADICAL))
        DPL_TRY(reducer_of(&saturated, ideal, inquiry));
    if (!dpl_poly_is_constant(denominator))
        DPL_TRY(reducer_of(&plain, equations, inquiry));
    for (size_t i = 0; i < answer->polys->count; i++) {
        dpl_verdict *verdict = &answer->verdicts[i];
        if (!verdict->is_member)
            continue;
        DPL_OWNED(dipol_poly) target = dipol_poly_copy(answer->polys->items[i]);
        uint32_t more = 0, times = 0;
        if (saturated)
            DPL_TRY(least_power(&more, saturated, target, target, context));
        verdict->power = 1 + more;
        DPL_TRY(dipol_poly_pow(target, target, verdict->power, context));
        if (plain)
            DPL_TRY(least_power(&times, plain, target, denominator, context));
        verdict->multiplier = dipol_poly_new(answer->ring);
        DPL_TRY(dipol_poly_pow(verdict->multiplier, denominator, times, context));
        DPL_TRY(dipol_poly_mul(target, target, verdict->multiplier, context));
        dpl_polys_push(targets, DPL_TAKE(target));
    }
    return DIPOL_OK;
}

dipol_status dpl_certify_members(const dipol_polys *ideal, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    dipol_context *context = inquiry->context;
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_TRY(dipol_polys_convert(&equations, dipol_system_equations(inquiry->system), answer->ring,
                                context));
    DPL_OWNED(dipol_polys) targets = dipol_polys_new(answer->ring);
    DPL_TRY(find_targets(targets, ideal, equations, inquiry));
    DPL_SCRATCH dipol_polys **cofactors = DPL_NEW(dipol_polys *, targets->count);
    DPL_TRY(dpl_cofactors(cofactors, equations, targets, &inquiry->session));
    for (size_t i = 0, next = 0; i < answer->polys->count; i++)
        if (answer->verdicts[i].is_member)
            answer->verdicts[i].cofactors = cofactors[next++];
    for (size_t i = 0; i < targets->count; i++) {
        if (!cofactors[i])
            return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a probable member has no cofactors");
        if (answer->conditions)
            DPL_TRY(dpl_assume_defined(answer->conditions, cofactors[i], context));
    }
    /* An identity is its own proof. */
    if (targets->count == answer->polys->count)
        inquiry->session.certainty = DIPOL_PROVED;
    return DIPOL_OK;
}

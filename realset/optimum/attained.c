/* Points that run off to infinity do so in a direction in which the terms of highest degree meet
 * the constraints. If there is no such direction, the set is bounded. */
#include "optimum/attained.h"
#include "sample/search.h"

enum { MOST_WORK = 400000 };

typedef struct {
    const dpl_set *cone;
    const bool *used;
    dpl_quest *quest;
} directions;

static dipol_poly *highest_terms(const dipol_poly *poly) {
    dipol_poly *form = dipol_poly_new(poly->ring);
    long degree = dipol_poly_degree(poly);
    for (size_t i = 0; i < poly->length; i++) {
        const uint32_t *monomial = dpl_poly_monomial(poly, i);
        if ((long)dpl_exponents_degree(monomial, poly->ring->variables) == degree)
            dpl_coeff_set(dpl_poly_push(form, monomial), poly->coeffs + i, poly->ring->domain);
    }
    return form;
}

/* A direction is scaled so that its first coordinate other than 0 is 1 or -1. */
static dipol_status look_for_direction(void *data, dipol_context *context) {
    const directions *job = data;
    DPL_OWNED(dpl_set) rest = dpl_set_copy(job->cone);
    DPL_POINTS(found);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < rest->ring->variables; v++) {
        for (slong sign = -1; sign <= 1 && job->used[v]; sign += 2) {
            DPL_OWNED(dpl_set) chart = dpl_set_copy(rest);
            fmpq_set_si(value, sign, 1);
            dpl_set_bound(chart, v, DIPOL_EQUAL, value);
            DPL_TRY(dpl_search_aside(&found, chart, DPL_FIND_ONE, job->quest, context));
            if (found.count)
                return DIPOL_OK;
        }
        fmpq_zero(value);
        dpl_set_bound(rest, v, DIPOL_EQUAL, value);
    }
    job->quest->attained = true;
    return DIPOL_OK;
}

dipol_status dpl_check_attained(dpl_quest *quest, const dpl_set *set, const dipol_poly *objective,
                                dipol_context *context) {
    DPL_OWNED(dpl_set) cone = dpl_set_new(set->ring);
    DPL_SCRATCH bool *used = DPL_NEW(bool, set->ring->variables);
    for (size_t i = 0; i < set->count; i++) {
        if (dpl_constraint_is_strict(set->items + i))
            return DIPOL_OK;
        dpl_set_push(cone, highest_terms(set->items[i].poly), set->items[i].signs);
    }
    if (objective && !dpl_poly_is_constant(objective))
        dpl_set_push(cone, highest_terms(objective), DIPOL_LESS_EQUAL);
    for (size_t v = 0; v < set->ring->variables; v++)
        used[v] = v != quest->objective &&
                  (!objective || dpl_set_uses(set, v) || dipol_poly_degree_in(objective, v) > 0);
    dpl_quest own = {.method = quest->method, .certify = quest->certify};
    bool finished;
    DPL_TRY(dpl_try_within(&finished, MOST_WORK, look_for_direction,
                           &(directions){cone, used, &own}, context));
    quest->attained = finished && own.attained;
    quest->probable |= quest->attained && own.probable;
    return DIPOL_OK;
}

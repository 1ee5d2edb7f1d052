#include "requirements.h"

#include "generic/assumptions.h"

dipol_status dpl_start_conditions(dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    if (!answer->ring->domain->parameter_count)
        return DIPOL_OK;
    DPL_TRY(dpl_assumptions_new(&answer->conditions, answer->ring, inquiry->context));
    return dpl_require_text(inquiry->system, inquiry);
}

dipol_status dpl_require_text(const dipol_system *system, dpl_inquiry *inquiry) {
    return dpl_require_nonzero(dipol_system_parameter_denominators(system), inquiry);
}

static bool has_parameters_alone(const dipol_poly *poly, const dipol_ring *parameters) {
    size_t index;
    for (size_t v = 0; v < poly->ring->variables; v++)
        if (dipol_poly_degree_in(poly, v) > 0 &&
            !dipol_ring_find_variable(&index, parameters, poly->ring->names[v]))
            return false;
    return true;
}

dipol_status dpl_require_nonzero(const dipol_polys *list, dpl_inquiry *inquiry) {
    dipol_polys *conditions = inquiry->answer->conditions;
    for (size_t i = 0; conditions && i < list->count; i++)
        if (has_parameters_alone(list->items[i], conditions->ring))
            DPL_TRY(dpl_assume(conditions, list->items[i], inquiry->context));
    return DIPOL_OK;
}

dipol_status dpl_require_stable(const dipol_polys *equations, const dipol_polys *denominators,
                                const dipol_ring *ring, dpl_inquiry *inquiry) {
    if (!inquiry->answer->conditions)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) excluded = NULL;
    DPL_TRY(dipol_polys_convert(&generators, equations, ring, inquiry->context));
    if (denominators)
        DPL_TRY(dipol_polys_convert(&excluded, denominators, ring, inquiry->context));
    return dpl_assume_ideal(inquiry->answer->conditions, generators, excluded, &inquiry->session);
}

dipol_status dpl_require_stable_system(const dipol_system *system, const dipol_ring *ring,
                                       dpl_inquiry *inquiry) {
    return dpl_require_stable(dipol_system_equations(system), dipol_system_denominators(system),
                              ring, inquiry);
}

dipol_status dpl_require_saturated(const dipol_polys *basis, const dipol_polys *denominators,
                                   dpl_inquiry *inquiry) {
    if (!inquiry->answer->conditions || !denominators->count)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dipol_polys_convert(&converted, denominators, basis->ring, inquiry->context));
    return dpl_assume_no_zero_divisors(inquiry->answer->conditions, basis, converted,
                                       &inquiry->session);
}

dipol_status dpl_require_leading(const dipol_polys *basis, dpl_inquiry *inquiry) {
    dipol_polys *conditions = inquiry->answer->conditions;
    return conditions ? dpl_assume_leading(conditions, basis, inquiry->context) : DIPOL_OK;
}

dipol_status dpl_require_components(const dipol_components *components, dpl_inquiry *inquiry) {
    for (size_t i = 0; i < dipol_components_count(components); i++)
        DPL_TRY(dpl_require_leading(dipol_components_basis(components, i), inquiry));
    return DIPOL_OK;
}

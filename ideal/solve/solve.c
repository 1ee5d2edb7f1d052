#include "numerical/route.h"
#include "parts/parts.h"

static dipol_status check_request(const dipol_ring *ring, const dipol_solve_options *options,
                                  dipol_context *context) {
    if (ring->domain->parameter_count)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "the equations have the parameter %s; only generic solutions can be given",
                        ring->domain->parameters[0]);
    if (ring->domain->extension)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "over an extension field use dipol_field_solve or dipol_generic_solve");
    for (size_t i = 0; i < options->condition_count; i++) {
        dipol_relation relation = options->conditions[i].relation;
        if (relation < DIPOL_LESS || relation > DIPOL_GREATER_EQUAL)
            return dpl_fail(context, DIPOL_ERROR_INPUT, "%d is not a relation", (int)relation);
        if (dpl_domain_is_finite(ring->domain) && relation != DIPOL_EQUAL &&
            relation != DIPOL_NOT_EQUAL)
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "a finite field has no order: only = and != can be conditions");
    }
    if (options->route < DIPOL_ROUTE_AUTO || options->route > DIPOL_ROUTE_HOMOTOPY)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%d is not a route", (int)options->route);
    return dpl_check_digits(options->digits, context);
}

/* The polynomials of the conditions that exclude, or of the others, in `ring`. */
static dipol_status condition_polys(dipol_polys *list, bool excluding,
                                    const dipol_solve_options *options, dipol_context *context) {
    for (size_t i = 0; i < options->condition_count; i++) {
        if (options->conditions[i].excludes != excluding)
            continue;
        dipol_poly *poly = dipol_poly_new(list->ring);
        dpl_polys_push(list, poly);
        DPL_TRY(dipol_poly_convert(poly, options->conditions[i].poly, list->ring, context));
    }
    return DIPOL_OK;
}

static dipol_status list_solutions(dipol_solutions *solutions, const dpl_finite_points *points,
                                   const dipol_solve_options *options, dipol_context *context) {
    if (points) {
        solutions->degree = points->degree;
        solutions->distinct = points->distinct;
    } else {
        const dpl_rur *rur = solutions->origin->rur;
        solutions->degree = rur->degree;
        solutions->distinct = (size_t)fmpz_poly_degree(rur->eliminant);
    }
    if (dpl_domain_is_finite(solutions->ring->domain))
        DPL_TRY(dpl_list_finite_points(solutions, points, context));
    else
        DPL_TRY(dpl_list_points(solutions, options, context));
    return DIPOL_OK;
}

static dipol_status find_solutions(dipol_solutions *solutions, const dipol_polys *equations,
                                   const dipol_polys *nonzero, const dipol_solve_options *options,
                                   dipol_context *context) {
    bool solved;
    DPL_TRY(dpl_solve_numerically(&solved, solutions, equations, nonzero, options, context));
    if (solved)
        return DIPOL_OK;
    DPL_OWNED(dpl_finite_points) points = NULL;
    if (equations->ring->variables <= 1)
        DPL_TRY(dpl_solve_one_variable(solutions, equations, nonzero, context));
    else
        DPL_TRY(dpl_solve_algebra(solutions, &points, equations, nonzero, options, context));
    return solutions->dimension ? DIPOL_OK : list_solutions(solutions, points, options, context);
}

dipol_status dipol_solve(dipol_solutions **out, const dipol_polys *equations,
                         const dipol_solve_options *options, dipol_context *context) {
    *out = NULL;
    const dipol_solve_options defaults = {.digits = DPL_DEFAULT_DIGITS};
    options = options ? options : &defaults;
    const dipol_ring *ring = equations->ring;
    DPL_TRY(check_request(ring, options, context));
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_new(ring);
    DPL_OWNED(dipol_polys) filters = dipol_polys_new(ring);
    DPL_TRY(condition_polys(nonzero, true, options, context));
    DPL_TRY(condition_polys(filters, false, options, context));

    DPL_OWNED(dipol_solutions) solutions = dpl_solutions_new(ring);
    bool in_parts;
    DPL_TRY(dpl_solve_in_parts(&in_parts, solutions, equations, nonzero, options, context));
    if (!in_parts)
        DPL_TRY(find_solutions(solutions, equations, nonzero, options, context));
    if (solutions->dimension == 0) {
        for (size_t i = 0; i < solutions->count; i++)
            solutions->real_count += solutions->points[i].real;
        for (size_t i = 0, used = 0; i < options->condition_count; i++)
            if (!options->conditions[i].excludes)
                DPL_TRY(dpl_filter_points(solutions, filters->items[used++],
                                          options->conditions[i].relation, context));
        if (options->exact && !in_parts && dpl_domain_is_rational(ring->domain))
            DPL_TRY(dpl_name_coordinates(solutions, options->certify || options->groebner.certify,
                                         context));
        DPL_TRY(dpl_round_points(solutions, context));
    }
    *out = DPL_TAKE(solutions);
    return DIPOL_OK;
}

dipol_status dipol_solve_univariate(dipol_solutions **solutions, const dipol_poly *poly,
                                    const dipol_solve_options *options, dipol_context *context) {
    *solutions = NULL;
    if (poly->ring->variables != 1)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "expected a ring of one variable, not of %zu",
                        poly->ring->variables);
    DPL_OWNED(dipol_polys) equations = dipol_polys_new(poly->ring);
    dpl_polys_push(equations, dipol_poly_copy(poly));
    return dipol_solve(solutions, equations, options, context);
}

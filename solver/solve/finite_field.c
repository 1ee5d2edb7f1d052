/* Points over GF(p^n), and with DIPOL_REQUEST_IN_FIELD over any finite field. */
#include "field_points/field_points.h"
#include "solve/routes.h"

static dipol_status select_points(dipol_field_points *points, const dipol_conditions *where,
                                  dipol_context *context) {
    for (size_t i = 0; i < where->polys->count; i++) {
        dipol_relation relation = where->relations[i];
        if (relation != DIPOL_EQUAL && relation != DIPOL_NOT_EQUAL)
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "a finite field has no order: only = and != can be conditions");
        DPL_TRY(dpl_field_points_select(points, where->polys->items[i], relation == DIPOL_EQUAL,
                                        context));
    }
    return DIPOL_OK;
}

dipol_status dpl_solve_finite_field(const dipol_polys *equations, const dpl_problem *problem,
                                    dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_polys) ordered = NULL;
    DPL_OWNED(dipol_field_points) points = NULL;
    DPL_TRY(dipol_polys_convert(&ordered, equations, problem->ring, inquiry->context));
    DPL_TRY((dpl_asks(inquiry, DIPOL_REQUEST_IN_FIELD) ? dipol_field_enumerate : dipol_field_solve)(
        &points, ordered, problem->denominators, &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, points->certainty);
    DPL_TRY(select_points(points, problem->where, inquiry->context));
    answer->dimension = points->dimension;
    if (points->dimension > 0 && problem->where->polys->count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INFINITE,
                        "--where needs finitely many solutions over GF(p^n), or --in-field");
    if (points->dimension > 0)
        return dpl_solve_infinite(problem, inquiry);
    answer->distinct = dipol_field_points_distinct(points);
    mpz_set_ui(answer->degree, dipol_field_points_degree(points));
    answer->field_points = DPL_TAKE(points);
    return DIPOL_OK;
}

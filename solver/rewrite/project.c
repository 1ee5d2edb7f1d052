/* Points of a rewritten problem in the user's variables, with the angles themselves. */
#include "rewrite/rewriting.h"

enum { HALF_TURN_DEGREES = 180 };

typedef struct {
    const dpl_unknown *unknowns;
    bool degrees, exact;
} projection;

static void derive_angle(acb_t box, const dpl_point *whole, size_t variable, slong precision,
                         const void *data) {
    const projection *job = data;
    acb_zero(box);
    arb_ptr angle = acb_realref(box);
    dpl_enclose_angle(angle, whole, job->unknowns[variable], precision);
    if (!job->degrees)
        return;
    DPL_LOCAL(arb, pi);
    arb_const_pi(pi, precision);
    arb_mul_ui(angle, angle, HALF_TURN_DEGREES, precision);
    arb_div(angle, angle, pi, precision);
}

/* "-2*acos(1/3)", or NULL if the cosine has no closed form. */
static char *inverse_cosine(const dpl_point *whole, dpl_unknown unknown, bool degrees) {
    const dpl_coordinate *cosine = &whole->coordinates[unknown.variable];
    if (!cosine->closed_form)
        return NULL;
    DPL_LOCAL(fmpq, factor);
    fmpq_set_si(factor, (slong)unknown.period * arf_sgn(arb_midref(acb_realref(cosine[1].box))), 1);
    fmpq_mul_ui(factor, factor, degrees ? HALF_TURN_DEGREES : 1);
    DPL_LOCAL(dpl_text, text);
    dpl_write_times(text, factor, "acos(");
    dpl_text_format(text, "%s)%s", cosine->closed_form, degrees ? "/pi" : "");
    return dpl_text_take(text);
}

static dipol_status name_angle(dpl_coordinate *angle, dpl_point *whole, dpl_unknown unknown,
                               const projection *job, dipol_context *context) {
    bool in_pi;
    DPL_LOCAL(fmpq, multiple);
    DPL_TRY(dpl_angle_in_pi(&in_pi, multiple, whole, unknown, context));
    if (in_pi && (job->degrees || fmpq_is_zero(multiple))) {
        fmpq_mul_ui(multiple, multiple, HALF_TURN_DEGREES);
        dpl_coordinate_set_rational(angle, multiple, whole->bits);
    }
    angle->nonzero = !in_pi || !fmpq_is_zero(multiple);
    if (!job->exact)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, text);
    if (angle->rational) {
        dpl_text_append_integer(text, fmpq_numref(multiple));
        if (!fmpz_is_one(fmpq_denref(multiple))) {
            dpl_text_append(text, "/");
            dpl_text_append_integer(text, fmpq_denref(multiple));
        }
    } else if (in_pi) {
        dpl_write_times(text, multiple, "pi");
    }
    angle->closed_form = in_pi ? dpl_text_take(text) : inverse_cosine(whole, unknown, job->degrees);
    return DIPOL_OK;
}

static dipol_status project_point(dipol_solutions *projected, dpl_point *whole,
                                  const size_t *variables, const projection *job,
                                  dipol_context *context) {
    dpl_point *point = dpl_solutions_push_copy(projected, whole, variables);
    point->derive = derive_angle;
    point->derive_data = job;
    point->real |= whole->tag == DPL_TAG_REAL;
    for (size_t v = 0; v < projected->ring->variables; v++)
        if (variables[v] == DPL_DERIVED)
            DPL_TRY(name_angle(&point->coordinates[v], whole, job->unknowns[v], job, context));
        else if (point->real)
            arb_zero(acb_imagref(point->coordinates[v].box));
    return DIPOL_OK;
}

dipol_status dpl_project_points(dipol_solutions **points, const dpl_problem *problem,
                                dpl_inquiry *inquiry) {
    const dpl_rewriting *rewriting = problem->rewriting;
    const projection job = {rewriting->unknowns, dpl_asks(inquiry, DIPOL_REQUEST_DEGREES),
                            inquiry->request->solve->exact};
    DPL_SCRATCH size_t *variables = DPL_NEW(size_t, rewriting->user->variables);
    for (size_t v = 0; v < rewriting->user->variables; v++)
        variables[v] = job.unknowns[v].period ? DPL_DERIVED : job.unknowns[v].variable;
    DPL_OWNED(dipol_solutions) given = *points;
    dipol_solutions *projected = *points = dpl_solutions_new(rewriting->user);
    projected->certainty = given->certainty;
    projected->dimension = given->dimension;
    projected->degree = given->degree;
    projected->distinct = given->distinct;
    projected->real_count = given->real_count;
    for (size_t i = 0; i < given->count; i++)
        DPL_TRY(project_point(projected, &given->points[i], variables, &job, inquiry->context));
    return dpl_round_points(projected, inquiry->context);
}

/* Which solutions of a rewritten problem the text means, and how many of them there are. */
#include "rewrite/rewriting.h"

typedef struct {
    dipol_solutions *points;
    const dipol_polys *equations;
    const dpl_problem *problem;
    const dpl_rewriting *rewriting;
    dpl_inquiry *inquiry;
} selection;

typedef dipol_status point_test(bool *passes, dpl_point *point, const selection *job);

static dipol_status keep_if(point_test *test, const selection *job) {
    DPL_SCRATCH bool *kept = DPL_NEW(bool, job->points->count);
    for (size_t i = 0; i < job->points->count; i++)
        DPL_TRY(test(&kept[i], &job->points->points[i], job));
    dpl_solutions_keep(job->points, kept);
    return DIPOL_OK;
}

static dipol_status sharpen_more(dpl_point *point, dipol_context *context) {
    return dpl_point_sharpen(point, 2 * point->bits + FLINT_BITS, context) ? DIPOL_OK
                                                                           : dpl_poll(context);
}

/* Once the earlier constants are right, the other values of this one are far from its interval. */
static dipol_status has_constant(bool *has, dpl_point *point, size_t index, const selection *job) {
    const dpl_constant *constant = &job->rewriting->constants.items[index];
    acb_srcptr box = point->coordinates[dpl_constant_variable(job->problem, index)].box;
    DPL_LOCAL(acb, meant);
    DPL_LOCAL(arb, upper);
    if (constant->kind == DPL_UNIT) {
        acb_onei(meant);
        mag_set_ui_2exp_si(arb_radref(acb_realref(meant)), 1, -2);
    } else {
        slong bits = (slong)fmpq_height_bits(constant->upper) + FLINT_BITS;
        acb_set_fmpq(meant, constant->lower, bits);
        arb_set_fmpq(upper, constant->upper, bits);
        arb_union(acb_realref(meant), acb_realref(meant), upper, bits);
    }
    DPL_LOCAL(mag, radius);
    while ((*has = acb_overlaps(box, meant))) {
        dpl_box_radius(radius, box);
        if (mag_cmp(radius, arb_radref(acb_realref(meant))) <= 0)
            break;
        DPL_TRY(sharpen_more(point, job->inquiry->context));
    }
    return DIPOL_OK;
}

static dipol_status has_the_constants(bool *passes, dpl_point *point, const selection *job) {
    const dpl_constants *constants = &job->rewriting->constants;
    *passes = true;
    for (size_t i = 0; i < constants->count && *passes; i++)
        if (constants->items[i].kind != DPL_UNIT || job->rewriting->unit != SIZE_MAX)
            DPL_TRY(has_constant(passes, point, i, job));
    return DIPOL_OK;
}

static dipol_status filter(const dipol_conditions *conditions, const selection *job) {
    for (size_t i = 0; i < conditions->polys->count; i++)
        DPL_TRY(dpl_filter_points(job->points, conditions->polys->items[i],
                                  conditions->relations[i], job->inquiry->context));
    return DIPOL_OK;
}

/* Where two branches meet the equations are not analytic, and have no multiplicity. */
static dipol_status settle_multiplicity(dpl_point *point, const selection *job) {
    const dipol_polys *branch_points = job->rewriting->branch_points;
    for (size_t i = 0; i < branch_points->count && point->multiplicity > 1; i++) {
        int sign;
        DPL_TRY(dpl_point_sign(&sign, point, branch_points->items[i], job->inquiry->context));
        if (!sign)
            point->multiplicity = 1;
    }
    return DIPOL_OK;
}

static dipol_status meets_angle_conditions(bool *passes, dpl_point *point, const selection *job) {
    const dipol_conditions *conditions = job->rewriting->on_angles;
    *passes = true;
    for (size_t i = 0; i < conditions->polys->count && *passes; i++) {
        DPL_LOCAL_WITH(dpl_angle_sum, sum, job->rewriting->user->variables);
        dpl_angle_sum_read(sum, conditions->polys->items[i], sum->count,
                           dpl_asks(job->inquiry, DIPOL_REQUEST_DEGREES));
        int sign;
        DPL_TRY(
            dpl_angle_sum_sign(&sign, sum, point, job->rewriting->unknowns, job->inquiry->context));
        *passes = (conditions->relations[i] >> (sign + 1)) & 1;
    }
    return DIPOL_OK;
}

/* ---- With the imaginary unit no point of the problem is real, but its other coordinates may be.
 * They are if conjugating them gives a solution, and no other than the point itself. */

static bool may_be_conjugates(const dpl_point *a, const dpl_point *b, size_t unit) {
    DPL_LOCAL(acb, conjugate);
    for (size_t v = 0; v < a->ring->variables; v++) {
        acb_conj(conjugate, a->coordinates[v].box);
        if (v != unit && !acb_overlaps(conjugate, b->coordinates[v].box))
            return false;
    }
    return true;
}

static dipol_status conjugates_vanish(bool *all, bool *any, dpl_point *point,
                                      const dipol_polys *list, const selection *job) {
    *all = true;
    *any = false;
    for (size_t i = 0; i < list->count; i++) {
        if (dipol_poly_degree_in(list->items[i], job->rewriting->unit) < 1)
            continue;
        DPL_OWNED(dipol_poly) conjugate = dpl_conjugate(list->items[i], job->rewriting->unit);
        int sign;
        DPL_TRY(dpl_point_sign(&sign, point, conjugate, job->inquiry->context));
        *all &= !sign;
        *any |= !sign;
    }
    return DIPOL_OK;
}

static dipol_status is_real_but_for_unit(bool *real, dpl_point *point, const selection *job) {
    size_t unit = job->rewriting->unit;
    if (!(*real = may_be_conjugates(point, point, unit)))
        return DIPOL_OK;
    bool solves, excluded, unused;
    DPL_TRY(conjugates_vanish(&solves, &unused, point, job->equations, job));
    DPL_TRY(conjugates_vanish(&unused, &excluded, point, job->problem->denominators, job));
    *real = solves && !excluded;
    for (dpl_point *other = job->points->points; other < job->points->points + job->points->count;
         other++)
        while (*real && other != point && may_be_conjugates(point, other, unit)) {
            DPL_TRY(sharpen_more(point, job->inquiry->context));
            DPL_TRY(sharpen_more(other, job->inquiry->context));
            *real = may_be_conjugates(point, point, unit);
        }
    return DIPOL_OK;
}

static dipol_status mark_real_points(const selection *job) {
    for (size_t i = 0; i < job->points->count; i++) {
        dpl_point *point = &job->points->points[i];
        bool real = point->real;
        if (job->rewriting->unit != SIZE_MAX)
            DPL_TRY(is_real_but_for_unit(&real, point, job));
        point->tag = real ? DPL_TAG_REAL : 0;
    }
    return DIPOL_OK;
}

static dipol_status is_marked_real(bool *passes, dpl_point *point,
                                   DPL_UNUSED const selection *job) {
    *passes = point->tag == DPL_TAG_REAL;
    return DIPOL_OK;
}

static dipol_status count(const selection *job) {
    dipol_solutions *points = job->points;
    size_t degree = 0;
    points->real_count = 0;
    for (dpl_point *point = points->points; point < points->points + points->count; point++) {
        DPL_TRY(settle_multiplicity(point, job));
        degree += point->multiplicity;
        points->real_count += point->tag == DPL_TAG_REAL;
    }
    size_t shares = job->rewriting->constants.degree;
    points->degree = job->rewriting->real_only ? degree : points->degree / shares;
    points->distinct = job->rewriting->real_only ? points->count : points->distinct / shares;
    points->dimension = points->distinct ? 0 : -1;
    return DIPOL_OK;
}

dipol_status dpl_restore_solutions(dipol_solutions **points, const dipol_polys *equations,
                                   const dpl_problem *problem, dpl_inquiry *inquiry) {
    const selection job = {*points, equations, problem, problem->rewriting, inquiry};
    DPL_TRY(keep_if(has_the_constants, &job));
    DPL_TRY(filter(problem->rewriting->branches, &job));
    DPL_TRY(mark_real_points(&job));
    DPL_TRY(count(&job));
    if (!inquiry->request->solve->all)
        DPL_TRY(keep_if(is_marked_real, &job));
    DPL_TRY(filter(problem->relations, &job));
    DPL_TRY(filter(problem->where, &job));
    DPL_TRY(keep_if(meets_angle_conditions, &job));
    return dpl_project_points(points, problem, inquiry);
}

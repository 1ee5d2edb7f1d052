/* Each component of a closed set has a point nearest to any centre, and for almost every centre the
 * critical points of that distance on a smooth piece are finitely many. */
#include "critical/critical.h"
#include "critical/strata.h"
#include "cylindrical/covering.h"

static dipol_status visit_nearest(dpl_strata *self, const dipol_polys *variety,
                                  const dipol_polys *normals) {
    DPL_POINTS(candidates);
    long dimension = 1;
    for (size_t attempt = 0; dimension > 0; attempt++) {
        DPL_OWNED(dipol_polys) system = NULL;
        if (normals)
            DPL_TRY(dpl_lagrange_system(&system, DPL_NEAREST, variety, normals, attempt, self));
        else if (attempt)
            return dpl_fail(self->context, DIPOL_ERROR_INTERNAL, "two dimensions disagree");
        DPL_TRY(dpl_real_zeros(&dimension, &candidates, self->set->ring->variables,
                               normals ? system : variety, self->quest, self->context));
    }
    self->real |= candidates.count > 0;
    return dpl_keep_members(self->points, &candidates, self->set, self->quest, self->context);
}

static dipol_status find_nearest(dpl_real_points *points, const dpl_set *set, dpl_quest *quest,
                                 dipol_context *context) {
    dpl_strata strata = {visit_nearest, set, points, quest, .context = context};
    DPL_OWNED(dipol_polys) plain = NULL;
    DPL_OWNED(dipol_polys) closed = NULL;
    long dimension;
    DPL_TRY(dpl_set_equations(&plain, set, false, context));
    DPL_TRY(dpl_zeros_dimension(&dimension, plain, context));
    if (dimension <= 0)
        return visit_nearest(&strata, plain, NULL);
    if (quest->goal == DPL_FIND_FINITE)
        return dpl_search_cylinders(points, set, 0, quest, context);
    bool strict = false;
    for (size_t i = 0; i < set->count; i++)
        strict |= dpl_constraint_is_strict(set->items + i);
    /* Without the strict inequalities the degree is far lower, and that often decides. */
    if (!strict || quest->goal == DPL_FIND_ONE) {
        DPL_TRY(dpl_walk_strata(&strata, plain));
        if (!strict || !strata.real || points->count)
            return DIPOL_OK;
    }
    DPL_TRY(dpl_set_equations(&closed, set, true, context));
    return dpl_walk_strata(&strata, closed);
}

dipol_status dpl_search_critical(dpl_real_points *points, const dpl_set *set, dpl_quest *quest,
                                 dipol_context *context) {
    DPL_SCRATCH size_t *order = DPL_NEW(size_t, set->ring->variables);
    size_t variables = dpl_cylinder_order(order, set, 0, quest);
    DPL_OWNED(dpl_set) ordered = NULL;
    DPL_POINTS(found);
    DPL_TRY(dpl_set_select(&ordered, set, order, variables, context));
    if (quest->goal == DPL_FIND_LOWEST)
        DPL_TRY(dpl_critical_lowest(&found, ordered, quest, context));
    else if (variables)
        DPL_TRY(find_nearest(&found, ordered, quest, context));
    else
        dpl_real_points_push(&found, dpl_real_point_new(0));
    dpl_set_unselect(points, &found, set, order, variables);
    return DIPOL_OK;
}

/* A minimum is a stationary point of the objective on some stratum. If the infimum is finite but
 * not attained, the points nearest to a centre on the levels just above it escape to infinity along
 * a curve, so it is one of that curve's asymptotic values. Between those values, and below all
 * stationary ones, either every level has a point or none. */
#include "critical/critical.h"
#include "critical/strata.h"
#include "groebner_options.h"
#include "sample/search.h"

/* The elements of the ideal in the variables from `first` to before `stop`, and in `also`. */
static dipol_status project(dipol_polys **projection, const dipol_polys *ideal, size_t first,
                            size_t stop, size_t also, dpl_strata *strata) {
    DPL_SCRATCH size_t *others = DPL_NEW(size_t, ideal->ring->variables);
    size_t count = 0;
    for (size_t v = 0; v < ideal->ring->variables; v++)
        if ((v < first || v >= stop) && v != also)
            others[count++] = v;
    dipol_groebner_options options = {.certify = strata->quest->certify};
    dipol_certainty certainty;
    DPL_TRY(dipol_ideal_eliminate(projection, &certainty, ideal, others, count, &options,
                                  strata->context));
    strata->quest->probable |= certainty != DIPOL_PROVED;
    return DIPOL_OK;
}

static dipol_status visit_stationary(dpl_strata *self, const dipol_polys *variety,
                                     const dipol_polys *normals) {
    size_t variables = self->set->ring->variables;
    DPL_OWNED(dipol_polys) system = normals ? NULL : dipol_polys_copy(variety);
    DPL_POINTS(candidates);
    long dimension;
    self->real = true;
    if (normals)
        DPL_TRY(dpl_lagrange_system(&system, DPL_STATIONARY, variety, normals, 0, self));
    DPL_TRY(dpl_real_zeros(&dimension, &candidates, variables, system, self->quest, self->context));
    if (dimension <= 0)
        return dpl_keep_members(self->points, &candidates, self->set, self->quest, self->context);
    /* The objective is constant on each component of these infinitely many. */
    DPL_OWNED(dipol_polys) locus = NULL;
    DPL_OWNED(dpl_set) part = dpl_set_copy(self->set);
    DPL_TRY(project(&locus, system, 0, variables, SIZE_MAX, self));
    for (size_t i = 0; i < locus->count; i++)
        DPL_TRY(dpl_set_add(part, locus->items[i], DIPOL_EQUAL, self->context));
    return dpl_search_aside(self->points, part, DPL_FIND_EACH, self->quest, self->context);
}

typedef struct {
    dpl_strata strata;
    dpl_real_roots values;
} escapes;

static void escapes_clear(escapes *job) {
    dpl_real_roots_clear(&job->values);
}

/* Adds the values of the objective at which one variable may grow without bound on a curve. */
static dipol_status add_asymptotes(escapes *job, const dipol_polys *curve, size_t variable) {
    size_t objective = job->strata.set->ring->variables - 1;
    dipol_context *context = job->strata.context;
    DPL_OWNED(dipol_polys) plane = NULL;
    DPL_OWNED(dipol_poly) common = dipol_poly_new(curve->ring);
    DPL_TRY(project(&plane, curve, variable, variable + 1, objective, &job->strata));
    for (size_t i = 0; i < plane->count; i++)
        DPL_TRY(dipol_poly_gcd(common, common, plane->items[i], context));
    if (!common->length)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a curve fills a plane");
    DPL_OWNED(dipol_poly)
    lead =
        dpl_poly_coefficient_of(common, variable, (uint32_t)dipol_poly_degree_in(common, variable));
    DPL_LOCAL(fmpz_poly, dense);
    dpl_poly_to_dense(dense, lead, objective);
    DPL_OWNED(dpl_real_poly) poly = dpl_real_poly_from_dense(NULL, dense);
    return dpl_real_roots_add(&job->values, poly, context);
}

static dipol_status visit_escapes(dpl_strata *self, const dipol_polys *variety,
                                  const dipol_polys *normals) {
    DPL_OWNED(dipol_polys) curve = NULL;
    self->real = true;
    long dimension = normals ? 2 : 0;
    for (size_t attempt = 0; dimension > 1; attempt++) {
        dipol_polys_free(DPL_TAKE(curve));
        DPL_TRY(dpl_lagrange_system(&curve, DPL_NEAREST_ON_LEVEL, variety, normals, attempt, self));
        DPL_TRY(dpl_zeros_dimension(&dimension, curve, self->context));
    }
    /* A probable dimension of 0 or less is no proof that there is no curve. */
    self->quest->probable |= !self->quest->certify;
    if (dimension < 1 && !self->quest->certify)
        return DIPOL_OK;
    for (size_t v = 0; v < variety->ring->variables; v++)
        if (v + 1 != self->set->ring->variables)
            DPL_TRY(add_asymptotes((escapes *)self, curve ? curve : variety, v));
    return DIPOL_OK;
}

/* The index of the least root above `floor`, which may be NULL, or the count if there is none. */
static dipol_status next_above(size_t *next, const dpl_real_roots *roots, dpl_real_root *floor,
                               dipol_context *context) {
    *next = roots->count;
    for (size_t i = 0; i < roots->count; i++) {
        int above = 1, below = -1;
        if (floor)
            DPL_TRY(dpl_real_root_compare(&above, roots->items[i], floor, context));
        if (above > 0 && *next < roots->count)
            DPL_TRY(dpl_real_root_compare(&below, roots->items[i], roots->items[*next], context));
        if (above > 0 && below < 0)
            *next = i;
    }
    return DIPOL_OK;
}

/* The least value of the objective at the points, or NULL without any. */
static dipol_status least_value(dpl_real_root **value, const dpl_real_points *points,
                                size_t objective, dipol_context *context) {
    if (!points->count)
        return DIPOL_OK;
    const dpl_real_point *best = points->items[0];
    for (size_t i = 1; i < points->count; i++) {
        int order;
        DPL_TRY(
            dpl_real_point_compare(&order, points->items[i], objective, best, objective, context));
        best = order < 0 ? points->items[i] : best;
    }
    DPL_OWNED(dipol_algebraic) number = NULL;
    DPL_TRY(dpl_real_point_coordinate(&number, best, objective, context));
    *value = dpl_real_root_from_algebraic(number, NULL, context);
    return DIPOL_OK;
}

static dipol_status has_level(bool *found, const dpl_set *set, dpl_real_root *below,
                              dpl_real_root *above, dpl_quest *quest, dipol_context *context) {
    DPL_OWNED(dpl_set) level = dpl_set_copy(set);
    DPL_POINTS(points);
    DPL_LOCAL(fmpq, value);
    dpl_real_root_between(value, below, above, context);
    dpl_set_bound(level, set->ring->variables - 1, DIPOL_EQUAL, value);
    DPL_TRY(dpl_search_aside(&points, level, DPL_FIND_ONE, quest, context));
    *found = points.count > 0;
    return DIPOL_OK;
}

/* Tries a level in each gap between the values, from below up to `ceiling`, which may be NULL. */
static dipol_status find_limit(const dpl_real_roots *values, dpl_real_root *ceiling,
                               const dpl_set *set, dpl_quest *quest, dipol_context *context) {
    dpl_real_root *floor = NULL;
    for (bool found = false; !found;) {
        size_t next;
        int order = -1;
        DPL_TRY(next_above(&next, values, floor, context));
        if (next < values->count && ceiling)
            DPL_TRY(dpl_real_root_compare(&order, values->items[next], ceiling, context));
        dpl_real_root *above = next < values->count && order < 0 ? values->items[next] : ceiling;
        DPL_TRY(has_level(&found, set, floor, above, quest, context));
        if (!found && above == ceiling)
            return DIPOL_OK;
        floor = found ? floor : above;
    }
    quest->unbounded |= !floor;
    if (!floor)
        return DIPOL_OK;
    DPL_OWNED(dpl_real_point) limit = dpl_real_point_new(1);
    DPL_TRY(dpl_real_point_adjoin(limit, 0, floor, context));
    dpl_real_points_push(&quest->limits, DPL_TAKE(limit));
    return DIPOL_OK;
}

dipol_status dpl_critical_lowest(dpl_real_points *points, const dpl_set *set, dpl_quest *quest,
                                 dipol_context *context) {
    DPL_OWNED(dipol_polys) plain = NULL;
    DPL_TRY(dpl_set_equations(&plain, set, false, context));
    dpl_strata strata = {visit_stationary, set, points, quest, .context = context};
    DPL_TRY(dpl_walk_strata(&strata, plain));
    if (quest->attained)
        return DIPOL_OK;

    DPL_OWNED(dipol_polys) closed = NULL;
    DPL_OWNED(dpl_real_root) ceiling = NULL;
    DPL_CLEANUP(escapes_clear)
    escapes job = {.strata = {visit_escapes, set, points, quest, .context = context}};
    DPL_TRY(least_value(&ceiling, points, set->ring->variables - 1, context));
    DPL_TRY(dpl_set_equations(&closed, set, true, context));
    DPL_TRY(dpl_walk_strata(&job.strata, closed));
    return find_limit(&job.values, ceiling, set, quest, context);
}

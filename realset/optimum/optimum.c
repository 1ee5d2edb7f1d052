/* The objective becomes one more variable, whose least value on the set is sought. */
#include "listing.h"
#include "optimum/attained.h"
#include "sample/normalise.h"
#include "sample/search.h"
#include "sample/tidy.h"

struct dipol_optimum {
    dipol_optimum_status status;
    dipol_solutions *value, *points;
};

DPL_DEFINE_OWNED(dipol_optimum)

typedef struct {
    dpl_set *set;
    dipol_poly *top, *bottom; /* of what is minimised */
    dpl_quest quest;
    dpl_real_points points;
} optimising;

static void optimising_clear(optimising *job) {
    dpl_set_free(job->set);
    dipol_poly_free(job->top);
    dipol_poly_free(job->bottom);
    dpl_quest_clear(&job->quest);
    dpl_real_points_clear(&job->points);
}

static dipol_status prepare(optimising *job, const dipol_conditions *set,
                            const dipol_poly *numerator, const dipol_poly *denominator,
                            dipol_context *context) {
    const dipol_ring *given = dipol_conditions_polys(set)->ring;
    DPL_OWNED(dipol_ring) plain = NULL;
    DPL_TRY(dpl_real_ring(&plain, given, context));
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_extended(plain, "value", false, DIPOL_LEX);
    job->set = dpl_set_new(ring);
    job->top = dipol_poly_new(ring);
    job->bottom = dpl_poly_new_si(ring, 1);
    job->quest.objective = plain->variables;
    DPL_TRY(dpl_set_add_conditions(job->set, set, context));
    const dipol_poly *const parts[] = {numerator, denominator};
    for (size_t i = 0; i < 2 && parts[i]; i++) {
        DPL_TRY(dpl_check_same_ring(given, parts[i]->ring, context));
        DPL_TRY(dpl_check_real_degree(parts[i], context));
        DPL_TRY(dipol_poly_convert(i ? job->bottom : job->top, parts[i], ring, context));
    }
    dpl_set_push(job->set, dipol_poly_copy(job->bottom), DIPOL_NOT_EQUAL);
    return DIPOL_OK;
}

static dipol_status find_candidates(void *data, dipol_context *context) {
    optimising *job = data;
    bool empty;
    DPL_TRY(dpl_set_normalise(&empty, job->set, context));
    if (empty)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) graph = dipol_poly_new(job->set->ring);
    bool polynomial = dpl_poly_is_constant(job->bottom);
    if (polynomial)
        DPL_TRY(dipol_poly_divexact(graph, job->top, job->bottom, context));
    if (job->quest.method != DIPOL_REAL_CYLINDRICAL)
        DPL_TRY(dpl_check_attained(&job->quest, job->set, polynomial ? graph : NULL, context));
    DPL_OWNED(dipol_poly) value = dpl_poly_new_variable(job->set->ring, job->quest.objective);
    DPL_TRY(dipol_poly_mul(graph, value, job->bottom, context));
    dpl_poly_sub(graph, graph, job->top);
    dpl_set_push(job->set, DPL_TAKE(graph), DIPOL_EQUAL);
    DPL_OWNED(dpl_set) copy = dpl_set_copy(job->set);
    return dpl_search(&job->points, copy, &job->quest, context);
}

/* Keeps the points at which one coordinate is least. */
static dipol_status keep_least(dpl_real_points *points, size_t variable, dipol_context *context) {
    DPL_POINTS(least);
    for (size_t i = 0; i < points->count; i++) {
        int order = 0;
        if (least.count)
            DPL_TRY(dpl_real_point_compare(&order, points->items[i], variable, least.items[0],
                                           variable, context));
        if (order < 0)
            dpl_real_points_clear(&least);
        if (order <= 0)
            dpl_real_points_push(&least, DPL_TAKE(points->items[i]));
    }
    dpl_real_points_clear(points);
    dpl_real_points_take(points, &least);
    return DIPOL_OK;
}

/* Leaves only the points that attain the optimum, and puts its value into `value`. */
static dipol_status decide(dipol_optimum_status *status, dpl_real_points *value, optimising *job,
                           dipol_context *context) {
    dpl_real_points *points = &job->points, *limits = &job->quest.limits;
    size_t objective = job->quest.objective;
    if (job->quest.unbounded) {
        dpl_real_points_clear(points);
        dpl_real_points_clear(limits);
    }
    DPL_TRY(keep_least(points, objective, context));
    DPL_TRY(keep_least(limits, 0, context));
    int order = limits->count ? -1 : 0;
    if (points->count && limits->count)
        DPL_TRY(dpl_real_point_compare(&order, limits->items[0], 0, points->items[0], objective,
                                       context));
    if (order < 0) {
        *status = DIPOL_OPTIMUM_NOT_ATTAINED;
        dpl_real_points_push(value, dpl_real_point_copy(limits->items[0]));
        dpl_real_points_clear(points);
    } else if (points->count) {
        *status = DIPOL_OPTIMUM_ATTAINED;
        dpl_real_points_push(value, dpl_real_point_select(points->items[0], &objective, 1));
    } else {
        *status = job->quest.unbounded ? DIPOL_OPTIMUM_UNBOUNDED : DIPOL_OPTIMUM_INFEASIBLE;
    }
    return dpl_drop_connected_points(points, job->set, context);
}

static dipol_status optimise(dipol_optimum **out, const dipol_conditions *set,
                             const dipol_poly *numerator, const dipol_poly *denominator,
                             bool maximum, const dipol_real_options *options,
                             dipol_context *context) {
    *out = NULL;
    options = dpl_real_options_or_default(options);
    DPL_CLEANUP(optimising_clear)
    optimising job = {
        .quest = {.goal = DPL_FIND_LOWEST, .method = options->method, .certify = options->certify}};
    DPL_TRY(prepare(&job, set, numerator, denominator, context));
    if (maximum)
        dipol_poly_neg(job.top, job.top);
    dpl_phase(context, "optimum");
    DPL_TRY(dpl_real_run(find_candidates, &job, options, context));

    DPL_OWNED(dipol_optimum) optimum = DPL_NEW(dipol_optimum, 1);
    DPL_OWNED(dipol_ring) line = NULL;
    DPL_POINTS(value);
    DPL_TRY(decide(&optimum->status, &value, &job, context));
    if (maximum && value.count)
        fmpz_poly_neg(value.items[0]->coordinates->top, value.items[0]->coordinates->top);
    while (options->one && job.points.count > 1)
        dpl_real_point_free(job.points.items[--job.points.count]);
    const dipol_ring *ring = job.set->ring;
    const char *name = ring->names[job.quest.objective];
    dipol_certainty certainty = job.quest.probable ? DIPOL_PROBABLE : DIPOL_PROVED;
    DPL_TRY(dipol_ring_new(&line, ring->domain, &name, 1, DIPOL_GREVLEX, context));
    dipol_real_options exact = *options;
    exact.exact = true;
    DPL_TRY(dpl_list_real_points(&optimum->value, &value, line, certainty, &exact, context));
    DPL_TRY(dpl_list_real_points(&optimum->points, &job.points, numerator->ring, certainty, options,
                                 context));
    *out = DPL_TAKE(optimum);
    return DIPOL_OK;
}

dipol_status dipol_real_minimize(dipol_optimum **optimum, const dipol_conditions *set,
                                 const dipol_poly *numerator, const dipol_poly *denominator,
                                 const dipol_real_options *options, dipol_context *context) {
    return optimise(optimum, set, numerator, denominator, false, options, context);
}

dipol_status dipol_real_maximize(dipol_optimum **optimum, const dipol_conditions *set,
                                 const dipol_poly *numerator, const dipol_poly *denominator,
                                 const dipol_real_options *options, dipol_context *context) {
    return optimise(optimum, set, numerator, denominator, true, options, context);
}

void dipol_optimum_free(dipol_optimum *optimum) {
    if (!optimum)
        return;
    dipol_solutions_free(optimum->value);
    dipol_solutions_free(optimum->points);
    dpl_free(optimum);
}

dipol_optimum_status dipol_optimum_kind(const dipol_optimum *optimum) {
    return optimum->status;
}

const dipol_solutions *dipol_optimum_value(const dipol_optimum *optimum) {
    return optimum->value;
}

const dipol_solutions *dipol_optimum_points(const dipol_optimum *optimum) {
    return optimum->points;
}

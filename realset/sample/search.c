/* Takes a set apart while that is cheap, and then lets the methods take turns. A set is the union
 * of its parts, so points in each component of each part meet each component of the whole. */
#include "sample/search.h"
#include "critical/critical.h"
#include "cylindrical/covering.h"
#include "numbers/resultant.h"
#include "sample/normalise.h"
#include "sample/pivot.h"

enum { FIRST_WORK = 20000, WORK_GROWTH = 3, SLICES = 4 };

/* How far the search has gone on its way down. */
typedef struct {
    dpl_quest *quest;
    bool any_slope; /* pivots with a slope that is not constant are taken at once */
    bool sliced;
} course;

static dipol_status search(dpl_real_points *points, dpl_set *set, course way,
                           dipol_context *context);

static size_t kept_variable(const dpl_quest *quest) {
    return quest->goal == DPL_FIND_LOWEST ? quest->objective : SIZE_MAX;
}

static dipol_status search_factors(dpl_real_points *points, const dpl_set *set, size_t index,
                                   course way, dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dpl_counted_factor(&factors, set->items[index].poly, context));
    for (size_t i = 0; i < factors->bases->count && !dpl_quest_is_over(way.quest, points); i++) {
        DPL_OWNED(dpl_set) part = dpl_set_copy(set);
        dpl_set_remove(part, index);
        dpl_set_push(part, dipol_poly_copy(factors->bases->items[i]), DIPOL_EQUAL);
        DPL_TRY(search(points, part, way, context));
    }
    return DIPOL_OK;
}

static dipol_status search_pivot(dpl_real_points *points, const dpl_set *set,
                                 const dpl_pivot *pivot, course way, dipol_context *context) {
    DPL_OWNED(dpl_set) regular = NULL;
    DPL_OWNED(dpl_set) special = NULL;
    size_t start = points->count;
    DPL_TRY(dpl_pivot_split(&regular, &special, set, pivot, context));
    DPL_TRY(search(points, regular, way, context));
    for (size_t i = start; i < points->count; i++)
        DPL_TRY(dpl_pivot_complete(points->items[i], set, pivot, context));
    if (special && !dpl_quest_is_over(way.quest, points))
        DPL_TRY(search(points, special, way, context));
    return DIPOL_OK;
}

typedef enum { PIVOTS, CYLINDERS, SLICE, CRITICAL } route;

typedef struct {
    route kind;
    size_t attempt;
    const dpl_set *set;
    course way;
    dpl_real_points points;
} turn;

static dipol_status search_slice(turn *self, dipol_context *context) {
    DPL_OWNED(dpl_set) slice = dpl_random_slice(self->set, self->attempt, context);
    dpl_quest quest = {.goal = DPL_FIND_ONE};
    return slice
               ? search(&self->points, slice, (course){&quest, self->way.any_slope, true}, context)
               : DIPOL_OK;
}

static dipol_status follow_route(void *data, dipol_context *context) {
    turn *self = data;
    dpl_quest *quest = self->way.quest;
    if (self->kind == SLICE)
        return search_slice(self, context);
    if (self->kind == PIVOTS) {
        DPL_OWNED(dpl_set) copy = dpl_set_copy(self->set);
        return search(&self->points, copy, (course){quest, true, self->way.sliced}, context);
    }
    if (self->kind == CYLINDERS)
        DPL_TRY(dpl_search_cylinders(&self->points, self->set, self->attempt, quest, context));
    else
        DPL_TRY(dpl_search_critical(&self->points, self->set, quest, context));
    /* A variable that nothing restricts. */
    quest->infinite |=
        self->points.count &&
        dpl_set_variables_used(self->set) + self->set->eliminated < self->set->ring->variables;
    return DIPOL_OK;
}

/* Does nothing once `*done` is set. No `work` means no limit. */
static dipol_status take_turn(bool *done, dpl_real_points *points, turn own, uint64_t work,
                              dipol_context *context) {
    if (*done)
        return DIPOL_OK;
    bool probable = own.way.quest->probable;
    *done = true;
    dipol_status status = work ? dpl_try_within(done, work, follow_route, &own, context)
                               : follow_route(&own, context);
    *done &= own.kind != SLICE || own.points.count;
    if (*done && status == DIPOL_OK)
        dpl_real_points_take(points, &own.points);
    else
        own.way.quest->probable = probable;
    dpl_real_points_clear(&own.points);
    return status;
}

/* Random slices, until one has a point or the work is spent. */
static dipol_status try_slices(bool *done, dpl_real_points *points, turn *slice, uint64_t work,
                               dipol_context *context) {
    for (uint64_t spent = 0; !*done && spent < work; slice->attempt++) {
        uint64_t before = context->work_limit ? context->work : 0;
        DPL_TRY(take_turn(done, points, *slice, work / SLICES, context));
        spent += DPL_MAX(context->work - before, FIRST_WORK / 100);
    }
    return DIPOL_OK;
}

/* No route is good for all sets, and its cost is hard to foresee. With amounts of work that grow
 * geometrically, the total stays within a small multiple of what the best one needs. */
static dipol_status take_turns(dpl_real_points *points, const dpl_set *set, course way,
                               dipol_context *context) {
    const dpl_quest *quest = way.quest;
    size_t variables = dpl_set_variables_used(set), equations = dpl_set_equation_count(set);
    dpl_pivot pivot;
    bool done = false, cylinders = quest->method != DIPOL_REAL_CRITICAL;
    bool critical = quest->method != DIPOL_REAL_CYLINDRICAL;
    if (!cylinders || variables <= 1)
        return take_turn(&done, points, (turn){cylinders ? CYLINDERS : CRITICAL, 0, set, way, {0}},
                         0, context);
    bool pivots =
        !way.any_slope && dpl_find_pivot(&pivot, set, kept_variable(quest), false, context);
    bool slices = critical && quest->goal == DPL_FIND_ONE && !way.sliced;
    /* Cylinders seldom get through many variables, or several equations. */
    uint64_t share = variables + equations > 5 ? 4 : 1;
    turn slice = {SLICE, 0, set, way, {0}};
    uint64_t work = FIRST_WORK;
    for (size_t round = 1; !done; round++, work = DPL_MIN(work * WORK_GROWTH, UINT64_MAX / 16)) {
        if (pivots)
            DPL_TRY(take_turn(&done, points, (turn){PIVOTS, 0, set, way, {0}}, 2 * work, context));
        DPL_TRY(
            take_turn(&done, points, (turn){CYLINDERS, 0, set, way, {0}}, work / share, context));
        if (slices)
            DPL_TRY(try_slices(&done, points, &slice, work * share / 8, context));
        if (critical)
            DPL_TRY(take_turn(&done, points, (turn){CRITICAL, 0, set, way, {0}},
                              equations ? work : work * share / 8, context));
        size_t other = variables == 2 ? 1 : variables == 3 ? 1 + (round - 1) % 5 : round;
        DPL_TRY(take_turn(&done, points, (turn){CYLINDERS, other, set, way, {0}}, work / share / 2,
                          context));
    }
    return DIPOL_OK;
}

static dipol_status search(dpl_real_points *points, dpl_set *set, course way,
                           dipol_context *context) {
    bool empty;
    DPL_TRY(dpl_set_normalise(&empty, set, context));
    if (empty)
        return DIPOL_OK;
    dpl_pivot pivot;
    bool linear = dpl_find_pivot(&pivot, set, kept_variable(way.quest), !way.any_slope, context);
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i].signs == DIPOL_EQUAL && set->items[i].reducible &&
            !(linear && dipol_poly_degree(set->items[pivot.constraint].poly) == 1))
            return search_factors(points, set, i, way, context);
    if (linear)
        return search_pivot(points, set, &pivot, way, context);
    return take_turns(points, set, way, context);
}

dipol_status dpl_search(dpl_real_points *points, dpl_set *set, dpl_quest *quest,
                        dipol_context *context) {
    return search(points, set, (course){.quest = quest}, context);
}

dipol_status dpl_search_aside(dpl_real_points *points, dpl_set *set, dpl_goal goal,
                              dpl_quest *outer, dipol_context *context) {
    dpl_quest quest = {.goal = goal, .method = outer->method, .certify = outer->certify};
    DPL_POINTS(found);
    DPL_TRY(dpl_search(&found, set, &quest, context));
    outer->probable |= quest.probable && !(goal == DPL_FIND_ONE && found.count);
    dpl_real_points_take(points, &found);
    return DIPOL_OK;
}

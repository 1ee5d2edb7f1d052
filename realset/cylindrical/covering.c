/* Cylindrical algebraic coverings (Ábrahám, Davenport, England and Kremer 2021). A sample is lifted
 * one variable at a time. What is found above it holds on a whole interval, which only the
 * polynomials that took part are projected to find, and the next sample lies outside all intervals.
 * The cells may overlap, but each is connected, so their samples meet every component.
 *
 * Where strict inequalities alone fail, they fail on the boundary too, so no algebraic sample is
 * needed there (Bär, Nalbach, Ábrahám and Brown 2023). Nor is one in a set that is open. */
#include "cylindrical/covering.h"
#include "cylindrical/cover.h"

typedef struct {
    const dpl_set *set;
    dpl_quest *quest;
    dpl_goal goal;
    dpl_projection projection;
    dpl_product *products; /* of each constraint */
    size_t *sequence;      /* the constraints, the simplest first */
    dpl_reason inside;     /* why a point is in the set */
    dpl_real_points points;
    dipol_context *context;
} covering;

static void covering_clear(covering *job) {
    for (size_t i = 0; i < job->set->count; i++)
        dpl_product_clear(job->products + i);
    dpl_free(job->products);
    dpl_free(job->sequence);
    dpl_reason_clear(&job->inside);
    dpl_projection_clear(&job->projection);
    dpl_real_points_clear(&job->points);
}

static bool is_over(const covering *job) {
    return job->goal != DPL_FIND_LOWEST && dpl_quest_is_over(job->quest, &job->points);
}

static bool is_covered(const dpl_cover *cover) {
    return dpl_cover_next_gap(cover, 0) == dpl_cover_positions(cover);
}

static dipol_status exclude_failures(dpl_cover *cover, size_t index, covering *job) {
    const dpl_product *product = job->products + index;
    const dpl_constraint *constraint = job->set->items + index;
    dpl_reason reason = {product->factors, .closed = dpl_constraint_is_strict(constraint)};
    DPL_TRY(dpl_stack_add_all(&cover->stack, &product->factors, job->context));
    int base_sign = dpl_stack_base_sign(&cover->stack, product, job->context);
    for (size_t at = 0; at < dpl_cover_positions(cover);) {
        int sign = base_sign * dpl_stack_sign(&cover->stack, product, at, job->context);
        if (constraint->signs & dpl_sign_bit(sign))
            at++;
        else
            at = dpl_stretch_stop(dpl_cover_add(cover, at, &reason), cover);
    }
    return dpl_poll(job->context);
}

/* Gaps come before marks, simple fractions before others, and low degrees before high ones. */
static uint64_t awkwardness(const dpl_stack *stack, size_t position, dipol_context *context) {
    const dpl_real_root *root = position % 2 ? stack->marks[position / 2]->root : NULL;
    if (root && root->poly)
        return ((uint64_t)2 << 60) + (uint64_t)root->poly->length;
    DPL_LOCAL(fmpq, value);
    if (root)
        fmpq_set(value, root->lower);
    else
        dpl_stack_fraction(value, stack, position, context);
    return ((uint64_t)(root != NULL) << 60) + (fmpq_sgn(value) < 0) +
           2 * (fmpz_bits(fmpq_numref(value)) + 2 * fmpz_bits(fmpq_denref(value)));
}

/* The best uncovered position from `start` to before `stop`, or else `stop`. */
static size_t choose_sample(const dpl_cover *cover, size_t start, size_t stop,
                            dipol_context *context) {
    enum { MOST_CANDIDATES = 16 };
    size_t best = stop, gaps = 0;
    uint64_t least = UINT64_MAX;
    dpl_spend(context, (double)(cover->count * cover->count) / 200);
    for (size_t at = dpl_cover_next_gap(cover, start); at < stop && gaps < MOST_CANDIDATES;
         at = dpl_cover_next_gap(cover, at + 1)) {
        uint64_t own = awkwardness(&cover->stack, at, context);
        gaps += at % 2 == 0;
        if (own < least) {
            least = own;
            best = at;
        }
    }
    return best;
}

static dipol_status record(const dpl_cover *cover, size_t position, covering *job) {
    dpl_real_point *point = NULL;
    DPL_TRY(dpl_stack_point(&point, &cover->stack, position, job->context));
    dpl_real_points_push(&job->points, point);
    return DIPOL_OK;
}

/* On the last line whatever is uncovered lies in the set, and each run of it is connected. */
static dipol_status finish_line(dpl_cover *cover, covering *job) {
    size_t positions = dpl_cover_positions(cover);
    if (job->goal == DPL_FIND_ONE)
        return record(cover, choose_sample(cover, 0, positions, job->context), job);
    for (size_t start, stop = 0; (start = dpl_cover_next_gap(cover, stop)) < positions;) {
        for (stop = start + 1; stop < positions && dpl_cover_next_gap(cover, stop) == stop;)
            stop++;
        size_t sample = choose_sample(cover, start, stop, job->context);
        DPL_TRY(record(cover, sample, job));
        job->quest->infinite |= sample % 2 == 0;
        for (size_t at = start; at < stop; at++)
            dpl_cover_add(cover, at, &job->inside);
    }
    return DIPOL_OK;
}

static dipol_status explore(dpl_reason *reason, const dpl_real_point *base, size_t variable,
                            covering *job);

/* Covers a position by the interval on which the answer above it stays the same. */
static dipol_status cover_position(const dpl_stretch **added, dpl_cover *cover, size_t position,
                                   covering *job) {
    if (!cover->stack.variable) {
        *added = dpl_cover_add(cover, position, &job->inside);
        return DIPOL_OK;
    }
    const dpl_mark *mark = dpl_stack_mark(&cover->stack, position, job->context);
    DPL_OWNED(dpl_real_point) sample = NULL;
    DPL_CLEANUP(dpl_reason_clear) dpl_reason reason = {0};
    DPL_TRY(dpl_stack_point(&sample, &cover->stack, mark->position, job->context));
    DPL_TRY(explore(&reason, sample, cover->stack.variable - 1, job));
    if (is_over(job))
        return DIPOL_OK;
    DPL_TRY(dpl_stack_add_all(&cover->stack, &reason.factors, job->context));
    *added = dpl_cover_add(cover, mark->position, &reason);
    job->quest->infinite |=
        reason.found && (!(*added)->lower.mark || (*added)->lower.mark != (*added)->upper.mark);
    return DIPOL_OK;
}

static dipol_status exclude_all_failures(dpl_cover *cover, covering *job) {
    for (size_t k = 0; k < job->set->count && !is_covered(cover); k++)
        if (job->products[job->sequence[k]].variable == cover->stack.variable)
            DPL_TRY(exclude_failures(cover, job->sequence[k], job));
    return DIPOL_OK;
}

/* `reason` may be NULL if it is not needed, and is not set once the quest is over. */
static dipol_status explore(dpl_reason *reason, const dpl_real_point *base, size_t variable,
                            covering *job) {
    DPL_CLEANUP(dpl_cover_clear) dpl_cover cover = {.stack = {.base = base, .variable = variable}};
    const dpl_stretch *witness = NULL;
    DPL_TRY(exclude_all_failures(&cover, job));
    if (!variable && job->goal != DPL_FIND_LOWEST && !is_covered(&cover))
        DPL_TRY(finish_line(&cover, job));
    while (!witness && !is_over(job) && !is_covered(&cover)) {
        const dpl_stretch *added = NULL;
        size_t position = choose_sample(&cover, 0, dpl_cover_positions(&cover), job->context);
        DPL_TRY(cover_position(&added, &cover, position, job));
        if (job->goal == DPL_FIND_LOWEST && added && added->reason.found)
            witness = added;
    }
    if (reason && !is_over(job))
        DPL_TRY(dpl_cover_explain(reason, &cover, witness, &job->projection, job->context));
    return dpl_poll(job->context);
}

/* Covers the base line up to the first interval above which there is a point. */
static dipol_status explore_lowest(const dpl_real_point *origin, covering *job) {
    size_t variable = origin->variables - 1, lowest = SIZE_MAX;
    DPL_CLEANUP(dpl_cover_clear)
    dpl_cover cover = {.stack = {.base = origin, .variable = variable}};
    DPL_TRY(exclude_all_failures(&cover, job));
    size_t stop = dpl_cover_positions(&cover);
    for (size_t at; (at = choose_sample(&cover, 0, stop, job->context)) < stop;) {
        const dpl_stretch *added = NULL;
        DPL_TRY(cover_position(&added, &cover, at, job));
        if (added && added->reason.found)
            lowest = cover.count - 1;
        stop = lowest == SIZE_MAX ? dpl_cover_positions(&cover)
                                  : dpl_stretch_start(cover.items + lowest);
    }
    DPL_TRY(dpl_poll(job->context));
    job->quest->unbounded |= lowest != SIZE_MAX && !stop;
    if (lowest == SIZE_MAX || !stop)
        return DIPOL_OK;
    DPL_OWNED(dpl_real_point) end = NULL;
    DPL_TRY(dpl_stack_point(&end, &cover.stack, cover.items[lowest].lower.mark->position,
                            job->context));
    if (stop % 2 == 0) {
        dpl_real_points_push(&job->quest->limits, dpl_real_point_select(end, &variable, 1));
    } else if (variable) {
        job->goal = DPL_FIND_EACH;
        DPL_TRY(explore(NULL, end, variable - 1, job));
    } else {
        dpl_real_points_push(&job->points, DPL_TAKE(end));
    }
    return DIPOL_OK;
}

static int compare_constraints(const void *left, const void *right, const void *data) {
    const dipol_poly *a = ((const dpl_constraint *)data)[*(const size_t *)left].poly;
    const dipol_poly *b = ((const dpl_constraint *)data)[*(const size_t *)right].poly;
    long excess = dipol_poly_degree(a) - dipol_poly_degree(b);
    return excess ? (excess > 0) - (excess < 0) : (a->length > b->length) - (a->length < b->length);
}

static dipol_status prepare(covering *job) {
    const dpl_set *set = job->set;
    job->inside.found = true;
    job->inside.closed = job->goal != DPL_FIND_LOWEST;
    for (size_t i = 0; i < set->count; i++) {
        const dpl_constraint *constraint = set->items + i;
        DPL_TRY(dpl_product_init(job->products + i, &job->projection, constraint->poly,
                                 constraint->factored && !constraint->reducible, job->context));
        dpl_projected_set_unite(&job->inside.factors, &job->products[i].factors);
        job->inside.closed &= dpl_constraint_is_strict(constraint);
        job->sequence[i] = i;
    }
    dpl_sort(job->sequence, set->count, sizeof *job->sequence, compare_constraints, set->items);
    return DIPOL_OK;
}

dipol_status dpl_search_cylinders(dpl_real_points *points, const dpl_set *set, size_t attempt,
                                  dpl_quest *quest, dipol_context *context) {
    DPL_SCRATCH size_t *order = DPL_NEW(size_t, set->ring->variables);
    size_t variables = dpl_cylinder_order(order, set, attempt, quest);
    DPL_OWNED(dpl_set) ordered = NULL;
    DPL_TRY(dpl_set_select(&ordered, set, order, variables, context));
    DPL_CLEANUP(covering_clear)
    covering job = {.set = ordered,
                    .quest = quest,
                    .goal = quest->goal,
                    .products = DPL_NEW(dpl_product, set->count),
                    .sequence = DPL_NEW(size_t, set->count),
                    .context = context};
    DPL_OWNED(dpl_real_point) origin = dpl_real_point_new(variables);
    DPL_TRY(prepare(&job));
    if (quest->goal == DPL_FIND_LOWEST)
        DPL_TRY(explore_lowest(origin, &job));
    else if (variables)
        DPL_TRY(explore(NULL, origin, variables - 1, &job));
    else
        dpl_real_points_push(&job.points, DPL_TAKE(origin));
    dpl_set_unselect(points, &job.points, set, order, variables);
    return DIPOL_OK;
}

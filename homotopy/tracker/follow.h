/* The path tracker. All lanes take a step together, each of its own size: Runge and Kutta's method
 * predicts, and two corrections with one Jacobian show whether Newton's method contracts there. A
 * lane whose path ends takes the next from the queue. */
#ifndef DPL_TRACKER_FOLLOW_H
#define DPL_TRACKER_FOLLOW_H

#include "settle.h"

static const double FIRST_STEP = 0.05;
/* A step is refused past this multiple of the errors that it aimed at. */
static const double TOLERATED = 5;

typedef struct {
    size_t path;
    double step;  /* the length to try next; 0 at the start, where only the slope is wanted */
    double ideal; /* the length that the last step should have had, if it was accepted */
    unsigned steps;
} lane_state;

typedef struct {
    evaluator evaluator;
    settler settler;
    number gamma;
    vec t, next_t;
    number *x, *slope;
    number *next_slope, *sum, *correction;
    lane_state lanes[LANES];
    unsigned busy;
    dpl_path_queue *queue;
} tracker;

/* Leaves the prediction in the evaluator. */
KERNEL static void predict(tracker *k) {
    evaluator *e = &k->evaluator;
    vec h = k->next_t - k->t;
    real half = real_of(h * 0.5), two = real_of(vec_spread(2));
    real sixth = real_mul(real_of(h), real_inverse(real_of(vec_spread(6))));
    for (size_t j = 0; j < e->n; j++) {
        k->sum[j] = k->slope[j];
        e->point[j] = number_add_scaled(k->x[j], half, k->slope[j]);
    }
    measure(e, k->x, e->point, k->queue->round->care->floor);
    set_time(e, k->t + h * 0.5, &k->gamma);
    for (unsigned stage = 0; stage < 2; stage++) {
        linearise(NULL, k->next_slope, e, stage == 0);
        for (size_t j = 0; j < e->n; j++) {
            k->sum[j] = number_add_scaled(k->sum[j], two, k->next_slope[j]);
            e->point[j] = number_add_scaled(k->x[j], stage ? real_of(h) : half, k->next_slope[j]);
        }
    }
    set_time(e, k->next_t, &k->gamma);
    linearise(NULL, k->next_slope, e, false);
    for (size_t j = 0; j < e->n; j++)
        e->point[j] = number_add_scaled(k->x[j], sixth, number_add(k->sum[j], k->next_slope[j]));
}

/* Returns the square of the relative size of the correction. */
KERNEL static vec apply_correction(tracker *k) {
    evaluator *e = &k->evaluator;
    vec sum = vec_spread(0);
    for (size_t j = 0; j < e->n; j++) {
        e->point[j] = number_sub(e->point[j], k->correction[j]);
        sum += number_norm(k->correction[j]) / (e->sizes[j] * e->sizes[j]);
    }
    return sum;
}

KERNEL static void refill(tracker *k, unsigned lane) {
    const dpl_round *round = k->queue->round;
    size_t path = atomic_fetch_add(&k->queue->next, 1), n = k->evaluator.n;
    k->busy &= ~(1U << lane);
    if (path >= k->queue->end)
        return;
    k->busy |= 1U << lane;
    k->lanes[lane] = (lane_state){.path = path};
    k->t[lane] = k->next_t[lane] = round->paths[path].from;
    const double *gamma = round->paths[path].gamma;
    k->gamma = number_select(1U << lane, number_spread(gamma[0], gamma[1]), k->gamma);
    load_point(k->x, lane, dpl_round_record(round, path) + DPL_RECORD_POINT, n);
    for (size_t j = 0; j < n; j++)
        k->slope[j] = number_select(1U << lane, number_spread(0, 0), k->slope[j]);
}

KERNEL static void end_path(tracker *k, unsigned lane, dpl_outcome outcome) {
    const dpl_round *round = k->queue->round;
    double *record = dpl_round_record(round, k->lanes[lane].path);
    record[DPL_RECORD_OUTCOME] = outcome;
    record[DPL_RECORD_STEPS] = k->lanes[lane].steps;
    store_point(record + DPL_RECORD_POINT, k->x, lane, k->evaluator.n);
    if (outcome == DPL_ARRIVED)
        settle_later(&k->settler, &k->evaluator, round, k->lanes[lane].path);
    refill(k, lane);
}

/* Errors are relative to those aimed at, and grow with about the fourth power of the step. Where
 * the ideal step has been shrinking, as it does on the way to a far point, it will go on so. */
static void choose_step(lane_state *state, double taken, double error, bool accepted) {
    double factor = error < 1e4 ? 1 / sqrt(sqrt(error + 4e-3)) : 0.1;
    double ideal = taken * factor;
    state->step =
        accepted && ideal < state->ideal ? ideal * fmax(ideal / state->ideal, 0.3) : ideal;
    if (!accepted)
        state->step = taken * fmax(0.8 * factor, 0.2);
    else
        state->ideal = ideal;
}

KERNEL static void advance_lane(tracker *k, unsigned lane, double taken, double error,
                                bool accepted) {
    const dpl_care *care = k->queue->round->care;
    lane_state *state = &k->lanes[lane];
    double t = k->t[lane], to = k->queue->round->paths[state->path].to;
    if (state->steps++ == 0)
        state->step = FIRST_STEP;
    else
        choose_step(state, taken, error, accepted);
    if (t == to)
        end_path(k, lane, DPL_ARRIVED);
    else if (state->steps >= care->steps || (to < t ? t : t + state->step) < care->nearest)
        end_path(k, lane, DPL_TOO_LONG);
    else if (state->step < care->shortest * t)
        end_path(k, lane, DPL_BLURRED);
    else if (state->step * 1.1 >= fabs(to - t))
        k->next_t[lane] = to;
    else
        k->next_t[lane] = t + copysign(fmin(state->step, 0.7 * fabs(to - t)), to - t);
}

KERNEL static void take_step(tracker *k) {
    const dpl_care *care = k->queue->round->care;
    evaluator *e = &k->evaluator;
    predict(k);
    linearise(k->correction, k->next_slope, e, false);
    vec first = apply_correction(k);
    correct_again(k->correction, e);
    vec second = apply_correction(k), taken = k->next_t - k->t;
    double errors[LANES];
    unsigned accepted = 0;
    for (unsigned lane = 0; lane < LANES; lane++) {
        double size = sqrt(first[lane]);
        double contraction = sqrt(second[lane]) / (size + care->noise / care->contraction);
        errors[lane] = (contraction + size) / care->contraction;
        accepted |= (unsigned)(errors[lane] < TOLERATED || !k->lanes[lane].steps) << lane;
    }
    k->t = vec_select(accepted, k->next_t, k->t);
    for (size_t j = 0; j < e->n; j++) {
        k->x[j] = number_select(accepted, e->point[j], k->x[j]);
        k->slope[j] = number_select(accepted, k->next_slope[j], k->slope[j]);
    }
    for (unsigned lane = 0; lane < LANES; lane++)
        if (k->busy >> lane & 1)
            advance_lane(k, lane, fabs(taken[lane]), errors[lane], accepted >> lane & 1);
}

KERNEL static void follow(dpl_path_queue *queue) {
    size_t n = queue->round->homotopy->pair->variables;
    DPL_SCRATCH_ALIGNED number *vectors = dpl_alloc_aligned(5 * n, sizeof(number));
    tracker k = {.x = vectors,
                 .slope = vectors + n,
                 .next_slope = vectors + 2 * n,
                 .sum = vectors + 3 * n,
                 .correction = vectors + 4 * n,
                 .queue = queue};
    evaluator_init(&k.evaluator, queue->round->homotopy);
    settler_init(&k.settler, n);
    for (unsigned lane = 0; lane < LANES; lane++)
        refill(&k, lane);
    while (k.busy && !dpl_should_stop(queue->context))
        take_step(&k);
    if (k.settler.count)
        settle(&k.settler, &k.evaluator, queue->round);
    settler_clear(&k.settler);
    evaluator_clear(&k.evaluator);
}

#endif

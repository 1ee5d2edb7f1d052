/* The path tracker. All lanes take a step together, each of its own size: a Taylor series predicts,
 * and two of Newton's corrections show whether the method contracts there. A lane whose path ends
 * takes the next from the queue. */
#ifndef DPL_TRACKER_FOLLOW_H
#define DPL_TRACKER_FOLLOW_H

#include "series.h"
#include "settle.h"

/* A step is refused past this multiple of the errors that it aimed at. */
static const double TOLERATED = 5;
static const double NOISE_MARGIN = 8;
/* A series in a unit this much too short may have underflowed. */
static const double LONGEST_REACH = 1e6;

typedef struct {
    size_t path;
    double reach;    /* the step at which the last term of the series is as large as the point */
    double fraction; /* of it to take */
    unsigned steps;  /* the first has length 0, and only expands the series */
} lane_state;

typedef struct {
    evaluator evaluator;
    series series;
    settler settler;
    number gamma;
    vec t, next_t, unit;
    number *x; /* the point at t, then the coefficients of each order there */
    number *correction;
    lane_state lanes[LANES];
    unsigned busy;
    dpl_path_queue *queue;
} tracker;

/* Leaves the prediction in the evaluator. */
KERNEL static void predict(tracker *k) {
    evaluator *e = &k->evaluator;
    real step =
        real_mul(real_add(real_of(k->next_t), real_of(-k->t)), real_inverse(real_of(k->unit)));
    for (size_t j = 0; j < e->n; j++) {
        number sum = k->x[k->series.order * e->n + j];
        for (size_t order = k->series.order; order-- > 0;)
            sum = number_add_scaled(k->x[order * e->n + j], step, sum);
        e->point[j] = sum;
    }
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
    k->lanes[lane] = (lane_state){.path = path, .fraction = 1};
    k->t[lane] = k->next_t[lane] = round->paths[path].from;
    const double *gamma = round->paths[path].gamma;
    k->gamma = number_select(1U << lane, number_spread(gamma[0], gamma[1]), k->gamma);
    load_point(k->x, lane, dpl_round_record(round, path) + DPL_RECORD_POINT, n);
    k->unit[lane] = 1;
    for (size_t j = n; j < (k->series.order + 1) * n; j++)
        k->x[j] = number_select(1U << lane, number_spread(0, 0), k->x[j]);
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

/* `error` is relative to the one aimed at, and grows with the power of the step that the series
 * left out. Where Newton's method converges from afar, the size of that term alone sets a limit. */
static double next_fraction(const lane_state *state, double taken, double error,
                            const dpl_care *care) {
    if (!state->steps)
        return care->widest;
    double fraction = taken / state->reach;
    fraction *=
        error < 1e6 ? exp2f(log2f((float)error + 1e-20F) / -(float)(care->order + 1)) : 0.25;
    return fmin(fmin(error < TOLERATED ? fraction : 0.8 * fraction, 3 * state->fraction),
                care->widest);
}

KERNEL static void advance_lane(tracker *k, unsigned lane) {
    const dpl_care *care = k->queue->round->care;
    lane_state *state = &k->lanes[lane];
    double t = k->t[lane], to = k->queue->round->paths[state->path].to;
    double step = state->fraction * state->reach;
    state->steps++;
    if (t == to)
        end_path(k, lane, DPL_ARRIVED);
    else if ((to < t ? t : t + step) < care->nearest)
        end_path(k, lane, DPL_ENDLESS);
    else if (state->steps >= care->steps)
        end_path(k, lane, DPL_TOO_LONG);
    else if (!(step > care->shortest * t))
        end_path(k, lane, DPL_BLURRED);
    else if (step * 1.05 >= fabs(to - t))
        k->next_t[lane] = to;
    else
        k->next_t[lane] = t + copysign(fmin(step, 0.9 * fabs(to - t)), to - t);
}

KERNEL static void keep_series(tracker *k, unsigned lanes) {
    size_t n = k->evaluator.n;
    k->t = vec_select(lanes, k->next_t, k->t);
    k->unit = vec_select(lanes, k->series.unit, k->unit);
    for (size_t order = 0; order <= k->series.order; order++) {
        const number *terms = order ? series_at(&k->series, order) + 1 : k->evaluator.point;
        for (size_t j = 0; j < n; j++)
            k->x[order * n + j] = number_select(lanes, terms[j], k->x[order * n + j]);
    }
}

/* The size of a correction that rounding may explain. Only a careful tracker measures it. */
KERNEL static vec noise_level(evaluator *e, const dpl_care *care) {
    if (care == dpl_cares)
        return vec_spread(care->noise);
    estimate_noise(e);
    return vec_min((relative_size(e->noise, e) + ROUNDING) * NOISE_MARGIN, vec_spread(care->noise));
}

KERNEL static void take_step(tracker *k) {
    const dpl_care *care = k->queue->round->care;
    evaluator *e = &k->evaluator;
    predict(k);
    measure(e, k->x, e->point, care->floor);
    set_time(e, k->next_t, &k->gamma);
    linearise(k->correction, e, true);
    vec first = apply_correction(k), taken = vec_max(k->next_t - k->t, k->t - k->next_t);
    linearise(k->correction, e, false);
    expand(&k->series, e, vec_select(vec_less(vec_spread(0), taken), taken, vec_spread(1)));
    vec noise = noise_level(e, care), second = apply_correction(k);
    vec last = relative_size(series_at(&k->series, care->order) + 1, e);
    unsigned accepted = 0;
    for (unsigned lane = 0; lane < LANES; lane++) {
        lane_state *state = &k->lanes[lane];
        double size = sqrt(first[lane]);
        double contraction = sqrt(second[lane]) / (size + noise[lane] / care->contraction);
        double error = (contraction + size) / care->contraction;
        state->fraction = next_fraction(state, taken[lane], error, care);
        if (!(error < TOLERATED) && state->steps)
            continue;
        accepted |= 1U << lane;
        state->reach =
            k->series.unit[lane] / (pow(last[lane], 1.0 / care->order) + 1 / LONGEST_REACH);
    }
    keep_series(k, accepted);
    for (unsigned lane = 0; lane < LANES; lane++)
        if (k->busy >> lane & 1)
            advance_lane(k, lane);
}

KERNEL static void follow(dpl_path_queue *queue) {
    const dpl_round *round = queue->round;
    size_t n = round->homotopy->pair->variables;
    DPL_SCRATCH_ALIGNED number *vectors =
        dpl_alloc_aligned((round->care->order + 2) * n, sizeof(number));
    tracker k = {.correction = vectors, .x = vectors + n, .queue = queue};
    evaluator_init(&k.evaluator, round->homotopy);
    series_init(&k.series, round->homotopy->pair, round->care->order);
    settler_init(&k.settler, n);
    for (unsigned lane = 0; lane < LANES; lane++)
        refill(&k, lane);
    while (k.busy && !dpl_should_stop(queue->context))
        take_step(&k);
    if (k.settler.count)
        settle(&k.settler, &k.evaluator, round);
    settler_clear(&k.settler);
    dpl_free_aligned(k.series.monomials);
    evaluator_clear(&k.evaluator);
}

#endif

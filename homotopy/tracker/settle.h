/* The ends of paths: Newton's method, an estimate of the error, and a test that the point is a
 * simple solution that this precision resolves. */
#ifndef DPL_TRACKER_SETTLE_H
#define DPL_TRACKER_SETTLE_H

#include "evaluation.h"

enum { BLIND_STEPS = 3, NEWTON_STEPS = 9, RETURN_STEPS = 3 };
/* Relative to 1 + |x|. The search for duplicates relies on it. */
static const double WIDEST_RADIUS = 1e-6;
/* Newton's method has converged when a correction is at most this multiple of the noise. */
static const double CONVERGED = 16;

typedef struct {
    number gamma;
    vec t;
    size_t paths[LANES], count; /* those that wait */
    number *x, *correction;
    vec *radii;
} settler;

KERNEL static void settler_init(settler *s, size_t n) {
    *s = (settler){.gamma = number_spread(1, 0)};
    s->x = dpl_alloc_aligned(2 * n, sizeof(number));
    s->correction = s->x + n;
    s->radii = dpl_alloc_aligned(n, sizeof(vec));
}

static void settler_clear(settler *s) {
    dpl_free_aligned(s->x);
    dpl_free_aligned(s->radii);
}

/* Returns the lanes that have converged. These stay where they are while the others go on, so the
 * last Jacobian is the one at the solution: on a curve of solutions, only that one is singular. */
KERNEL static unsigned converge(settler *s, evaluator *e, double floor) {
    unsigned converged = 0, unused = ALL_LANES & ~((1U << s->count) - 1);
    for (unsigned step = 0; step < NEWTON_STEPS && (converged | unused) != ALL_LANES; step++) {
        memcpy(e->point, s->x, e->n * sizeof(number));
        measure(e, s->x, s->x, floor);
        linearise(s->correction, e, true);
        if (step >= BLIND_STEPS) {
            estimate_noise(e);
            converged = vec_less(relative_size(s->correction, e),
                                 (relative_size(e->noise, e) + ROUNDING) * CONVERGED);
        }
        for (size_t j = 0; j < e->n; j++)
            s->x[j] = number_select(converged, s->x[j], number_sub(s->x[j], s->correction[j]));
    }
    return converged;
}

/* The lanes in which corrections with the same Jacobian lead back from DPL_ISOLATION times the
 * error. Near a multiple solution, or two that this precision cannot tell apart, they lead away. */
KERNEL static unsigned returning_lanes(settler *s, evaluator *e) {
    for (size_t j = 0; j < e->n; j++) {
        s->radii[j] =
            number_size(s->correction[j]) + number_size(e->noise[j]) + e->sizes[j] * ROUNDING;
        e->point[j] = number_add_scaled(s->x[j], real_of(vec_spread(DPL_ISOLATION)),
                                        number_add(s->correction[j], e->noise[j]));
    }
    for (unsigned step = 0; step < RETURN_STEPS; step++) {
        correct_again(s->correction, e);
        for (size_t j = 0; j < e->n; j++)
            e->point[j] = number_sub(e->point[j], s->correction[j]);
    }
    unsigned lanes = ALL_LANES;
    for (size_t j = 0; j < e->n; j++)
        lanes &= vec_less(number_size(number_sub(e->point[j], s->x[j])),
                          s->radii[j] * (DPL_ISOLATION / 20.0));
    return lanes;
}

KERNEL static void settle(settler *s, evaluator *e, const dpl_round *round) {
    size_t n = e->n;
    set_time(e, s->t, &s->gamma);
    unsigned simple = converge(s, e, round->care->floor);
    simple &= returning_lanes(s, e);
    for (size_t j = 0; j < n; j++)
        simple &= vec_less(s->radii[j], (1 + number_size(s->x[j])) * WIDEST_RADIUS);
    for (unsigned lane = 0; lane < s->count; lane++) {
        double *record = dpl_round_record(round, s->paths[lane]);
        record[DPL_RECORD_OUTCOME] = simple >> lane & 1 ? DPL_ARRIVED : DPL_BLURRED;
        store_point(record + DPL_RECORD_POINT, s->x, lane, n);
        for (size_t j = 0; j < n; j++)
            record[DPL_RECORD_POINT + 2 * n + j] = s->radii[j][lane];
    }
    s->count = 0;
}

/* Takes the point in the record of a path, and settles when every lane has one. */
KERNEL static void settle_later(settler *s, evaluator *e, const dpl_round *round, size_t path) {
    unsigned lane = (unsigned)s->count++;
    const double *gamma = round->paths[path].gamma;
    s->paths[lane] = path;
    s->t[lane] = round->paths[path].to;
    s->gamma = number_select(1U << lane, number_spread(gamma[0], gamma[1]), s->gamma);
    load_point(s->x, lane, dpl_round_record(round, path) + DPL_RECORD_POINT, e->n);
    if (s->count == LANES)
        settle(s, e, round);
}

#endif

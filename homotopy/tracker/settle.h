/* The ends of paths: Newton's method, an estimate of the error, and a test that the point is a
 * simple solution that this precision resolves. */
#ifndef DPL_TRACKER_SETTLE_H
#define DPL_TRACKER_SETTLE_H

#include "evaluation.h"

#include <math.h>

enum { NEWTON_STEPS = PRECISE ? 5 : 4, INFLATIONS = 3 };
/* Relative to 1 + |x|. The search for duplicates relies on it. */
static const double WIDEST_RADIUS = 1e-8;

typedef struct {
    number gamma;
    vec t;
    size_t paths[LANES], count; /* those that wait */
    number *x, *correction;
    number *directions; /* arbitrary ones, of length 1 */
    vec *radii;
} settler;

KERNEL static void settler_init(settler *s, size_t n) {
    *s = (settler){.gamma = number_spread(1, 0)};
    s->x = dpl_alloc_aligned(3 * n, sizeof(number));
    s->correction = s->x + n;
    s->directions = s->x + 2 * n;
    s->radii = dpl_alloc_aligned(n, sizeof(vec));
    for (size_t j = 0; j < n; j++) {
        double angle = (double)((j + 1) * (j + 2)) * 1.2;
        s->directions[j] = number_spread(cos(angle), sin(angle));
    }
}

static void settler_clear(settler *s) {
    dpl_free_aligned(s->x);
    dpl_free_aligned(s->radii);
}

KERNEL static vec size_of_terms(const dpl_sums_of_terms *sums, size_t i, const number *monomials) {
    vec sum = vec_spread(0);
    for (size_t k = sums->starts[i]; k < sums->starts[i + 1]; k++)
        sum = vec_addmul(sum, vec_spread(fabs(sums->heads[k])),
                         number_size(monomials[sums->slots[k]]));
    return sum;
}

/* The last correction, and how far the rounding of the equations would move the solution. */
KERNEL static void estimate_radii(settler *s, const evaluator *e) {
    for (size_t i = 0; i < e->n; i++) {
        s->radii[i] = number_size(s->correction[i]) + number_size(s->x[i]) * ROUNDING;
        vec terms = real_head(e->f_weight) * size_of_terms(&e->program->sums, i, e->monomials) +
                    number_size(e->g_weight) * size_of_terms(&e->program->other, i, e->monomials);
        s->correction[i] = number_scale(real_of(terms * ROUNDING), s->directions[i]);
    }
    matrix_solve(s->correction, &e->jacobian);
    for (size_t j = 0; j < e->n; j++)
        s->radii[j] += number_size(s->correction[j]) + TINY;
}

/* The lanes in which one correction brings a point from DPL_ISOLATION radii away most of the way
 * back. In the others the radii grow, since a coordinate near 0 may only have felt its fellows. */
KERNEL static unsigned contracting_lanes(settler *s, evaluator *e, unsigned passed) {
    const double nearer = DPL_ISOLATION / 10.0;
    for (size_t j = 0; j < e->n; j++)
        e->point[j] = number_add_scaled(s->x[j], real_of(s->radii[j] * (double)DPL_ISOLATION),
                                        s->directions[e->n - 1 - j]);
    correct_again(s->correction, e);
    unsigned lanes = ALL_LANES;
    for (size_t j = 0; j < e->n; j++) {
        vec distance = number_size(number_sub(number_sub(e->point[j], s->x[j]), s->correction[j]));
        unsigned near = passed | vec_less(distance, s->radii[j] * nearer);
        s->radii[j] = vec_select(near, s->radii[j], distance * (4 / nearer));
        lanes &= near;
    }
    return lanes;
}

KERNEL static void settle(settler *s, evaluator *e, const dpl_round *round) {
    size_t n = e->n;
    set_time(e, s->t, &s->gamma);
    for (unsigned step = 0; step < NEWTON_STEPS; step++) {
        memcpy(e->point, s->x, n * sizeof(number));
        measure(e, s->x, s->x, round->care->floor);
        linearise(s->correction, NULL, e, true);
        for (size_t j = 0; j < n; j++)
            s->x[j] = number_sub(s->x[j], s->correction[j]);
    }
    estimate_radii(s, e);
    unsigned simple = 0;
    for (unsigned attempt = 0; attempt < INFLATIONS && simple != ALL_LANES; attempt++)
        simple = contracting_lanes(s, e, simple);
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

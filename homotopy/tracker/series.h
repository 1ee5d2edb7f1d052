/* The Taylor series of a path, an order at a time with one factored Jacobian. Unlike a method with
 * stages it never leaves the path, which matters where the Jacobian is nearly singular. */
#ifndef DPL_TRACKER_SERIES_H
#define DPL_TRACKER_SERIES_H

#include "evaluation.h"

typedef struct {
    size_t order, slots;
    vec unit; /* of time, chosen so that the coefficients stay within the range of doubles */
    /* The monomials that the equations need, for each order from 0; the variables are among them.
     */
    number *monomials;
    number *changes, *right_side, *rates;
} series;

static void series_init(series *s, const dpl_program *program, size_t order) {
    s->order = order;
    s->slots = program->value_slots;
    s->monomials =
        dpl_alloc_aligned((order + 2) * s->slots + 2 * program->variables, sizeof(number));
    s->changes = s->monomials + (order + 1) * s->slots;
    s->right_side = s->changes + s->slots;
    s->rates = s->right_side + program->variables;
}

static inline number *series_at(const series *s, size_t order) {
    return s->monomials + order * s->slots;
}

/* The coefficients of order k that the monomials would have if those of the variables were 0. */
KERNEL static void convolve(series *s, const evaluator *e, size_t k) {
    const dpl_product *products = e->program->products;
    const number *all = s->monomials;
    number *top = series_at(s, k), zero = number_spread(0, 0);
    size_t n = e->n, slots = s->slots;
    for (size_t m = 1; m <= n; m++)
        top[m] = zero;
    for (size_t m = n + 1; m < slots; m++) {
        size_t left = products[m].left, right = products[m].right;
        number sum = left > n ? number_mul(top[left], all[right]) : zero;
        if (right > n)
            sum = number_addmul(sum, all[left], top[right]);
        for (size_t i = 1; i < k; i++)
            sum = number_addmul(sum, all[i * slots + left], all[(k - i) * slots + right]);
        top[m] = sum;
    }
}

/* Adds what the variables' own coefficients of order k, in right_side, contribute. */
KERNEL static void complete(series *s, const evaluator *e, size_t k) {
    const dpl_product *products = e->program->products;
    const number *values = s->monomials;
    number *top = series_at(s, k), *changes = s->changes;
    for (size_t j = 0; j < e->n; j++)
        top[1 + j] = changes[1 + j] = s->right_side[j];
    size_t end = k == s->order ? 0 : e->constant ? e->program->factor_slots : s->slots;
    for (size_t m = e->n + 1; m < end; m++) {
        size_t left = products[m].left, right = products[m].right;
        changes[m] =
            number_addmul(number_mul(changes[left], values[right]), values[left], changes[right]);
        top[m] = number_add(top[m], changes[m]);
    }
}

/* Turns the rates of order k - 2 into those of order k - 1, as they act on order k. */
KERNEL static void advance_rates(series *s, const evaluator *e, size_t k) {
    if (!e->constant)
        sum_values(NULL, s->rates, e, series_at(s, k - 1));
    number factor = e->constant ? e->g_ratio : number_spread(1, 0);
    factor = number_scale(real_of(s->unit), factor);
    for (size_t i = 0; i < e->n; i++)
        s->rates[i] = number_mul(s->rates[i], factor);
}

/* Expands where the evaluator was linearised last, in a unit of at most `longest`. */
KERNEL static void expand(series *s, const evaluator *e, vec longest) {
    size_t n = e->n;
    memcpy(s->monomials, e->monomials, s->slots * sizeof(number));
    sum_values(NULL, s->rates, e, s->monomials);
    memcpy(s->right_side, s->rates, n * sizeof(number));
    matrix_solve(s->right_side, &e->jacobian);
    s->unit = 1 / vec_max(relative_size(s->right_side, e), 1 / longest);
    for (size_t i = 0; i < n; i++) {
        s->right_side[i] = number_scale(real_of(s->unit), s->right_side[i]);
        s->rates[i] = number_scale(real_of(s->unit), s->rates[i]);
    }
    memset(series_at(s, 1), 0, s->slots * sizeof(number));
    complete(s, e, 1);
    for (size_t k = 2; k <= s->order; k++) {
        advance_rates(s, e, k);
        convolve(s, e, k);
        sum_values(s->right_side, NULL, e, series_at(s, k));
        for (size_t i = 0; i < n; i++)
            s->right_side[i] = number_sub(s->rates[i], s->right_side[i]);
        matrix_solve(s->right_side, &e->jacobian);
        complete(s, e, k);
    }
}

#endif

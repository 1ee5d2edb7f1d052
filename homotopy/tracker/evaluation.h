/* Runs the program of a homotopy, at a different point and time in each lane. */
#ifndef DPL_TRACKER_EVALUATION_H
#define DPL_TRACKER_EVALUATION_H

#include "elimination.h"

#include <math.h>

typedef struct {
    const dpl_program *program;
    bool constant; /* whether G is */
    size_t n;
    /* H = f_weight F + g_weight G, and the derivative of g_weight by t. */
    real f_weight;
    number g_weight, g_rate;
    number g_ratio; /* between its Taylor coefficients from then on, if G is constant */
    number *monomials;
    number *point; /* the variables among the monomials */
    vec *sizes;    /* of the coordinates, to which errors are relative */
    number *noise;
    number *directions; /* arbitrary ones, of length 1 */
    lane_matrix jacobian;
} evaluator;

KERNEL static void evaluator_init(evaluator *e, const dpl_homotopy *homotopy) {
    e->program = homotopy->pair;
    e->constant = homotopy->constant;
    e->n = e->program->variables;
    e->monomials = dpl_alloc_aligned(e->program->slot_count, sizeof(number));
    e->monomials[0] = number_spread(1, 0);
    e->point = e->monomials + 1;
    e->sizes = dpl_alloc_aligned(e->n, sizeof(vec));
    e->noise = dpl_alloc_aligned(2 * e->n, sizeof(number));
    e->directions = e->noise + e->n;
    for (size_t j = 0; j < e->n; j++) {
        double angle = (double)((j + 1) * (j + 2)) * 1.2;
        e->directions[j] = number_spread(cos(angle), sin(angle));
    }
    matrix_init(&e->jacobian, e->n);
}

static void evaluator_clear(evaluator *e) {
    dpl_free_aligned(e->monomials);
    dpl_free_aligned(e->sizes);
    dpl_free_aligned(e->noise);
    matrix_clear(&e->jacobian);
}

KERNEL static void set_time(evaluator *e, vec t, const number *gamma) {
    e->f_weight = real_add(real_of(vec_spread(1)), real_of(-t));
    e->g_weight = number_scale(real_of(t), *gamma);
    e->g_rate = *gamma;
    if (e->constant) {
        number inverse =
            number_inverse((number){real_add(e->f_weight, e->g_weight.re), e->g_weight.im});
        e->f_weight = real_of(vec_spread(1));
        e->g_weight = number_mul(e->g_weight, inverse);
        e->g_rate = number_mul(*gamma, number_mul(inverse, inverse));
        e->g_ratio = number_mul(number_sub(number_spread(1, 0), *gamma), inverse);
    }
}

KERNEL static void multiply_monomials(evaluator *e, size_t slots) {
    const dpl_product *products = e->program->products;
    number *monomials = e->monomials;
    for (size_t s = e->n + 1; s < slots; s++)
        monomials[s] = number_mul(monomials[products[s].left], monomials[products[s].right]);
}

KERNEL static inline number add_term(number sum, const dpl_sums_of_terms *sums, size_t k,
                                     const number *monomials) {
    real coefficient = real_make(vec_spread(sums->heads[k]), vec_spread(sums->tails[k]));
    return number_add_scaled(sum, coefficient, monomials[sums->slots[k]]);
}

/* Two partial sums hide the latency of the additions. */
KERNEL static inline number sum_of(const dpl_sums_of_terms *sums, size_t s,
                                   const number *monomials) {
    number even = number_spread(0, 0), odd = even;
    size_t k = sums->starts[s], end = sums->starts[s + 1];
    if ((end - k) & 1)
        even = add_term(even, sums, k++, monomials);
    if (k == end)
        return even;
    for (; k < end; k += 2) {
        odd = add_term(odd, sums, k, monomials);
        even = add_term(even, sums, k + 1, monomials);
    }
    return number_add(even, odd);
}

/* H, and minus its derivative by t, for these values of the monomials. Either may be NULL. */
KERNEL static void sum_values(number *values, number *rates, const evaluator *e,
                              const number *monomials) {
    number zero = number_spread(0, 0);
    for (size_t i = 0; i < e->n; i++) {
        number f = values || !e->constant ? sum_of(&e->program->sums, i, monomials) : zero;
        number g = sum_of(&e->program->other, i, monomials);
        if (values)
            values[i] = number_addmul(number_scale(e->f_weight, f), e->g_weight, g);
        if (rates)
            rates[i] = number_submul(e->constant ? zero : f, e->g_rate, g);
    }
}

KERNEL static void sum_jacobian(evaluator *e) {
    const dpl_sums_of_terms f = e->program->sums, g = e->program->other;
    const number *monomials = e->monomials;
    const real f_weight = e->f_weight;
    const number g_weight = e->g_weight;
    const bool constant = e->constant;
    for (size_t i = 0, n = e->n, s = n; i < n; i++) {
        number *row = e->jacobian.entries + i * e->jacobian.stride;
        for (size_t j = 0; j < n; j++, s++) {
            number entry = sum_of(&f, s, monomials);
            if (!constant) {
                entry = number_scale(f_weight, entry);
                if (g.starts[s] < g.starts[s + 1])
                    entry = number_addmul(entry, g_weight, sum_of(&g, s, monomials));
            }
            row[j] = entry;
        }
    }
}

/* Factors the Jacobian at e->point. The correction is what Newton's method subtracts there. */
KERNEL static void linearise(number *correction, evaluator *e, bool weigh_rows) {
    multiply_monomials(e, e->program->slot_count);
    sum_values(correction, NULL, e, e->monomials);
    sum_jacobian(e);
    if (weigh_rows)
        matrix_weigh_rows(&e->jacobian, e->sizes);
    matrix_factor(&e->jacobian);
    matrix_solve(correction, &e->jacobian);
}

/* The correction at e->point with the Jacobian that was factored last. */
KERNEL static void correct_again(number *correction, evaluator *e) {
    multiply_monomials(e, e->program->value_slots);
    sum_values(correction, NULL, e, e->monomials);
    matrix_solve(correction, &e->jacobian);
}

/* The size of a coordinate is the larger at two points, and at least `floor`, or less in proportion
 * if all coordinates are below 1. */
KERNEL static void measure(evaluator *e, const number *a, const number *b, double floor) {
    vec largest = vec_spread(0);
    for (size_t j = 0; j < e->n; j++) {
        e->sizes[j] = vec_max(number_size(a[j]), number_size(b[j]));
        largest = vec_max(largest, e->sizes[j]);
    }
    vec least = vec_min(largest, vec_spread(1)) * floor + TINY;
    for (size_t j = 0; j < e->n; j++)
        e->sizes[j] = vec_max(e->sizes[j], least);
}

/* The largest coordinate, relative to the evaluator's sizes. */
KERNEL static vec relative_size(const number *x, const evaluator *e) {
    vec largest = vec_spread(0);
    for (size_t j = 0; j < e->n; j++)
        largest = vec_max(largest, number_size(x[j]) / e->sizes[j]);
    return largest;
}

KERNEL static vec size_of_terms(const dpl_sums_of_terms *sums, size_t i, const number *monomials) {
    vec sum = vec_spread(0);
    for (size_t k = sums->starts[i]; k < sums->starts[i + 1]; k++)
        sum = vec_addmul(sum, vec_spread(fabs(sums->heads[k])),
                         number_size(monomials[sums->slots[k]]));
    return sum;
}

/* How far the rounding of the equations would move the point that was linearised last. */
KERNEL static void estimate_noise(evaluator *e) {
    for (size_t i = 0; i < e->n; i++) {
        vec terms = real_head(e->f_weight) * size_of_terms(&e->program->sums, i, e->monomials) +
                    number_size(e->g_weight) * size_of_terms(&e->program->other, i, e->monomials);
        e->noise[i] = number_scale(real_of(terms * ROUNDING), e->directions[i]);
    }
    matrix_solve(e->noise, &e->jacobian);
}

#endif

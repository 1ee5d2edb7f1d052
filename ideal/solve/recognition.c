#include "solve/recognition.h"
#include "dense/dense_factors.h"
#include "solve/substitution.h"

/* A fraction that is nearer than chance by this much gets tested. */
enum { COINCIDENCE_BITS = 24 };
enum { LEADING_BITS = 61, MOST_QUICK_BITS = 1 << 13 };

/* The eliminant, split by whether a coordinate has a value. */
typedef struct dpl_level {
    size_t variable;
    fmpq_t value;
    fmpz_poly_t common, rest;
} level;

typedef struct {
    dipol_solutions *solutions;
    dpl_levels *known;
    size_t first_new;
    size_t *suspicions; /* for each coordinate of each point, 1 + its level, or 0 */
    atomic_bool again;
    dipol_context *context;
} recognition;

void dpl_levels_clear(dpl_levels *known) {
    for (size_t i = 0; i < known->count; i++) {
        fmpq_clear(known->items[i].value);
        fmpz_poly_clear(known->items[i].common);
        fmpz_poly_clear(known->items[i].rest);
    }
    dpl_free(known->items);
}

static size_t find_level(dpl_levels *known, size_t variable, const fmpq_t value) {
    for (size_t i = 0; i < known->count; i++)
        if (known->items[i].variable == variable && fmpq_equal(known->items[i].value, value))
            return i;
    DPL_RESERVE(known->items, known->capacity, known->count + 1);
    level *added = &known->items[known->count];
    added->variable = variable;
    fmpq_init(added->value);
    fmpq_set(added->value, value);
    fmpz_poly_init(added->common);
    fmpz_poly_init(added->rest);
    return known->count++;
}

static void split_level(size_t index, DPL_UNUSED int worker, void *data) {
    const recognition *job = data;
    level *self = &job->known->items[job->first_new + index];
    const dpl_rur *rur = job->solutions->origin->rur;
    DPL_LOCAL(fmpz_poly, difference);
    DPL_LOCAL(fmpz, factor);
    fmpz_mul(factor, fmpq_numref(self->value), rur->denominators + self->variable);
    fmpz_poly_scalar_mul_fmpz(difference, rur->numerators + self->variable,
                              fmpq_denref(self->value));
    fmpz_poly_scalar_submul_fmpz(difference, job->solutions->origin->slope, factor);
    dpl_dense_try_split(self->common, self->rest, rur->eliminant, difference, job->context);
}

/* Runs Euclid's algorithm on the leading words while they show its quotients (Lehmer 1938). False
 * if they show none, or a large one. */
static bool skip_small_quotients(mpz_t u, mpz_t v, mpz_t first, mpz_t second) {
    size_t size = mpz_sizeinbase(u, 2), shift = size > LEADING_BITS ? size - LEADING_BITS : 0;
    mpz_tdiv_q_2exp(first, u, shift);
    mpz_tdiv_q_2exp(second, v, shift);
    long x = mpz_get_si(first), y = mpz_get_si(second), a = 1, b = 0, c = 0, d = 1;
    while (y + c > 0 && y + d > 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
        long quotient = (x + a) / (y + c), next[] = {x, a, b};
        if (quotient >> (COINCIDENCE_BITS - 4))
            return false;
        x = y, a = c, b = d;
        y = next[0] - quotient * y, c = next[1] - quotient * c, d = next[2] - quotient * d;
    }
    mpz_mul_si(first, u, a);
    mpz_mul_si(second, v, b);
    mpz_mul_si(u, u, c);
    mpz_mul_si(v, v, d);
    mpz_add(v, u, v);
    mpz_add(u, first, second);
    return b != 0;
}

/* A fraction that is nearer than chance ends a continued fraction, or precedes a large quotient.
 * This quick test rules out nearly all numbers. */
static bool may_be_fraction(const arf_t x, slong bits) {
    DPL_LOCAL(fmpq, exact);
    DPL_LOCAL(mpz, u);
    DPL_LOCAL(mpz, v);
    DPL_LOCAL(mpz, first);
    DPL_LOCAL(mpz, second);
    arf_get_fmpq(exact, x);
    fmpz_get_mpz(u, fmpq_numref(exact));
    fmpz_get_mpz(v, fmpq_denref(exact));
    mpz_abs(u, u);
    if (mpz_cmp(u, v) > 0)
        mpz_swap(u, v);
    mpz_tdiv_r(v, v, u);
    for (slong end = (slong)mpz_sizeinbase(u, 2) - bits / 2; (slong)mpz_sizeinbase(u, 2) > end;)
        if (!mpz_sgn(v) || !skip_small_quotients(u, v, first, second))
            return true;
    return false;
}

bool dpl_suspect_value(fmpq_t value, const acb_t box, slong bits) {
    fmpq_zero(value);
    if (acb_contains_zero(box))
        return true;
    if (!arb_contains_zero(acb_imagref(box)) ||
        (bits <= MOST_QUICK_BITS && !may_be_fraction(arb_midref(acb_realref(box)), bits)))
        return false;
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    dpl_ball_bounds(lower, upper, acb_realref(box));
    fmpq_simplest_between(value, lower, upper);
    return (slong)(fmpz_bits(fmpq_numref(value)) + fmpz_bits(fmpq_denref(value))) <
           bits - COINCIDENCE_BITS;
}

static void decide_point(size_t index, DPL_UNUSED int worker, void *data) {
    recognition *job = data;
    dpl_point *point = &job->solutions->points[index];
    size_t variables = job->solutions->ring->variables;
    for (size_t v = 0; v < variables; v++) {
        size_t suspicion = job->suspicions[index * variables + v];
        if (!suspicion)
            continue;
        const level *split = &job->known->items[suspicion - 1];
        bool equal;
        if (!dpl_algebraic_choose(&equal, split->common, split->rest, point->root, job->context))
            return;
        if (equal)
            dpl_coordinate_set_rational(&point->coordinates[v], split->value, point->bits);
        else if (fmpq_is_zero(split->value))
            job->again = point->coordinates[v].nonzero = true;
    }
}

dipol_status dpl_recognise_rationals(bool *again, dpl_levels *known, dipol_solutions *solutions,
                                     dipol_context *context) {
    size_t variables = solutions->ring->variables;
    DPL_SCRATCH size_t *suspicions = DPL_NEW(size_t, solutions->count * variables);
    recognition job = {solutions, known, known->count, suspicions, false, context};
    DPL_LOCAL(fmpq, value);
    for (size_t i = 0; i < solutions->count; i++) {
        const dpl_point *point = &solutions->points[i];
        DPL_TRY(dpl_poll(context));
        for (size_t v = 0; v < variables; v++)
            if (!point->coordinates[v].rational && !dpl_rur_form_is(solutions->origin->rur, v) &&
                dpl_suspect_value(value, point->coordinates[v].box, point->bits))
                suspicions[i * variables + v] = 1 + find_level(known, v, value);
    }
    DPL_TRY(dpl_parallel(known->count - job.first_new, split_level, &job, context));
    DPL_TRY(dpl_parallel(solutions->count, decide_point, &job, context));
    *again = job.again;
    return DIPOL_OK;
}
